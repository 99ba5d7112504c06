package org.hubcover.models.internal.allocation;

import java.util.List;
import org.hubcover.models.spi.Sites;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest single allocation under fixed limits: one step of a front, in the terms that the
 * methods need.
 *
 * @param access by node and hub, the cost that depends on that allocation alone, with the fixed
 *     cost on the diagonal. It is never negative, and infinite where the allocation is barred
 * @param pairs the rest of the cost
 * @param fewestHubs at least 1
 * @param mostHubs at most the number of nodes
 * @param sites the site rules. All but the groups are in {@code access} too: see {@link #bar}
 * @param capacities the linear limits on each hub
 * @param budget the limit on the hubs' total time, if any
 */
public record AllocationTask(
    double[][] access,
    PairCosts pairs,
    int fewestHubs,
    int mostHubs,
    Sites sites,
    List<Capacity> capacities,
    @Nullable TimeBudget budget) {

  /** Makes infinite each cost of access that candidates, required or allowed hubs rule out. */
  public static void bar(double[][] access, Sites sites) {
    Domains allowed = Domains.of(sites, access.length);
    for (int node = 0; node < access.length; node++) {
      for (int hub = 0; hub < access.length; hub++) {
        access[node][hub] =
            allowed.allows(node, hub) ? access[node][hub] : Double.POSITIVE_INFINITY;
      }
    }
  }

  /**
   * Returns whether the site rules plainly fail by themselves, so that nothing else is to blame.
   */
  public boolean sitesConflict() {
    return Domains.of(sites, size()).plainlyLack(fewestHubs, mostHubs);
  }

  public int size() {
    return access.length;
  }

  /** Returns the cost of an allocation, which is infinite if any part of it is barred. */
  public double cost(int[] hubOf) {
    double cost = 0;
    for (int i = 0; i < hubOf.length; i++) {
      cost += access[i][hubOf[i]];
      for (int j = 0; j < i; j++) {
        cost += pairs.cost(i, hubOf[i], j, hubOf[j]);
      }
    }
    return cost;
  }

  /** Returns a cost above that of every feasible design. */
  public double ceiling() {
    double ceiling = pairs.ceiling();
    for (double[] ofNode : access) {
      double dearest = 0;
      for (double cost : ofNode) {
        dearest = Double.isFinite(cost) ? Math.max(dearest, cost) : dearest;
      }
      ceiling += dearest;
    }
    return ceiling > 0 ? ceiling * 1.01 : 1;
  }
}
