package org.hubcover.models.internal.allocation.search;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Capacity;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.LoadRegion;
import org.hubcover.models.internal.allocation.TimeBudget;
import org.jspecify.annotations.Nullable;

/**
 * Branches on all of one hub's nodes at once, where a limit leaves that hub's load so narrow a
 * range that few sets of nodes reach it. Near the fastest end of a front the problem is one of
 * partitioning numbers, about which a linear bound knows nothing.
 */
final class TightLoads {
  private static final int FEWEST_NODES = 6;
  private static final int MOST_NODES = 36;
  private static final int MOST_SETS = 512;

  private final Domains domains;
  private final int[] hubs;
  private double fewest = MOST_SETS;
  private @Nullable Range best;

  /** The weight that some of the undecided {@code nodes} must add to a hub. */
  private record Range(int hub, int[] nodes, double[] weights, double least, double most) {}

  private TightLoads(Domains domains) {
    this.domains = domains;
    hubs = domains.candidates();
  }

  /** Returns parts that hold every feasible design, if few do. The hubs must all be decided. */
  static Optional<List<Domains>> split(AllocationTask task, Domains domains) {
    TightLoads loads = new TightLoads(domains);
    for (Capacity capacity : task.capacities()) {
      loads.consider(capacity.weight(), hub -> 0, capacity::room);
    }
    TimeBudget budget = task.budget();
    if (budget != null) {
      LoadRegion region = new LoadRegion(budget, loads.hubs);
      loads.consider(budget.load(), region::leastLoad, region::mostLoad);
    }
    Range range = loads.best;
    return range == null
        ? Optional.empty()
        : SubsetSums.between(range.weights(), range.least(), range.most(), 2 * MOST_SETS)
            .map(sets -> sets.stream().map(set -> loads.part(range, set)).toList());
  }

  private void consider(
      double[] weight, IntToDoubleFunction leastLoad, IntToDoubleFunction mostLoad) {
    double[] carried = domains.carried(weight);
    double[] offered = new double[weight.length];
    double[] squares = new double[weight.length];
    int[] count = new int[weight.length];
    double total = 0;
    for (int node = 0; node < weight.length; node++) {
      total += weight[node];
      for (int place = 0; !domains.isFixed(node) && place < domains.of(node).length; place++) {
        int hub = domains.of(node)[place];
        offered[hub] += weight[node];
        squares[hub] += weight[node] * weight[node];
        count[hub]++;
      }
    }
    double[] least = new double[hubs.length];
    double[] most = new double[hubs.length];
    double missing = total;
    double spare = -total;
    for (int h = 0; h < hubs.length; h++) {
      least[h] = Math.max(leastLoad.applyAsDouble(hubs[h]), carried[hubs[h]]);
      most[h] = Math.min(mostLoad.applyAsDouble(hubs[h]), carried[hubs[h]] + offered[hubs[h]]);
      missing -= least[h];
      spare += most[h];
    }
    double rounding = LONG_SUM_ROUNDING * total;
    for (int h = 0; h < hubs.length; h++) {
      // A hub takes what the others cannot, and leaves them what they need.
      int hub = hubs[h];
      double from = Math.max(least[h], most[h] - spare) - carried[hub] - rounding;
      double to = Math.min(most[h], least[h] + missing) - carried[hub] + rounding;
      // The sums of subsets are about normal, and nowhere denser than at their mean.
      double sets =
          Math.scalb(Math.min(1, (to - from) / Math.sqrt(squares[hub] * Math.PI / 2)), count[hub]);
      if (count[hub] >= FEWEST_NODES
          && count[hub] <= MOST_NODES
          && sets < fewest
          && sets < Math.scalb(0.1, count[hub])) {
        int[] nodes =
            IntStream.range(0, weight.length)
                .filter(node -> !domains.isFixed(node) && domains.allows(node, hub))
                .toArray();
        best =
            new Range(
                hub,
                nodes,
                Arrays.stream(nodes).mapToDouble(node -> weight[node]).toArray(),
                from,
                to);
        fewest = sets;
      }
    }
  }

  private Domains part(Range range, long set) {
    Domains part = domains.copy();
    for (int bit = 0; bit < range.nodes().length; bit++) {
      boolean joins = (set >> bit & 1) == 1;
      part.retain(range.nodes()[bit], hub -> (hub == range.hub()) == joins);
    }
    return part;
  }
}
