package org.hubcover.engine.internal.results;

import java.util.Optional;
import org.hubcover.engine.Gap;
import org.hubcover.models.Run;

/**
 * How much of the front a run was to find, and how closely.
 *
 * @param gap the share by which it may fall short, or 0 for a proof
 * @param wholeFront false for one design or a sample
 * @param claimed the gap that a saved result says it has
 */
public record Aim(double gap, boolean wholeFront, Optional<Gap> claimed) {
  static final Aim PROOF = new Aim(0, true, Optional.empty());

  public static Aim of(Run<?> run) {
    return new Aim(run.gap(), run.points().isEmpty(), Optional.empty());
  }

  Aim unclaimed() {
    return new Aim(gap, wholeFront, Optional.empty());
  }

  Aim ofSample() {
    return new Aim(gap, false, Optional.empty());
  }
}
