package org.hubcover.epsilon.internal.tree;

import java.util.stream.IntStream;
import org.hubcover.solver.spi.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * A continuous variable is at most {@code base + slope * integer}, as a flow is by its switch.
 *
 * @param slack how far a design may miss that
 * @param size the magnitudes that went into it, from which its rounding follows
 */
record SwitchBound(int integer, double base, double slope, double slack, double size) {
  /** Returns, by variable, a bound from a row that has just one integer, or null. */
  static @Nullable SwitchBound[] of(GridProgram program) {
    @Nullable SwitchBound[] bounds = new SwitchBound[program.width];
    for (int row = 0; row < program.modelRows; row++) {
      RowTerms terms = program.rows[row];
      int[] integers =
          IntStream.range(0, terms.indices.length)
              .filter(k -> program.integer[terms.indices[k]])
              .toArray();
      if (integers.length == 1) {
        read(program, row, integers[0], bounds);
      }
    }
    return bounds;
  }

  double at(double[] values) {
    return base + slope * values[integer];
  }

  /** Takes the side of the row on which a larger integer gives the others more room. */
  private static void read(GridProgram program, int row, int place, @Nullable SwitchBound[] into) {
    RowTerms terms = program.rows[row];
    int y = terms.indices[place];
    int sign = terms.coefficients[place] < 0 ? 1 : -1;
    double rate = Math.abs(terms.coefficients[place]);
    double side = sign > 0 ? program.rowUpper[row] : -program.rowLower[row];
    double least =
        sign > 0
            ? terms.extreme(program.lower, program.upper)
            : -terms.extreme(program.upper, program.lower);
    double room = side - least - rate * program.upper[y];
    for (int k = 0; k < terms.indices.length; k++) {
      int x = terms.indices[k];
      double coefficient = sign * terms.coefficients[k];
      if (k == place || coefficient <= 0 || into[x] != null) {
        continue;
      }
      double base = program.lower[x] + room / coefficient;
      double slope = rate / coefficient;
      if (base + slope * program.lower[y] < program.upper[x] - Tolerances.SOLVER_ERROR) {
        boolean binary = program.lower[y] == 0 && program.upper[y] == 1;
        into[x] =
            new SwitchBound(
                y,
                base,
                binary ? Math.min(slope, program.upper[x] - base) : slope,
                program.slack[row] / coefficient,
                terms.indices.length * (program.magnitude[row] + Math.abs(side)) / coefficient);
      }
    }
  }
}
