package org.hubcover.models.internal.allocation;

import static org.hubcover.solver.spi.Tolerances.CLEAR_DIFFERENCE;
import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Local search over the allocations to a fixed set of hubs: it moves one node, or swaps two. The
 * price of breaking a limit rises in stages, so that the cheapest repairs are tried first.
 */
public final class Reallocation {
  /** An allocation, and its cost plus a charge for each broken rule. */
  record Scored(int[] hubOf, double score) {}

  /** The share of a barred cost that prices an overload where designs cost nothing. */
  private static final double LEAST_PRICE = 1e-6;

  private static final int STAGES = 7;
  private static final int PASSES = 20;

  private final AllocationTask task;
  private final int[] hubs;
  private final double barred;
  private final int[] hubOf;

  /** By node, the place of its hub among the hubs. */
  private final int[] placeOf;

  private final double[][] costAt;
  private final double[] block;

  private Reallocation(AllocationTask task, int[] hubs, double barred) {
    this.task = task;
    this.hubs = hubs;
    this.barred = barred;
    hubOf = new int[task.size()];
    placeOf = new int[task.size()];
    costAt = new double[task.size()][hubs.length];
    block = new double[hubs.length];
    for (int node = 0; node < hubOf.length; node++) {
      for (int h = 0; h < hubs.length; h++) {
        costAt[node][h] = Math.min(barred, task.access()[node][hubs[h]]);
      }
    }
  }

  /** Allocates all nodes to hubs, given in ascending order, and offers the design. */
  public static void toHubs(AllocationTask task, int[] hubs, Incumbent incumbent) {
    toHubs(task, hubs, incumbent, incumbent.cost());
  }

  /** Does the same, but repairs nothing once the cost is over {@code worth}. */
  static Scored toHubs(AllocationTask task, int[] hubs, Incumbent incumbent, double worth) {
    Reallocation search = new Reallocation(task, hubs, incumbent.ceiling());
    for (int h = 0; h < hubs.length; h++) {
      search.place(hubs[h], h);
    }
    for (int node = 0; node < task.size(); node++) {
      if (Arrays.binarySearch(hubs, node) < 0) {
        search.place(node, search.cheapestPlace(node));
      }
    }
    return search.improve(incumbent, worth);
  }

  /** Repairs and improves a design without changing its hubs, and offers it. */
  public static void from(AllocationTask task, int[] design, Incumbent incumbent) {
    int[] hubs = IntStream.range(0, design.length).filter(k -> design[k] == k).toArray();
    Reallocation search = new Reallocation(task, hubs, incumbent.ceiling());
    for (int node = 0; node < design.length; node++) {
      search.place(node, Arrays.binarySearch(hubs, design[node]));
    }
    search.improve(incumbent, Double.POSITIVE_INFINITY);
  }

  private int cheapestPlace(int node) {
    int best = 0;
    for (int h = 1; h < hubs.length; h++) {
      best = costAt[node][h] < costAt[node][best] ? h : best;
    }
    return best;
  }

  private Scored improve(Incumbent incumbent, double worth) {
    Overload overload = new Overload(task, hubOf);
    double price = Math.max(Math.min(cost(), incumbent.cost()), LEAST_PRICE * barred) / 16;
    for (int stage = 0; stage < STAGES && (stage == 0 || overload.excess() > 0); stage++) {
      price *= 4;
      int passes = 0;
      while (passes < PASSES
          && (shift(overload, price) || (cost() <= worth && swap(overload, price)))) {
        passes++;
      }
      if (cost() > worth) {
        break;
      }
    }
    double cost = cost();
    double excess = overload.excess();
    if (excess == 0 && cost < incumbent.cost() + CLEAR_DIFFERENCE * barred) {
      incumbent.offer(hubOf);
    }
    return new Scored(hubOf, cost + 100 * barred * excess);
  }

  private boolean shift(Overload overload, double price) {
    boolean moved = false;
    double repair = price * overload.excess();
    for (int node = 0; node < hubOf.length; node++) {
      int from = hubOf[node];
      int best = placeOf[node];
      double least = -TOTAL_ROUNDING * barred;
      for (int h = 0; h < hubs.length && from != node; h++) {
        if (hubs[h] != from && rise(node, h) - repair < least) {
          double change = rise(node, h) + price * overload.change(node, from, hubs[h], -1);
          best = change < least ? h : best;
          least = Math.min(least, change);
        }
      }
      if (best != placeOf[node]) {
        move(node, best, overload);
        repair = price * overload.excess();
        moved = true;
      }
    }
    return moved;
  }

  private boolean swap(Overload overload, double price) {
    boolean moved = false;
    double repair = price * overload.excess();
    for (int i = 0; i < hubOf.length; i++) {
      for (int j = 0; j < i && hubOf[i] != i; j++) {
        int k = hubOf[i];
        int m = hubOf[j];
        double change = k == m || m == j ? repair : rise(i, placeOf[j]) + rise(j, placeOf[i]);
        if (change >= repair) {
          continue;
        }
        change += price * overload.change(i, k, m, j);
        if (change < 0
            && change + pair(i, m, j, k) + pair(i, k, j, m) - pair(i, m, j, m) - pair(i, k, j, k)
                < -TOTAL_ROUNDING * barred) {
          int left = placeOf[i];
          move(i, placeOf[j], overload);
          move(j, left, overload);
          repair = price * overload.excess();
          moved = true;
        }
      }
    }
    return moved;
  }

  private double cost() {
    double twice = 0;
    for (int node = 0; node < hubOf.length; node++) {
      twice += costAt[node][placeOf[node]] + Math.min(barred, task.access()[node][hubOf[node]]);
    }
    return twice / 2;
  }

  private double rise(int node, int place) {
    return costAt[node][place] - costAt[node][placeOf[node]];
  }

  private double pair(int i, int k, int j, int m) {
    return Math.min(barred, task.pairs().cost(i, k, j, m));
  }

  private void move(int node, int place, Overload overload) {
    overload.move(node, hubOf[node], hubs[place]);
    charge(node, -1);
    place(node, place);
  }

  private void place(int node, int place) {
    hubOf[node] = hubs[place];
    placeOf[node] = place;
    charge(node, 1);
  }

  private void charge(int node, double sign) {
    int[] own = {hubOf[node]};
    for (int other = 0; other < hubOf.length; other++) {
      if (other != node) {
        task.pairs().fill(node, own, other, hubs, barred, block);
        double[] costs = costAt[other];
        for (int h = 0; h < costs.length; h++) {
          costs[h] += sign * block[h];
        }
      }
    }
  }
}
