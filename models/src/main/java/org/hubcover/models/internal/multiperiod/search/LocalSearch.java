package org.hubcover.models.internal.multiperiod.search;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Pareto local search (Paquete, Chiarandini and Stützle, 2004), which raises the bar before the
 * proof starts. A step lets a hub and another node trade places in all periods.
 */
final class LocalSearch {
  private final Context context;
  private final KeptHubs found;
  private final Set<Design> explored = new HashSet<>();

  LocalSearch(Context context) {
    this.context = context;
    found = new KeptHubs(context.costs(), context.archive());
  }

  /** Explores the neighbours of each design of the archive, the one of most flow first. */
  void improve() {
    List<Design> designs = context.archive().designs();
    for (int at = designs.size() - 1; at >= 0; at--) {
      Design design = designs.get(at);
      if (explored.add(design)) {
        context.listener().onProgress("finding good designs", Double.NaN);
        explore(design);
        designs = context.archive().designs();
        at = designs.size();
      }
    }
  }

  private void explore(Design design) {
    int n = context.tables().geometry.size;
    int[] hubs =
        Arrays.stream(design.periods())
            .flatMapToInt(period -> IntStream.of(period.hubs()))
            .distinct()
            .toArray();
    KeptHubs[] forks = new KeptHubs[hubs.length];
    Arrays.setAll(forks, task -> found.fork());
    try {
      context
          .workers()
          .run(
              hubs.length,
              (appraiser, task) -> {
                for (int node = 0; node < n; node++) {
                  int[][] traded = trade(design, hubs[task], node);
                  double cost = context.costs().of(traded);
                  if (mayExceed(traded, node, forks[task].need(cost))) {
                    // One descent takes a branch a node at most. The proof repairs what is missed.
                    forks[task].consider(appraiser, traded, cost, n);
                  }
                }
              });
    } finally {
      Arrays.stream(forks).forEach(found::join);
    }
  }

  /** Returns whether the multiple-allocation bound leaves a chance to exceed a flow. */
  private boolean mayExceed(int[][] hubs, int newcomer, double need) {
    Stop.at(context.deadline());
    Tables tables = context.tables();
    double spare = tables.allPeriods.total - need;
    if (Design.keepsHubs(hubs)) {
      return context.cover().loss(tables.allPeriods, hubs[0], newcomer, spare) < spare;
    }
    for (int t = 0; t < hubs.length && spare > 0; t++) {
      spare -= context.cover().loss(tables.periods[t], hubs[t], newcomer, spare);
    }
    return spare > 0;
  }

  private static int[][] trade(Design design, int one, int other) {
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
