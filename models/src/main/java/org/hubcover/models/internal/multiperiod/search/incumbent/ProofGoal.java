package org.hubcover.models.internal.multiperiod.search.incumbent;

import static org.hubcover.epsilon.Tolerance.ROUNDING;
import static org.hubcover.solver.spi.Tolerances.SOLVER_ERROR;

import java.util.List;

/**
 * What a search is to show.
 *
 * @param budgets the rising limits on cost within which the best point is wanted; none for every
 *     point
 * @param gap the share by which a design may beat the incumbents and go unfound
 */
public record ProofGoal(List<Double> budgets, double gap) {
  /** Every point, proven. */
  public static final ProofGoal FRONT = new ProofGoal(List.of(), 0);

  public ProofGoal withGap(double share) {
    return new ProofGoal(budgets, share);
  }

  /** Returns the flow that a design must exceed to beat another's by more than the gap. */
  double beyond(double flow) {
    return Math.max(ROUNDING.above(flow), flow * (1 + gap * (1 - SOLVER_ERROR)));
  }
}
