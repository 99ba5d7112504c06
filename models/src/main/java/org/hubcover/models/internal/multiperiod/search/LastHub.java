package org.hubcover.models.internal.multiperiod.search;

import java.util.Arrays;

/** The innermost loop of a scan: the multiple-allocation bound for each choice of the last hub. */
final class LastHub {
  private final PairCover cover;
  private final Prices prices;
  private final double[] sums;
  private final double total;
  private final double above;
  private final double upTo;
  private final int[] hubs;
  private final long[][] rows;

  /** For each number of placed hubs, the pairs that they leave uncovered. */
  private final long[][] uncovered;

  /** How many of the placed hubs {@link #uncovered} is up to date for. */
  private int known;

  LastHub(PairCover cover, Prices prices, double[] sums, double total, double above, double upTo) {
    this.cover = cover;
    this.prices = prices;
    this.sums = sums;
    this.total = total;
    this.above = above;
    this.upTo = upTo;
    hubs = new int[prices.hubs];
    rows = new long[prices.hubs - 1][];
    uncovered = new long[prices.hubs][cover.words];
    Arrays.fill(uncovered[0], -1L);
  }

  void place(int depth, int hub) {
    hubs[depth] = hub;
    known = Math.min(known, depth);
  }

  /** Tries each node from a rank on beside the placed hubs, whose price is given. */
  void tryEach(int firstRank, double placedPrice, Hunt<?> hunt, Appraiser appraiser) {
    for (int rank = firstRank; rank < prices.nodes.length; rank++) {
      double price = placedPrice + prices.sorted[rank];
      if (price <= above) {
        continue;
      }
      double spare = total - hunt.need(price);
      if (price > upTo || spare <= 0) {
        return;
      }
      while (known < rows.length) {
        coverWithNextHub();
      }
      int hub = prices.nodes[rank];
      if (rows.length == 0 || losesLessThan(hub, spare)) {
        int[] set = hubs.clone();
        set[rows.length] = hub;
        Arrays.sort(set);
        hunt.visit(appraiser, set, price);
      }
    }
  }

  private void coverWithNextHub() {
    long[] row = cover.row(hubs[known]);
    long[] next = uncovered[known + 1];
    System.arraycopy(uncovered[known], 0, next, 0, next.length);
    for (int depth = 0; depth <= known; depth++) {
      int start = hubs[depth] * next.length;
      for (int word = 0; word < next.length; word++) {
        next[word] &= ~row[start + word];
      }
    }
    rows[known++] = row;
  }

  /** A pair that no two of the hubs cover is lost under every allocation. */
  private boolean losesLessThan(int hub, double spare) {
    long[] open = uncovered[rows.length];
    int start = hub * open.length;
    double lost = 0;
    for (int word = 0; word < open.length; word++) {
      long pairs = open[word];
      for (long[] row : rows) {
        pairs &= ~row[start + word];
      }
      lost += PairCover.weigh(sums, word, pairs);
      if (lost >= spare) {
        return false;
      }
    }
    return true;
  }
}
