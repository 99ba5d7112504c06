package org.hubcover.models.internal.multiperiod.search;

import java.util.Objects;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Finds what hub sets are worth, and gives up as soon as they cannot exceed the flow that is
 * needed. Each thread has its own.
 */
final class Appraiser {
  /** The effort of an allocation search that runs to its end. */
  static final long EXACT = Long.MAX_VALUE;

  private final MultiPeriodInstance instance;
  private final Tables tables;
  private final Deadline deadline;
  private final HubSet set;
  private final AllocationSearch search;

  Appraiser(MultiPeriodInstance instance, Tables tables, Deadline deadline) {
    this.instance = instance;
    this.tables = tables;
    this.deadline = deadline;
    int mostHubs = 0;
    for (var period : instance.periods()) {
      mostHubs = Math.max(mostHubs, period.hubs());
    }
    set = new HubSet(tables);
    search = new AllocationSearch(tables.geometry, set, mostHubs, deadline);
  }

  /** Returns a period's flow with multiple allocation. */
  double multipleFlow(int t, int[] hubs) {
    Stop.at(deadline);
    set.load(hubs);
    return set.multipleFlow(tables.periods[t]);
  }

  /** Returns an upper bound on a period's flow. It is refined only while it exceeds the need. */
  double bound(int t, int[] hubs, double need) {
    double most = multipleFlow(t, hubs);
    if (most <= need || !tables.single) {
      return most;
    }
    return most - search.lowerBound(tables.periods[t], most - need);
  }

  /** Returns a period's best layout, or null if it does not exceed the need. */
  @Nullable Layout best(int t, int[] hubs, double need, long effort) {
    double most = multipleFlow(t, hubs);
    if (most <= need) {
      return null;
    }
    if (!tables.single) {
      return layout(t, Layout.nearest(instance.distance(), instance.size(), hubs));
    }
    double loss = search.leastLoss(tables.periods[t], most - need, effort);
    return loss == Double.POSITIVE_INFINITY ? null : layout(t, search.allocation());
  }

  /** Returns a period's best layout. */
  Layout best(int t, int[] hubs) {
    return Objects.requireNonNull(best(t, hubs, Double.NEGATIVE_INFINITY, EXACT));
  }

  /** Returns the best layouts of all periods, or null if together they do not exceed the need. */
  Layout @Nullable [] best(int[][] hubs, double need, long effort) {
    if (hubs.length == 1) {
      Layout only = best(0, hubs[0], need, effort);
      return only == null ? null : new Layout[] {only};
    }
    double share = leastShareLost(hubs, need, effort);
    if (share == Double.POSITIVE_INFINITY) {
      return null;
    }
    double[] most = new double[hubs.length];
    double spare = -need;
    for (int t = 0; t < hubs.length; t++) {
      most[t] =
          share > 0
              ? multipleFlow(t, hubs[t]) - share * tables.periods[t].total
              : bound(t, hubs[t], Double.NEGATIVE_INFINITY);
      spare += most[t];
    }
    Layout[] layouts = new Layout[hubs.length];
    for (int t = hubs.length - 1; t >= 0; t--) {
      // The other periods cannot exceed their bounds, so this one may fall short by the spare only.
      Layout layout = spare > 0 ? best(t, hubs[t], most[t] - spare, effort) : null;
      if (layout == null) {
        return null;
      }
      layouts[t] = layout;
      spare -= most[t] - layout.flow();
    }
    return layouts;
  }

  /**
   * Returns a share of its total that every period loses to single allocation, or infinity if that
   * leaves too little. Where the hubs never change, one search thus speaks for all periods.
   */
  private double leastShareLost(int[][] hubs, double need, long effort) {
    double total = tables.allPeriods.total;
    if (!tables.single || total == 0 || !Design.keepsHubs(hubs)) {
      return 0;
    }
    Stop.at(deadline);
    set.load(hubs[0]);
    double spare = set.multipleFlow(tables.allPeriods) - need;
    return search.leastLoss(tables.leastShares, spare / total, effort);
  }

  /** Adds up the covered flow afresh, since a total less its losses is coarse for small flows. */
  private Layout layout(int t, int[] hubOf) {
    Geometry geometry = tables.geometry;
    double flow = 0;
    for (int i = 0; i < hubOf.length; i++) {
      double sent = 0;
      for (int j = geometry.symmetric ? i : 0; j < hubOf.length; j++) {
        if (tables.single ? geometry.covers(i, hubOf[i], hubOf[j], j) : set.reaches(i, j)) {
          sent += tables.periods[t].pair(i, j);
        }
      }
      flow += sent;
    }
    return new Layout(set.hubs, hubOf, flow);
  }
}
