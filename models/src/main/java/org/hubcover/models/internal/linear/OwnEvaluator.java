package org.hubcover.models.internal.linear;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.hubcover.instances.internal.Words;
import org.hubcover.models.Evaluation;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.ModelFiles;
import org.hubcover.solver.Row;
import org.hubcover.solver.Sense;
import org.hubcover.solver.Variable;

/** Recomputes an assignment from the file's rows and objectives alone. */
record OwnEvaluator(ModelFiles.Contents file) {
  /** What solvers commonly accept, so that their answers pass. */
  private static final double TOLERANCE = 1e-6;

  /** The digits that a simplex solver's values are good for. */
  private static final int SOLVER_DIGITS = 12;

  Evaluation evaluate(Assignment design) {
    LinearModel model = file.model();
    List<String> violations = new ArrayList<>();
    for (Variable variable : model.variables()) {
      double value = design.value(variable);
      String name = "variable " + Words.quote(variable.name());
      if (!isWithin(value, model.lower(variable), model.upper(variable), Math.abs(value))) {
        violations.add(name + " is " + Words.number(value) + ", outside its bounds");
      } else if (variable.isInteger() && value != Math.rint(value)) {
        violations.add(name + " is " + Words.number(value) + ", which is not whole");
      }
    }
    for (Row row : model.rows()) {
      Expression terms = row.expression();
      double value = terms.evaluate(design::value);
      if (!isWithin(value, model.lower(row), model.upper(row), size(terms, design))) {
        violations.add(
            "row "
                + Words.quote(row.name())
                + " comes to "
                + Words.number(value)
                + ", outside its bounds");
      }
    }
    return new Evaluation(objective(0, design), objective(1, design), violations);
  }

  /** Returns an objective as one to minimise, or 0 if the file has no such objective. */
  double objective(int index, Assignment design) {
    if (index >= file.goals().size()) {
      return 0;
    }
    ModelFiles.Goal goal = file.goals().get(index);
    Expression terms = goal.expression();
    double value = terms.evaluate(design::value);
    double size = size(terms, design);
    if (OwnFormulation.hasContinuous(terms) && size > 0 && Double.isFinite(size)) {
      int decimals = Math.max(0, SOLVER_DIGITS - 1 - (int) Math.floor(Math.log10(size)));
      value = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    }
    return (goal.sense() == Sense.MAXIMIZE ? -value : value) + 0.0;
  }

  private static boolean isWithin(double value, double lower, double upper, double size) {
    double slack = TOLERANCE * Math.max(1, size);
    return Double.isFinite(size) && lower - slack <= value && value <= upper + slack;
  }

  private static double size(Expression terms, Assignment design) {
    double size = Math.abs(terms.constant());
    for (int k = 0; k < terms.size(); k++) {
      size += Math.abs(terms.coefficient(k) * design.value(terms.variable(k)));
    }
    return size;
  }
}
