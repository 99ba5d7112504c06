package org.hubcover.models.internal.multiperiod.search.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.allocation.PeriodLayout;
import org.hubcover.models.internal.multiperiod.search.branching.StaticDesigns;
import org.hubcover.models.internal.multiperiod.search.incumbent.EvaluatedDesign;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.labeling.SetTable;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Order;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairCover;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairScale;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;

/**
 * Pareto local search (Paquete, Chiarandini and Stützle, 2004), which raises the cutoffs before the
 * proof starts. A step lets a hub and another node trade places in all periods.
 */
public final class ParetoLocalSearch {
  private static final int MOST_SOLVES_FOR_A_START = 20;
  private static final int MOST_REMEMBERED = 200_000;

  private final SearchContext context;
  private final StaticDesigns found;
  private final PairScale scale;
  private final Set<EvaluatedDesign> explored = new HashSet<>();

  /** Digests of plans of hubs. Cutoffs only rise, so none is worth a second try. */
  private final Set<Long> tried = new HashSet<>();

  public ParetoLocalSearch(SearchContext context) {
    this.context = context;
    scale = context.covers().scale(context.tables().allPeriods);
    found = new StaticDesigns(context);
  }

  /** Explores the neighbours of each incumbent, the one of most flow first. */
  public void improve() {
    if (context.incumbents().designs().isEmpty()) {
      context.workers().run(1, (subproblem, only) -> startWithinCapacities(subproblem));
    }
    List<EvaluatedDesign> designs = context.incumbents().designs();
    for (int at = designs.size() - 1; at >= 0; at--) {
      EvaluatedDesign design = designs.get(at);
      if (explored.add(design)) {
        context.listener().onProgress("finding good designs", Double.NaN);
        explore(design);
        designs = context.incumbents().designs();
        // A design that is dominated never comes back.
        explored.retainAll(new HashSet<>(designs));
        at = designs.size();
      }
    }
  }

  /** The nearest hubs may be too small, where another allocation or other hubs would do. */
  private void startWithinCapacities(AllocationSubproblem subproblem) {
    if (context.tables().capacities.stream().allMatch(Optional::isEmpty)) {
      return;
    }
    PeriodLayout[] layouts = new PeriodLayout[context.periods()];
    int[] solvesLeft = {MOST_SOLVES_FOR_A_START + layouts.length};
    CheapPlans.first(
            context.costs(),
            (t, hubs) -> {
              Optional<PeriodLayout> layout =
                  Optional.ofNullable(
                      subproblem.mayCarry(t, hubs) && solvesLeft[0]-- > 0
                          ? subproblem.best(
                              t, hubs, Double.NEGATIVE_INFINITY, 10L * context.tables().paths.size)
                          : null);
              layout.ifPresent(best -> layouts[t] = best);
              return layout.isPresent();
            })
        .ifPresent(plan -> found.add(layouts));
  }

  private void explore(EvaluatedDesign design) {

    int[] hubs =
        Arrays.stream(design.periods())
            .flatMapToInt(period -> IntStream.of(period.hubs()))
            .distinct()
            .toArray();
    if (tried.size() > MOST_REMEMBERED) {
      tried.clear();
    }
    List<List<int[][]>> trades = new ArrayList<>();
    for (int hub : hubs) {
      trades.add(
          Arrays.stream(context.tables().paths.sites)
              .mapToObj(node -> trade(design, hub, node))
              .filter(plan -> tried.add(digest(plan)))
              .toList());
    }
    StaticDesigns[] forks = new StaticDesigns[hubs.length];
    Arrays.setAll(forks, task -> found.fork());
    try {
      context
          .workers()
          .run(
              hubs.length,
              (subproblem, task) -> {
                for (int[][] traded : mostPromisingFirst(trades.get(task))) {
                  double cost = context.costs().of(traded);
                  if (cost < Double.POSITIVE_INFINITY) {
                    consider(design, traded, forks[task].cutoff(cost), subproblem)
                        .ifPresent(forks[task]::add);
                  }
                }
              });
    } finally {
      Arrays.stream(forks).forEach(found::join);
    }
  }

  /** A good design that comes early spares the allocations of those that it beats. */
  private List<int[][]> mostPromisingFirst(List<int[][]> plans) {
    double[] keys =
        plans.stream()
            .mapToDouble(plan -> -scale.estimate(context.covers().pairs.of(plan[plan.length - 1])))
            .toArray();
    return Arrays.stream(Order.ascending(keys)).mapToObj(plans::get).toList();
  }

  /**
   * Returns the design with some hubs if it seems to exceed a cutoff. The proof repairs what is
   * missed.
   */
  private Optional<PeriodLayout[]> consider(
      EvaluatedDesign near, int[][] hubs, double cutoff, AllocationSubproblem subproblem) {
    Stop.at(context.deadline());
    PairCover pairs = context.covers().pairs;
    // One descent takes a branch a node at most.
    int effort = context.tables().paths.size;
    if (EvaluatedDesign.keepsHubs(hubs)) {
      return Optional.ofNullable(
          scale.flowAtMost(pairs.of(hubs[0]), cutoff) > cutoff
              ? subproblem.best(hubs, cutoff, effort)
              : null);
    }
    PeriodLayout[] layouts = near.periods().clone();
    double[] hoped = new double[hubs.length];
    double slack = -cutoff;
    for (int t = 0; t < hubs.length; t++) {
      // Single allocation is taken to lose at least half of what it loses next door.
      double ratio = scale.total > 0 ? context.tables().periods[t].total / scale.total : 0;
      hoped[t] =
          Arrays.equals(hubs[t], layouts[t].hubs())
              ? layouts[t].flow()
              : ratio * scale.flow(pairs.of(hubs[t]))
                  - Math.max(0, ratio * scale.flow(pairs.of(layouts[t].hubs())) - layouts[t].flow())
                      / 2;
      slack += hoped[t];
    }
    for (int t = hubs.length - 1; t >= 0 && slack > 0; t--) {
      if (!Arrays.equals(hubs[t], layouts[t].hubs())) {
        PeriodLayout layout = subproblem.best(t, hubs[t], hoped[t] - slack, effort);
        if (layout == null) {
          return Optional.empty();
        }
        layouts[t] = layout;
        slack -= hoped[t] - layout.flow();
      }
    }
    return slack > 0 ? Optional.of(layouts) : Optional.empty();
  }

  private static long digest(int[][] plan) {
    long digest = 0;
    for (int[] hubs : plan) {
      digest = SetTable.hash(digest, hubs, 0, hubs.length);
    }
    return digest;
  }

  private static int[][] trade(EvaluatedDesign design, int one, int other) {
    int[][] periods = new int[design.periods().length][];
    for (int t = 0; t < periods.length; t++) {
      int[] hubs = design.periods()[t].hubs().clone();
      for (int at = 0; at < hubs.length; at++) {
        hubs[at] = hubs[at] == one ? other : hubs[at] == other ? one : hubs[at];
      }
      Arrays.sort(hubs);
      periods[t] = hubs;
    }
    return periods;
  }
}
