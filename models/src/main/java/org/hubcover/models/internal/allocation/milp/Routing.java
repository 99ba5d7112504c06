package org.hubcover.models.internal.allocation.milp;

import java.util.Map;
import java.util.function.Function;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.Variable;

/** A linear formulation of a task's pair costs. */
public interface Routing {
  /**
   * What a formulation added.
   *
   * @param cost the sum of the pair costs
   * @param start gives those of its variables that are not zero in a design
   */
  record Routes(Expression cost, Function<int[], Map<Variable, Double>> start) {}

  /** Returns about how many variables it needs. */
  long size(Domains domains);

  /** Adds its variables and rows. At the deadline it returns early, with a model of no use. */
  Routes add(AllocationVariables allocation, double timeLimit, Deadline deadline);
}
