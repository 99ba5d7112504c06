package org.hubcover.models.internal.hierarchical;

import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.internal.layouts.Probe;

/** The layouts under some central hubs that may hold a design below a cost, each with a bound. */
final class Shortlist {
  private static final int TRIES_FOR_EACH = 40;

  /** A layout's bound is the least over all its boxes and pieces. */
  private static final class Entry {
    final long[] choices;
    double bound;

    Entry(long[] choices, double bound) {
      this.choices = choices;
      this.bound = bound;
    }
  }

  final double cap;
  private final Branches branches;
  private final long most;
  private final Map<List<Integer>, Entry> entries = new LinkedHashMap<>();
  private long listed;
  private long tries;

  Shortlist(Branches branches, double cap, long most) {
    this.branches = branches;
    this.cap = cap;
    this.most = most;
  }

  boolean isEmpty() {
    return listed == 0;
  }

  boolean wasAsked() {
    return tries > 0;
  }

  boolean isTooLong() {
    return listed > most || tries > TRIES_FOR_EACH * most;
  }

  /** Lists the layout of some pieces, unless its own times or capacities rule it out. */
  void consider(BranchPrices prices, int[] pieces, double bound) {
    tries++;
    int[] open = pieces.clone();
    Arrays.sort(open);
    Integer[] layout = new Integer[open.length];
    Arrays.setAll(layout, k -> prices.pieces.get(open[k]).branch());
    Entry entry = entries.computeIfAbsent(List.of(layout), this::entry);
    if (entry.choices.length > 0 && bound < entry.bound) {
      double raised = Math.max(bound, prices.bound(open, entry.choices, entry.bound));
      listed += entry.bound == cap && raised < cap ? 1 : 0;
      entry.bound = Math.min(entry.bound, raised);
    }
  }

  void leaveTo(Probe<HierarchicalDesign> probe) {
    entries.forEach(
        (layout, entry) -> {
          if (entry.bound < cap) {
            int[] hubs = layout.stream().mapToInt(s -> branches.hub[s]).toArray();
            int[] centralOf = layout.stream().mapToInt(s -> branches.central[s]).toArray();
            probe.leave(new TreeRegion(branches.data, hubs, centralOf, cap), entry.bound);
          }
        });
  }

  private Entry entry(List<Integer> layout) {
    Hierarchy data = branches.data;
    int[] open = new int[layout.size()];
    double capacity = 0;
    for (int k = 0; k < open.length; k++) {
      open[k] = layout.get(k);
      capacity += data.hubCapacity[branches.hub[open[k]]];
    }
    return new Entry(
        capacity < data.totalFlow * (1 - TOTAL_ROUNDING) ? new long[0] : branches.choices(open),
        cap);
  }
}
