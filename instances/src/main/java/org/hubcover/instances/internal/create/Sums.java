package org.hubcover.instances.internal.create;

import java.util.stream.IntStream;
import org.hubcover.instances.Matrix;

/** Sums over a table of flows. */
public final class Sums {
  private Sums() {}

  public static double sent(Matrix flow, int node) {
    double sum = 0;
    for (int to = 0; to < flow.size(); to++) {
      sum += flow.get(node, to);
    }
    return sum;
  }

  public static double received(Matrix flow, int node) {
    return IntStream.range(0, flow.size()).mapToDouble(from -> flow.get(from, node)).sum();
  }

  public static double total(Matrix flow) {
    return IntStream.range(0, flow.size()).mapToDouble(node -> sent(flow, node)).sum();
  }

  /** The cost of sending every flow straight to its destination. */
  public static double directCost(Matrix flow, Matrix distance) {
    return total(Matrix.of(flow.size(), (i, j) -> flow.get(i, j) * distance.get(i, j)));
  }
}
