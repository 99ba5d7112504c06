package org.hubcover.models.internal.layouts;

import java.util.Arrays;
import org.hubcover.solver.Deadline;

/**
 * Moves the costs of pairs of items onto the single items, so that each can choose alone.
 *
 * <p>Each pair hands each of its two items a share for each choice, such that the two shares never
 * exceed the pair's cost. The items' cheapest choices then sum to a lower bound. Shares are
 * improved by the update of Tourani, Shekhovtsov, Rother and Savchynskyy (2018), "MPLP++: Fast,
 * Parallel Dual Block-Coordinate Ascent for Dense Graphical Models". Old shares are only a starting
 * point: a sweep makes all of them valid, so backtracking need not restore them.
 */
public final class PairBound {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int MOST_SWEEPS = 30;
  private static final int PRICE_STEPS = 10;

  /** A sweep must close this share of the gap to earn another. */
  private static final double PROGRESS = 0.1;

  private int nodes;
  private int hubs;
  private double[] shares = new double[0];
  private double[] table = new double[0];
  private double[] firstRest = new double[0];
  private double[] secondRest = new double[0];
  private boolean[] open = new boolean[0];
  private double[] costs = new double[0];

  /** Forgets all shares, and makes room for a problem of this size. */
  public void reset(int nodeCount, int hubCount) {
    nodes = nodeCount;
    hubs = hubCount;
    if (shares.length < nodes * nodes * hubs) {
      shares = new double[nodes * nodes * hubs];
    }
    Arrays.fill(shares, 0, nodes * nodes * hubs, 0);
    table = new double[hubs * hubs];
    firstRest = new double[hubs];
    secondRest = new double[hubs];
    open = new boolean[nodes];
    costs = new double[nodes * hubs];
  }

  /** Returns, by node and hub, its own cost with its shares and the price of its load. */
  public double[] costs() {
    return costs;
  }

  /**
   * Returns a bound on the allocations within some choices, and removes those that fit with no
   * other. It alternates between shares and prices, until it reaches the target or stalls.
   */
  public double tighten(
      Pairing layout, Capacities capacities, long[] choices, double target, Deadline deadline) {
    if (!start(layout, choices, target)) {
      return NONE;
    }
    double bound = -NONE;
    capacities.charge(costs, choices, 1);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      if (!sweep(layout, choices)) {
        return NONE;
      }
      double before = bound;
      capacities.charge(costs, choices, -1);
      bound = capacities.raise(costs, choices, target, PRICE_STEPS);
      capacities.charge(costs, choices, 1);
      if (bound >= target || bound - before < PROGRESS * (target - bound) || deadline.isReached()) {
        break;
      }
    }
    return bound;
  }

  /** Goes on from {@link #tighten} with the best prices for its shares, and returns their bound. */
  public double reprice(Capacities capacities, long[] choices, double target) {
    capacities.charge(costs, choices, -1);
    double bound = capacities.settle(costs, choices, target);
    capacities.charge(costs, choices, 1);
    return bound;
  }

  /**
   * The bound counts each node's cheapest choice, so forcing another adds the difference. Drops the
   * choices for which that reaches the cutoff, and returns the least of their bounds.
   */
  public double dropDearChoices(long[] choices, double bound, double cutoff) {
    double dropped = NONE;
    for (int item = 0; item < choices.length; item++) {
      double least = costs[item * hubs + Bits.cheapest(costs, item * hubs, choices[item])];
      for (long left = choices[item]; left != 0; left = Bits.rest(left)) {
        double forced = bound + (costs[item * hubs + Bits.first(left)] - least);
        if (forced >= cutoff) {
          choices[item] &= ~Long.lowestOneBit(left);
          dropped = Math.min(dropped, forced);
        }
      }
    }
    return dropped;
  }

  /**
   * Rebuilds the costs for new choices. A pair with a placed item goes whole to the other one.
   *
   * @param scale old shares far above this are dropped, as their rounding would swamp the bound
   * @return false if an item has no choice left
   */
  private boolean start(Pairing layout, long[] choices, double scale) {
    System.arraycopy(layout.ownCosts(), 0, costs, 0, costs.length);
    for (int item = 0; item < choices.length; item++) {
      open[item] = Bits.rest(choices[item]) != 0;
    }
    for (int i = 0; i < choices.length; i++) {
      for (int j = 0; j < i; j++) {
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
  private boolean sweep(Pairing layout, long[] choices) {
    for (int i = 0; i < choices.length; i++) {
      for (int j = 0; open[i] && j < i; j++) {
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

  private boolean absorb(Pairing layout, int item, int placed, long[] choices) {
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

  private boolean update(Pairing layout, int i, int j, long[] choices) {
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
    return (item * nodes + other) * hubs;
  }
}
