package org.hubcover.models.internal.multiperiod.search;

import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.solver.Deadline;

/** What is worked out once from an instance, and shared by all threads. */
final class Tables {
  final boolean single;
  final Geometry geometry;
  final Partners partners;
  final Weights[] periods;
  final Weights allPeriods;
  final Weights leastShares;

  Tables(MultiPeriodInstance instance, Deadline deadline) {
    single = instance.allocation() == Allocation.SINGLE;
    geometry = new Geometry(instance, deadline);
    partners = new Partners(geometry, deadline);
    periods = new Weights[instance.periods().size()];
    for (int t = 0; t < periods.length; t++) {
      Stop.at(deadline);
      periods[t] = Weights.of(geometry, instance.periods().get(t).flow());
    }
    allPeriods = Weights.sum(geometry, periods);
    leastShares = Weights.leastShares(geometry, periods);
  }

  /** Returns more than rounding can take from a bound, which is a total less what is lost. */
  double noise() {
    return 1e-13 * allPeriods.total;
  }
}
