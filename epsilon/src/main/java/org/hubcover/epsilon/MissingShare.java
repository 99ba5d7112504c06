package org.hubcover.epsilon;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The most that an unfinished front can still be missing, from its points and bounds alone. Both
 * shares are from 0 to 1, and are of the box between the ends of the front, as far as they are
 * known.
 *
 * @param range the share of the second objective's range in which a point may be missing
 * @param area the share of the box that missing points could dominate, and listed ones do not
 */
public record MissingShare(double range, double area) {
  private static final MissingShare NOTHING = new MissingShare(0, 0);

  /** Returns the shares of a whole front, unless it has no points or no bound at one end. */
  public static Optional<MissingShare> of(Front<?> front) {
    return of(front, Window.ALL);
  }

  /** Returns the shares of a front that was asked for within a window. */
  public static Optional<MissingShare> of(Front<?> front, Window window) {
    if (front.complete()) {
      return Optional.of(NOTHING);
    }
    List<? extends Point<?>> points = front.within(window).points();
    List<Bound> bounds =
        front.bounds().stream()
            .sorted(Comparator.comparingDouble(Bound::limit).reversed())
            .toList();
    double floor = window.floor();
    double best = Double.NEGATIVE_INFINITY;
    for (Bound bound : bounds) {
      floor = bound.first() == Double.POSITIVE_INFINITY ? Math.max(floor, bound.limit()) : floor;
      best = bound.limit() >= window.ceiling() ? Math.max(best, bound.first()) : best;
    }
    if (points.isEmpty() || Double.isInfinite(floor) || Double.isInfinite(best)) {
      return Optional.empty();
    }
    return Optional.of(
        measure(
            points, bounds, floor, best, front.resolution().map(Resolution::first).orElse(0.0)));
  }

  /** Walks down the second objective, through the strips that points and bounds cut it into. */
  private static MissingShare measure(
      List<? extends Point<?>> points, List<Bound> bounds, double floor, double best, double blur) {
    double top = points.get(0).second();
    double worst = points.get(points.size() - 1).first();
    double range = 0;
    double area = 0;
    double least = best;
    int point = 0;
    int bound = 0;
    for (double level = top; level > floor; ) {
      while (point < points.size() && points.get(point).second() >= level) {
        point++;
      }
      while (bound < bounds.size() && bounds.get(bound).limit() >= level) {
        least = Math.max(least, bounds.get(bound++).first());
      }
      double next = point < points.size() ? Math.max(floor, points.get(point).second()) : floor;
      next = bound < bounds.size() ? Math.max(next, bounds.get(bound).limit()) : next;
      // Under the last point, a missing one may have any first objective, so the strip counts
      // whole.
      double open =
          point < points.size() ? gap(points.get(point).first(), least, blur, worst - best) : 1;
      open = isOnProvenSegment(points, point) ? 0 : open;
      range += open > 0 ? level - next : 0;
      area += open * (level - next);
      level = next;
    }
    // Over the first point, a missing one may have any second objective.
    double above = gap(points.get(0).first(), best, blur, worst - best);
    double height = top - floor;
    return height > 0
        ? new MissingShare(Math.min(1, above + range / height), Math.min(1, above + area / height))
        : new MissingShare(above, above);
  }

  /** Returns whether a segment leads down to a point, and is proven, as it is if either end is. */
  private static boolean isOnProvenSegment(List<? extends Point<?>> points, int lower) {
    return lower < points.size()
        && points.get(lower - 1).joined()
        && (points.get(lower - 1).proven() || points.get(lower).proven());
  }

  /** What lies within the front's resolution is not missing. */
  private static double gap(double listed, double least, double blur, double width) {
    return Tolerance.ROUNDING.below(listed) - blur <= least ? 0 : (listed - least) / width;
  }
}
