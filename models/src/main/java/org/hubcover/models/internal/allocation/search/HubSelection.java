package org.hubcover.models.internal.allocation.search;

import java.util.stream.IntStream;

/** The cheapest choice among hubs of known values, and what it costs to decide one otherwise. */
final class HubSelection {
  private final boolean[] open;
  private final int[] optional;
  private final int fewest;
  private final int most;
  private final boolean[] chosen;
  private double[] values = new double[0];
  private int count;

  /** {@code open} marks the hubs that must be chosen. The counts include them. */
  HubSelection(boolean[] open, int fewest, int most) {
    this.open = open;
    optional = IntStream.range(0, open.length).filter(h -> !open[h]).toArray();
    this.fewest = fewest - (open.length - optional.length);
    this.most = most - (open.length - optional.length);
    chosen = open.clone();
  }

  void select(double[] newValues) {
    values = newValues;
    // The order changes little from one call to the next, which suits insertion.
    for (int next = 1; next < optional.length; next++) {
      int hub = optional[next];
      int rank = next;
      for (; rank > 0 && values[optional[rank - 1]] > values[hub]; rank--) {
        optional[rank] = optional[rank - 1];
      }
      optional[rank] = hub;
    }
    count = 0;
    for (int rank = 0; rank < optional.length; rank++) {
      chosen[optional[rank]] = rank < fewest || (rank < most && values[optional[rank]] < 0);
      count += chosen[optional[rank]] ? 1 : 0;
    }
  }

  boolean isChosen(int hub) {
    return chosen[hub];
  }

  /** A hub that is forced in is added, or takes the place of the worst that was chosen. */
  double toOpen(int hub) {
    if (chosen[hub]) {
      return 0;
    }
    double added = count < most ? values[hub] : Double.POSITIVE_INFINITY;
    return count == 0 ? added : Math.min(added, values[hub] - values[optional[count - 1]]);
  }

  /** A hub that is forced out is dropped, or gives way to the best that was not chosen. */
  double toClose(int hub) {
    if (open[hub] || !chosen[hub]) {
      return open[hub] ? Double.POSITIVE_INFINITY : 0;
    }
    double dropped = count > fewest ? -values[hub] : Double.POSITIVE_INFINITY;
    return count == optional.length
        ? dropped
        : Math.min(dropped, values[optional[count]] - values[hub]);
  }
}
