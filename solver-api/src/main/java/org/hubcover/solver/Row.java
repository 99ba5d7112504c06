package org.hubcover.solver;

/**
 * A constraint {@code lower <= expression <= upper} of one {@link LinearModel}. Its terms are
 * fixed; its bounds may change. The bounds apply to the whole expression, constant included.
 */
public final class Row {
  final LinearModel model;
  private final int index;
  private final String name;
  private final Expression terms;
  double lower;
  double upper;

  Row(LinearModel model, int index, String name, Expression terms) {
    this.model = model;
    this.index = index;
    this.name = name;
    this.terms = terms;
  }

  /** Returns its position in {@link LinearModel#rows()}. */
  public int index() {
    return index;
  }

  /** Returns its name, which need not be unique. */
  public String name() {
    return name;
  }

  /** Returns a copy of its expression. The accessors below read it without copying. */
  public Expression expression() {
    return terms.copy();
  }

  /** Returns the number of variables with a non-zero coefficient. */
  public int size() {
    return terms.size();
  }

  /** Returns the variable of term {@code k}. Terms are in the order of the variables' indices. */
  public Variable variable(int k) {
    return terms.variable(k);
  }

  /** Returns the coefficient of term {@code k}. */
  public double coefficient(int k) {
    return terms.coefficient(k);
  }

  /** Returns the constant of its expression. */
  public double constant() {
    return terms.constant();
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  /** The index, so that hash tables of rows iterate in the same order on every run. */
  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return name;
  }
}
