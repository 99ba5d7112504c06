package org.hubcover.heuristics.internal.search;

import org.hubcover.solver.Deadline;

/**
 * When a search ends: at the first of these limits.
 *
 * @param evaluations the most designs to score, in full or after one move
 * @param fullEvaluations about the most designs to score in full; checked between batches
 * @param deadline the time limit, and the user's way to interrupt
 */
public record Budget(long evaluations, long fullEvaluations, Deadline deadline) {
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** Returns the budget of a user who set no limit: a few seconds' work. */
  public static Budget standard(int nodes, Deadline deadline) {
    long full = Math.min(2_000L * nodes, 4_000_000L / nodes);
    return new Budget(Math.min(200_000L * nodes, 1_000_000_000L / nodes), full, deadline);
  }

  /** Returns a twentieth of the standard budget, for designs that an exact method starts from. */
  public static Budget quick(int nodes, Deadline deadline) {
    Budget standard = standard(nodes, deadline);
    return new Budget(standard.evaluations / 20, standard.fullEvaluations / 20, deadline);
  }

  boolean timeIsUp() {
    return deadline.isReached();
  }
}
