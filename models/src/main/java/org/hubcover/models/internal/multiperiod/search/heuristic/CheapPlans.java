package org.hubcover.models.internal.multiperiod.search.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Order;
import org.hubcover.models.spi.Sites;

/**
 * Hub sets for all periods that cost little and keep the rules, by a short search that may fail.
 */
final class CheapPlans {
  private static final int MOST_TRIES = 200_000;

  private final HubCosts costs;

  private final BiPredicate<Integer, int[]> servable;
  private final List<Set<int[]>> deadEnds = new ArrayList<>();
  private final int[][] plan;
  private int triesLeft = MOST_TRIES;

  private CheapPlans(HubCosts costs, BiPredicate<Integer, int[]> servable) {
    this.servable = servable;
    this.costs = costs;

    plan = new int[costs.periods][];
    for (int t = 0; t < plan.length; t++) {
      deadEnds.add(new TreeSet<>(Arrays::compare));
    }
  }

  /** Returns the first plan found whose hubs pass a test in each period. */
  static Optional<int[][]> first(HubCosts costs, BiPredicate<Integer, int[]> servable) {
    CheapPlans search = new CheapPlans(costs, servable);
    return search.planFrom(0) ? Optional.of(search.plan) : Optional.empty();
  }

  private boolean planFrom(int t) {
    if (t == plan.length) {
      return true;
    }
    Sites sites = costs.sites.get(t);
    double[] prices = costs.open[t].clone();
    for (int hub : before(t)) {
      prices[hub] = -costs.close[t][hub];
    }
    Arrays.setAll(
        prices,
        node ->
            sites.isRequired(node)
                ? Double.NEGATIVE_INFINITY
                : prices[node] + costs.operate[t][node]);
    int[] order = Arrays.stream(Order.ascending(prices)).filter(sites::isCandidate).toArray();
    for (int size = costs.fewest[t]; size <= costs.most[t]; size++) {
      if (choose(t, order, new int[size], 0, 0)) {
        return true;
      }
    }
    return false;
  }

  private boolean choose(int t, int[] order, int[] hubs, int count, int first) {
    if (count == hubs.length) {
      plan[t] = Arrays.stream(hubs).sorted().toArray();
      return costs.admits(t, plan[t])
          && costs.step(t, before(t), plan[t]) < Double.POSITIVE_INFINITY
          && deadEnds.get(t).add(plan[t])
          && servable.test(t, plan[t])
          && planFrom(t + 1);
    }
    for (int rank = first; rank <= order.length - hubs.length + count && triesLeft-- > 0; rank++) {
      hubs[count] = order[rank];
      if (costs.sites.get(t).mayGrow(hubs, count + 1, hubs.length - count - 1)
          && choose(t, order, hubs, count + 1, rank + 1)) {
        return true;
      }
    }
    return false;
  }

  private int[] before(int t) {
    return t == 0 ? costs.existing : plan[t - 1];
  }
}
