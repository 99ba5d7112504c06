package org.hubcover.epsilon.internal.tree;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.epsilon.internal.Fineness;
import org.hubcover.epsilon.internal.Grid;
import org.hubcover.epsilon.internal.Multiples;
import org.hubcover.solver.Expression;

/**
 * An objective in the units of a tree. On a grid they are its steps, and the next better value is a
 * step away. Off a grid, the next better value is a small share away.
 *
 * @param count the objective in units, without its constant
 * @param units turns a count into a value
 * @param share of a value: a smaller gain is not looked for. It is zero on a grid
 */
public record TreeObjective(Expression count, Grid units, double share) {
  /** The cheapest term costs about a unit, unless the dearest would then cost more than this. */
  private static final double MOST_UNITS = 1e6;

  /** Rounding at a half would part values that are short in binary and differ only by noise. */
  private static final double ROUNDING_POINT = 0.381_966_011;

  /** How many binary digits finer than its gain a value is kept. */
  private static final int SPARE_BITS = 6;

  public static TreeObjective onGrid(Multiples multiples) {
    return new TreeObjective(multiples.count(), multiples.grid(), 0);
  }

  /** Takes an objective with some terms. It looks for half the gain that a solver's stages do. */
  public static TreeObjective offGrid(Expression objective) {
    DoubleSummaryStatistics sizes =
        IntStream.range(0, objective.size())
            .mapToDouble(k -> Math.abs(objective.coefficient(k)))
            .summaryStatistics();
    // A power of two, so that the counts have no error.
    double unit =
        Math.scalb(1.0, Math.getExponent(Math.max(sizes.getMin(), sizes.getMax() / MOST_UNITS)));
    Expression count = new Expression();
    boolean onIntegers = true;
    for (int k = 0; k < objective.size(); k++) {
      count.add(objective.coefficient(k) / unit, objective.variable(k));
      onIntegers &= objective.variable(k).isInteger();
    }
    Tolerance stages = onIntegers ? Tolerance.ROUNDING : Fineness.FINE;
    return new TreeObjective(count, new Grid(objective.constant(), unit), stages.relative() / 2);
  }

  /** Returns how far apart two values must be to count as different. */
  public Tolerance tolerance() {
    return isOnGrid()
        ? new Tolerance(Tolerance.LAST_DIGITS.relative(), units.step() / 2)
        : new Tolerance(2 * share, 2 * share * leastMagnitude());
  }

  /** Returns by how much a design that was passed over may beat a value. */
  public double doubt(double value) {
    return isOnGrid() ? 0 : Fineness.FINE.above(value) - value;
  }

  boolean isOnGrid() {
    return share == 0;
  }

  double value(double counted) {
    return units.origin() + units.step() * counted;
  }

  /** Returns the count of a value, as {@link #rounded} gives it. */
  double countOf(double value) {
    return rounded((value - units.origin()) / units.step());
  }

  /** Rounds a count, so that those which differ only by noise are equal. */
  double rounded(double counted) {
    if (isOnGrid()) {
      return Math.rint(counted);
    }
    double quantum = Math.scalb(1.0, Math.getExponent(gain(counted)) - SPARE_BITS);
    return Math.floor(counted / quantum + ROUNDING_POINT) * quantum;
  }

  /** Returns the worst count that improves on this one. */
  double better(double counted) {
    return counted - (isOnGrid() ? 1 : gain(counted));
  }

  /** Returns the least count that a lower bound leaves. */
  double atLeast(double bound) {
    return isOnGrid() ? Math.ceil(bound) : bound;
  }

  private double gain(double counted) {
    return share * Math.max(leastMagnitude(), Math.abs(value(counted))) / units.step();
  }

  private double leastMagnitude() {
    return Math.min(1, 64 * units.step());
  }
}
