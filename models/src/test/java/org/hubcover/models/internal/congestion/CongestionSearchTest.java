package org.hubcover.models.internal.congestion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;
import org.hubcover.models.Allocation;
import org.hubcover.models.Method;
import org.hubcover.models.Run;
import org.hubcover.models.internal.allocation.Oracle;
import org.hubcover.models.internal.allocation.search.Requests;
import org.junit.jupiter.api.Test;

class CongestionSearchTest {
  @Test
  void everyRequestAgreesWithBruteForce() {
    for (int seed = 0; seed < 25 * Oracle.EFFORT; seed++) {
      CongestionDraft draft = draft(seed);
      Requests.assertAll(draft.problem(), draft.front(), "seed " + seed);
    }
  }

  @Test
  void theTreeFindsWhatLocalSearchHasNot() {
    for (int seed = 0; seed < 100 * Oracle.EFFORT; seed++) {
      CongestionDraft draft = draft(1_000_000 + seed);
      Requests.assertTreeAlone(draft.problem().reduction(), draft.front(), "seed " + seed);
    }
  }

  /**
   * With this many hubs to choose from, pairs skip most of their costs and threads share a sweep.
   */
  @Test
  void aLargeNetworkHasTheBestSingleHubOnAnyNumberOfThreads() {
    for (int seed = 0; seed < 2 * Oracle.EFFORT; seed++) {
      Random random = new Random(seed);
      CongestionDraft draft = new CongestionDraft(60);
      double[] x = random.doubles(60).toArray();
      double[] y = random.doubles(60).toArray();
      double noise = seed % 2 * 0.1;
      draft.distance =
          Matrix.of(
              60, (i, j) -> Math.hypot(x[i] - x[j], y[i] - y[j]) + noise * random.nextDouble());
      draft.flow = Matrix.of(60, (i, j) -> random.nextDouble());
      draft.fixedCost = Vector.of(60, hub -> 0);
      draft.hubs = OptionalInt.of(1);
      CongestionProblem single = draft.problem();
      double best =
          IntStream.range(0, 60)
              .mapToDouble(
                  hub -> single.evaluate(Allocation.toNearest(draft.distance, hub)).first())
              .min()
              .orElseThrow();
      assertThat(single.method("search").solve(Run.defaults()).points().get(0).first())
          .isCloseTo(best, within(1e-9 * best));

      draft.hubs = OptionalInt.of(2);
      Method<Allocation> search = draft.problem().method("search");
      assertThat(search.solve(Run.<Allocation>defaults().withThreads(3)))
          .isEqualTo(search.solve(Run.<Allocation>defaults().withThreads(1)));
      Requests.assertSharesFit(draft.problem().reduction(), "seed " + seed);
    }
  }

  private static CongestionDraft draft(int seed) {
    CongestionDraft draft = CongestionDraft.random(seed % 5 == 0 ? 9 : 4 + seed % 4, seed);
    draft.hubs = draft.size > 7 ? OptionalInt.of(2) : draft.hubs;
    return seed % 3 == 0 ? draft : draft.withRandomRules(seed);
  }
}
