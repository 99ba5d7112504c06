package org.hubcover.models.internal.multiperiod.search.dominance;

import java.util.Arrays;

/**
 * Lists of non-dominated (cost, flow) pairs. A list is one array, cost and flow in turn, with both
 * rising. Lists are never changed, so they are freely shared.
 */
public final class Labels {
  public static final double[] NONE = {};

  private Labels() {}

  /** Returns so many empty lists. */
  public static double[][] none(int count) {
    double[][] labels = new double[count][];
    Arrays.fill(labels, NONE);
    return labels;
  }

  /** Adds a cost to each pair. */
  public static double[] dearer(double[] labels, double cost) {
    return cost == 0 ? labels : merge(NONE, labels, cost);
  }

  /** Returns the non-dominated pairs of two lists, after adding a cost to those of the second. */
  public static double[] merge(double[] first, double[] second, double cost) {
    if (!improves(first, second, cost)) {
      return first;
    }
    double[] merged = new double[first.length + second.length];
    int size = 0;
    int a = 0;
    int b = 0;
    while (a < first.length || b < second.length) {
      boolean fromFirst = b == second.length || (a < first.length && first[a] <= second[b] + cost);
      double nextCost = fromFirst ? first[a] : second[b] + cost;
      double nextFlow = fromFirst ? first[a + 1] : second[b + 1];
      a += fromFirst ? 2 : 0;
      b += fromFirst ? 0 : 2;
      if (size == 0 || nextFlow > merged[size - 1]) {
        size -= size > 0 && nextCost == merged[size - 2] ? 2 : 0;
        merged[size++] = nextCost;
        merged[size++] = nextFlow;
      }
    }
    return size == merged.length ? merged : Arrays.copyOf(merged, size);
  }

  private static boolean improves(double[] first, double[] second, double cost) {
    int a = 0;
    for (int b = 0; b < second.length; b += 2) {
      while (a < first.length && first[a] <= second[b] + cost) {
        a += 2;
      }
      if (a == 0 || second[b + 1] > first[a - 1]) {
        return true;
      }
    }
    return false;
  }

  /** Returns the most flow within a cost, or minus infinity. */
  public static double flowWithin(double[] labels, double cost) {
    int low = 0;
    int high = labels.length / 2;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (labels[2 * middle] <= cost) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? Double.NEGATIVE_INFINITY : labels[2 * low - 1];
  }

  /**
   * Adds a flow to each pair, and keeps those that then exceed the cutoff at their cost and some
   * more.
   */
  public static double[] exceeding(
      double[] labels, double flow, FlowStaircase cutoffs, double moreCost) {
    double[] kept = NONE;
    int size = 0;
    for (int at = 0; at < labels.length; at += 2) {
      if (labels[at + 1] + flow > cutoffs.flowAt(labels[at] + moreCost)) {
        kept = size == 0 ? new double[labels.length - at] : kept;
        kept[size++] = labels[at];
        kept[size++] = labels[at + 1] + flow;
      }
    }
    return size == kept.length ? kept : Arrays.copyOf(kept, size);
  }
}
