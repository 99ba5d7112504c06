package org.hubcover.models.internal.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CapacitiesTest {
  private static final int ITEMS = 7;
  private static final int HUBS = 3;

  @Test
  void theBestPricesNeverExceedTheBestDesignThatFits() {
    int raised = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      double[] costs = random.doubles(ITEMS * HUBS, 0, 10).toArray();
      List<Capacities.Kind> kinds =
          List.of(
              new Capacities.Kind(
                  new int[] {0, 1, 2},
                  random.doubles(ITEMS * HUBS, 1, 3).toArray(),
                  random.doubles(HUBS, 3, 6).toArray()),
              new Capacities.Kind(
                  new int[] {0, 1, 0},
                  random.doubles(ITEMS * HUBS, 1, 3).toArray(),
                  new double[] {random.nextDouble(7, 12), random.nextDouble(3, 6), 0}));
      long[] choices = new long[ITEMS];
      Arrays.fill(choices, Bits.all(HUBS));

      double bound = new Capacities(HUBS, kinds).settle(costs, choices, 100);

      assertThat(bound).isLessThanOrEqualTo(cheapestThatFits(costs, kinds) + 1e-9);
      raised += bound > new Capacities(HUBS, kinds).raise(costs, choices, 100, 10) + 1e-6 ? 1 : 0;
    }
    assertThat(raised).isGreaterThan(100);
  }

  @Test
  void twoLimitsThatEachLeaveRoomCanTogetherLeaveNone() {
    double[] loads = new double[2 * 100];
    Arrays.fill(loads, 1);
    long[] choices = new long[100];
    Arrays.fill(choices, Bits.all(2));
    Capacities capacities =
        new Capacities(
            2,
            List.of(
                new Capacities.Kind(new int[] {0, 1}, loads, new double[] {49, 70}),
                new Capacities.Kind(new int[] {0, 1}, loads, new double[] {70, 50})));

    assertThat(capacities.narrow(choices)).isTrue();
    assertThat(capacities.settle(loads, choices, 200)).isGreaterThanOrEqualTo(200);
  }

  private static double cheapestThatFits(double[] costs, List<Capacities.Kind> kinds) {
    double least = Double.POSITIVE_INFINITY;
    int[] hubOf = new int[ITEMS];
    do {
      boolean fits = true;
      for (Capacities.Kind kind : kinds) {
        double[] room = kind.limits().clone();
        for (int item = 0; item < ITEMS; item++) {
          room[kind.limitOf()[hubOf[item]]] -= kind.load()[item * HUBS + hubOf[item]];
        }
        fits &= Arrays.stream(room).allMatch(left -> left >= 0);
      }
      if (fits) {
        least =
            Math.min(
                least,
                IntStream.range(0, ITEMS)
                    .mapToDouble(item -> costs[item * HUBS + hubOf[item]])
                    .sum());
      }
    } while (RandomData.count(hubOf, HUBS));
    return least;
  }
}
