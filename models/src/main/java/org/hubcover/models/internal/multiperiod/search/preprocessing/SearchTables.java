package org.hubcover.models.internal.multiperiod.search.preprocessing;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.solver.Deadline;

/** What is worked out once from an instance, and shared by all threads. */
public final class SearchTables {
  public final boolean single;
  public final CoveredPaths paths;
  final Partners partners;
  final PartnerBlocks blocks;
  public final List<Optional<HubCapacities>> capacities;
  public final PairWeights[] periods;
  public final PairWeights allPeriods;
  public final PairWeights leastShares;

  /** The nodes from the most flow to the least. */
  public final int[] byFlow;

  public SearchTables(MultiPeriodInstance instance, Deadline deadline) {
    single = instance.allocation() == Allocation.SINGLE;
    paths = new CoveredPaths(instance, deadline);
    partners = new Partners(paths, deadline);
    blocks = new PartnerBlocks(paths);
    capacities = instance.periods().stream().map(HubCapacities::of).toList();
    periods = new PairWeights[instance.periods().size()];
    for (int t = 0; t < periods.length; t++) {
      Stop.at(deadline);
      periods[t] = PairWeights.of(paths, instance.periods().get(t).flow());
    }
    allPeriods = PairWeights.sum(paths, periods);
    leastShares = PairWeights.leastShares(paths, periods);
    byFlow =
        Order.ascending(
            IntStream.range(0, paths.size)
                .mapToDouble(
                    node ->
                        -IntStream.range(0, paths.lanes)
                            .mapToDouble(lane -> allPeriods.weigh(node, lane, -1L))
                            .sum())
                .toArray());
  }

  /** Returns more than rounding can take from a bound, which is a total less what is lost. */
  public double noise() {
    return LONG_SUM_ROUNDING * allPeriods.total;
  }
}
