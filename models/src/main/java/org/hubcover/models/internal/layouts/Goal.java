package org.hubcover.models.internal.layouts;

import static org.hubcover.solver.spi.Tolerances.SEARCH_GAP;

import java.util.ArrayList;
import java.util.List;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.epsilon.Window;
import org.hubcover.models.spi.ParetoArchive;

/**
 * Which designs still matter, given those that are known.
 *
 * @param window the times that are asked for
 * @param gap the share by which a design must be cheaper than a known one that is as fast
 * @param fastestWithin if it is a number, only the fastest design within this cost is wanted
 */
record Goal(Window window, double gap, double fastestWithin) {
  private static final double NONE = Double.POSITIVE_INFINITY;

  static Goal front(Window window, double gap) {
    return new Goal(window, Math.max(gap, SEARCH_GAP), Double.NaN);
  }

  /** The cheapest design within a time, and of those the fastest. */
  static Goal cheapest(double limit, double gap) {
    return front(new Window(limit, limit), gap);
  }

  static Goal fastest(double cost) {
    return new Goal(Window.ALL, SEARCH_GAP, cost);
  }

  boolean proves() {
    return gap <= SEARCH_GAP && Double.isNaN(fastestWithin);
  }

  /** Returns the longest time at which a design of this cost or more matters: below 0 if none. */
  <D> double limit(ParetoArchive<Point<D>> known, double cost) {
    if (cost >= tooDear(known)) {
      return -NONE;
    }
    List<Point<D>> members = known.members();
    int within = known.countWithin(window.ceiling());
    int low = 0;
    for (int high = within; low < high; ) {
      int middle = (low + high) >>> 1;
      if (beatenBelow(members.get(middle)) <= cost) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low == within ? window.ceiling() : Tolerance.ROUNDING.below(members.get(low).second());
  }

  /** Returns the least cost for which {@link #limit} falls below this one. */
  <D> double cutoff(ParetoArchive<Point<D>> known, double limit) {
    int within = known.countWithin(limit);
    double rival = within == 0 ? NONE : beatenBelow(known.members().get(within - 1));
    return Math.min(rival, tooDear(known));
  }

  /** The best design under the floor beats all that cost more, at any time in the window. */
  <D> double tooDear(ParetoArchive<Point<D>> known) {
    if (!Double.isNaN(fastestWithin)) {
      return Math.nextUp(fastestWithin);
    }
    int within = known.countWithin(window.floor());
    if (within == 0) {
      return NONE;
    }
    Point<D> best = known.members().get(within - 1);
    return proves() ? Math.nextUp(Tolerance.ROUNDING.above(best.first())) : beatenBelow(best);
  }

  /**
   * Returns what a search for a front has shown: a bound at each of some points, from the ceiling
   * down, and one under the fastest.
   *
   * @param points feasible, and among them the search's own; the fastest first
   * @param reached a cost below which no design that matters is unknown
   */
  List<Bound> bounds(List<? extends Point<?>> points, double reached, double tooDear) {
    List<Bound> bounds = new ArrayList<>();
    double limit = window.ceiling();
    for (int at = points.size() - 1; at >= 0; at--) {
      Point<?> point = points.get(at);
      if (point.second() <= limit) {
        bounds.add(new Bound(limit, Math.min(reached, point.first() * (proves() ? 1 : 1 - gap))));
        limit = Tolerance.ROUNDING.below(point.second());
      }
    }
    bounds.add(new Bound(limit, Math.min(reached, tooDear)));
    return bounds;
  }

  private double beatenBelow(Point<?> point) {
    if (Double.isNaN(fastestWithin)) {
      return point.first() * (1 - gap);
    }
    return point.first() <= fastestWithin ? 0 : NONE;
  }
}
