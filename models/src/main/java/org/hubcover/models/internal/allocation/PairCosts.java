package org.hubcover.models.internal.allocation;

import org.jspecify.annotations.Nullable;

/** The part of the routing cost that depends on the hubs of two nodes. It is never negative. */
public interface PairCosts {
  /**
   * Returns the cost of both directions between two different nodes, with {@code i} at hub {@code
   * k} and {@code j} at hub {@code m}. It is infinite if the two allocations exclude each other.
   */
  double cost(int i, int k, int j, int m);

  /** Returns the flow between two different nodes, in both directions. */
  double flow(int i, int j);

  /** Returns a value that the sum over all pairs never exceeds in a feasible design. */
  double ceiling();

  /**
   * Returns a table by which a pair's cost with one end at hub {@code k} exceeds that with the same
   * end at {@code l} by at most its {@link #flow} times entry {@code [k][l]}, if there is one.
   */
  default double @Nullable [][] savings() {
    return null;
  }

  /** Returns a part of a pair's cost that {@code i} pays at hub {@code k}, whatever hub j takes. */
  default double atEnd(int i, int k, int j) {
    return 0;
  }

  /** Writes the costs of all the given hubs, none above {@code cap}, one row for each of i's. */
  default void fill(int i, int[] hubsOfI, int j, int[] hubsOfJ, double cap, double[] block) {
    int next = 0;
    for (int k : hubsOfI) {
      for (int m : hubsOfJ) {
        double cost = cost(i, k, j, m);
        block[next++] = cost < cap ? cost : cap;
      }
    }
  }
}
