package org.hubcover.models.internal.layouts;

import java.util.ArrayList;
import java.util.List;
import org.hubcover.epsilon.Point;
import org.hubcover.models.spi.ParetoArchive;
import org.hubcover.solver.Deadline;

/**
 * One step on one region: what it must beat, and what it finds. It sees the designs known when its
 * round began and its own, so its result does not depend on the other threads.
 *
 * @param <D> the model's type of design
 */
public final class Probe<D> {
  /** A region, with a cost that none of its designs that matter is below. */
  record Open<D>(Region<D> region, double bound) {}

  final List<Point<D>> found = new ArrayList<>();
  final List<Open<D>> left = new ArrayList<>();
  private final Open<D> open;
  private final Goal goal;
  private final Deadline deadline;
  private final PairBound pairs;
  private ParetoArchive<Point<D>> known;

  Probe(
      Open<D> open, Goal goal, ParetoArchive<Point<D>> known, PairBound pairs, Deadline deadline) {
    this.open = open;
    this.goal = goal;
    this.known = known;
    this.pairs = pairs;
    this.deadline = deadline;
  }

  /** Returns the region's bound before this step. */
  public double bound() {
    return open.bound;
  }

  /** Returns the longest time at which the region's designs matter, if none is below a bound. */
  public double limit(double bound) {
    return Math.min(open.region.latest(), goal.limit(known, bound));
  }

  /** Returns the bound that settles the region at this limit on time. */
  public double cutoff(double limit) {
    return goal.cutoff(known, limit);
  }

  /**
   * Returns a bound to aim for: a share above the cutoff, which settles lower limits too, but no
   * more than settles them all.
   */
  public double aim(double limit, double share) {
    return Math.min(cutoff(limit) * (1 + share), cutoff(open.region.earliest()));
  }

  /** Returns whether no known design is as good as these values. */
  public boolean isNew(double cost, double time) {
    return !known.covers(cost, time);
  }

  /** Takes a feasible design. */
  public void offer(Point<D> point) {
    if (isNew(point.first(), point.second())) {
      known = known.with(point, point.first(), point.second());
      found.add(point);
    }
  }

  /** Leaves a part of the region for later, with a bound that holds within the present limit. */
  public void leave(Region<D> part, double bound) {
    Open<D> next = new Open<>(part, Math.max(open.bound, bound));
    if (matters(next, goal, known)) {
      left.add(next);
    }
  }

  public Deadline deadline() {
    return deadline;
  }

  /** Returns this thread's own tables. */
  public PairBound pairs() {
    return pairs;
  }

  static <D> boolean matters(Open<D> open, Goal goal, ParetoArchive<Point<D>> known) {
    double limit = Math.min(open.region.latest(), goal.limit(known, open.bound));
    return limit >= 0 && limit > open.region.earliest();
  }
}
