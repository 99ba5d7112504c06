package org.hubcover.epsilon.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubcover.solver.spi.Tolerances;

/** The variables' bounds at a node, with what the rows imply, and the way back up the tree. */
final class NodeRanges {
  /** Bounds on wide integers can creep a unit at a time, so propagation is cut short. */
  private static final int VISITS_PER_ROW = 20;

  final double[] lower;
  final double[] upper;

  /** The first {@link #freeCount} of these variables are not fixed. */
  final int[] free;

  int freeCount;

  /** What the fixed variables add to each row, and after those to the first objective. */
  final double[] fixedSum;

  private final GridProgram program;
  private final Effort effort;
  private final int[] placeInFree;
  private final double[] least;
  private final double[] most;
  private final double[] widestTerm;
  private final int[] waiting;
  private final boolean[] isWaiting;
  private int waitingCount;
  private int[] trail = new int[64];
  private double[] trailBounds = new double[128];
  private int trailSize;

  /** A state to come back to. */
  final class Mark {
    private final int changes = trailSize;
    private final int wereFree = freeCount;
    private final double[] sums = fixedSum.clone();
    private final double[] leastSums = least.clone();
    private final double[] mostSums = most.clone();

    void restore() {
      while (trailSize > changes) {
        int x = trail[--trailSize];
        lower[x] = trailBounds[2 * trailSize];
        upper[x] = trailBounds[2 * trailSize + 1];
      }
      freeCount = wereFree;
      System.arraycopy(sums, 0, fixedSum, 0, sums.length);
      System.arraycopy(leastSums, 0, least, 0, least.length);
      System.arraycopy(mostSums, 0, most, 0, most.length);
      while (waitingCount > 0) {
        isWaiting[waiting[--waitingCount]] = false;
      }
    }
  }

  NodeRanges(GridProgram program, Effort effort) {
    this.program = program;
    this.effort = effort;
    lower = program.lower.clone();
    upper = program.upper.clone();
    free = IntStream.range(0, program.width).toArray();
    placeInFree = free.clone();
    freeCount = program.width;
    fixedSum = new double[program.height + 1];
    least = new double[program.height];
    most = new double[program.height];
    widestTerm = new double[program.height];
    waiting = new int[program.height];
    isWaiting = new boolean[program.height];
    for (int row = 0; row < program.height; row++) {
      RowTerms terms = program.rows[row];
      least[row] = terms.extreme(lower, upper);
      most[row] = terms.extreme(upper, lower);
      for (int k = 0; k < terms.indices.length; k++) {
        double range = upper[terms.indices[k]] - lower[terms.indices[k]];
        widestTerm[row] = Math.max(widestTerm[row], Math.abs(terms.coefficients[k]) * range);
      }
      await(row);
    }
    IntStream.range(0, program.width).filter(this::isFixed).forEach(this::retire);
  }

  Mark mark() {
    return new Mark();
  }

  int changes() {
    return trailSize;
  }

  boolean isFixed(int x) {
    return lower[x] == upper[x];
  }

  /** Returns whether the bounds alone keep a row. */
  boolean isRedundant(int row) {
    return least[row] >= program.rowLower[row] && most[row] <= program.rowUpper[row];
  }

  /** Narrows a variable that is not fixed to a part of its range. */
  void narrow(int x, double newLower, double newUpper) {
    if (trailSize == trail.length) {
      trail = Arrays.copyOf(trail, 2 * trailSize);
      trailBounds = Arrays.copyOf(trailBounds, 4 * trailSize);
    }
    trailBounds[2 * trailSize] = lower[x];
    trailBounds[2 * trailSize + 1] = upper[x];
    trail[trailSize++] = x;
    double rise = newLower - lower[x];
    double fall = newUpper - upper[x];
    lower[x] = newLower;
    upper[x] = newUpper;
    RowTerms column = program.columns[x];
    for (int k = 0; k < column.indices.length; k++) {
      int row = column.indices[k];
      double coefficient = column.coefficients[k];
      least[row] += coefficient * (coefficient > 0 ? rise : fall);
      most[row] += coefficient * (coefficient > 0 ? fall : rise);
      await(row);
    }
    effort.add(8L * column.indices.length);
    if (isFixed(x)) {
      retire(x);
    }
  }

  /** Narrows integers to what the rows leave them. Returns false if a row cannot be met. */
  boolean propagate() {
    for (int visits = VISITS_PER_ROW * program.height; waitingCount > 0 && visits > 0; visits--) {
      int row = waiting[--waitingCount];
      isWaiting[row] = false;
      double drift = program.slack[row] == 0 ? 0 : Tolerances.LP_ROUNDING * program.magnitude[row];
      double slack = program.slack[row] + drift;
      double above = program.rowUpper[row] - least[row] + slack;
      double below = most[row] - program.rowLower[row] + slack;
      if (above < 0 || below < 0) {
        return false;
      }
      if (above < widestTerm[row] && most[row] > program.rowUpper[row]) {
        share(program.rows[row], 1, above);
      }
      if (below < widestTerm[row] && least[row] < program.rowLower[row]) {
        share(program.rows[row], -1, below);
      }
      if (!program.firstOnIntegers && row < program.modelRows && slack > 0) {
        if (above < 2 * slack && most[row] > program.rowUpper[row] + slack) {
          switchOff(program.rows[row], 1, program.rowUpper[row]);
        } else if (below < 2 * slack && least[row] < program.rowLower[row] - slack) {
          switchOff(program.rows[row], -1, program.rowLower[row]);
        }
      }
    }
    return true;
  }

  /** Keeps {@code rate * x} within {@code room} of its least value, if x is an integer. */
  void confine(int x, double rate, double room) {
    double range = upper[x] - lower[x];
    if (Math.abs(rate) * range > room && program.integer[x]) {
      double steps = Math.floor(room / Math.abs(rate));
      if (steps < range) {
        narrow(x, rate > 0 ? lower[x] : upper[x] - steps, rate > 0 ? lower[x] + steps : upper[x]);
      }
    }
  }

  private void share(RowTerms terms, int sign, double room) {
    for (int k = 0; k < terms.indices.length; k++) {
      confine(terms.indices[k], sign * terms.coefficients[k], room);
    }
    effort.add(3L * terms.indices.length);
  }

  /**
   * Fixes the flows of a row that has no room left, which takes them off the tableau. Its side and
   * its terms must all be zero, so that no rounding has a part in it.
   */
  private void switchOff(RowTerms terms, int sign, double side) {
    effort.add(6L * terms.indices.length);
    for (int k = 0; k < terms.indices.length; k++) {
      if (side != 0 || (sign * terms.coefficients[k] > 0 ? lower : upper)[terms.indices[k]] != 0) {
        return;
      }
    }
    for (int x : terms.indices) {
      if (!isFixed(x)) {
        narrow(x, 0, 0);
      }
    }
  }

  private void await(int row) {
    if (!isWaiting[row]) {
      isWaiting[row] = true;
      waiting[waitingCount++] = row;
    }
  }

  private void retire(int x) {
    int last = free[--freeCount];
    free[placeInFree[x]] = last;
    placeInFree[last] = placeInFree[x];
    free[freeCount] = x;
    placeInFree[x] = freeCount;
    if (lower[x] != 0) {
      RowTerms column = program.columns[x];
      for (int k = 0; k < column.indices.length; k++) {
        fixedSum[column.indices[k]] += column.coefficients[k] * lower[x];
      }
      fixedSum[program.height] += program.cost[x] * lower[x];
    }
  }
}
