package org.hubcover.models.internal.priorityqueue;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;

/** One product's allocation and modes. A link is {@code from * hubs + to}, within the set. */
final class ProductPlan {
  final int product;
  final int[] hubOf;

  /** By link. */
  final int[] mode;

  /** By link: the longest trip over it, without waits, or below 0 if it carries nothing. */
  final double[] travel;

  /** By hub. */
  final double[] load;

  /** Without levels and connections. */
  final double cost;

  ProductPlan(int product, int[] hubOf, int[] mode, double[] travel, double[] load, double cost) {
    this.product = product;
    this.hubOf = hubOf;
    this.mode = mode;
    this.travel = travel;
    this.load = load;
    this.cost = cost;
  }

  /** Returns the longest trip over a link, with waits by hub and product. */
  double time(int link, double[][] waits) {
    int from = link / load.length;
    int to = link % load.length;
    return travel[link] < 0
        ? 0
        : travel[link] + waits[from][product] + (from == to ? 0 : waits[to][product]);
  }

  double time(double[][] waits) {
    double longest = 0;
    for (int link = 0; link < travel.length; link++) {
      longest = Math.max(longest, time(link, waits));
    }
    return longest;
  }

  /** Returns the modes that leave or reach a hub. */
  long modesAt(int hub) {
    long modes = 0;
    for (int other = 0; other < load.length; other++) {
      int out = hub * load.length + other;
      int back = other * load.length + hub;
      if (other != hub) {
        modes |=
            (travel[out] < 0 ? 0 : 1L << mode[out]) | (travel[back] < 0 ? 0 : 1L << mode[back]);
      }
    }
    return modes;
  }

  /** Returns whether it is still open to the product. If it was the cheapest, it then still is. */
  boolean fits(HubState state, double limit) {
    for (int k = 0; k < load.length; k++) {
      if (load[k] > state.room[product][k] * (1 + 2 * LONG_SUM_ROUNDING)
          || (modesAt(k) & state.terms.refused[k]) != 0) {
        return false;
      }
    }
    return time(state.waits) <= QueueNetwork.latest(QueueNetwork.latest(limit));
  }
}
