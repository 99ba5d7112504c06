package org.hubcover.models.internal.linear;

import java.util.List;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Variable;

/** A design of a user's own model: a value for each variable, in the file's order. */
record Assignment(List<Double> values) {
  static Assignment of(LinearModel model, Solution solution) {
    return new Assignment(model.variables().stream().map(solution::value).toList());
  }

  double value(Variable variable) {
    return values.get(variable.index());
  }
}
