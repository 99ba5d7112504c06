package org.hubcover.epsilon.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line that no design of a node lies under: a weighted sum of the objectives is at least a bound.
 *
 * <p>It holds for any multipliers, however wrong, since it is computed from the model's own rows
 * and lowered by the most that rounding can add. See Neumaier and Shcherbina (2004).
 */
final class DualLine {
  /** Four times what one operation can be off by, as a share of its result. */
  private static final double ROUNDING = 2 * Math.ulp(1.0);

  private final GridProgram program;
  private final NodeRanges ranges;
  private final Effort effort;

  /** The most that rounding adds within the rows and the columns, as a share of their terms. */
  private final double rounding;

  /** No design has a lower first objective. */
  private final double least;

  private final double[] multipliers;
  private final double[] reducedCost;
  private double firstWeight;
  private double secondWeight;
  private double bound;

  DualLine(GridProgram program, NodeRanges ranges, Effort effort) {
    this.program = program;
    this.ranges = ranges;
    this.effort = effort;
    int[] costed = program.first.indices;
    long fixable =
        IntStream.of(costed).filter(x -> program.integer[x] || ranges.isFixed(x)).count();
    rounding = ROUNDING * (8 + fixable + longest(program.rows) + longest(program.columns));
    double cheapest = program.first.extreme(program.lower, program.upper);
    double[] nearest = new double[program.width];
    Arrays.setAll(nearest, x -> program.cost[x] > 0 ? program.lower[x] : program.upper[x]);
    least = cheapest - ROUNDING * costed.length * program.first.size(nearest);
    multipliers = new double[program.height];
    reducedCost = new double[program.width];
  }

  /** Draws the line that a tableau suggests. */
  void draw(DenseSimplex simplex) {
    simplex.multipliers(multipliers);
    firstWeight = simplex.isBlocked() ? 0 : 1;
    secondWeight = Math.max(0, -multipliers[program.secondRow]);
    double sum = firstWeight * ranges.fixedSum[program.height];
    double[] slack = simplex.isBlocked() ? program.slack : program.boundSlack;
    double partialSums = 0;
    double size = firstWeight * program.firstMagnitude;
    for (int row = 0; row < program.height; row++) {
      double y = multipliers[row];
      if (y != 0) {
        double side =
            y > 0 ? program.rowLower[row] : row == program.secondRow ? 0 : program.rowUpper[row];
        sum += y * (side - ranges.fixedSum[row]) - Math.abs(y) * slack[row];
        partialSums += Math.abs(sum);
        size += Math.abs(y) * (program.magnitude[row] + Math.abs(side));
      }
    }
    long terms = program.height;
    for (int k = 0; k < ranges.freeCount; k++) {
      int x = ranges.free[k];
      double rate = firstWeight * program.cost[x] - program.columns[x].dot(multipliers);
      reducedCost[x] = rate;
      sum += rate * (rate > 0 ? ranges.lower[x] : ranges.upper[x]);
      partialSums += Math.abs(sum);
      terms += 4 + program.columns[x].indices.length;
    }
    effort.add(3 * terms);
    bound = sum - rounding * size - ROUNDING * partialSums;
    if (!Double.isFinite(bound)) {
      firstWeight = 0;
      secondWeight = 0;
      bound = Double.NEGATIVE_INFINITY;
    }
  }

  /** Returns how far a corner lies over the line. If negative, no design is within the corner. */
  double clearance(double first, double second) {
    return first < least ? -1 : height(first, second);
  }

  /** Returns a lower bound on the first objective within a limit, which may be infinite. */
  double leastFirst(double second) {
    return firstWeight > 0
        ? program.minimised.atLeast(-height(0, second))
        : height(0, second) < 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  /** Takes from each variable the values that lie further over the line than a clearance. */
  void confine(double clearance) {
    // A variable that becomes fixed trades places with one that was seen already.
    for (int k = ranges.freeCount - 1; k >= 0; k--) {
      ranges.confine(ranges.free[k], reducedCost[ranges.free[k]], clearance);
    }
  }

  private double height(double first, double second) {
    return firstWeight * first + secondWeight * second - bound;
  }

  private static int longest(RowTerms[] lines) {
    return Stream.of(lines).mapToInt(terms -> terms.indices.length).max().orElse(0);
  }
}
