package org.hubcover.models.internal.allocation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The Lagrange multipliers that a subtree hands down to its parts, as their starting point. */
final class Prices {
  /** By node, for being allocated exactly once; NaN until there is one. */
  final double[] node;

  /** By hub, for a unit of the load that takes time. */
  final double[] load;

  /** For a unit of the time budget. */
  double time;

  /** For the most and the fewest hubs of each group; empty until there are any. */
  double[] groups = new double[0];

  private final List<double[]> weight = new ArrayList<>();

  Prices(int size) {
    node = new double[size];
    Arrays.fill(node, Double.NaN);
    load = new double[size];
  }

  Prices(Prices other) {
    node = other.node.clone();
    other.weight.forEach(byHub -> weight.add(byHub.clone()));
    load = other.load.clone();
    time = other.time;
    groups = other.groups;
  }

  /** Returns, by hub, the price of a unit of weight in a capacity. A lower limit may add one. */
  double[] weight(int capacity) {
    while (weight.size() <= capacity) {
      weight.add(new double[node.length]);
    }
    return weight.get(capacity);
  }
}
