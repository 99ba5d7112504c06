package org.hubcover.instances;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable square table, indexed {@code [from][to]}. */
public final class Matrix {
  private final double[][] rows;

  private Matrix(double[][] rows) {
    this.rows = rows;
  }

  /**
   * Copies a square array.
   *
   * @throws InputException if it is not square
   */
  public static Matrix of(double[][] values) {
    for (int i = 0; i < values.length; i++) {
      if (values[i].length != values.length) {
        throw new InputException(
            "row "
                + i
                + " has "
                + values[i].length
                + " values, but there are "
                + values.length
                + " rows. Give a square table.");
      }
    }
    return of(values.length, (from, to) -> values[from][to]);
  }

  /** Computes every entry, row by row. */
  public static Matrix of(int size, Entries entries) {
    double[][] rows = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        // Adding zero turns -0.0 into 0.0, so that equal tables compare equal.
        rows[from][to] = entries.get(from, to) + 0.0;
      }
    }
    return new Matrix(rows);
  }

  /** The entry for a pair of nodes. */
  public double get(int from, int to) {
    return rows[from][to];
  }

  /** The number of rows, and of columns. */
  public int size() {
    return rows.length;
  }

  /** The largest entry, or 0 if none is above it. */
  public double largest() {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).reduce(0, Math::max);
  }

  /** A fresh copy of the entries. */
  public double[][] toArray() {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix matrix && Arrays.deepEquals(rows, matrix.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows);
  }

  @Override
  public String toString() {
    return size() <= 12 ? Arrays.deepToString(rows) : size() + " x " + size() + " matrix";
  }

  /** A rule that gives each entry. */
  @FunctionalInterface
  public interface Entries {
    /** The entry for a pair of nodes. */
    double get(int from, int to);
  }
}
