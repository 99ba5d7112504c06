package org.hubcover.epsilon.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Variable;

/** A copy of a model without the variables that only hold its objectives, and the way back. */
public final class ReducedModel {
  /** An objective with no more terms than this is held in variables, whatever they stand for. */
  private static final int FEW_TERMS = 4;

  private final LinearModel model = new LinearModel();
  private final List<ExactSum> objectives;
  private final Map<Integer, ExactSum> definitions;

  /** By column. One that was replaced has a variable of no model that is solved. */
  private final List<Variable> variables = new ArrayList<>();

  public ReducedModel(LinearModel original, Expression first, Expression second) {
    Rewriting rewriting = new Rewriting(original, first, second);
    Definitions.replaceAll(rewriting, original.nonZeros());
    if (!rewriting.definitions.isEmpty()
        && !gains(rewriting, 0, first)
        && !gains(rewriting, 1, second)) {
      // The model's own structure serves a solver, and a decomposition, better.
      rewriting = new Rewriting(original, first, second);
    }
    objectives = rewriting.objectives;
    definitions = rewriting.definitions;
    LinearModel replaced = new LinearModel();
    for (Unknown column : rewriting.columns) {
      LinearModel owner = definitions.containsKey(variables.size()) ? replaced : model;
      Variable variable = owner.addContinuous(column.name(), column.lower(), column.upper());
      owner.setInteger(variable, column.integer());
      variables.add(variable);
    }
    rewriting.rows.forEach(row -> row.addTo(model, variables));
  }

  private ReducedModel(ReducedModel other) {
    objectives = other.objectives;
    definitions = other.definitions;
    for (Variable x : other.model.variables()) {
      model.setInteger(
          model.addContinuous(x.name(), other.model.lower(x), other.model.upper(x)), x.isInteger());
    }
    List<Variable> own = model.variables();
    for (Variable x : other.variables) {
      variables.add(definitions.containsKey(variables.size()) ? x : own.get(x.index()));
    }
    for (Row row : other.model.rows()) {
      Expression terms = new Expression().addConstant(row.constant());
      for (int k = 0; k < row.size(); k++) {
        terms.add(row.coefficient(k), own.get(row.variable(k).index()));
      }
      model.addRow(row.name(), terms, other.model.lower(row), other.model.upper(row));
    }
  }

  /** Returns a copy, provided that nothing was added to this one's model. */
  public ReducedModel copy() {
    return new ReducedModel(this);
  }

  /** Says from counts alone whether an objective may be on integers, or held in variables. */
  public static boolean mayBeExact(LinearModel model, Expression objective) {
    BitSet inEquations = new BitSet();
    long equations = 0;
    for (Row row : model.rows()) {
      if (model.lower(row) == model.upper(row)) {
        equations++;
        IntStream.range(0, row.size()).forEach(k -> inEquations.set(row.variable(k).index()));
      }
    }
    // An equation defines one variable, and may free another. The rest are decisions of their own.
    long tied =
        IntStream.range(0, objective.size())
            .mapToObj(objective::variable)
            .filter(
                x ->
                    !x.isInteger() && inEquations.get(x.index()) && model.lower(x) < model.upper(x))
            .count();
    return objective.size() > 0 && tied <= 2 * equations + FEW_TERMS;
  }

  public static boolean hasLargeTerms(LinearModel model) {
    return model.rows().stream().anyMatch(row -> isOnIntegers(row) && Condition.hasLargeTerms(row));
  }

  private static boolean isOnIntegers(Row row) {
    for (int k = 0; k < row.size(); k++) {
      if (!row.variable(k).isInteger()) {
        return false;
      }
    }
    return true;
  }

  public LinearModel model() {
    return model;
  }

  /** Returns the first objective for 0, and the second for 1. */
  public Expression objective(int index) {
    return objectives.get(index).rounded(variables);
  }

  /** Returns an objective as a count of steps, if it lies on a grid that doubles can hold. */
  public Optional<Multiples> multiples(int index) {
    ExactSum sum = objectives.get(index);
    return sum.columns().isEmpty()
            || !sum.columns().stream().map(variables::get).allMatch(Variable::isInteger)
        ? Optional.empty()
        : Optional.of(sum.multiples(variables)).filter(Multiples::fitsDoubles);
  }

  /** Returns the copy of one of the original's variables, unless it was replaced. */
  public Optional<Variable> copyOf(Variable original) {
    return definitions.containsKey(original.index())
        ? Optional.empty()
        : Optional.of(variables.get(original.index()));
  }

  /** Returns a solution's value for each column, of which the original's variables come first. */
  public double[] values(Solution solution) {
    double[] values =
        IntStream.range(0, variables.size())
            .mapToDouble(c -> definitions.containsKey(c) ? 0 : solution.value(variables.get(c)))
            .toArray();
    BigDecimal[] exact = new BigDecimal[values.length];
    List<Map.Entry<Integer, ExactSum>> latestFirst = new ArrayList<>(definitions.entrySet());
    Collections.reverse(latestFirst);
    for (Map.Entry<Integer, ExactSum> definition : latestFirst) {
      int column = definition.getKey();
      exact[column] =
          definition
              .getValue()
              .value(c -> exact[c] == null ? ExactSum.decimal(values[c]) : exact[c]);
      values[column] = exact[column].doubleValue();
    }
    return values;
  }

  private static boolean gains(Rewriting rewriting, int index, Expression before) {
    boolean changed =
        IntStream.range(0, before.size())
            .anyMatch(k -> rewriting.definitions.containsKey(before.variable(k).index()));
    return changed
        && (before.size() <= FEW_TERMS || rewriting.isOnIntegers(rewriting.objectives.get(index)));
  }
}
