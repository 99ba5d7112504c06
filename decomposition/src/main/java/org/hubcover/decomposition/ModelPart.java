package org.hubcover.decomposition;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Variable;

/** A new model made of parts of another. Its variables are continuous, and made on first use. */
final class ModelPart {
  private final LinearModel whole;
  private final LinearModel model = new LinearModel();
  private final Map<Variable, Variable> variables = new LinkedHashMap<>();

  ModelPart(LinearModel whole) {
    this.whole = whole;
  }

  LinearModel model() {
    return model;
  }

  /** Returns this part's variable for each of the whole model's that it uses. */
  Map<Variable, Variable> variables() {
    return variables;
  }

  Variable variable(Variable original) {
    return variables.computeIfAbsent(
        original, v -> model.addContinuous(v.name(), whole.lower(v), whole.upper(v)));
  }

  Expression translate(Expression original) {
    Expression terms = new Expression().addConstant(original.constant());
    for (int k = 0; k < original.size(); k++) {
      terms.add(original.coefficient(k), variable(original.variable(k)));
    }
    return terms;
  }

  void add(Row row) {
    model.addRow(row.name(), translate(row.expression()), whole.lower(row), whole.upper(row));
  }
}
