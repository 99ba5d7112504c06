package org.hubcover.models.internal.allocation;

import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.Arrays;
import org.hubcover.instances.Vector;
import org.hubcover.models.Limits;
import org.hubcover.models.spi.Sites;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the sum of the weights of each hub's nodes.
 *
 * @param name what its rows are called in a formulation
 * @param weight for each node
 * @param limit for each hub; hard, and possibly infinite
 * @param service each hub's time for one unit, if the limits stand for one on each hub's time
 */
public record Capacity(String name, double[] weight, double[] limit, double @Nullable [] service) {
  /**
   * A method sums in another order than an evaluator, so it widens each limit by this factor. What
   * it wrongly admits, the evaluator then refuses.
   */
  public static final double ROUNDING = 1 + TOTAL_ROUNDING;

  /** Returns the capacity for limits as a user gives them. */
  public static Capacity of(String name, double[] weight, Vector limits) {
    return new Capacity(
        name, weight, Arrays.stream(limits.toArray()).map(Limits::hard).toArray(), null);
  }

  /** Returns the same limits, lowered to what sums of the weights can come to. */
  public Capacity snapped() {
    double grain = Grain.of(weight);
    double[] snapped = limit.clone();
    for (int hub = 0; hub < limit.length && grain > 0; hub++) {
      snapped[hub] = Math.min(limit[hub], Math.floor(room(hub) / grain) * grain);
    }
    return new Capacity(name, weight, snapped, service);
  }

  /** Returns the same limits at the candidates, and no room elsewhere. */
  public Capacity atCandidates(Sites sites) {
    double[] kept = new double[limit.length];
    Arrays.setAll(kept, hub -> sites.isCandidate(hub) ? limit[hub] : 0);
    return new Capacity(name, weight, kept, service);
  }

  public double total() {
    double total = 0;
    for (double each : weight) {
      total += each;
    }
    return total;
  }

  /** Returns the limit that a method applies. */
  public double room(int hub) {
    return limit[hub] * ROUNDING;
  }

  /** Returns what the room is worth, at a price for each of some hubs, that a lower time takes. */
  public double lossWithin(double time, int[] hubs, double[] price) {
    double loss = 0;
    for (int h = 0; h < hubs.length && service != null; h++) {
      if (price[h] > 0) {
        double left = TimeBudget.loadAt(service[hubs[h]], time) * ROUNDING;
        loss += price[h] * Math.max(0, room(hubs[h]) - left);
      }
    }
    return loss;
  }

  /** Returns the fewest hubs whose limits add up to all the weight, or more hubs than there are. */
  public int fewestHubs() {
    double missing = total();
    double[] sorted = Arrays.stream(limit).sorted().toArray();
    for (int count = 1; count <= sorted.length; count++) {
      missing -= sorted[sorted.length - count] * ROUNDING;
      if (missing <= 0) {
        return count;
      }
    }
    return limit.length + 1;
  }
}
