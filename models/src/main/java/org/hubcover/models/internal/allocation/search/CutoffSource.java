package org.hubcover.models.internal.allocation.search;

import org.hubcover.models.internal.allocation.AllocationTask;

/** What a search looks for: at each limit on time, a design that costs less than a cutoff. */
interface CutoffSource {
  /** Returns the task for a limit. */
  AllocationTask task(double limit);

  /**
   * Returns the lower bound at which designs within a limit are of no interest. It is a step
   * function that never falls as the limit does.
   */
  double cutoff(double limit);

  /** Returns the next corner: the greatest limit under this one with another cutoff, if any. */
  double cornerBelow(double limit);

  /** Keeps what is wanted of a design, and returns false if it is infeasible. */
  boolean offer(int[] hubOf);
}
