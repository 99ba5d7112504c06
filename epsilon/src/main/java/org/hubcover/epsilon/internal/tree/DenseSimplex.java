package org.hubcover.epsilon.internal.tree;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The dual simplex method with bound flipping, for the least first objective within a limit on the
 * second. Its tableau is dense, and sheds fixed columns and idle rows on the way down the tree, so
 * a node takes microseconds where a call to a solver takes hundreds.
 *
 * <p>It only suggests multipliers and values. {@link DualLine} and {@link GridProgram#admits} check
 * them against the model, so an error here costs time and never a point.
 */
final class DenseSimplex {
  private static final double FEASIBLE = 1e-9;
  private static final double PIVOT = 1e-9;
  private static final double ZERO = 1e-12;

  /** Breaks ties among the costs, which are about 1 or more, so that the method does not stall. */
  private static final double PERTURBATION = 1e-6;

  private final GridProgram program;
  private final NodeRanges ranges;
  private final Effort effort;
  private final double[] rowScale;

  /** Variables go by their index, and the scaled sums of the rows are numbered after them. */
  private int[] basic = {};

  private int[] nonbasic = {};
  private double[] basicValue = {};
  private double[] nonbasicValue = {};
  private double[] reducedCost = {};
  private double[] ratio = {};
  private double[] residual = {};
  private int[] candidates = {};
  private double[][] cells = {};
  private int height;
  private int width;
  private double objective;
  private double limit;
  private int blockedRow = -1;
  private int blockedSign;

  /** Starts with every row's sum in the basis. */
  DenseSimplex(GridProgram program, NodeRanges ranges, Effort effort) {
    this.program = program;
    this.ranges = ranges;
    this.effort = effort;
    rowScale = new double[program.height];
    height = program.height;
    width = program.width;
    reserve(height, width);
    for (int row = 0; row < height; row++) {
      RowTerms terms = program.rows[row];
      rowScale[row] = 1 / largestFree(terms);
      basic[row] = width + row;
      cells[row] = new double[width];
      for (int k = 0; k < terms.indices.length; k++) {
        cells[row][terms.indices[k]] = rowScale[row] * terms.coefficients[k];
      }
    }
    SplittableRandom random = new SplittableRandom(0);
    for (int x = 0; x < width; x++) {
      nonbasic[x] = x;
      double range = Math.max(1, program.upper[x] - program.lower[x]);
      reducedCost[x] = program.cost[x] + PERTURBATION * (1 + random.nextDouble()) / range;
    }
    effort.add((long) height * width);
  }

  /** Makes an empty tableau for {@link #takeOver}. */
  DenseSimplex(DenseSimplex other) {
    program = other.program;
    ranges = other.ranges;
    effort = other.effort;
    rowScale = other.rowScale;
  }

  /** Becomes a copy of a tableau, which may be this one, less what the ranges have made idle. */
  void takeOver(DenseSimplex source) {
    source.settle();
    int oldHeight = source.height;
    int oldWidth = source.width;
    reserve(oldHeight, oldWidth);
    width = 0;
    for (int column = 0; column < oldWidth; column++) {
      int x = source.nonbasic[column];
      // The column of a row's sum holds its multiplier, so it stays.
      if (x >= program.width || !ranges.isFixed(x)) {
        nonbasic[width] = x;
        nonbasicValue[width] = source.nonbasicValue[column];
        reducedCost[width] = source.reducedCost[column];
        candidates[width++] = column;
      }
    }
    height = 0;
    for (int row = 0; row < oldHeight; row++) {
      int sum = source.basic[row] - program.width;
      if (sum < 0 || sum == program.secondRow || !ranges.isRedundant(sum)) {
        basic[height] = source.basic[row];
        basicValue[height] = source.basicValue[row];
        copyRow(source.cells[row], height++);
      }
    }
    objective = source.objective;
    limit = source.limit;
    effort.add(2L * height * width + 10L * (oldHeight + oldWidth));
  }

  /**
   * Pivots until the values are feasible, the objective passes a cutoff, or a row cannot be met.
   * Returns whether any value moved.
   */
  boolean solve(double secondLimit, double cutoff) {
    limit = secondLimit;
    blockedRow = -1;
    boolean moved = settle();
    for (int left = 100 + 20 * height; left > 0 && objective <= cutoff; left--) {
      int row = leavingRow();
      if (row < 0 || effort.isOver()) {
        break;
      }
      moved = true;
      int sign = basicValue[row] < lowerOf(basic[row]) ? 1 : -1;
      double target = sign > 0 ? lowerOf(basic[row]) : upperOf(basic[row]);
      int column = enteringColumn(row, sign, target);
      if (column < 0) {
        blockedRow = row;
        blockedSign = sign;
        break;
      }
      pivot(row, column, target);
    }
    return moved;
  }

  double objective() {
    return objective;
  }

  long size() {
    return (long) height * width;
  }

  /** Returns whether the last solve ended at a row that it could not meet. */
  boolean isBlocked() {
    return blockedRow >= 0;
  }

  /** Writes each row's multiplier: its dual, or its part in the ray if the solve was blocked. */
  void multipliers(double[] into) {
    Arrays.fill(into, 0);
    for (int column = 0; column < width; column++) {
      int sum = nonbasic[column] - program.width;
      if (sum >= 0) {
        into[sum] =
            rowScale[sum]
                * (isBlocked() ? -blockedSign * cells[blockedRow][column] : reducedCost[column]);
      }
    }
    if (isBlocked() && basic[blockedRow] >= program.width) {
      int sum = basic[blockedRow] - program.width;
      into[sum] = blockedSign * rowScale[sum];
    }
    if (!isBlocked() && !program.minimised.isOnGrid()) {
      refineMultipliers(into);
    }
  }

  /**
   * Takes the perturbation and the drift of many pivots out of the duals, by what the model's own
   * columns leave of each basic variable's cost. Off a grid, no rounding of the bound hides them.
   */
  private void refineMultipliers(double[] duals) {
    for (int row = 0; row < height; row++) {
      int x = basic[row];
      residual[row] = x < program.width ? program.cost[x] - program.columns[x].dot(duals) : 0;
    }
    int sums = listSums();
    for (int row = 0; row < height; row++) {
      for (int k = 0; k < sums && residual[row] != 0; k++) {
        int sum = nonbasic[candidates[k]] - program.width;
        duals[sum] += rowScale[sum] * residual[row] * cells[row][candidates[k]];
      }
    }
    effort.add(height * (20L + 4L * sums));
  }

  /** Does the same for the values, by how far the model's own rows are from their bounds. */
  void refine() {
    double[] values = values();
    int sums = listSums();
    for (int k = 0; k < sums; k++) {
      int sum = nonbasic[candidates[k]] - program.width;
      ratio[k] = nonbasicValue[candidates[k]] - rowScale[sum] * program.rows[sum].dot(values);
    }
    for (int row = 0; row < height; row++) {
      for (int k = 0; k < sums; k++) {
        basicValue[row] += cells[row][candidates[k]] * ratio[k];
      }
    }
    effort.add(height * (20L + 4L * sums));
  }

  /** Lists, as candidates, the columns that stand for sums of rows. Returns how many there are. */
  private int listSums() {
    int count = 0;
    for (int column = 0; column < width; column++) {
      if (nonbasic[column] >= program.width) {
        candidates[count++] = column;
      }
    }
    return count;
  }

  /** Returns every variable's value in the relaxation. */
  double[] values() {
    double[] values = ranges.lower.clone();
    for (int k = 0; k < height + width; k++) {
      int x = k < height ? basic[k] : nonbasic[k - height];
      if (x < program.width) {
        values[x] = k < height ? basicValue[k] : nonbasicValue[k - height];
      }
    }
    return values;
  }

  /** Returns every variable's value within its range, with integers rounded. */
  double[] roundedValues() {
    double[] values = values();

    for (int x = 0; x < values.length; x++) {
      double whole = Math.rint(values[x]);
      boolean isWhole = program.integer[x] || Math.abs(values[x] - whole) < ZERO;
      values[x] = Math.max(ranges.lower[x], Math.min(ranges.upper[x], isWhole ? whole : values[x]));
    }
    return values;
  }

  int height() {
    return height;
  }

  /** Returns the integer variable that is basic in a row, or -1. */
  int integerOf(int row) {
    return basic[row] < program.width && program.integer[basic[row]] ? basic[row] : -1;
  }

  double valueOf(int row) {
    return basicValue[row];
  }

  /**
   * Returns the least that it costs to move a row's variable by a unit, up for 1 or down for -1.
   */
  double penalty(int row, int sign) {
    double least = Double.POSITIVE_INFINITY;
    double[] entries = cells[row];
    for (int column = 0; column < width; column++) {
      double rate = Math.abs(entries[column]);
      double price = Math.abs(reducedCost[column]);
      if (rate > PIVOT && price < least * rate && canMove(column, sign * entries[column])) {
        least = price / rate;
      }
    }
    effort.add(4L * width);
    return least;
  }

  /** Puts each nonbasic variable on the bound that its reduced cost asks for. */
  private boolean settle() {
    boolean moved = false;
    for (int column = 0; column < width; column++) {
      double low = lowerOf(nonbasic[column]);
      double high = upperOf(nonbasic[column]);
      double value = nonbasicValue[column];
      boolean up = Math.abs(reducedCost[column]) < PIVOT ? value >= high : reducedCost[column] < 0;
      if (value != (up ? high : low)) {
        move(column, up ? high : low);
        moved = true;
      }
    }
    effort.add(6L * width);
    return moved;
  }

  /** Takes the steepest edge. */
  private int leavingRow() {
    int best = -1;
    double steepest = 0;
    for (int row = 0; row < height; row++) {
      double value = basicValue[row];
      double excess = Math.max(lowerOf(basic[row]) - value, value - upperOf(basic[row]));
      if (excess > FEASIBLE * (1 + Math.abs(value)) && excess * excess > steepest) {
        double[] entries = cells[row];
        double norm = 1;
        for (int column = 0; column < width; column++) {
          norm += entries[column] * entries[column];
        }
        effort.add(2L * width);
        if (excess * excess > steepest * norm) {
          steepest = excess * excess / norm;
          best = row;
        }
      }
    }
    effort.add(6L * height);
    return best;
  }

  /** Flips the cheapest columns to their other bounds, until one is enough to mend the row. */
  private int enteringColumn(int row, int sign, double target) {
    double[] entries = cells[row];
    int count = 0;
    for (int column = 0; column < width; column++) {
      if (Math.abs(entries[column]) > PIVOT && canMove(column, sign * entries[column])) {
        ratio[count] = (Math.abs(reducedCost[column]) + ZERO) / Math.abs(entries[column]);
        candidates[count++] = column;
      }
    }
    effort.add(10L * width);
    while (count > 0) {
      int cheapest = 0;
      for (int k = 1; k < count; k++) {
        cheapest = ratio[k] < ratio[cheapest] ? k : cheapest;
      }
      effort.add(2L * count);
      int column = candidates[cheapest];
      double far =
          (sign * entries[column] > 0 ? upperOf(nonbasic[column]) : lowerOf(nonbasic[column]));
      double reach = Math.abs(entries[column] * (far - nonbasicValue[column]));
      if (reach >= sign * (target - basicValue[row]) - FEASIBLE) {
        return column;
      }
      move(column, far);
      candidates[cheapest] = candidates[--count];
      ratio[cheapest] = ratio[count];
    }
    return -1;
  }

  private double largestFree(RowTerms terms) {
    double largest = 0;
    for (int k = 0; k < terms.indices.length; k++) {
      if (!ranges.isFixed(terms.indices[k])) {
        largest = Math.max(largest, Math.abs(terms.coefficients[k]));
      }
    }
    return largest > 0 ? largest : terms.indices.length == 0 ? 1 : terms.largest();
  }

  private boolean canMove(int column, double direction) {
    return direction > 0
        ? nonbasicValue[column] < upperOf(nonbasic[column])
        : nonbasicValue[column] > lowerOf(nonbasic[column]);
  }

  private void move(int column, double value) {
    double change = value - nonbasicValue[column];
    nonbasicValue[column] = value;
    objective += reducedCost[column] * change;
    for (int row = 0; row < height; row++) {
      basicValue[row] += cells[row][column] * change;
    }
    effort.add(4L * height);
  }

  private void pivot(int row, int column, double target) {
    double[] entries = cells[row];
    double inverse = 1 / entries[column];
    move(column, nonbasicValue[column] + (target - basicValue[row]) * inverse);
    basicValue[row] = nonbasicValue[column];
    nonbasicValue[column] = target;
    int leaving = basic[row];
    basic[row] = nonbasic[column];
    nonbasic[column] = leaving;
    entries[column] = -1;
    for (int k = 0; k < width; k++) {
      entries[k] *= -inverse;
    }
    for (int other = 0; other < height; other++) {
      if (other != row) {
        substitute(cells[other], column, entries);
      }
    }
    substitute(reducedCost, column, entries);
  }

  private void substitute(double[] into, int column, double[] entries) {
    double factor = into[column];
    into[column] = 0;
    if (Math.abs(factor) > ZERO) {
      for (int k = 0; k < width; k++) {
        into[k] += factor * entries[k];
      }
      effort.add(10 + width / 2);
    }
  }

  private double lowerOf(int x) {
    int sum = x - program.width;
    return sum < 0 ? ranges.lower[x] : rowScale[sum] * program.rowLower[sum];
  }

  private double upperOf(int x) {
    int sum = x - program.width;
    return sum < 0
        ? ranges.upper[x]
        : rowScale[sum] * (sum == program.secondRow ? limit : program.rowUpper[sum]);
  }

  private void copyRow(double[] from, int row) {
    if (cells[row].length < width) {
      cells[row] = new double[width];
    }
    double[] into = cells[row];
    for (int column = 0; column < width; column++) {
      into[column] = from[candidates[column]];
    }
  }

  private void reserve(int rows, int columns) {
    if (basic.length < rows) {
      basic = new int[rows];
      basicValue = new double[rows];
      residual = new double[rows];
      cells = new double[rows][0];
    }
    if (nonbasic.length < columns) {
      nonbasic = new int[columns];
      nonbasicValue = new double[columns];
      reducedCost = new double[columns];
      ratio = new double[columns];
      candidates = new int[columns];
    }
  }
}
