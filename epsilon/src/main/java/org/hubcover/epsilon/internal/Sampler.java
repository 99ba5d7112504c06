package org.hubcover.epsilon.internal;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Tolerance;

/**
 * Finds both ends of a front, then splits its widest unexplored stretch until there are enough
 * points. An even grid of limits would instead find the same point many times over.
 *
 * @param <D> the type of design
 */
public final class Sampler<D> {
  /** Second objectives above {@code empty} and below {@code high} are unexplored. */
  private record Stretch(double low, double empty, double high) {}

  private final Stepper<D> stepper;
  private final Tolerance tolerance;

  public Sampler(Stepper<D> stepper, Tolerance tolerance) {
    this.stepper = stepper;
    this.tolerance = tolerance;
  }

  /** Finds up to {@code count} points, and returns whether they are all that there are. */
  public boolean sample(double ceiling, int count) {
    Point<D> top = stepper.bestWithin(ceiling);
    if (top == null || count == 1) {
      return top == null || stepper.isLeast(top);
    }
    Point<D> end = stepper.farEnd(top);
    if (end == null || tolerance.same(end.second(), top.second())) {
      return true;
    }
    PriorityQueue<Stretch> open =
        new PriorityQueue<>(
            Comparator.comparingDouble((Stretch stretch) -> stretch.empty - stretch.high)
                .thenComparingDouble(Stretch::high));
    open.add(new Stretch(end.second(), end.second(), top.second()));
    int found = 2;
    while (found < count && !open.isEmpty() && stepper.allFinished()) {
      found += explore(open.remove(), open) ? 1 : 0;
    }
    return open.isEmpty();
  }

  private boolean explore(Stretch stretch, PriorityQueue<Stretch> open) {
    double top = tolerance.below(stretch.high);
    if (top <= stretch.empty) {
      return false;
    }
    // A stretch whose lower half proved empty is asked whole, so halving cannot go on for ever.
    boolean halved = stretch.empty > stretch.low;
    double limit = halved ? top : Math.min(top, (stretch.low + stretch.high) / 2);
    Point<D> point = stepper.bestWithin(limit);
    if (point == null) {
      return false;
    }
    boolean isNew = !tolerance.same(point.second(), stretch.low);
    if (isNew) {
      open.add(new Stretch(stretch.low, stretch.empty, point.second()));
    }
    if (limit < top) {
      double low = isNew ? point.second() : stretch.low;
      open.add(new Stretch(low, isNew ? low : limit, stretch.high));
    }
    return isNew;
  }
}
