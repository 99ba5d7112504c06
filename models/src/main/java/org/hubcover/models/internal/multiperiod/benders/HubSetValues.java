package org.hubcover.models.internal.multiperiod.benders;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.internal.RecentlyUsed;
import org.hubcover.models.internal.multiperiod.milp.HubUse;
import org.hubcover.models.internal.multiperiod.milp.OutOfTime;
import org.hubcover.models.internal.multiperiod.search.PeriodFlows;
import org.hubcover.solver.Deadline;

/** Each hub set's best allocation in each period, kept while it is in use. Any thread may ask. */
final class HubSetValues {
  /** About 50 MB with 200 nodes. */
  private static final int MOST_KEPT = 50_000;

  private record Key(int period, List<Integer> hubs) {}

  /** An allocation, and the units of flow that it leaves uncovered. */
  record Value(Allocation allocation, double lost) {
    /** Returns false if the hubs lack the room for any allocation, and so lose infinity. */
    boolean exists() {
      return lost < Double.POSITIVE_INFINITY;
    }
  }

  private final MultiPeriodInstance instance;
  private final LostDemands demands;
  private final PeriodFlows flows;
  private final Map<Key, Value> known = RecentlyUsed.map(MOST_KEPT);

  HubSetValues(MultiPeriodInstance instance, LostDemands demands) {
    this.instance = instance;
    this.demands = demands;
    flows = new PeriodFlows(instance);
  }

  /**
   * Returns the best allocation to hubs in node order, which the period admits, or throws {@link
   * OutOfTime}.
   */
  synchronized Value of(int period, int[] hubs, Deadline deadline) {
    return known.computeIfAbsent(
        new Key(period, Arrays.stream(hubs).boxed().toList()),
        key -> {
          PeriodFlows.Best found = flows.best(period, hubs, deadline).orElseThrow(OutOfTime::new);
          Allocation best = found.allocation();
          if (found.flow() == Double.NEGATIVE_INFINITY) {
            return new Value(best, Double.POSITIVE_INFINITY);
          }
          return new Value(
              best,
              HubUse.isSingle(instance)
                  ? demands.lost(period, best)
                  : demands.lostWithAnyPath(period, hubs));
        });
  }
}
