package org.hubcover.models.internal.allocation.search;

import java.util.Arrays;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.TimeBudget;
import org.jspecify.annotations.Nullable;

/**
 * What one hub is worth if it may pick its nodes at given prices. Each of the task's limits gives a
 * valid value on its own, and the highest counts. Few nodes are picked whole, and many in
 * fractions.
 *
 * <p>Time is convex in the load, so a node adds no less to it later than it does first. A node that
 * gains less than that is in no best pick, and is left out from the start.
 */
final class HubKnapsack {
  /** With more nodes to pick from, a fraction of one matters little and the best pick is dear. */
  private static final int MOST_WHOLE = 10;

  /** Nodes and how much of each is taken, with the value that they give. */
  static final class Pick {
    final int[] members;
    int count;

    /** How much of the last one is taken. */
    double last;

    double value;

    /** The value with fractions, and what a unit of weight is worth there. */
    double relaxed;

    double price;

    /** The limit that gave the value: a capacity's number, the next for the budget, or -1. */
    int limit;

    double time;

    Pick(int size) {
      members = new int[size];
    }

    double share(int place) {
      return place == count - 1 ? last : 1;
    }
  }

  final int hub;

  /** The nodes that may join the hub, by their places in the split and the hub's in their lists. */
  final int[] members;

  final int[] places;
  Pick pick;

  private final CostSplit split;
  private final int capacities;
  private final @Nullable TimeBudget budget;
  private final double[] carried;
  private final double[] room;

  /** By limit and member. */
  private final double[][] weight;

  /** By member: its cost here, that less its price, and the least time that it adds. */
  private final double[] cost;

  private final double[] reduced;
  private final double[] addedTime;

  /** The members that gain, and their gain per weight once they are sorted by it. */
  private final int[] order;

  private final double[] ratio;
  private int gaining;
  private double timePrice;
  private Pick trial;

  /** The search for a whole pick: its weights, room and curvature, and the best so far. */
  private double[] sizes = new double[0];

  private double most;
  private double curvature;
  private double best;
  private int bestSet;

  /**
   * Takes the members and their places.
   *
   * @param weights each node's weight in each capacity, and then its load
   * @param carried the same that the hub is sure to carry
   */
  HubKnapsack(
      AllocationTask task,
      CostSplit split,
      int hub,
      int[] members,
      int[] places,
      double[][] weights,
      double[] carried) {
    this.split = split;
    this.hub = hub;
    this.members = members;
    this.places = places;
    this.carried = carried;
    capacities = task.capacities().size();
    budget = task.budget();
    int count = members.length;
    room = new double[capacities];
    Arrays.setAll(room, c -> task.capacities().get(c).room(hub));
    weight = new double[weights.length][count];
    addedTime = new double[count];
    for (int limit = 0; limit < weights.length; limit++) {
      for (int m = 0; m < count; m++) {
        weight[limit][m] = weights[limit][split.free[members[m]]];
      }
    }
    for (int m = 0; m < count && budget != null; m++) {
      double load = weight[capacities][m];
      addedTime[m] = load * budget.slope(hub, carried[capacities] + load / 2);
    }
    cost = new double[count];
    reduced = new double[count];
    order = new int[count];
    ratio = new double[count];
    pick = new Pick(count);
    trial = new Pick(count);
  }

  /** Takes the split's current costs. */
  void refresh() {
    for (int m = 0; m < members.length; m++) {
      cost[m] = split.cost[members[m]][places[m]];
    }
  }

  /**
   * Takes new prices, and returns a quick lower bound on the value.
   *
   * @param price from {@code first} on, for each node in the split
   */
  double estimate(double[] price, int first, double newTimePrice) {
    timePrice = newTimePrice;
    double sum = timePrice * sureTime();
    int count = 0;
    for (int m = 0; m < members.length; m++) {
      reduced[m] = cost[m] - price[first + members[m]];
      double alone = reduced[m] + timePrice * addedTime[m];
      if (alone < 0) {
        order[count++] = m;
        sum += alone;
      }
    }
    gaining = count;
    pick.value = sum;
    return sum;
  }

  /** Finds the pick for the prices of the last {@link #estimate}, and returns its value. */
  double solve() {
    System.arraycopy(order, 0, pick.members, 0, gaining);
    pick.count = gaining;
    pick.last = 1;
    pick.relaxed = pick.value;
    pick.price = 0;
    pick.limit = -1;
    if (budget != null) {
      double bent = timePrice * budget.service()[hub];
      if (gaining > 0 && bent > 0) {
        fill(capacities, Double.POSITIVE_INFINITY, bent, 0);
        trial.value = Math.max(trial.value, pick.value);
        swap();
      }
      pick.time = budget.time(hub, picked(capacities));
    }
    for (int c = 0; c < capacities; c++) {
      if (picked(c) > room[c]) {
        fill(c, room[c], 0, timePrice * sureTime());
        if (trial.value >= pick.value) {
          swap();
          pick.time = sureTime();
        }
      }
    }
    return pick.value;
  }

