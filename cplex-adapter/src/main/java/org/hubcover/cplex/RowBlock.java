package org.hubcover.cplex;

import java.util.List;
import org.hubcover.solver.spi.Engine.SparseRow;

/** Rows in CPLEX's packed form. JNA passes no empty array, so the terms have one spare place. */
record RowBlock(
    double[] rhs, byte[] senses, double[] ranges, int[] begins, int[] columns, double[] values) {

  static RowBlock of(List<SparseRow> rows) {
    int count = rows.size();
    int places =
        1 + rows.stream().filter(row -> !isFree(row)).mapToInt(row -> row.columns().length).sum();
    RowBlock block =
        new RowBlock(
            new double[count],
            new byte[count],
            new double[count],
            new int[count],
            new int[places],
            new double[places]);
    int next = 0;
    for (int index = 0; index < count; index++) {
      SparseRow row = rows.get(index);
      block.begins[index] = next;
      int length = isFree(row) ? 0 : row.columns().length;
      System.arraycopy(row.columns(), 0, block.columns, next, length);
      System.arraycopy(row.coefficients(), 0, block.values, next, length);
      next += length;
      block.setBounds(index, row.lower(), row.upper());
    }
    return block;
  }

  /** CPLEX takes even 1e20 as a real limit, so a row with no bounds becomes 0 at most 0. */
  static boolean isFree(SparseRow row) {
    return Double.isInfinite(row.lower()) && Double.isInfinite(row.upper());
  }

  int count() {
    return rhs.length;
  }

  int nonZeros() {
    return columns.length - 1;
  }

  private void setBounds(int index, double lower, double upper) {
    if (Double.isInfinite(lower)) {
      senses[index] = 'L';
      rhs[index] = Double.isInfinite(upper) ? 0 : upper;
    } else if (Double.isInfinite(upper) || lower == upper) {
      senses[index] = (byte) (lower == upper ? 'E' : 'G');
      rhs[index] = lower;
    } else {
      // A range runs from its right-hand side, which is exact, so give that to the smaller bound.
      boolean fromLower = Math.abs(lower) <= Math.abs(upper);
      senses[index] = 'R';
      rhs[index] = fromLower ? lower : upper;
      ranges[index] = fromLower ? upper - lower : lower - upper;
    }
  }
}
