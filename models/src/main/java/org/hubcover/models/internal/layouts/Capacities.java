package org.hubcover.models.internal.layouts;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcover.models.internal.ColumnMix;

/**
 * A layout's capacities, and their Lagrangian prices. With any prices of zero or more, charging for
 * each load and paying back for each capacity cannot raise the cost of a design that fits. So the
 * cheapest priced choices give a lower bound, whichever prices are found.
 */
public final class Capacities {
  /**
   * Limits of one kind. Each hub draws on one of them.
   *
   * @param limitOf by hub, which limit it draws on
   * @param load by item and hub, how much it draws
   * @param limits the hard limits, by hub. One that no hub draws on is zero
   */
  public record Kind(int[] limitOf, double[] load, double[] limits) {}

  private static final int COLUMNS_A_LIMIT = 6;

  /** Costs count for this much less than overloads in a mix, so that a slight one still shows. */
  private static final double DEAR = 10;

  private final Kind[] kinds;
  private final int hubs;
  private final double[] prices;
  private final double[] excess;

  /** By kind and hub: the price that it pays, and what it draws at the cheapest choices. */
  private final double[] byHub;

  private final double[] drawn;

  /** Takes up to two kinds. */
  public Capacities(int hubs, List<Kind> kinds) {
    this.kinds = kinds.toArray(Kind[]::new);
    this.hubs = hubs;
    prices = new double[kinds.size() * hubs];
    excess = new double[prices.length];
    byHub = new double[2 * hubs];
    drawn = new double[byHub.length];
  }

  /** Removes choices that no longer fit beside the placed items. Returns false if nothing fits. */
  public boolean narrow(long[] choices) {
    for (Kind kind : kinds) {
      double[] room = new double[hubs];
      Arrays.setAll(room, limit -> kind.limits[limit] * (1 + LONG_SUM_ROUNDING));
      for (int item = 0; item < choices.length; item++) {
        if (choices[item] == 0) {
          return false;
        }
        if (Bits.rest(choices[item]) == 0) {
          int hub = Bits.first(choices[item]);
          room[kind.limitOf[hub]] -= kind.load[item * hubs + hub];
        }
      }
      if (!narrow(choices, kind, room)) {
        return false;
      }
    }
    return true;
  }

  private boolean narrow(long[] choices, Kind kind, double[] room) {
    double needed = 0;
    long usable = 0;
    for (int item = 0; item < choices.length; item++) {
      if (Bits.rest(choices[item]) != 0) {
        double least = Double.POSITIVE_INFINITY;
        for (long left = choices[item]; left != 0; left = Bits.rest(left)) {
          int hub = Bits.first(left);
          double load = kind.load[item * hubs + hub];
          if (load > room[kind.limitOf[hub]]) {
            choices[item] &= ~(1L << hub);
          } else {
            least = load < least ? load : least;
            usable |= 1L << kind.limitOf[hub];
          }
        }
        needed += least;
      }
    }
    // The open items must fit, together, in the room that any of them can use.
    for (int limit = 0; limit < hubs; limit++) {
      if (room[limit] < 0) {
        return false;
      }
      needed -= Bits.has(usable, limit) ? room[limit] : 0;
    }
    return needed <= 0;
  }

  /** Adds the price of each choice's load to its cost, or takes it off with a sign of -1. */
  void charge(double[] costs, long[] choices, int sign) {
    if (kinds.length > 0) {
      for (int item = 0; item < choices.length; item++) {
        for (long left = choices[item]; left != 0; left = Bits.rest(left)) {
          int hub = Bits.first(left);
          costs[item * hubs + hub] += sign * charge(item, hub);
        }
      }
    }
  }

