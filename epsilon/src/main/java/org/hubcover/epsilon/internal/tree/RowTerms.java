package org.hubcover.epsilon.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubcover.solver.Expression;

/** The non-zero entries of one row or column. */
final class RowTerms {
  final int[] indices;
  final double[] coefficients;

  RowTerms(int size) {
    indices = new int[size];
    coefficients = new double[size];
  }

  /** Returns an expression's terms, without its constant. */
  static RowTerms of(Expression expression) {
    RowTerms terms = new RowTerms(expression.size());
    for (int k = 0; k < expression.size(); k++) {
      terms.indices[k] = expression.variable(k).index();
      terms.coefficients[k] = expression.coefficient(k);
    }
    return terms;
  }

  /** Returns the entries of an array that are not zero. */
  static RowTerms of(double[] dense) {
    int[] used = IntStream.range(0, dense.length).filter(x -> dense[x] != 0).toArray();
    RowTerms terms = new RowTerms(used.length);
    Arrays.setAll(terms.indices, k -> used[k]);
    Arrays.setAll(terms.coefficients, k -> dense[used[k]]);
    return terms;
  }

  /** Returns the columns of some rows. */
  static RowTerms[] transposed(RowTerms[] rows, int width) {
    int[] sizes = new int[width];
    for (RowTerms row : rows) {
      for (int index : row.indices) {
        sizes[index]++;
      }
    }
    RowTerms[] columns = IntStream.of(sizes).mapToObj(RowTerms::new).toArray(RowTerms[]::new);
    for (int row = rows.length - 1; row >= 0; row--) {
      for (int k = 0; k < rows[row].indices.length; k++) {
        int column = rows[row].indices[k];
        int place = --sizes[column];
        columns[column].indices[place] = row;
        columns[column].coefficients[place] = rows[row].coefficients[k];
      }
    }
    return columns;
  }

  double dot(double[] values) {
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += coefficients[k] * values[indices[k]];
    }
    return sum;
  }

  /** Returns the sum with positive terms at one set of values, and negative terms at another. */
  double extreme(double[] ofPositive, double[] ofNegative) {
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += coefficients[k] * (coefficients[k] > 0 ? ofPositive : ofNegative)[indices[k]];
    }
    return sum;
  }

  /** Returns the sum of the terms' magnitudes. */
  double size(double[] values) {
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += Math.abs(coefficients[k] * values[indices[k]]);
    }
    return sum;
  }

  void addTo(double[] dense, double weight) {
    for (int k = 0; k < indices.length; k++) {
      dense[indices[k]] += weight * coefficients[k];
    }
  }

  double length() {
    double squares = 0;
    for (double coefficient : coefficients) {
      squares += coefficient * coefficient;
    }
    return Math.sqrt(squares);
  }

  double largest() {
    double largest = 0;
    for (double coefficient : coefficients) {
      largest = Math.max(largest, Math.abs(coefficient));
    }
    return largest;
  }
}
