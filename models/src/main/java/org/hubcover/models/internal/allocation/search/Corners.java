package org.hubcover.models.internal.allocation.search;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The limits of a range at which some designs may still beat the cutoff, from the highest down.
 *
 * <p>A bound never falls as the limit does. So over a step of the cutoff, it is enough to reach the
 * cutoff at the step's highest limit, its corner.
 */
final class Corners {
  private double[] limits = new double[4];
  private double[] gaps = new double[4];
  private int count;
  private double low;
  private double widestGap = Double.NEGATIVE_INFINITY;

  /** Keeps the corners at which neither bound reaches the cutoff. Gaps are to the second. */
  Corners(CutoffSource goal, TimeRange range, double known, DoubleUnaryOperator bound) {
    for (double limit = range.high(); limit > range.low(); ) {
      double next = goal.cornerBelow(limit);
      double cutoff = goal.cutoff(limit);
      double gap = known >= cutoff ? 0 : cutoff - bound.applyAsDouble(limit);
      if (!(gap <= 0)) {
        if (count == limits.length) {
          limits = Arrays.copyOf(limits, 2 * count);
          gaps = Arrays.copyOf(gaps, 2 * count);
        }
        limits[count] = limit;
        gaps[count++] = gap;
        widestGap = Math.max(widestGap, gap);
        low = Math.max(range.low(), next);
      }
      limit = next;
    }
  }

  int count() {
    return count;
  }

  /** Returns the least range that holds them all. There must be one at least. */
  TimeRange range() {
    return new TimeRange(low, limits[0]);
  }

  /** Returns the lowest limit of the range, whose cutoff stays the highest whatever is found. */
  double lowest() {
    return Math.nextUp(low);
  }

  /** Returns the corner in the middle, which is not the highest unless it is the only one. */
  double middle() {
    return limits[count / 2];
  }

  double widestGap() {
    return widestGap;
  }

  /** Returns the gap at a corner, which is 0 if that is closed. */
  double gapAt(double limit) {
    for (int place = 0; place < count; place++) {
      if (limits[place] == limit) {
        return gaps[place];
      }
    }
    return 0;
  }
}
