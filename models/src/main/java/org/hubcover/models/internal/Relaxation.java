package org.hubcover.models.internal;

import java.util.Map;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Variable;

/**
 * A MILP that minimises cost, and admits every design within one limit on time at its true cost. It
 * may admit others too, until they are cut off.
 *
 * @param <D> the model's type of design
 */
public interface Relaxation<D> {
  LinearModel model();

  /** Returns a solution's design, which may be infeasible or late. */
  D read(Solution solution);

  /** Adds rows that rule out a design that is infeasible or late, and no design that is neither. */
  void cutOff(D design);

  /** Returns the decisions of a feasible design, to start from. */
  Map<Variable, Double> start(D design);
}
