package org.hubcover.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A linear or mixed-integer model that belongs to no solver. It may grow and change between solves.
 * A missing bound is an infinity. Without an objective it minimises 0. Several threads may read a
 * model while none changes it.
 */
public final class LinearModel {
  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private Expression objective = new Expression();
  private Sense sense = Sense.MINIMIZE;
  private int integers;
  private long nonZeros;

  /** Creates an empty model. */
  public LinearModel() {}

  /** Adds a variable that is 0 or 1. */
  public Variable addBinary(String name) {
    return addInteger(name, 0, 1);
  }

  /** Adds a variable that takes a whole value between its bounds. */
  public Variable addInteger(String name, double lower, double upper) {
    Variable variable = addContinuous(name, lower, upper);
    setInteger(variable, true);
    return variable;
  }

  /** Adds a variable that takes any value between its bounds. */
  public Variable addContinuous(String name, double lower, double upper) {
    Variable variable = new Variable(this, variables.size(), name);
    setBounds(variable, lower, upper);
    variables.add(variable);
    return variable;
  }

  /** Adds {@code expression <= limit}. */
  public Row atMost(String name, Expression expression, double limit) {
    return addRow(name, expression, NEGATIVE_INFINITY, limit);
  }

  /** Adds {@code expression >= limit}. */
  public Row atLeast(String name, Expression expression, double limit) {
    return addRow(name, expression, limit, POSITIVE_INFINITY);
  }

  /** Adds {@code expression == value}. */
  public Row equalTo(String name, Expression expression, double value) {
    return addRow(name, expression, value, value);
  }

  /** Adds {@code lower <= expression <= upper}. The expression's constant counts towards it. */
  public Row addRow(String name, Expression expression, double lower, double upper) {
    Row row = new Row(this, rows.size(), name, ownCopy(expression));
    setBounds(row, lower, upper);
    rows.add(row);
    nonZeros += row.size();
    return row;
  }

  /** Changes a variable's bounds. Bounds that cross make the model infeasible. */
  public void setBounds(Variable variable, double lower, double upper) {
    requireOwn(variable.model, variable);
    requireBounds(variable, lower, upper);
    variable.lower = lower;
    variable.upper = upper;
  }

  /** Changes a row's bounds. Two infinite bounds switch the row off. */
  public void setBounds(Row row, double lower, double upper) {
    requireOwn(row.model, row);
    requireBounds(row, lower, upper);
    row.lower = lower;
    row.upper = upper;
  }

  /** Makes a variable integer or continuous, keeping its bounds. */
  public void setInteger(Variable variable, boolean integer) {
    requireOwn(variable.model, variable);
    if (variable.integer != integer) {
      integers += integer ? 1 : -1;
      variable.integer = integer;
    }
  }

  /** Returns a variable's lower bound. */
  public double lower(Variable variable) {
    return variable.lower;
  }

  /** Returns the lower bound on a row's expression, constant included. */
  public double lower(Row row) {
    return row.lower;
  }

  /** Returns a variable's upper bound. */
  public double upper(Variable variable) {
    return variable.upper;
  }

  /** Returns the upper bound on a row's expression, constant included. */
  public double upper(Row row) {
    return row.upper;
  }

  /** Replaces the objective by minimising {@code expression}. */
  public void minimize(Expression expression) {
    setObjective(Sense.MINIMIZE, expression);
  }

  /** Replaces the objective by maximising {@code expression}. */
  public void maximize(Expression expression) {
    setObjective(Sense.MAXIMIZE, expression);
  }

  /** Replaces the objective. */
  public void setObjective(Sense sense, Expression expression) {
    this.objective = ownCopy(expression);
    this.sense = sense;
  }

  /** Returns a copy of the objective. */
  public Expression objective() {
    return objective.copy();
  }

  /** Returns the objective's direction. */
  public Sense sense() {
    return sense;
  }

  /** Returns a live, read-only view of the variables, in the order they were added. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** Returns a live, read-only view of the rows, in the order they were added. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Returns whether any variable is integer at present. */
  public boolean hasIntegers() {
    return integers > 0;
  }

  /** Returns the number of coefficients in all rows. */
  public long nonZeros() {
    return nonZeros;
  }

  private Expression ownCopy(Expression expression) {
    Expression copy = expression.copy();
    if (copy.size() > 0) {
      requireOwn(copy.variable(0).model, copy.variable(0));
    }
    return copy;
  }

  void requireOwn(LinearModel owner, Object part) {
    if (!equals(owner)) {
      throw new IllegalArgumentException(part + " belongs to another model");
    }
  }

  private static void requireBounds(Object part, double lower, double upper) {
    if (!(lower < POSITIVE_INFINITY && upper > NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(part + " cannot lie between " + lower + " and " + upper);
    }
  }
}
