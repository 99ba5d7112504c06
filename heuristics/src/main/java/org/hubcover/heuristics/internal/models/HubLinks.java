package org.hubcover.heuristics.internal.models;

import java.util.Arrays;
import java.util.List;
import org.hubcover.instances.priorityqueue.Mode;

/** The modes of one product's links between the open hubs, as {@code from * p + to} in slots. */
final class HubLinks {
  static final int NO_MODE = -1;

  final int[] mode;
  final double[] cost;

  /** The longest trip on each link, waits included. */
  final double[] time;

  private final List<Mode> modes;
  private final int product;
  private final int slots;

  /** The unit cost and the time of each mode, as {@code link * modes + mode}. */
  private final double[] unitCost;

  private final double[] duration;

  HubLinks(List<Mode> modes, int product, int slots) {
    this.modes = modes;
    this.product = product;
    this.slots = slots;
    mode = new int[slots * slots];
    cost = new double[mode.length];
    time = new double[mode.length];
    unitCost = new double[mode.length * modes.size()];
    duration = new double[unitCost.length];
  }

  void reset(int[] hubs) {
    Arrays.fill(mode, NO_MODE);
    int count = modes.size();
    for (int index = 0; index < count; index++) {
      Mode option = modes.get(index);
      for (int link = 0; link < mode.length; link++) {
        int from = hubs[link / slots];
        int to = hubs[link % slots];
        unitCost[link * count + index] =
            option.alpha() * option.linkCost().get(product).get(from, to);
        duration[link * count + index] =
            option.alpha() * option.linkTime().get(product).get(from, to);
      }
    }
  }

  /** Leaves a link without a mode, as it carries nothing or stays within one hub. */
  void clear(int link, double longestTrip) {
    mode[link] = NO_MODE;
    cost[link] = 0;
    time[link] = longestTrip;
  }

  /**
   * Chooses the cheapest mode within the limit, if possible one that is not avoided. If none is
   * within the limit, chooses the fastest.
   *
   * @param elsewhere the time that the link's longest trip spends off the link
   */
  void choose(int link, double flow, double elsewhere, double limit, int avoided) {
    int count = unitCost.length / mode.length;
    int base = link * count;
    int best = 0;
    int bestFaults = Integer.MAX_VALUE;
    for (int option = 0; option < count; option++) {
      boolean late = elsewhere + duration[base + option] > limit;
      int faults = late ? 2 : (avoided >>> option) & 1;
      double[] criterion = late ? duration : unitCost;
      if (faults < bestFaults
          || (faults == bestFaults && criterion[base + option] < criterion[base + best])) {
        best = option;
        bestFaults = faults;
      }
    }
    mode[link] = best;
    cost[link] = flow * unitCost[base + best];
    time[link] = elsewhere + duration[base + best];
  }
}
