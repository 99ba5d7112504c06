package org.hubcover.epsilon;

import java.util.List;
import java.util.Map;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Variable;

/**
 * A mixed-integer model with two objectives, both minimised, for {@link LinearProblem}.
 *
 * @param <D> the type of design
 */
public interface Formulation<D> {
  /** Returns the variables and rows. The sweep sets the objective, and adds rows of its own. */
  LinearModel model();

  /** Returns the objective that is optimised. */
  Expression first();

  /** Returns the objective that is limited. */
  Expression second();

  /** Returns a solution's design, with values recomputed from its rounded decisions. */
  Point<D> read(Solution solution);

  /** Returns values for a warm start from a design. They may cover only some variables. */
  default Map<Variable, Double> start(D design) {
    return Map.of();
  }

  /**
   * Returns binary variables that settle both objectives. With them, a design that slips past a
   * limit within the solver's tolerance is ruled out exactly, even if an objective has continuous
   * variables. Without them, such an objective is resolved to {@link Tolerance#SOLVER} only.
   */
  default List<Variable> decisions() {
    return List.of();
  }

  /**
   * Tightens the model for a hard limit on the second objective, in place of the last one. It is
   * called before each solve. Fixing variables here is both exact and strong for a limit on a
   * maximum, where many designs tie.
   */
  default void limitSecond(double limit) {}

  /** Returns a lower bound on the second objective. */
  default double leastSecond() {
    return Double.NEGATIVE_INFINITY;
  }
}
