package org.hubcover.solver;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * A linear expression, built by adding terms. Repeated variables are summed and zeros are dropped.
 * Terms are read back in the order of the variables' indices. A model keeps its own copy, so an
 * expression can be reused. It is not thread-safe, even for reading; {@link #copy()} is.
 */
public final class Expression {
  private Variable[] variables = new Variable[4];
  private double[] coefficients = new double[4];
  private int count;
  private double constant;
  private boolean merged = true;

  /** Creates the expression 0. */
  public Expression() {}

  /** Adds {@code variable} and returns this expression. */
  public Expression add(Variable variable) {
    return add(1, variable);
  }

  /** Adds {@code coefficient * variable} and returns this expression. */
  public Expression add(double coefficient, Variable variable) {
    if (!Double.isFinite(coefficient)) {
      throw new IllegalArgumentException(
          "The coefficient of " + variable + " must be finite, but is " + coefficient);
    }
    if (coefficient == 0) {
      return this;
    }
    if (count > 0) {
      Variable last = variables[count - 1];
      if (!last.model.equals(variable.model)) {
        throw new IllegalArgumentException(
            "Variables " + last + " and " + variable + " belong to different models");
      }
      merged &= last.index() < variable.index();
    }
    if (count == variables.length) {
      variables = Arrays.copyOf(variables, 2 * count + 4);
      coefficients = Arrays.copyOf(coefficients, 2 * count + 4);
    }
    variables[count] = variable;
    coefficients[count++] = coefficient;
    return this;
  }

  /** Adds {@code factor * other}, with its constant, and returns this expression. */
  public Expression add(double factor, Expression other) {
    for (int k = 0, terms = other.count; k < terms; k++) {
      add(factor * other.coefficients[k], other.variables[k]);
    }
    return addConstant(factor * other.constant);
  }

  /** Adds a constant and returns this expression. */
  public Expression addConstant(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("A constant must be finite, but is " + value);
    }
    constant += value;
    return this;
  }

  /** Returns the number of variables with a non-zero coefficient. */
  public int size() {
    merge();
    return count;
  }

  /** Returns the variable of term {@code k}, for {@code 0 <= k < size()}. */
  public Variable variable(int k) {
    Objects.checkIndex(k, size());
    return variables[k];
  }

  /** Returns the coefficient of term {@code k}, for {@code 0 <= k < size()}. */
  public double coefficient(int k) {
    Objects.checkIndex(k, size());
    return coefficients[k];
  }

  /** Returns the constant term. */
  public double constant() {
    return constant;
  }

  /** Returns the expression's value when each variable has the given value. */
  public double evaluate(ToDoubleFunction<Variable> values) {
    double sum = constant;
    for (int k = 0; k < count; k++) {
      sum += coefficients[k] * values.applyAsDouble(variables[k]);
    }
    return sum;
  }

  /** Returns an independent copy. */
  public Expression copy() {
    Expression copy = new Expression();
    copy.variables = Arrays.copyOf(variables, count);
    copy.coefficients = Arrays.copyOf(coefficients, count);
    copy.count = count;
    copy.constant = constant;
    copy.merged = merged;
    copy.merge();
    return copy;
  }

  private void merge() {
    if (merged) {
      return;
    }
    long[] indexThenPosition = new long[count];
    for (int k = 0; k < count; k++) {
      indexThenPosition[k] = (long) variables[k].index() << 32 | k;
    }
    Arrays.sort(indexThenPosition);
    Variable[] distinct = new Variable[count];
    double[] sums = new double[count];
    int kept = 0;
    int next = 0;
    while (next < count) {
      Variable variable = variables[(int) indexThenPosition[next]];
      double sum = 0;
      while (next < count && indexThenPosition[next] >> 32 == variable.index()) {
        sum += coefficients[(int) indexThenPosition[next++]];
      }
      if (sum != 0) {
        distinct[kept] = variable;
        sums[kept++] = sum;
      }
    }
    variables = distinct;
    coefficients = sums;
    count = kept;
    merged = true;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < size(); k++) {
      text.append(coefficients[k]).append(' ').append(variables[k]).append(" + ");
    }
    return text.append(constant).toString();
  }
}
