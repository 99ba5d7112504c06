package org.hubcover.models.internal.multiperiod.search.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.allocation.PeriodLayout;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Order;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairScale;
import org.hubcover.models.internal.multiperiod.search.pricing.SetPrices;
import org.jspecify.annotations.Nullable;

/**
 * Tabu search for one period's most flow, at any price. It passes through worse sets, and so
 * reaches good ones that no chain of improving swaps does.
 */
public final class PeriodTabu {
  private static final int STEPS_A_HUB = 5;

  private final SearchContext context;
  private final int period;
  private final SetPrices sets;
  private final PairScale scale;

  public PeriodTabu(SearchContext context, int period, SetPrices sets) {
    this.context = context;
    this.period = period;
    this.sets = sets;
    scale = context.covers().scale(context.tables().periods[period]);
  }

  /** Returns the best few sets on its way from one. */
  public List<int[]> from(int[] start) {
    List<PeriodLayout> way = new ArrayList<>();
    context.workers().run(1, (subproblem, only) -> walk(start, subproblem, way));
    return way.stream()
        .sorted(Comparator.comparingDouble(PeriodLayout::flow).reversed())
        .limit(sets.chosen)
        .map(PeriodLayout::hubs)
        .toList();
  }

  private void walk(int[] start, AllocationSubproblem subproblem, List<PeriodLayout> way) {
    // The step from which a node may open or close again.
    int[] freeFrom = new int[context.costs().nodes()];
    int[] hubs = start;
    for (int step = 0; step < STEPS_A_HUB * sets.chosen; step++) {
      PeriodLayout next = best(swaps(hubs, freeFrom, step), subproblem);
      if (next == null) {
        return;
      }
      for (int node : sets.nodes) {
        boolean was = Arrays.binarySearch(hubs, node) >= 0;
        if (was != Arrays.binarySearch(next.hubs(), node) >= 0) {
          freeFrom[node] = step + 1 + (was ? 2 * sets.chosen : sets.chosen / 2);
        }
      }
      way.add(next);
      hubs = next.hubs();
    }
  }

  private List<int[]> swaps(int[] hubs, int[] freeFrom, int step) {
    List<int[]> swaps = new ArrayList<>();
    for (int place = 0; place < hubs.length; place++) {
      for (int node : sets.nodes) {
        if (Math.max(freeFrom[node], freeFrom[hubs[place]]) <= step
            && Arrays.binarySearch(hubs, node) < 0) {
          int[] other = hubs.clone();
          other[place] = node;
          Arrays.sort(other);
          swaps.add(other);
        }
      }
    }
    swaps.removeIf(other -> !context.costs().admits(period, other));
    return swaps;
  }

  private @Nullable PeriodLayout best(List<int[]> candidates, AllocationSubproblem subproblem) {
    double[] keys =
        candidates.stream()
            .mapToDouble(hubs -> -scale.flow(context.covers().pairs.of(hubs)))
            .toArray();
    PeriodLayout best = null;
    for (int at : Order.ascending(keys)) {
      double cutoff = best == null ? Double.NEGATIVE_INFINITY : best.flow();
      if (-keys[at] <= cutoff) {
        break;
      }
      PeriodLayout layout =
          subproblem.best(period, candidates.get(at), cutoff, context.tables().paths.size);
      best = layout == null ? best : layout;
    }
    return best;
  }
}