  /** Returns what a member seems to add to the value; negative if it has joined. */
  double priced(int m) {
    return reduced[m]
        + (pick.limit < 0 ? timePrice * addedTime[m] : pick.price * weight[pick.limit][m]);
  }

  /** Returns by how much the value rises, at least, if a member must join. */
  double toJoin(int m) {
    // Without the member, the rest of any pick is a pick too.
    double alone =
        reduced[m] + (pick.limit >= 0 && pick.limit < capacities ? 0 : timePrice * addedTime[m]);
    return Math.max(0, Math.max(alone, priced(m) - (pick.value - pick.relaxed)));
  }

  private double sureTime() {
    return budget == null ? 0 : budget.time(hub, carried[capacities]);
  }

  private double picked(int limit) {
    double sum = carried[limit];
    for (int place = 0; place < pick.count; place++) {
      sum += pick.share(place) * weight[limit][pick.members[place]];
    }
    return sum;
  }

  private void swap() {
    Pick spare = pick;
    pick = trial;
    trial = spare;
  }

  /** Takes members by gain per weight, while they fit and gain more than their time costs. */
  private void fill(int limit, double newMost, double newCurvature, double base) {
    sizes = weight[limit];
    most = newMost;
    curvature = newCurvature;
    sortByRatio();
    double load = carried[limit];
    double sum = 0;
    double critical = 0;
    trial.count = 0;
    trial.last = 1;
    for (int rank = 0; rank < gaining; rank++) {
      int m = order[rank];
      double share = fitting(rank, load);
      if (share > 0) {
        trial.members[trial.count++] = m;
        trial.last = share;
        load += share * sizes[m];
        sum += share * reduced[m];
      }
      if (share < 1) {
        critical = ratio[rank];
        break;
      }
    }
    trial.limit = limit;
    trial.price = Math.max(critical, curvature * (load + 0.5));
    trial.relaxed = base + total(load, sum);
    trial.value = trial.relaxed;
    if (trial.last < 1 && gaining <= MOST_WHOLE) {
      best = Double.POSITIVE_INFINITY;
      pickWhole(0, 0, carried[limit], 0);
      trial.value = Math.max(trial.relaxed, base + best);
      trial.count = 0;
      trial.last = 1;
      for (int set = bestSet; set != 0; set &= set - 1) {
        trial.members[trial.count++] = order[Integer.numberOfTrailingZeros(set)];
      }
    }
  }

  /** Returns how much of a member is worth taking on top of a load. */
  private double fitting(int rank, double load) {
    double size = sizes[order[rank]];
    if (size == 0 || (load + size <= most && curvature * (load + size + 0.5) <= ratio[rank])) {
      return 1;
    }
    double reach = curvature > 0 ? ratio[rank] / curvature - 0.5 : most;
    return Math.min(1, Math.max(0, reach - load) / size);
  }

  private double total(double load, double sum) {
    return sum + curvature * load * (load + 1) / 2;
  }

  /** Tries each member from a rank on as the next, while the rest in fractions could do better. */
  private void pickWhole(int from, int set, double load, double sum) {
    double here = total(load, sum);
    if (here < best) {
      best = here;
      bestSet = set;
    }
    for (int rank = from;
        rank < gaining && (rank == from || rest(rank, load, sum) < best);
        rank++) {
      double heavier = load + sizes[order[rank]];
      double lower = sum + reduced[order[rank]];
      if (heavier <= most && total(heavier, lower) < here) {
        pickWhole(rank + 1, set | 1 << rank, heavier, lower);
      }
    }
  }

  private double rest(int from, double startLoad, double startSum) {
    double load = startLoad;
    double sum = startSum;
    double share = 1;
    for (int rank = from; rank < gaining && share == 1; rank++) {
      share = fitting(rank, load);
      load += share * sizes[order[rank]];
      sum += share * reduced[order[rank]];
    }
    return total(load, sum);
  }

  private void sortByRatio() {
    for (int next = 0; next < gaining; next++) {
      int m = order[next];
      double gain = -reduced[m] / sizes[m];
      int rank = next;
      for (; rank > 0 && ratio[rank - 1] < gain; rank--) {
        ratio[rank] = ratio[rank - 1];
        order[rank] = order[rank - 1];
      }
      ratio[rank] = gain;
      order[rank] = m;
    }
  }
}
