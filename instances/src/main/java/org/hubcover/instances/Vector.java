package org.hubcover.instances;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Immutable values, one for each node. */
public final class Vector {
  private final double[] values;

  private Vector(double[] values) {
    this.values = values;
  }

  /** Copies the values. */
  public static Vector of(double... values) {
    return of(values.length, node -> values[node]);
  }

  /** Computes every value, in order. */
  public static Vector of(int size, IntToDoubleFunction value) {
    double[] values = new double[size];
    for (int node = 0; node < size; node++) {
      // Adding zero turns -0.0 into 0.0, so that equal vectors compare equal.
      values[node] = value.applyAsDouble(node) + 0.0;
    }
    return new Vector(values);
  }

  /** The value of a node. */
  public double get(int node) {
    return values[node];
  }

  /** The number of values. */
  public int size() {
    return values.length;
  }

  /** A fresh copy of the values. */
  public double[] toArray() {
    return values.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vector vector && Arrays.equals(values, vector.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
