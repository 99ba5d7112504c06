package org.hubcover.models.internal.multiperiod.search.heuristic;

import org.hubcover.models.internal.multiperiod.search.preprocessing.PairCover;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairScale;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcover.models.internal.multiperiod.search.branching.StaticDesigns;
import org.hubcover.models.internal.multiperiod.search.incumbent.EvaluatedDesign;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;

/**
 * Pareto local search (Paquete, Chiarandini and Stützle, 2004), which raises the cutoffs before the
 * proof starts. A step lets a hub and another node trade places in all periods.
 */
public final class ParetoLocalSearch {
  private final SearchContext context;
  private final StaticDesigns found;
private final PairScale scale;
  private final Set<EvaluatedDesign> explored = new HashSet<>();

  public ParetoLocalSearch(SearchContext context) {
    this.context = context;
scale = context.covers().scale(context.tables().allPeriods);
    found = new StaticDesigns(context.costs(), context.incumbents());
  }

  /** Explores the neighbours of each incumbent, the one of most flow first. */
  public void improve() {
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

  private void explore(EvaluatedDesign design) {
    int n = context.tables().paths.size;
    int[] hubs =
        Arrays.stream(design.periods())
            .flatMapToInt(period -> IntStream.of(period.hubs()))
            .distinct()
            .toArray();
    StaticDesigns[] forks = new StaticDesigns[hubs.length];
    Arrays.setAll(forks, task -> found.fork());
    try {
      context
          .workers()
          .run(
              hubs.length,
              (subproblem, task) -> {
                for (int node : context.tables().paths.sites) {
                  int[][] traded = trade(design, hubs[task], node);
                  double cost = context.costs().of(traded);
                  if (cost < Double.POSITIVE_INFINITY
                      && mayExceed(traded, forks[task].cutoff(cost))) {
                    // One descent takes a branch a node at most. The proof repairs what is missed.
                    forks[task].consider(subproblem, traded, cost, n);
                  }
                }
              });
    } finally {
      Arrays.stream(forks).forEach(found::join);
    }
  }

  /** Returns whether multiple allocation, on the mean flows, leaves a chance to exceed a flow. */
  private boolean mayExceed(int[][] hubs, double cutoff) {
Stop.at(context.deadline());
PairCover pairs = context.covers().pairs;
if (EvaluatedDesign.keepsHubs(hubs)) { return scale.flowAtMost(pairs.of(hubs[0]), cutoff) > cutoff; }
double flow = 0;
for (int t = 0; t < hubs.length; t++) { flow += scale.flow(pairs.of(hubs[t])) * context.tables().periods[t].total; }
return cutoff < 0 || flow > cutoff * scale.total;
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
