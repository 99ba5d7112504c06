package org.hubcover.models.internal.multiperiod.search.dominance;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Order;

/**
 * A flow for each cost, as corners: the cutoffs, or the upper bounds. A design lies above it if,
 * for some corner, it costs at most the limit and has more than the flow.
 *
 * @param limits the corners' limits on cost, rising
 * @param flows the corners' flows, never falling
 */
public record FlowStaircase(double[] limits, double[] flows) {
  public static final FlowStaircase NONE = new FlowStaircase(new double[0], new double[0]);

  /** Returns this staircase with one more corner. */
  public FlowStaircase with(double limit, double flow) {
    return lowerOf(new FlowStaircase(new double[] {limit}, new double[] {flow}));
  }

  /** Returns the flow at a cost: infinity beyond the last corner. */
  public double flowAt(double cost) {
    int corner = Order.countBelow(limits, cost);
    return corner == limits.length ? Double.POSITIVE_INFINITY : flows[corner];
  }

  /** Returns the highest limit whose flow is at most this one, or minus infinity. */
  public double lastLimitUpTo(double flow) {
    int corner = limits.length - 1;
    while (corner >= 0 && flows[corner] > flow) {
      corner--;
    }
    return corner < 0 ? Double.NEGATIVE_INFINITY : limits[corner];
  }

  /** Returns all corners, to the last digit. */
  public String describe() {
    return Arrays.toString(limits) + Arrays.toString(flows);
  }

  public boolean isEmpty() {
    return limits.length == 0;
  }

  /** Returns the highest cost at which a design can lie above it. */
  public double ceiling() {
    return isEmpty() ? Double.NEGATIVE_INFINITY : limits[limits.length - 1];
  }

  /**
   * Returns the cutoffs for part of a design.
   *
   * @param restCost the least that the rest costs
   * @param restFlow the most flow of the rest, given a limit on the whole design's cost
   */
  public FlowStaircase forPart(double restCost, DoubleUnaryOperator restFlow) {
    double[] partLimits = new double[limits.length];
    double[] partFlows = new double[limits.length];
    double least = Double.POSITIVE_INFINITY;
    for (int corner = limits.length - 1; corner >= 0; corner--) {
      double rest = restFlow.applyAsDouble(limits[corner]);
      if (rest > Double.NEGATIVE_INFINITY) {
        least = Math.min(least, flows[corner] - rest);
      }
      partLimits[corner] = limits[corner] - restCost;
      partFlows[corner] = least;
    }
    return new FlowStaircase(partLimits, partFlows);
  }

  /**
   * Returns the corners negated, as labels: a design lies above one if the sums are ≤ 0 and > 0.
   */
  public double[] backwardLabels() {
    double[] labels = new double[2 * limits.length];
    for (int corner = 0; corner < limits.length; corner++) {
      labels[labels.length - 2 * corner - 2] = -limits[corner];
      labels[labels.length - 2 * corner - 1] = -flows[corner];
    }
    return Labels.merge(Labels.NONE, labels, 0);
  }

  /** Returns the lower of two staircases at each cost. */
  public FlowStaircase lowerOf(FlowStaircase other) {
    double[] labels = Labels.merge(backwardLabels(), other.backwardLabels(), 0);
    FlowStaircase lower =
        new FlowStaircase(new double[labels.length / 2], new double[labels.length / 2]);
    for (int corner = 0; corner < lower.limits.length; corner++) {
      lower.limits[corner] = -labels[labels.length - 2 * corner - 2];
      lower.flows[corner] = -labels[labels.length - 2 * corner - 1];
    }
    return lower;
  }
}
