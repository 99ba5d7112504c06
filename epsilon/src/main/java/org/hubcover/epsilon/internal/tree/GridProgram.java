package org.hubcover.epsilon.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcover.epsilon.internal.Grid;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Variable;
import org.hubcover.solver.spi.Tolerances;

/**
 * A model in plain arrays, with finite bounds, and with both objectives as counts. The second is
 * whole, and is its last row. Nothing changes it once it is made.
 */
final class GridProgram {
  /** A dense tableau with more cells loses to a solver's sparse factors. */
  private static final long MOST_CELLS = 1_500_000;

  private static final int MOST_COLUMNS = 20_000;

  /** Whole sums up to this size are exact in doubles. */
  private static final double EXACT = 1e15;

  /** Modelling tools write twelve digits, and three such thirds are meant to make a whole. */
  private static final double TWELVE_DIGITS = 1e-11;

  private static final int BOUND_PASSES = 10;

  final TreeObjective minimised;
  final TreeObjective limited;
  final int width;
  final int height;
  final int secondRow;

  /** The model's own rows come first, and then the cuts. */
  final int modelRows;

  final List<RoundingCut> cuts;
  final double[] lower;
  final double[] upper;
  final boolean[] integer;
  final RowTerms first;
  final double[] cost;
  final RowTerms[] rows;
  final RowTerms[] columns;
  final double[] rowLower;
  final double[] rowUpper;

  /** By row, how far a design may miss it. It is zero for whole terms, whose sums have no error. */
  final double[] slack;

  /** By row, the part of its slack that a bound on the first objective allows for. */
  final double[] boundSlack;

  /** Whether integer values settle the first objective. */
  final boolean firstOnIntegers;

  /** By variable, the largest magnitude that it can have. */
  final double[] farthest;

  /** By row, the most that the magnitudes of its terms can add up to. */
  final double[] magnitude;

  final double firstMagnitude;

