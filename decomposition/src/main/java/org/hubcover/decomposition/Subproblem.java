package org.hubcover.decomposition;

import org.hubcover.solver.SolveOptions;

/**
 * A cost that depends on the master's variables, with the cuts that describe it. {@link
 * LinearSubproblem} takes them from LP duals; implement this interface for analytic or logic-based
 * cuts (Hooker and Ottosson 2003, doi 10.1007/s10107-003-0375-9).
 */
@FunctionalInterface
public interface Subproblem extends AutoCloseable {
  /**
   * Finds the least cost at a point. Calls to one subproblem never overlap, but with {@link
   * Technique#PARALLEL} different subproblems run at the same time.
   *
   * @param options the deadline and seed to respect
   */
  SubproblemResult evaluate(MasterPoint point, SolveOptions options);

  /**
   * Returns whether the cost is convex and may be asked for at fractional points. The warm-up,
   * Pareto-optimal cuts and in-out stabilisation pass over a subproblem that is not.
   */
  default boolean isConvex() {
    return false;
  }

  /** Frees what the subproblem holds. {@link Benders#close} calls it. */
  @Override
  default void close() {}
}
