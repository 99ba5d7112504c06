package org.hubcover.models.internal.hierarchical;

import java.util.List;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.internal.layouts.Probe;
import org.hubcover.models.internal.layouts.Region;

/**
 * The designs with the same central hubs. Each step hands over the layouts that may hold a design
 * within the next band of cost, and goes on above that band.
 */
record CentralRegion(Hierarchy data, List<Integer> centrals) implements Region<HierarchicalDesign> {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** How far a band reaches above the cutoff, unless that lets too many layouts through. */
  private static final double BAND = 0.03;

  private static final int MOST_LAYOUTS = 2_000;

  @Override
  public void explore(Probe<HierarchicalDesign> probe) {
    double limit = probe.limit(probe.bound());
    Branches branches =
        new Branches(data, centrals.stream().mapToInt(Integer::intValue).toArray(), limit);
    if (!branches.dropLateChoices()) {
      return;
    }
    double cap = probe.aim(limit, BAND);
    BranchCosts costs = new BranchCosts(branches, cap, probe);
    double bound = Math.max(probe.bound(), costs.least);
    if (bound >= probe.cutoff(limit)) {
      probe.leave(this, bound);
      return;
    }
    for (long most = MOST_LAYOUTS; !probe.deadline().isReached(); most *= 2) {
      BranchPicker picker = new BranchPicker(branches, costs, cap, most, probe.deadline());
      if (picker.pick()) {
        picker.layouts.forEach(layout -> probe.leave(layout.region(), layout.bound()));
        probe.leave(this, picker.beyond());
        return;
      }
      double halved = cap == NONE ? 1.5 * bound : (bound + cap) / 2;
      cap = halved > bound * (1 + BAND / 8) ? halved : cap;
    }
  }
}
