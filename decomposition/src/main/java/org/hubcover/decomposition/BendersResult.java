package org.hubcover.decomposition;

import java.util.List;
import java.util.Optional;
import org.hubcover.solver.Solution;

/**
 * The end of one solve.
 *
 * @param solution the best values and the bound. Its status is optimal, infeasible or unbounded
 *     only when that is proven
 * @param evaluations each subproblem at those values, in the order they were added; else empty
 * @param iterations the rounds of this solve
 * @param cuts the cuts that this solve added
 * @param stall why the loop could not go on although it had time, if that is how it ended
 */
public record BendersResult(
    Solution solution,
    List<SubproblemResult> evaluations,
    int iterations,
    int cuts,
    Optional<String> stall) {
  /** Copies the list. */
  public BendersResult {
    evaluations = List.copyOf(evaluations);
  }
}
