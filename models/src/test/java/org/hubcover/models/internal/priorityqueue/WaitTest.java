package org.hubcover.models.internal.priorityqueue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaitTest {
  /** The chances of waiting are Erlang's C, worked out in fractions. */
  @ParameterizedTest
  @CsvSource({"1, 4, 3, 3, 4", "2, 1, 1, 1, 3", "3, 5, 10, 4, 9", "4, 2, 6, 27, 53"})
  void oneClassWaitsAsErlangSays(int servers, double rate, double arrivals, int above, int below) {
    double expected = (double) above / below / (servers * rate - arrivals);
    assertThat(PriorityQueueEvaluator.waits(servers, rate, new double[] {arrivals})[0])
        .isCloseTo(expected, withinPercentage(1e-10));
  }

  @Test
  void severalClassesWaitAsInASimulation() {
    double[] arrivals = {0.9, 0.6, 0.75};
    double[] simulated = simulate(3, 1, arrivals, 4_000_000);
    double[] waits = PriorityQueueEvaluator.waits(3, 1, arrivals);
    for (int c = 0; c < arrivals.length; c++) {
      assertThat(waits[c]).isCloseTo(simulated[c], withinPercentage(3));
    }
  }

  @Test
  void manyServersDoNotOverflow() {
    // Halfin and Whitt (1981): one standard deviation of spare servers makes 22.3% wait.
    double wait = PriorityQueueEvaluator.waits(90_300, 1, new double[] {90_000})[0];
    assertThat(wait * 300).isCloseTo(0.2234, withinPercentage(1));
  }

  @Test
  void anIdleHubHasNoWait() {
    assertThat(PriorityQueueEvaluator.waits(2, 1, new double[2])).containsExactly(0, 0);
  }

  /** Runs a non-preemptive M/M/s queue event by event, and returns each class's mean wait. */
  private static double[] simulate(int servers, double rate, double[] arrivals, int events) {
    SplittableRandom random = new SplittableRandom(1);
    List<Queue<Double>> queues =
        Stream.<Queue<Double>>generate(ArrayDeque::new).limit(arrivals.length).toList();
    double[] waited = new double[arrivals.length];
    int[] served = new int[arrivals.length];
    double arriving = Arrays.stream(arrivals).sum();
    double now = 0;
    int busy = 0;
    for (int event = 0; event < events; event++) {
      double total = arriving + busy * rate;
      now += random.nextExponential() / total;
      double draw = random.nextDouble(total);
      int kind = 0;
      for (; kind < arrivals.length && draw >= arrivals[kind]; kind++) {
        draw -= arrivals[kind];
      }
      if (kind < arrivals.length) {
        queues.get(kind).add(now);
      } else {
        busy--;
      }
      for (int c = 0; c < arrivals.length && busy < servers; c++) {
        if (!queues.get(c).isEmpty()) {
          waited[c] += now - queues.get(c).remove();
          served[c]++;
          busy++;
        }
      }
    }
    Arrays.setAll(waited, c -> waited[c] / served[c]);
    return waited;
  }
}
