package org.hubcover.models.internal.linear;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.epsilon.DirectForm;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Evaluation;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.ModelFiles;
import org.hubcover.solver.Row;
import org.hubcover.solver.Sense;
import org.hubcover.solver.Variable;

/**
 * Recomputes an assignment from the file's rows and objectives alone.
 *
 * @param exact by objective, whether integers settle it, so that no digit of it is a solver's
 * @param direct makes the model's direct form
 */
record OwnEvaluator(ModelFiles.Contents file, List<Boolean> exact, DirectTemplate direct) {
  /** What solvers commonly accept, so that their answers pass. */
  private static final double TOLERANCE = 1e-6;

  /** The digits that a simplex solver's values are good for. */
  private static final int SOLVER_DIGITS = 12;

  /** Two units of a double's last place, as a share of its value. */
  private static final double LAST_PLACES = 4.5e-16;

  static OwnEvaluator of(ModelFiles.Contents file) {
    DirectTemplate direct = new DirectTemplate(file);
    OwnEvaluator exact = new OwnEvaluator(file, List.of(true, true), direct);
    if (file.goals().stream().allMatch(goal -> isOnIntegers(goal.expression()))) {
      return exact;
    }
    if (!direct.mayHelp()) {
      return new OwnEvaluator(
          file,
          List.of(
              isOnIntegers(file.goals().get(0).expression()),
              file.goals().size() < 2 || isOnIntegers(file.goals().get(1).expression())),
          direct);
    }
    DirectForm<Assignment> form = direct.shared(exact);
    return new OwnEvaluator(
        file, List.of(isOnIntegers(form.first()), isOnIntegers(form.second())), direct);
  }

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
    if (size > 0 && Double.isFinite(size)) {
      int digits = 1 + (int) Math.floor(Math.log10(size));
      value =
          exact.get(index)
              ? shortest(sum(terms, design), LAST_PLACES * size)
              : rounded(BigDecimal.valueOf(value), Math.max(0, SOLVER_DIGITS - digits))
                  .doubleValue();
    }
    return (goal.sense() == Sense.MAXIMIZE ? -value : value) + 0.0;
  }

  private static BigDecimal sum(Expression terms, Assignment design) {
    BigDecimal sum = BigDecimal.valueOf(terms.constant());
    for (int k = 0; k < terms.size(); k++) {
      BigDecimal value = BigDecimal.valueOf(design.value(terms.variable(k)));
      sum = sum.add(BigDecimal.valueOf(terms.coefficient(k)).multiply(value));
    }
    return sum;
  }

  /** Returns the value with the fewest decimals within an error: 1 for three times a third. */
  private static double shortest(BigDecimal value, double error) {
    int decimals = 0;
    while (rounded(value, decimals).subtract(value).abs().doubleValue() > error) {
      decimals++;
    }
    return rounded(value, decimals).doubleValue();
  }

  private static BigDecimal rounded(BigDecimal value, int decimals) {
    return value.setScale(decimals, RoundingMode.HALF_EVEN);
  }

  private static boolean isOnIntegers(Expression terms) {
    return IntStream.range(0, terms.size()).allMatch(k -> terms.variable(k).isInteger());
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
