package org.hubcover.models;

/**
 * A multimodal design. One allocation gives many points of a front, since a lower limit on time
 * moves pairs to faster and dearer modes.
 *
 * @param allocation each node's hub
 * @param timeLimit each pair takes its cheapest mode that needs at most this time, compared
 *     exactly, and that meets the instance's own bound. It may be infinite
 */
public record TimedAllocation(Allocation allocation, double timeLimit) {
  /** Checks that the limit is a number. */
  public TimedAllocation {
    if (Double.isNaN(timeLimit)) {
      throw new IllegalArgumentException("A time limit must be a number.");
    }
  }

  /** Returns the design that keeps to the instance's time bound alone. */
  public static TimedAllocation of(Allocation allocation) {
    return new TimedAllocation(allocation, Double.POSITIVE_INFINITY);
  }
}
