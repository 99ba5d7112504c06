package org.hubcover.decomposition;

import java.util.List;
import java.util.Optional;
import org.hubcover.solver.Expression;
import org.hubcover.solver.Solution;

/**
 * What a {@link Subproblem} found at one point. Its cuts are expressions in the master's variables.
 * They stay in the master, so they must hold at every feasible point, not only at good ones.
 */
public sealed interface SubproblemResult {
  /** Reports a cost, with an optimality cut as {@link Feasible} describes it. */
  static SubproblemResult feasible(double cost, Expression cut) {
    return new Feasible(cost, cut, List.of(), Optional.empty());
  }

  /** Reports a cost and its cut, with further expressions that are at most 0 wherever feasible. */
  static SubproblemResult feasible(double cost, Expression cut, List<Expression> extraCuts) {
    return new Feasible(cost, cut, extraCuts, Optional.empty());
  }

  /** Reports that there is no solution, with a cut as {@link Infeasible} describes it. */
  static SubproblemResult infeasible(Expression cut) {
    return new Infeasible(cut);
  }

  /** Reports that there are solutions, and their cost falls without end. */
  static SubproblemResult unbounded() {
    return new Unbounded();
  }

  /** Reports that the deadline came before the answer. */
  static SubproblemResult stopped() {
    return new Stopped();
  }

  /**
   * The subproblem has a least cost.
   *
   * @param cost that cost
   * @param cut never above the cost at any point, and equal to it at this one
   * @param extraCuts expressions that are at most 0 at every feasible point; they may use estimates
   * @param solution the subproblem's own solution, if it is a linear model
   */
  record Feasible(
      double cost, Expression cut, List<Expression> extraCuts, Optional<Solution> solution)
      implements SubproblemResult {
    /** Checks that the cost is finite. */
    public Feasible {
      if (!Double.isFinite(cost)) {
        throw new IllegalArgumentException("A subproblem's cost must be finite, but is " + cost);
      }
      extraCuts = List.copyOf(extraCuts);
    }
  }

  /**
   * The subproblem has no solution.
   *
   * @param cut above 0 at this point, and at most 0 wherever the subproblem has a solution
   */
  record Infeasible(Expression cut) implements SubproblemResult {}

  /** The subproblem's cost falls without end. */
  record Unbounded() implements SubproblemResult {}

  /** The subproblem was not solved. */
  record Stopped() implements SubproblemResult {}
}