  private GridProgram(LinearModel model, TreeObjective minimised, TreeObjective limited) {
    this.minimised = minimised;
    this.limited = limited;
    width = model.variables().size();
    secondRow = model.rows().size();
    modelRows = secondRow;
    cuts = List.of();
    height = secondRow + 1;
    lower = new double[width];
    upper = new double[width];
    integer = new boolean[width];
    for (Variable x : model.variables()) {
      integer[x.index()] = x.isInteger();
      lower[x.index()] = -roundedDown(x.index(), -model.lower(x));
      upper[x.index()] = roundedDown(x.index(), model.upper(x));
    }
    rows = new RowTerms[height];
    rowLower = new double[height];
    rowUpper = new double[height];
    slack = new double[height];
    for (Row row : model.rows()) {
      setRow(row.index(), row.expression(), model.lower(row), model.upper(row));
    }
    setRow(secondRow, limited.count(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    columns = RowTerms.transposed(rows, width);
    first = RowTerms.of(minimised.count());
    firstOnIntegers = isOnIntegers(first);
    cost = new double[width];
    for (int k = 0; k < first.indices.length; k++) {
      cost[first.indices[k]] = first.coefficients[k];
    }
    for (int pass = 0; pass < BOUND_PASSES && !isBounded(); pass++) {
      for (int row = 0; row < secondRow; row++) {
        deriveBounds(rows[row], 1, rowUpper[row]);
        deriveBounds(rows[row], -1, -rowLower[row]);
      }
      IntStream.range(0, width).forEach(this::capAtNeed);
    }
    farthest = new double[width];
    Arrays.setAll(farthest, x -> Math.max(Math.abs(lower[x]), Math.abs(upper[x])));
    firstMagnitude = first.size(farthest);
    magnitude = new double[height];
    boundSlack = new double[height];
    for (int row = 0; row < height; row++) {
      magnitude[row] = rows[row].size(farthest);
      if (slack[row] > 0) {
        slack[row] += TWELVE_DIGITS * Math.max(finite(rowLower[row]), finite(rowUpper[row]));
      }
      // What a continuous variable could gain from the slack is no gain of a true design.
      boundSlack[row] = firstOnIntegers || isOnIntegers(rows[row]) ? slack[row] : 0;
      rowLower[row] = Math.max(rowLower[row], rows[row].extreme(lower, upper));
      rowUpper[row] = Math.min(rowUpper[row], rows[row].extreme(upper, lower));
    }
  }

  private GridProgram(GridProgram base, List<RoundingCut> cuts) {
    this.cuts = List.copyOf(cuts);
    minimised = base.minimised;
    limited = base.limited;
    width = base.width;
    lower = base.lower;
    upper = base.upper;
    integer = base.integer;
    farthest = base.farthest;
    first = base.first;
    cost = base.cost;
    firstOnIntegers = base.firstOnIntegers;
    firstMagnitude = base.firstMagnitude;
    modelRows = base.modelRows;
    secondRow = modelRows + cuts.size();
    height = secondRow + 1;
    rows = new RowTerms[height];
    Arrays.setAll(
        rows,
        row ->
            row < modelRows
                ? base.rows[row]
                : row < secondRow ? cuts.get(row - modelRows).terms() : base.rows[base.secondRow]);
    columns = RowTerms.transposed(rows, width);
    rowLower =
        byRow(base.rowLower, cut -> Math.min(cut.upper(), cut.terms().extreme(lower, upper)));
    rowUpper = byRow(base.rowUpper, RoundingCut::upper);
    slack = byRow(base.slack, RoundingCut::slack);
    boundSlack = byRow(base.boundSlack, cut -> 0);
    magnitude = byRow(base.magnitude, cut -> cut.terms().size(farthest));
  }

  /** Returns this program with other cuts. */
  GridProgram with(List<RoundingCut> newCuts) {
    return newCuts.equals(cuts) ? this : new GridProgram(this, newCuts);
  }

  private double[] byRow(double[] old, ToDoubleFunction<RoundingCut> ofCut) {
    double[] values = Arrays.copyOf(old, height);
    for (int row = modelRows; row < secondRow; row++) {
      values[row] = ofCut.applyAsDouble(cuts.get(row - modelRows));
    }
    values[secondRow] = old[old.length - 1];
    return values;
  }

  /** Returns the program, if it is small, and its variables and sums are bounded. */
  static Optional<GridProgram> of(LinearModel model, TreeObjective first, TreeObjective second) {
    int width = model.variables().size();
    if (width > MOST_COLUMNS || width * (model.rows().size() + 1L) > MOST_CELLS) {
      return Optional.empty();
    }
    return Optional.of(new GridProgram(model, first, second))
        .filter(GridProgram::isBounded)
        .filter(program -> program.firstMagnitude < EXACT)
        .filter(program -> Arrays.stream(program.magnitude).allMatch(size -> size < EXACT));
  }

  /** Returns whether values that are within their bounds meet every row. */
  boolean admits(double[] values) {
    for (int row = 0; row < modelRows; row++) {
      double sum = rows[row].dot(values);
      double allowed =
          slack[row] == 0 ? 0 : slack[row] + Tolerances.LONG_SUM_ROUNDING * rows[row].size(values);
      if (!(rowLower[row] - allowed <= sum && sum <= rowUpper[row] + allowed)) {
        return false;
      }
    }
    return true;
  }

  private boolean isBounded() {
    return IntStream.range(0, width)
        .allMatch(x -> -EXACT < lower[x] && lower[x] <= upper[x] && upper[x] < EXACT);
  }

  /** A row on a grid is counted in its steps, which makes it exact and rounds its bounds. */
  private void setRow(int row, Expression expression, double least, double most) {
    RowTerms terms = RowTerms.of(expression);
    double step = row == secondRow ? 1 : Grid.of(expression).step();
    rows[row] = terms;
    // The grid is read from 15 digits, so it says nothing sure of longer coefficients.
    boolean whole = row == secondRow || (step > 0 && terms.largest() < 1e14 * step);
    rowLower[row] = least - expression.constant();
    rowUpper[row] = most - expression.constant();
    if (whole) {
      Arrays.setAll(terms.coefficients, k -> Math.rint(terms.coefficients[k] / step));
      double constant = Math.abs(expression.constant() / step);
      rowLower[row] = -wholeWithin(-rowLower[row] / step, constant);
      rowUpper[row] = wholeWithin(rowUpper[row] / step, constant);
    } else if (terms.indices.length > 0) {
      double unit = Math.min(1, terms.largest());
      for (int k = 0; k < terms.indices.length; k++) {
        unit = integer[terms.indices[k]] ? unit : Math.max(unit, Math.abs(terms.coefficients[k]));
      }
      slack[row] = Tolerances.LP_ROUNDING * unit;
    }
  }

  /** Gives a bound to each variable that lacks one, from {@code sign * terms <= limit}. */
  private void deriveBounds(RowTerms terms, int sign, double limit) {
    double least = sign > 0 ? terms.extreme(lower, upper) : -terms.extreme(upper, lower);
    if (Double.isInfinite(limit) || !Double.isFinite(least)) {
      return;
    }
    double size = Math.abs(limit);
    boolean whole = limit == Math.rint(limit);
    for (int k = 0; k < terms.indices.length; k++) {
      double coefficient = sign * terms.coefficients[k];
      double term = coefficient * (coefficient > 0 ? lower : upper)[terms.indices[k]];
      size += Math.abs(term);
      whole &= term == Math.rint(term);
    }
    double rounding = whole && size < EXACT ? 0 : terms.indices.length * Math.ulp(size);
    for (int k = 0; k < terms.indices.length; k++) {
      int x = terms.indices[k];
      double coefficient = sign * terms.coefficients[k];
      // A flow with a cost would take up any room that it does not truly have.
      double room =
          limit
              - least
              + (integer[x] || firstOnIntegers ? Tolerances.LP_ROUNDING * size : rounding);
      if (coefficient > 0 && Double.isInfinite(upper[x])) {
        upper[x] = roundedDown(x, lower[x] + room / coefficient);
      } else if (coefficient < 0 && Double.isInfinite(lower[x])) {
        lower[x] = -roundedDown(x, -upper[x] - room / coefficient);
      }
    }
  }

  /** Bounds a variable that no objective wants larger, at the most that a row can ask of it. */
  private void capAtNeed(int x) {
    if (Double.isFinite(upper[x]) || cost[x] < 0) {
      return;
    }
    double need = lower[x];
    for (int k = 0; k < columns[x].indices.length; k++) {
      int row = columns[x].indices[k];
      double coefficient = columns[x].coefficients[k];
      double side = coefficient > 0 ? rowLower[row] : rowUpper[row];
      if (row == secondRow && coefficient < 0) {
        return;
      }
      if (Double.isFinite(side)) {
        double worst =
            coefficient > 0 ? rows[row].extreme(lower, upper) : rows[row].extreme(upper, lower);
        double rounding = Tolerances.LP_ROUNDING * (Math.abs(side) + Math.abs(worst));
        need =
            Math.max(
                need, lower[x] + (side - worst) / coefficient + rounding / Math.abs(coefficient));
      }
    }
    upper[x] = Double.isNaN(need) ? upper[x] : Math.ceil(need) + 1;
  }

  private boolean isOnIntegers(RowTerms terms) {
    return IntStream.of(terms.indices).allMatch(x -> integer[x]);
  }

  private static double finite(double bound) {
    return Double.isFinite(bound) ? Math.abs(bound) : 0;
  }

  private double roundedDown(int x, double bound) {
    return integer[x] ? wholeWithin(bound, 0) : bound;
  }

  /** Rounds down, except a value that misses a whole number by rounding, as 0.3 / 0.1 does. */
  private static double wholeWithin(double value, double subtracted) {
    double noise = Tolerances.STEP_ROUNDING * (Math.abs(value) + subtracted);
    return Double.isInfinite(value)
        ? value
        : Math.floor(value + Math.min(0.25, Tolerances.LP_ROUNDING + noise));
  }
}
