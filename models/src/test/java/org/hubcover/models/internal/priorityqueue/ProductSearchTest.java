package org.hubcover.models.internal.priorityqueue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.hubcover.models.internal.layouts.PairBound;
import org.hubcover.solver.Deadline;
import org.junit.jupiter.api.Test;

class ProductSearchTest {
  private static final double FREE = Double.POSITIVE_INFINITY;

  /** Brute force checks the search without it, since it cannot reach the sizes that use it. */
  @Test
  void thePairBoundLosesNoPlan() {
    int plans = 0;
    for (int seed = 0; seed < 600; seed++) {
      QueueNetwork data = new QueueNetwork(PriorityQueueOracle.ruled(seed, 10));
      int[] hubs = Arrays.stream(data.sites()).limit(data.instance.hubs()).toArray();
      if (hubs.length < data.instance.hubs()) {
        continue;
      }
      HubState state = new HubState(data, hubs, Terms.open(data));
      for (double limit : state.cost < FREE ? new double[] {FREE, 50, 42} : new double[0]) {
        double plain = least(state, limit, Integer.MAX_VALUE);
        double paired = least(state, limit, 2);
        if (plain < FREE) {
          assertThat(paired).as("seed " + seed).isCloseTo(plain, withinPercentage(1e-9));
          plans++;
        } else {
          assertThat(paired).as("seed " + seed).isEqualTo(FREE);
        }
      }
    }
    assertThat(plans).isGreaterThan(100);
  }

  private static double least(HubState state, double limit, int worthPairs) {
    return new ProductSearch(state, 0, limit, worthPairs, new PairBound(), Deadline.none())
        .search(FREE);
  }
}
