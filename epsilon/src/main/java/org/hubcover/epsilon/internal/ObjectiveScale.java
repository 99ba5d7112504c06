package org.hubcover.epsilon.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hubcover.epsilon.Tolerance;

/**
 * Maps one objective's values to shares of their range.
 *
 * @param least the value at share zero
 * @param range a positive width. Where all values are the same, it is their size, or one
 */
public record ObjectiveScale(double least, double range) {
  /** Returns the scale of at least one point. */
  public static <P> ObjectiveScale of(List<P> points, ToDoubleFunction<P> objective) {
    DoubleSummaryStatistics values = points.stream().mapToDouble(objective).summaryStatistics();
    double least = values.getMin();
    if (Tolerance.ROUNDING.same(least, values.getMax())) {
      return new ObjectiveScale(least, least == 0 ? 1 : Math.abs(least));
    }
    return new ObjectiveScale(least, values.getMax() - least);
  }

  public double share(double value) {
    return (value - least) / range;
  }

  public double value(double share) {
    return least + share * range;
  }
}
