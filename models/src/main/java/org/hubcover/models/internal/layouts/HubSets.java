package org.hubcover.models.internal.layouts;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The sets of candidates that hold every required hub, each as a subset of the others. */
public final class HubSets {
  private final int[] required;
  private final int[] optional;
  private final int picks;
  private final boolean possible;

  public HubSets(LayoutSpace<?> space) {
    int[] candidates = space.candidates();
    required = space.rules().required();
    optional = Arrays.stream(candidates).filter(hub -> !space.rules().isRequired(hub)).toArray();
    picks = Math.max(0, space.hubs() - required.length);
    possible =
        required.length <= space.hubs() && required.length + optional.length == candidates.length;
  }

  public double count() {
    return possible ? Subsets.count(optional.length, picks) : 0;
  }

  int[] first() {
    return Subsets.first(picks);
  }

  void advance(int[] subset) {
    Subsets.advance(subset, optional.length);
  }

  int[] hubs(int[] subset) {
    return IntStream.concat(Arrays.stream(required), Arrays.stream(subset).map(at -> optional[at]))
        .toArray();
  }
}
