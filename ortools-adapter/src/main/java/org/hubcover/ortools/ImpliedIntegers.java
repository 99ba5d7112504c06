package org.hubcover.ortools;

import java.util.Optional;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Sense;
import org.hubcover.solver.Variable;

/**
 * Finds the continuous variables that some optimum has whole.
 *
 * <p>A row gives a variable a whole limit if, divided by that variable's coefficient, it has whole
 * coefficients and bounds, and all its other variables are whole. The variable is then whole if
 * such a row is an equation. It can also be rounded up at no loss if the objective does not mind
 * and every limit above it is whole; likewise down. Rounding one variable moves no other, so each
 * one found may be used to find the next.
 */
final class ImpliedIntegers {
  private final LinearModel model;
  private final boolean[] whole;
  private final double[] costs;

  private ImpliedIntegers(LinearModel model) {
    this.model = model;
    whole = new boolean[model.variables().size()];
    costs = new double[whole.length];
    model.variables().forEach(variable -> whole[variable.index()] = variable.isInteger());
    Expression objective = model.objective();
    double sign = model.sense() == Sense.MINIMIZE ? 1 : -1;
    for (int k = 0; k < objective.size(); k++) {
      costs[objective.variable(k).index()] = sign * objective.coefficient(k);
    }
  }

  /** Returns a variable that may need a fractional value, if there is one. */
  static Optional<Variable> fractionalVariable(LinearModel model) {
    ImpliedIntegers search = new ImpliedIntegers(model);
    Optional<Variable> left = search.firstLeft();
    while (left.isPresent() && search.findMore()) {
      left = search.firstLeft();
    }
    return left;
  }

  private Optional<Variable> firstLeft() {
    return model.variables().stream().filter(variable -> !whole[variable.index()]).findFirst();
  }

  private boolean findMore() {
    boolean[] pinned = new boolean[whole.length];
    boolean[] blockedAbove = new boolean[whole.length];
    boolean[] blockedBelow = new boolean[whole.length];
    for (Row row : model.rows()) {
      double lower = model.lower(row) - row.constant();
      double upper = model.upper(row) - row.constant();
      int clean = onlyOpenTerm(row);
      for (int k = 0; k < row.size(); k++) {
        int index = row.variable(k).index();
        double coefficient = row.coefficient(k);
        double above = (coefficient > 0 ? upper : lower) / coefficient;
        double below = (coefficient > 0 ? lower : upper) / coefficient;
        pinned[index] |= k == clean && lower == upper && isWhole(above);
        blockedAbove[index] |= Double.isFinite(above) && !(k == clean && isWhole(above));
        blockedBelow[index] |= Double.isFinite(below) && !(k == clean && isWhole(below));
      }
    }
    boolean found = false;
    for (Variable variable : model.variables()) {
      int index = variable.index();
      boolean up = costs[index] <= 0 && !blockedAbove[index] && isWhole(model.upper(variable));
      boolean down = costs[index] >= 0 && !blockedBelow[index] && isWhole(model.lower(variable));
      boolean forced = pinned[index] || model.lower(variable) == model.upper(variable);
      boolean fits = Math.ceil(model.lower(variable)) <= model.upper(variable);
      if (!whole[index] && fits && (forced || up || down)) {
        whole[index] = true;
        found = true;
      }
    }
    return found;
  }

  /** Returns the row's one term not known to be whole if it divides all the others, or else -1. */
  private int onlyOpenTerm(Row row) {
    int open = -1;
    for (int k = 0; k < row.size(); k++) {
      if (!whole[row.variable(k).index()]) {
        if (open >= 0) {
          return -1;
        }
        open = k;
      }
    }
    for (int k = 0; open >= 0 && k < row.size(); k++) {
      if (!isWhole(row.coefficient(k) / row.coefficient(open))) {
        return -1;
      }
    }
    return open;
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value);
  }
}
