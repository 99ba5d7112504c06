package org.hubcover.models.internal.priorityqueue;

import java.util.stream.IntStream;
import org.hubcover.models.internal.layouts.Bits;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest modes for a whole allocation. It branches on whether a hub connects to a mode. Each
 * link takes its cheapest mode that neither end has refused, which is a bound, and is the optimum
 * once all the modes so taken are paid for.
 */
final class ModeChoice {
  private final QueueHubs set;
  private final Traffic traffic;
  private final Deadline deadline;
  private final int[] links;
  private final long[] paid;
  private final long[] refused;
  private double cutoff;
  private int @Nullable [] best;

  ModeChoice(QueueHubs set, Traffic traffic, Deadline deadline) {
    this.set = set;
    this.traffic = traffic;
    this.deadline = deadline;
    links =
        IntStream.range(0, traffic.volume.length)
            .filter(link -> traffic.volume[link] > 0)
            .toArray();
    paid = new long[set.size];
    refused = new long[set.size];
  }

  /** Returns the mode of each link with flow, if links and connections can cost below a cutoff. */
  int @Nullable [] cheapestBelow(double limit) {
    cutoff = limit;
    branch(0);
    return best;
  }

  private void branch(double connecting) {
    int[] modeOf = new int[traffic.volume.length];
    double bound = connecting;
    int unpaidHub = -1;
    int unpaidMode = -1;
    for (int link : links) {
      int mode = cheapest(link);
      if (mode < 0) {
        return;
      }
      modeOf[link] = mode;
      bound += traffic.volume[link] * set.linkCost[link][mode];
      int hub = Bits.has(paid[set.from(link)], mode) ? set.to(link) : set.from(link);
      if (!Bits.has(paid[hub], mode)) {
        unpaidHub = hub;
        unpaidMode = mode;
      }
    }
    if (bound >= cutoff || deadline.isReached()) {
      return;
    }
    if (unpaidHub < 0) {
      cutoff = bound;
      best = modeOf;
      return;
    }
    paid[unpaidHub] ^= 1L << unpaidMode;
    branch(connecting + set.connectCost[unpaidHub][unpaidMode]);
    paid[unpaidHub] ^= 1L << unpaidMode;
    refused[unpaidHub] ^= 1L << unpaidMode;
    branch(connecting);
    refused[unpaidHub] ^= 1L << unpaidMode;
  }

  private int cheapest(int link) {
    int cheapest = -1;
    long allowed = traffic.modes[link] & ~refused[set.from(link)] & ~refused[set.to(link)];
    for (; allowed != 0; allowed = Bits.rest(allowed)) {
      int mode = Bits.first(allowed);
      if (cheapest < 0 || set.linkCost[link][mode] < set.linkCost[link][cheapest]) {
        cheapest = mode;
      }
    }
    return cheapest;
  }
}
