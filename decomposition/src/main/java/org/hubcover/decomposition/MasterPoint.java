package org.hubcover.decomposition;

import org.hubcover.solver.Expression;
import org.hubcover.solver.Variable;

/** Values of the master's variables. */
@FunctionalInterface
public interface MasterPoint {
  /** Returns the value of a master variable. */
  double value(Variable variable);

  /** Returns the value of an expression in the master's variables. */
  default double value(Expression expression) {
    return expression.evaluate(this::value);
  }
}
