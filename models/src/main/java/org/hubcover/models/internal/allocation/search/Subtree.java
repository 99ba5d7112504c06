package org.hubcover.models.internal.allocation.search;

import java.util.function.DoubleUnaryOperator;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Domains;
import org.jspecify.annotations.Nullable;

/**
 * Designs that are still to be searched, for a range of limits on time.
 *
 * @param domains the designs, which need not be narrowed and are never changed
 * @param range the limits
 * @param known a lower bound on their cost within any of those limits
 * @param bound another, for each limit
 * @param parent where the bounding of a superset left off, if that is kept
 */
record Subtree(
    Domains domains,
    TimeRange range,
    double known,
    DoubleUnaryOperator bound,
    @Nullable Parent parent) {

  /**
   * What siblings share. None of them changes it.
   *
   * @param limit the limit that gave the task
   * @param guessed the hubs that were last turned into a design
   */
  record Parent(double limit, AllocationTask task, CostSplit split, Prices prices, int[] guessed) {}

  /** Returns designs of which nothing is known. */
  static Subtree root(Domains domains, TimeRange range) {
    return new Subtree(domains, range, 0, limit -> 0, null);
  }

  double boundWithin(double limit) {
    return Math.max(known, bound.applyAsDouble(limit));
  }

  /** Returns how many shares its split of the costs takes, at most. */
  long shares() {
    return parent == null ? domains.size() * domains.count() : parent.split().shareCount();
  }

  /** Returns the same designs, which hold no split and must work out a new one. */
  Subtree withoutParent() {
    return new Subtree(domains, range, known, bound, null);
  }
}
