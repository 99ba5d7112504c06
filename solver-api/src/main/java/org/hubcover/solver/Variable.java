package org.hubcover.solver;

/** A column of one {@link LinearModel}, which creates it and changes it. */
public final class Variable {
  final LinearModel model;
  private final int index;
  private final String name;
  double lower;
  double upper;
  boolean integer;

  Variable(LinearModel model, int index, String name) {
    this.model = model;
    this.index = index;
    this.name = name;
  }

  /** Returns its position in {@link LinearModel#variables()}. */
  public int index() {
    return index;
  }

  /** Returns its name, which need not be unique. */
  public String name() {
    return name;
  }

  /** Returns whether it must take a whole value at present. */
  public boolean isInteger() {
    return integer;
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  /** The index, so that hash tables of variables iterate in the same order on every run. */
  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return name;
  }
}
