package org.hubcover.models.internal.allocation.search;

import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Capacity;
import org.hubcover.models.internal.allocation.TimeBudget;
import org.jspecify.annotations.Nullable;

/**
 * How a task's time follows from the loads of its hubs.
 *
 * @param load for each node
 * @param service each hub's time for one unit
 * @param total whether the hubs' times add up, or the longest counts
 */
record HubTimes(double[] load, double[] service, boolean total) {
  /** Returns null unless the task limits such a time. */
  static @Nullable HubTimes of(AllocationTask task) {
    TimeBudget budget = task.budget();
    if (budget != null) {
      return new HubTimes(budget.load(), budget.service(), true);
    }
    for (Capacity capacity : task.capacities()) {
      double[] service = capacity.service();
      if (service != null) {
        return new HubTimes(capacity.weight(), service, false);
      }
    }
    return null;
  }

  /** Returns the time of some hubs and one more. */
  double with(double time, int hub, double hubLoad) {
    double own = service[hub] * hubLoad * (hubLoad + 1) / 2;
    return total ? time + own : own > time ? own : time;
  }
}
