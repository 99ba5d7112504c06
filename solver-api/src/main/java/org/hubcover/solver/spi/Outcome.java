package org.hubcover.solver.spi;

import org.hubcover.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Engine} found, in terms of the minimisation that it was given.
 *
 * @param bound a proven lower bound; the session fills it in for an optimal linear program
 * @param multipliers by row: the duals if optimal, a Farkas ray if infeasible
 */
public record Outcome(
    Status status,
    double bound,
    double @Nullable [] values,
    double @Nullable [] multipliers,
    double @Nullable [] reducedCosts) {

  /** An outcome with nothing but its status. */
  public static Outcome of(Status status) {
    return new Outcome(status, Double.NEGATIVE_INFINITY, null, null, null);
  }

  /** The end of a search: optimal if proven, and otherwise stopped with or without values. */
  public static Outcome searched(boolean proven, double bound, double @Nullable [] values) {
    Status found = proven ? Status.OPTIMAL : Status.FEASIBLE;
    return new Outcome(values == null ? Status.NO_SOLUTION : found, bound, values, null, null);
  }

  /** The optimum of a linear program. */
  public static Outcome optimalBasis(double[] values, double[] duals, double[] reducedCosts) {
    return new Outcome(Status.OPTIMAL, Double.NEGATIVE_INFINITY, values, duals, reducedCosts);
  }

  /** An infeasible linear program, with positive multipliers on lower bounds. */
  public static Outcome refuted(double[] ray) {
    return new Outcome(Status.INFEASIBLE, Double.NEGATIVE_INFINITY, null, ray, null);
  }
}
