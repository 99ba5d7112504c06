package org.hubcover.engine.internal.results;

import static org.hubcover.epsilon.Tolerance.ROUNDING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hubcover.engine.Gap;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.solver.spi.Tolerances;

/** Works out the gap of a front from its points and bounds, and takes no method's word for it. */
final class GapMeter {
  private final List<? extends Point<?>> points;
  private final List<Bound> bounds;
  private final double ceiling;

  GapMeter(Front<?> front, double ceiling) {
    points =
        front.hasSegments()
            ? List.of()
            : front.points().stream()
                .sorted(Comparator.comparingDouble(point -> -point.second()))
                .toList();
    bounds = new ArrayList<>(front.bounds());
    for (Point<?> point : points) {
      if (point.proven()) {
        bounds.add(new Bound(point.second(), point.first()));
      }
    }
    bounds.sort(Comparator.comparingDouble(Bound::limit).reversed());
    this.ceiling = ceiling;
  }

  /**
   * A point stands in for all designs from its own second objective up to its neighbour's. Nothing
   * stands in for those under the last point, so the bounds must rule them out.
   */
  Optional<Gap> ofWholeFront() {
    if (points.isEmpty()) {
      return Optional.empty();
    }
    double lowest = rounded(ROUNDING.below(points.get(points.size() - 1).second()));
    boolean endsThere =
        bounds.stream()
            .anyMatch(
                bound -> bound.first() == Double.POSITIVE_INFINITY && bound.limit() >= lowest);
    return endsThere ? largest(true) : Optional.empty();
  }

  Optional<Gap> ofListedPoints() {
    return points.isEmpty() ? Optional.empty() : largest(false);
  }

  private Optional<Gap> largest(boolean wholeFront) {
    double largest = 0;
    double best = Double.NEGATIVE_INFINITY;
    int next = 0;
    for (int at = 0; at < points.size(); at++) {
      Point<?> point = points.get(at);
      double limit =
          at == 0
              ? Math.max(ceiling, point.second())
              : wholeFront ? ROUNDING.below(points.get(at - 1).second()) : point.second();
      while (next < bounds.size() && bounds.get(next).limit() >= rounded(limit)) {
        best = Math.max(best, bounds.get(next++).first());
      }
      if (best < ROUNDING.below(point.first())) {
        largest = Math.max(largest, (point.first() - best) / Math.abs(point.first()));
      }
    }
    return Double.isFinite(largest) ? Optional.of(new Gap(largest, wholeFront)) : Optional.empty();
  }

  /** A method's sum and the evaluator's differ in their last digits, and so do their limits. */
  private static double rounded(double limit) {
    return Double.isInfinite(limit)
        ? limit
        : limit - Tolerances.LONG_SUM_ROUNDING * Math.abs(limit);
  }
}
