package org.hubcover.models.internal.multiperiod.search.branching;

import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;

/**
 * Receives the hub sets that branching does not prune, and sets the cutoff that prunes them.
 *
 * <p>Each task works on a fork, and forks are joined in the order of the tasks. No task sees
 * another of its batch, so the result is the same on any number of threads.
 *
 * @param <V> the implementing type
 */
public interface HubSetVisitor<V> {
  /** Returns the flow that a set must exceed to matter. It never falls as the price rises. */
  double cutoff(double price);

  /** Returns a text that is the same only for visitors with the same cutoff at every price. */
  String describeCutoffs();

  /**
   * Looks at a set, in node order, whose bound with multiple allocation exceeds the cutoff. Returns
   * whether it takes the set.
   */
  boolean visit(AllocationSubproblem subproblem, int[] hubs, double price, double bound);

  /**
   * Returns whether a visit may reject a set by a test that is cheaper than any bound on
   * allocation.
   */
  default boolean isChoosy() {
    return false;
  }

  V fork();

  void join(V fork);
}
