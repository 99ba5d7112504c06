package org.hubcover.models.internal.allocation;

import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.function.DoubleUnaryOperator;

/**
 * The loads of a fixed set of hubs that add up to the whole load and keep to a time budget.
 *
 * <p>A hub's time is {@code s((L + ½)² − ¼)/2}. The total is least where all slopes {@code s(L +
 * ½)} are equal, and a shift {@code δ} from there that sums to zero adds {@code Σ sδ²/2}. So the
 * region is an ellipsoid. A hub that takes no time absorbs any load, and makes the common slope 0.
 */
public final class LoadRegion {
  private final double[] service;
  private final int[] hubs;
  private final double grain;
  private final double harmonic;
  private final double slope;
  private final double room;
  private final double spare;

  public LoadRegion(TimeBudget budget, int[] hubs) {
    this.service = budget.service();
    this.hubs = hubs;
    grain = budget.grain();
    double inverses = 0;
    double offset = 0;
    for (int hub : hubs) {
      inverses += 1 / service[hub];
      offset += service[hub] / 8;
    }
    double shifted = budget.totalLoad() + hubs.length / 2.0;
    harmonic = inverses;
    slope = shifted / harmonic;
    room = budget.room();
    spare = room + offset * Capacity.ROUNDING - slope * shifted / 2;
  }

  public boolean isEmpty() {
    return spare < (grain > 0 && Double.isFinite(harmonic) ? leastOnGrain() : 0);
  }

  /** Returns the most that a hub can carry. */
  public double mostLoad(int hub) {
    return service[hub] == 0
        ? Double.POSITIVE_INFINITY
        : (slope / service[hub] + extent(hub)) * Capacity.ROUNDING - 0.5;
  }

  /** Returns the least that a hub can carry. */
  public double leastLoad(int hub) {
    return service[hub] == 0 ? 0 : slope / service[hub] / Capacity.ROUNDING - extent(hub) - 0.5;
  }

  private double extent(int hub) {
    double others = 0;
    for (int other : hubs) {
      others += other == hub ? 0 : 1 / service[other];
    }
    return Math.sqrt(2 * spare / (service[hub] + 1 / others));
  }

  /**
   * Returns the least time that loads in whole grains add to the centre's. Each is rounded, and the
   * sum put right by the cheapest steps, which is optimal for a sum of convex terms.
   */
  private double leastOnGrain() {
    double[] shift = new double[hubs.length];
    double sum = 0;
    for (int h = 0; h < hubs.length; h++) {
      double centre = centre(service[hubs[h]]);
      shift[h] = grain * Math.rint(centre / grain) - centre;
      sum += shift[h];
    }
    double step = sum > 0 ? -grain : grain;
    for (long left = Math.min(hubs.length, Math.round(Math.abs(sum) / grain)); left > 0; left--) {
      int cheapest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int h = 0; h < hubs.length; h++) {
        double rise = service[hubs[h]] * step * (2 * shift[h] + step);
        cheapest = rise < least ? h : cheapest;
        least = Math.min(least, rise);
      }
      shift[cheapest] += step;
    }
    double added = 0;
    for (int h = 0; h < hubs.length; h++) {
      added += service[hubs[h]] * shift[h] * shift[h] / 2;
    }
    return added;
  }

  /**
   * Writes the loads in the region with the greatest sum of price × load, both by place among the
   * hubs. A hub that takes no time must have no price. Where prices are equal any loads will do,
   * and those nearest to {@code wanted} are chosen.
   */
  public void dearest(double[] price, double[] wanted, double[] loads) {
    double level = level(price);
    double priced = squaredLength(price, level);
    double asked = 0;
    for (int h = 0; h < hubs.length; h++) {
      double s = service[hubs[h]];
      if (s > 0) {
        asked += s * Math.pow(wanted[h] - centre(s), 2);
      }
    }
    double reach = Math.sqrt(2 * spare);
    for (int h = 0; h < hubs.length; h++) {
      double s = service[hubs[h]];
      if (s == 0 || (priced == 0 && asked <= 2 * spare)) {
        loads[h] = wanted[h];
      } else if (priced > 0) {
        loads[h] = centre(s) + reach * excess(price, level, h) / s / Math.sqrt(priced);
      } else {
        loads[h] = centre(s) + reach * (wanted[h] - centre(s)) / Math.sqrt(asked);
      }
    }
  }

  /**
   * Returns, for each limit on time, how much less the loads of {@link #dearest} are worth than
   * here. The ellipsoid keeps its centre, and its radius follows the root of the spare time.
   */
  public DoubleUnaryOperator lossWithin(double[] price) {
    double level = level(price);
    double length = Math.sqrt(squaredLength(price, level));
    return limit -> {
      double left = spare + (limit * Capacity.ROUNDING - room);
      // The difference cancels, so it is widened by the rounding of its terms.
      left += SHORT_SUM_ROUNDING * room;
      return left < 0
          ? Double.POSITIVE_INFINITY
          : length * (Math.sqrt(2 * spare) - Math.sqrt(2 * left));
    };
  }

  /** Returns the mean price, less the first hub's, so that equal prices cancel exactly. */
  private double level(double[] price) {
    double mean = 0;
    for (int h = 0; h < hubs.length && Double.isFinite(harmonic); h++) {
      mean += (price[h] - price[0]) / service[hubs[h]] / harmonic;
    }
    return mean;
  }

  private double excess(double[] price, double level, int h) {
    return price[h] - (Double.isFinite(harmonic) ? price[0] : 0) - level;
  }

  private double squaredLength(double[] price, double level) {
    double sum = 0;
    for (int h = 0; h < hubs.length; h++) {
      double excess = excess(price, level, h);
      sum += service[hubs[h]] > 0 ? excess * excess / service[hubs[h]] : 0;
    }
    return sum;
  }

  private double centre(double serviceTime) {
    return slope / serviceTime - 0.5;
  }
}
