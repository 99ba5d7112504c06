package org.hubcover.models.internal.multiperiod.search.preprocessing;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;

import java.util.Arrays;
import java.util.Optional;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Limits;

/**
 * One period's capacities.
 *
 * @param sent what each node sends
 * @param allSent their sum
 * @param limits each node's hard limit as a hub, cut down to what could ever reach it
 */
public record HubCapacities(double[] sent, double allSent, double[] limits) {
  static Optional<HubCapacities> of(Period period) {
    return period
        .capacity()
        .map(
            capacity -> {
              double[] sent = new double[capacity.size()];
              for (int i = 0; i < sent.length; i++) {
                for (int j = 0; j < sent.length; j++) {
                  sent[i] += period.flow().get(i, j);
                }
              }
              double all = Arrays.stream(sent).sum();
              return new HubCapacities(
                  sent,
                  all,
                  Arrays.stream(capacity.toArray())
                      .map(most -> Limits.hard(Math.min(most, all)))
                      .toArray());
            });
  }

  /** Returns false if some hubs cannot carry all flow, or one of them its own. */
  public boolean mayCarry(int[] hubs) {
    for (int hub : hubs) {
      if (sent[hub] > limits[hub]) {
        return false;
      }
    }
    return HubCosts.sum(limits, hubs) * (1 + LONG_SUM_ROUNDING) >= allSent;
  }
}
