package org.hubcover.models.internal.multiperiod.search;

import java.util.function.DoubleUnaryOperator;

/**
 * The flow that must be exceeded at each cost, as corners. A design clears the bar if, for some
 * corner, it costs at most the limit and has more flow than the need.
 *
 * @param limits the corners' limits on cost, rising
 * @param needs the corners' flows, never falling
 */
record Bar(double[] limits, double[] needs) {
  /** Returns the flow to exceed at a cost: infinity beyond the last corner. */
  double need(double cost) {
    int low = 0;
    int high = limits.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (limits[middle] < cost) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == limits.length ? Double.POSITIVE_INFINITY : needs[low];
  }

  /** Returns the highest limit whose need is at most a flow, or minus infinity. */
  double lastLimitUpTo(double flow) {
    int corner = limits.length - 1;
    while (corner >= 0 && needs[corner] > flow) {
      corner--;
    }
    return corner < 0 ? Double.NEGATIVE_INFINITY : limits[corner];
  }

  boolean isEmpty() {
    return limits.length == 0;
  }

  /** Returns the highest cost that can clear the bar. */
  double ceiling() {
    return isEmpty() ? Double.NEGATIVE_INFINITY : limits[limits.length - 1];
  }

  /**
   * Returns the bar for part of a design.
   *
   * @param restCost the least that the rest costs
   * @param restFlow the most flow of the rest, given a limit on the whole design's cost
   */
  Bar forPart(double restCost, DoubleUnaryOperator restFlow) {
    double[] partLimits = new double[limits.length];
    double[] partNeeds = new double[limits.length];
    double least = Double.POSITIVE_INFINITY;
    for (int corner = limits.length - 1; corner >= 0; corner--) {
      double rest = restFlow.applyAsDouble(limits[corner]);
      if (rest > Double.NEGATIVE_INFINITY) {
        least = Math.min(least, needs[corner] - rest);
      }
      partLimits[corner] = limits[corner] - restCost;
      partNeeds[corner] = least;
    }
    return new Bar(partLimits, partNeeds);
  }

  /** Returns the corners negated, as labels: a design clears one if the sums are ≤ 0 and > 0. */
  double[] debts() {
    double[] labels = new double[2 * limits.length];
    for (int corner = 0; corner < limits.length; corner++) {
      labels[labels.length - 2 * corner - 2] = -limits[corner];
      labels[labels.length - 2 * corner - 1] = -needs[corner];
    }
    return Labels.merge(Labels.NONE, labels, 0);
  }

  /** Returns the lower of two bars at each cost. */
  Bar lowerOf(Bar other) {
    double[] labels = Labels.merge(debts(), other.debts(), 0);
    Bar lower = new Bar(new double[labels.length / 2], new double[labels.length / 2]);
    for (int corner = 0; corner < lower.limits.length; corner++) {
      lower.limits[corner] = -labels[labels.length - 2 * corner - 2];
      lower.needs[corner] = -labels[labels.length - 2 * corner - 1];
    }
    return lower;
  }
}
