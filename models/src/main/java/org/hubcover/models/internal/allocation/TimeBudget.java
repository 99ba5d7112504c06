package org.hubcover.models.internal.allocation;

/**
 * A limit on the sum over hubs of a time that is quadratic in the hub's load.
 *
 * @param load for each node
 * @param service each hub's time for one unit
 * @param limit hard and finite
 * @param grain the common unit of the loads, or 0
 */
public record TimeBudget(double[] load, double[] service, double limit, double grain) {
  public double time(int hub, double hubLoad) {
    return service[hub] * hubLoad * (hubLoad + 1) / 2;
  }

  /** Returns the derivative of {@link #time} in the load. */
  public double slope(int hub, double hubLoad) {
    return service[hub] * (hubLoad + 0.5);
  }

  /** Returns the limit that a method applies: see {@link Capacity#ROUNDING}. */
  public double room() {
    return limit * Capacity.ROUNDING;
  }

  /** Returns the same budget with another limit. */
  public TimeBudget within(double otherLimit) {
    return new TimeBudget(load, service, otherLimit, grain);
  }

  public double totalLoad() {
    double total = 0;
    for (double each : load) {
      total += each;
    }
    return total;
  }

  /** Returns the load at which a hub with this service time takes a given time. */
  public static double loadAt(double service, double time) {
    if (service == 0) {
      return Double.POSITIVE_INFINITY;
    }
    // The root of L² + L = q, in the form that does not cancel when q is small.
    double q = 2 * time / service;
    return Double.isInfinite(q) ? q : q / (0.5 + Math.sqrt(0.25 + q));
  }
}
