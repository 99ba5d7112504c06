package org.hubcover.models.internal.layouts;

import java.util.Arrays;

/**
 * Moves the costs of pairs of items onto the single items, so that each can choose alone.
 *
 * <p>Each pair hands each of its two items a share for each choice, such that the two shares never
 * exceed the pair's cost. The items' cheapest choices then sum to a lower bound. Shares are
 * improved by the update of Tourani, Shekhovtsov, Rother and Savchynskyy (2018), "MPLP++: Fast,
 * Parallel Dual Block-Coordinate Ascent for Dense Graphical Models". Old shares are only a starting
 * point: a sweep makes all of them valid, so backtracking need not restore them.
 */
final class PairBound {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final int nodes;
  private final int hubs;
  private final double[] shares;
  private final double[] table;
  private final double[] firstRest;
  private final double[] secondRest;
  private final boolean[] open;

  /** By item and hub: its own cost and its shares. */
  final double[] costs;

  PairBound(int items, int nodes, int hubs) {
    this.nodes = nodes;
    this.hubs = hubs;
    shares = new double[items * nodes * hubs];
    table = new double[hubs * hubs];
    firstRest = new double[hubs];
    secondRest = new double[hubs];
    open = new boolean[items];
    costs = new double[items * hubs];
  }

  void forget() {
    Arrays.fill(shares, 0);
  }

  /**
   * Rebuilds the costs for new choices. A pair with a placed item goes whole to the other one.
   *
   * @param scale old shares far above this are dropped, as their rounding would swamp the bound
   * @return false if an item has no choice left
   */
  boolean start(Layout<?> layout, long[] choices, double scale) {
    System.arraycopy(layout.ownCosts(), 0, costs, 0, costs.length);
    for (int item = 0; item < choices.length; item++) {
      open[item] = Bits.rest(choices[item]) != 0;
    }
    for (int i = 0; i < choices.length; i++) {
      for (int j = i - i % nodes; j < i; j++) {
        if (open[i] && open[j]) {
          recall(i, j, choices[i], scale);
          recall(j, i, choices[j], scale);
        } else if (!(open[i] ? absorb(layout, i, j, choices) : absorb(layout, j, i, choices))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Updates the shares of every pair of open items. Returns false if one has no choice left. */
  boolean sweep(Layout<?> layout, long[] choices) {
    for (int i = 0; i < choices.length; i++) {
      for (int j = i - i % nodes; open[i] && j < i; j++) {
        if (open[j] && !update(layout, i, j, choices)) {
          return false;
        }
      }
    }
    return true;
  }

  private void recall(int item, int other, long choices, double scale) {
    int at = shareIndex(item, other);
    for (long left = choices; left != 0; left = Bits.rest(left)) {
      int k = Bits.first(left);
      shares[at + k] = Math.abs(shares[at + k]) > scale ? 0 : shares[at + k];
      costs[item * hubs + k] += shares[at + k];
    }
  }

  private boolean absorb(Layout<?> layout, int item, int placed, long[] choices) {
    layout.pairCosts(item, choices[item], placed, choices[placed], table);
    int m = Bits.first(choices[placed]);
    for (long left = choices[item]; left != 0; left = Bits.rest(left)) {
      int k = Bits.first(left);
      if (table[k * hubs + m] == NONE) {
        choices[item] &= ~(1L << k);
      } else {
        costs[item * hubs + k] += table[k * hubs + m];
      }
    }
    return choices[item] != 0;
  }

  private boolean update(Layout<?> layout, int i, int j, long[] choices) {
    layout.pairCosts(i, choices[i], j, choices[j], table);
    int toFirst = shareIndex(i, j);
    int toSecond = shareIndex(j, i);
    for (long ms = choices[j]; ms != 0; ms = Bits.rest(ms)) {
      int m = Bits.first(ms);
      secondRest[m] = costs[j * hubs + m] - shares[toSecond + m];
    }
    // The first item takes half of the best that each of its choices can do,
    for (long ks = choices[i]; ks != 0; ks = Bits.rest(ks)) {
      int k = Bits.first(ks);
      firstRest[k] = costs[i * hubs + k] - shares[toFirst + k];
      double best = least(k * hubs, 1, choices[j], secondRest, 0, 1);
      shares[toFirst + k] = (best - firstRest[k]) / 2;
      if (best == NONE) {
        shares[toFirst + k] = 0;
        choices[i] &= ~(1L << k);
      }
    }
    // the second takes all that it then can,
    for (long ms = choices[j]; ms != 0; ms = Bits.rest(ms)) {
      int m = Bits.first(ms);
      double share = least(m, hubs, choices[i], shares, toFirst, -1);
      if (share == NONE) {
        choices[j] &= ~(1L << m);
      } else {
        shares[toSecond + m] = share;
        costs[j * hubs + m] = secondRest[m] + share;
      }
    }
    // and the first takes what is left.
    for (long ks = choices[i]; ks != 0; ks = Bits.rest(ks)) {
      int k = Bits.first(ks);
      shares[toFirst + k] = least(k * hubs, 1, choices[j], shares, toSecond, -1);
      costs[i * hubs + k] = firstRest[k] + shares[toFirst + k];
    }
    return choices[i] != 0;
  }

  /** Returns the least entry of one row or column of the table, with signed values added. */
  private double least(int start, int stride, long choices, double[] added, int at, double sign) {
    double least = NONE;
    for (long left = choices; left != 0; left = Bits.rest(left)) {
      int hub = Bits.first(left);
      double value = table[start + hub * stride] + sign * added[at + hub];
      least = value < least ? value : least;
    }
    return least;
  }

  private int shareIndex(int item, int other) {
    return (item * nodes + other % nodes) * hubs;
  }
}
