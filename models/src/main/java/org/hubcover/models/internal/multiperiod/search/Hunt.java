package org.hubcover.models.internal.multiperiod.search;

/**
 * What a scan looks for among the hub sets.
 *
 * <p>Each task works on a fork, and forks are joined in the order of the tasks. No task sees
 * another of its batch, so the result is the same on any number of threads.
 *
 * @param <H> the implementing type
 */
interface Hunt<H> {
  /** Returns the flow that a set must exceed to matter. It never falls as the price rises. */
  double need(double price);

  /** Looks at a set, in node order, whose bound exceeds the need. */
  void visit(Appraiser appraiser, int[] hubs, double price);

  H fork();

  void join(H fork);
}
