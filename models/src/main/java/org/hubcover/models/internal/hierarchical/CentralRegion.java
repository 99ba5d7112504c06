package org.hubcover.models.internal.hierarchical;

import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.internal.layouts.Probe;
import org.hubcover.models.internal.layouts.Region;

/**
 * The designs with the same central hubs. Each step hands over the layouts that may hold a design
 * within the next band of cost, and goes on above that band.
 */
final class CentralRegion implements Region<HierarchicalDesign> {
  /** How far a band reaches above the cutoff. It doubles after one that held no layout. */
  private static final double BAND = 0.01;

  /** A band that holds more layouts than this is narrowed. */
  private static final int MOST_LAYOUTS = 500;

  private final Hierarchy data;
  private final Gravity gravity;
  private final int[] centrals;
  private final double band;

  CentralRegion(Hierarchy data, Gravity gravity, int[] centrals) {
    this(data, gravity, centrals, BAND);
  }

  private CentralRegion(Hierarchy data, Gravity gravity, int[] centrals, double band) {
    this.data = data;
    this.gravity = gravity;
    this.centrals = centrals;
    this.band = band;
  }

  @Override
  public void explore(Probe<HierarchicalDesign> probe) {
    double bound = probe.bound();
    double limit = probe.limit(bound);
    Branches branches = new Branches(data, centrals, limit);
    if (bound >= data.ceiling || !branches.dropLateChoices()) {
      return;
    }
    double cap = Math.min(data.ceiling, probe.aim(limit, band));
    cap = bound > 0 ? Math.min(cap, bound * (1 + Math.max(0.25, 4 * band))) : cap;
    BranchCosts costs = new BranchCosts(branches, gravity, cap, probe);
    for (long most = MOST_LAYOUTS; !probe.deadline().isReached(); most *= 2) {
      Shortlist shortlist = new Shortlist(branches, cap, most);
      double beyond = Double.POSITIVE_INFINITY;
      for (MassBox box : costs.boxes) {
        if (!shortlist.isTooLong()) {
          BranchPrices prices = new BranchPrices(branches, costs.pieces, gravity, box);
          beyond = Math.min(beyond, new BranchPicker(prices, shortlist, probe.deadline()).pick());
        }
      }
      if (!shortlist.isTooLong()) {
        shortlist.leaveTo(probe);
        double next = shortlist.isEmpty() ? 2 * band : BAND;
        probe.leave(
            new CentralRegion(data, gravity, centrals, next), shortlist.wasAsked() ? cap : beyond);
        return;
      }
      double halved = Math.min((bound + cap) / 2, bound > 0 ? Math.sqrt(bound * cap) : cap);
      cap = halved > bound * (1 + BAND / 4) ? halved : cap;
    }
  }
}