  /**
   * Improves the prices by subgradient steps, and returns the best bound that they gave.
   *
   * @param costs by item and hub, without prices
   * @param target a bound that would be enough. The steps aim at it (Polyak, 1969)
   */
  public double raise(double[] costs, long[] choices, double target, int steps) {
    double value = bound(costs, choices);
    double best = value;
    double[] bestPrices = prices.clone();
    double reach = Math.min(1.5 * (target - best), 0.02 * Math.abs(best));
    for (int step = 0; step < steps && best < target; step++) {
      double norm = 0;
      for (int limit = 0; limit < prices.length; limit++) {
        norm += excess[limit] > 0 || prices[limit] > 0 ? excess[limit] * excess[limit] : 0;
      }
      double length = (best + reach - value) / norm;
      if (!Double.isFinite(length)) {
        break;
      }
      for (int limit = 0; limit < prices.length; limit++) {
        // A limit that is barely exceeded asks for a price whose rounding would swamp the bound.
        double most = 20 * (Math.abs(best) + reach) / kinds[limit / hubs].limits[limit % hubs];
        double price = prices[limit] + length * excess[limit];
        prices[limit] = price > 0 && most > 0 ? Math.min(price, most) : 0;
      }
      value = bound(costs, choices);
      reach *= value > best + 0.7 * reach ? 2 : value > best ? 1 : 0.5;
      if (value > best) {
        best = value;
        System.arraycopy(prices, 0, bestPrices, 0, prices.length);
      }
    }
    setPrices(bestPrices);
    return best;
  }

  /**
   * Finds the best prices by column generation, and returns their bound. It costs many steps of
   * {@link #raise}, but sees where limits that are nearly enough leave no design, or only dear
   * ones.
   */
  double settle(double[] costs, long[] choices, double target) {
    double best = bound(costs, choices);
    double[] bestPrices = prices.clone();
    double loadUnit =
        Arrays.stream(kinds).flatMapToDouble(kind -> Arrays.stream(kind.limits)).max().orElse(0);
    List<ColumnMix.Column> columns = new ArrayList<>();
    for (double value = best;
        best < target
            && loadUnit > 0
            && target > 0
            && columns.size() < COLUMNS_A_LIMIT * prices.length; ) {
      double charged = 0;
      for (int limit = 0; limit < prices.length; limit++) {
        charged += prices[limit] * excess[limit];
      }
      columns.add(new ColumnMix.Column(new int[0], value - charged, excess.clone()));
      double[] tolls = new ColumnMix(columns, DEAR * target, loadUnit).tolls;
      if (Arrays.equals(tolls, prices)) {
        break;
      }
      setPrices(tolls);
      value = bound(costs, choices);
      if (value > best) {
        best = value;
        bestPrices = tolls;
      }
    }
    setPrices(bestPrices);
    return best;
  }

  /** Returns the prices, by kind and then limit. */
  public double[] prices() {
    return prices.clone();
  }

  public void setPrices(double[] values) {
    System.arraycopy(values, 0, prices, 0, prices.length);
  }

  /** Returns the bound at the present prices, and notes by how much each limit is exceeded. */
  private double bound(double[] costs, long[] choices) {
    double total = 0;
    for (int limit = 0; limit < prices.length; limit++) {
      excess[limit] = -kinds[limit / hubs].limits[limit % hubs] * (1 + LONG_SUM_ROUNDING);
      total += prices[limit] * excess[limit];
    }
    double[] first = kinds.length > 0 ? kinds[0].load : costs;
    double[] second = kinds.length > 1 ? kinds[1].load : costs;
    for (int at = 0; at < prices.length; at++) {
      byHub[at] = prices[at - at % hubs + kinds[at / hubs].limitOf[at % hubs]];
      drawn[at] = 0;
    }
    for (int item = 0; item < choices.length; item++) {
      double least = Double.POSITIVE_INFINITY;
      int cheapest = 0;
      int row = item * hubs;
      for (long left = choices[item]; left != 0; left = Bits.rest(left)) {
        int hub = Bits.first(left);
        double cost =
            costs[row + hub]
                + byHub[hub] * first[row + hub]
                + byHub[hubs + hub] * second[row + hub];
        if (cost < least) {
          least = cost;
          cheapest = hub;
        }
      }
      total += least;
      drawn[cheapest] += first[row + cheapest];
      drawn[hubs + cheapest] += second[row + cheapest];
    }
    for (int at = 0; at < prices.length; at++) {
      excess[at - at % hubs + kinds[at / hubs].limitOf[at % hubs]] += drawn[at];
    }
    return total;
  }

  private double charge(int item, int hub) {
    double charge = 0;
    for (int kind = 0; kind < kinds.length; kind++) {
      charge +=
          prices[kind * hubs + kinds[kind].limitOf[hub]] * kinds[kind].load[item * hubs + hub];
    }
    return charge;
  }
}
