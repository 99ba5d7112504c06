package org.hubcover.models.internal.priorityqueue;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;

import java.util.Arrays;

/**
 * What has been decided of all that ties the products together: levels, connections and loads. Hubs
 * are numbered within their set. The arrays are shared, and never changed.
 */
final class Terms {
  /** By hub, as places among its useful levels. */
  int[] lowestLevel;

  int[] highestLevel;

  /** By hub, the modes that it pays for, and those that it may not use. */
  long[] paid;

  long[] refused;

  /** By product and hub. */
  double[][] leastLoad;

  double[][] mostLoad;

  private Terms(int products, int hubs) {
    lowestLevel = new int[hubs];
    highestLevel = new int[hubs];
    paid = new long[hubs];
    refused = new long[hubs];
    leastLoad = new double[products][hubs];
    mostLoad = new double[products][hubs];
  }

  private Terms(Terms other) {
    lowestLevel = other.lowestLevel;
    highestLevel = other.highestLevel;
    paid = other.paid;
    refused = other.refused;
    leastLoad = other.leastLoad;
    mostLoad = other.mostLoad;
  }

  /** Returns the terms that every design meets. */
  static Terms open(QueueNetwork data) {
    Terms terms = new Terms(data.products, data.instance.hubs());
    Arrays.fill(terms.highestLevel, Integer.MAX_VALUE);
    Arrays.stream(terms.mostLoad).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    return terms;
  }

  /** Parts the designs with at most this level at a hub from those with a higher one. */
  Terms[] byLevel(int hub, int level) {
    Terms low = new Terms(this);
    low.highestLevel = highestLevel.clone();
    low.highestLevel[hub] = level;
    Terms high = new Terms(this);
    high.lowestLevel = lowestLevel.clone();
    high.lowestLevel[hub] = level + 1;
    return new Terms[] {low, high};
  }

  /** Parts the designs that connect a hub to a mode from those that do not. */
  Terms[] byConnection(int hub, int mode) {
    Terms with = new Terms(this);
    with.paid = paid.clone();
    with.paid[hub] |= 1L << mode;
    Terms without = new Terms(this);
    without.refused = refused.clone();
    without.refused[hub] |= 1L << mode;
    return new Terms[] {with, without};
  }

  /** Parts the designs in which a product has this load at a hub from those with clearly less. */
  Terms[] byLoad(int product, int hub, double load) {
    Terms less = new Terms(this);
    less.mostLoad = with(mostLoad, product, hub, load * (1 - 4 * LONG_SUM_ROUNDING));
    Terms more = new Terms(this);
    more.leastLoad = with(leastLoad, product, hub, load);
    return new Terms[] {less, more};
  }

  private static double[][] with(double[][] loads, int product, int hub, double load) {
    double[][] copy = loads.clone();
    copy[product] = loads[product].clone();
    copy[product][hub] = load;
    return copy;
  }
}
