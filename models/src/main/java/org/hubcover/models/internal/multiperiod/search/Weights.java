package org.hubcover.models.internal.multiperiod.search;

import org.hubcover.instances.Matrix;

/** The flows of the coverable pairs, laid out like the bits of a node's partners. */
final class Weights {
  /** The flow of all coverable pairs. */
  final double total;

  private final int stride;
  private final double[] flows;

  private Weights(Geometry geometry, double[] flows) {
    this.flows = flows;
    stride = geometry.lanes * 64;
    double sum = 0;
    for (int i = 0; i < geometry.size; i++) {
      double row = 0;
      for (int slot = 0; slot < stride; slot++) {
        row += flows[i * stride + slot];
      }
      // Each pair is listed at both of its ends.
      sum += row / 2;
    }
    total = sum;
  }

  static Weights of(Geometry geometry, Matrix flow) {
    int stride = geometry.lanes * 64;
    double[] flows = new double[geometry.size * stride];
    for (int i = 0; i < geometry.size; i++) {
      for (int j = 0; j < geometry.size; j++) {
        if (geometry.isCoverable(i, j)) {
          flows[i * stride + j] += flow.get(i, j);
          flows[j * stride + geometry.mirrorLane(0, 0) * 64 + i] += flow.get(i, j);
        }
      }
    }
    return new Weights(geometry, flows);
  }

  static Weights sum(Geometry geometry, Weights[] periods) {
    double[] flows = new double[periods[0].flows.length];
    for (Weights period : periods) {
      for (int slot = 0; slot < flows.length; slot++) {
        flows[slot] += period.flows[slot];
      }
    }
    return new Weights(geometry, flows);
  }

  /**
   * Returns each pair's least share of a period's total. What an allocation loses in a period is at
   * least that period's total times what it loses of these shares.
   */
  static Weights leastShares(Geometry geometry, Weights[] periods) {
    double[] shares = new double[periods[0].flows.length];
    boolean first = true;
    for (Weights period : periods) {
      if (period.total > 0) {
        for (int slot = 0; slot < shares.length; slot++) {
          double share = period.flows[slot] / period.total;
          shares[slot] = first ? share : Math.min(shares[slot], share);
        }
        first = false;
      }
    }
    return new Weights(geometry, shares);
  }

  /** Returns the flow from i to j, and that from j to i too if the distances are symmetric. */
  double pair(int i, int j) {
    return flows[i * stride + j];
  }

  /** Adds the flow between a node and some partners to a sum, but stops once that is enough. */
  double add(double sum, int node, int lane, long partners, double enough) {
    int start = node * stride + (lane << 6);
    double sofar = sum;
    for (long rest = partners; rest != 0 && sofar < enough; rest &= rest - 1) {
      sofar += flows[start + Long.numberOfTrailingZeros(rest)];
    }
    return sofar;
  }

  /** Returns the flow between a node and some partners in one lane. */
  double weigh(int node, int lane, long partners) {
    int start = node * stride + (lane << 6);
    double sum = 0;
    for (long rest = partners; rest != 0; rest &= rest - 1) {
      sum += flows[start + Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }
}
