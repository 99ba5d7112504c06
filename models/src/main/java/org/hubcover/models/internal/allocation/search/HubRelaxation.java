package org.hubcover.models.internal.allocation.search;

import static org.hubcover.solver.spi.Tolerances.STEP_ROUNDING;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Capacity;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.Propagation;
import org.hubcover.models.internal.allocation.TimeBudget;
import org.hubcover.models.spi.Sites;
import org.jspecify.annotations.Nullable;

/**
 * The bound while some hubs are undecided. With a price on each node's "exactly one hub", on the
 * time budget and on the counts of groups, the problem falls into one knapsack for each hub:
 * Contreras, Díaz and Fernández (2009), doi 10.1007/s00291-008-0159-y. Coordinate 0 is the price of
 * the whole budget. Those of each group's most and fewest hubs follow, and then the nodes'.
 */
final class HubRelaxation implements LagrangianRelaxation, Ascent.Bound {
  private static final int STEPS = 15;

  private final AllocationTask task;
  private final CostSplit split;
  private final Prices prices;
  private final double[] size;
  private final HubKnapsack[] hubs;
  private final List<Sites.Group> groups;
  private final int firstNode;

  /** By hub, its own place in the split, or a negative number if it is open. */
  private final int[] own;

  /** By hub that is not open, its place in its own list. */
  private final int[] ownPlace;

  private final HubSelection selection;
  private final double[] values;

  /** By hub, what it costs with no node but itself, and whether its value is more than a guess. */
  private final double[] opening;

  private final boolean[] solved;
  private final double[] usage;
  private final double[] point;

  /** The budget that the prices are tuned to, or 0 if there is none. */
  private double aimedRoom;

  /** {@code size} says how much each node matters, and is 1 on average. */
  HubRelaxation(AllocationTask task, CostSplit split, Prices prices, double[] size) {
    this.task = task;
    this.split = split;
    this.prices = prices;
    this.size = size;
    hubs = knapsacks(task, split);
    groups = task.sites().groups();
    firstNode = 1 + 2 * groups.size();
    own = new int[hubs.length];
    ownPlace = new int[hubs.length];
    boolean[] open = new boolean[hubs.length];
    for (int h = 0; h < hubs.length; h++) {
      own[h] = Arrays.binarySearch(split.free, hubs[h].hub);
      ownPlace[h] = split.domains.position(hubs[h].hub, hubs[h].hub);
      open[h] = own[h] < 0;
    }
    selection =
        new HubSelection(open, Propagation.fewestHubs(task, split.domains), task.mostHubs());
    values = new double[hubs.length];
    opening = new double[hubs.length];
    solved = new boolean[hubs.length];
    usage = new double[hubs.length];
    point = new double[firstNode + split.free.length];
  }

  private static HubKnapsack[] knapsacks(AllocationTask task, CostSplit split) {
    int[] count = new int[task.size()];
    for (int node : split.free) {
      for (int hub : split.domains.of(node)) {
        count[hub] += hub == node ? 0 : 1;
      }
    }
    int[] candidates = split.domains.candidates();
    int[][] members = new int[task.size()][];
    int[][] places = new int[task.size()][];
    for (int hub : candidates) {
      members[hub] = new int[count[hub]];
      places[hub] = new int[count[hub]];
    }
    for (int f = split.free.length - 1; f >= 0; f--) {
      int[] options = split.domains.of(split.free[f]);
      for (int place = 0; place < options.length; place++) {
        int hub = options[place];
        if (hub != split.free[f]) {
          count[hub]--;
          members[hub][count[hub]] = f;
          places[hub][count[hub]] = place;
        }
      }
    }
    TimeBudget budget = task.budget();
    int capacities = task.capacities().size();
    double[][] weights = new double[capacities + (budget == null ? 0 : 1)][];
    double[][] carried = new double[weights.length][];
    for (int limit = 0; limit < weights.length; limit++) {
      weights[limit] =
          budget != null && limit == capacities
              ? budget.load()
              : task.capacities().get(limit).weight();
      carried[limit] = split.domains.carried(weights[limit]);
    }
    HubKnapsack[] knapsacks = new HubKnapsack[candidates.length];
    for (int h = 0; h < candidates.length; h++) {
      int hub = candidates[h];
      double[] sure = new double[carried.length];
      Arrays.setAll(sure, limit -> carried[limit][hub]);
      knapsacks[h] = new HubKnapsack(task, split, hub, members[hub], places[hub], weights, sure);
    }
    return knapsacks;
  }

  @Override
  public boolean canAimAt(double limit) {
    return task.budget() != null && limit > 0;
  }

  /** The budget is in the bound with its price alone, so the bound is a line in the limit. */
  @Override
  public DoubleUnaryOperator ascend(double aim, double cutoff) {
    TimeBudget budget = task.budget();
    aimedRoom = budget == null ? 0 : budget.within(aim).room();
    double[] scale = new double[point.length];
    point[0] = prices.time * aimedRoom;
    scale[0] = task.size();
    System.arraycopy(prices.groups, 0, point, 1, prices.groups.length);
    Arrays.fill(scale, 1, firstNode, 1);
    for (int f = 0; f < split.free.length; f++) {
      double known = prices.node[split.free[f]];
      point[firstNode + f] =
          Double.isNaN(known) ? LagrangianRelaxation.least(split.cost[f]) : known;
      scale[firstNode + f] = size[split.free[f]];
    }
    for (HubKnapsack hub : hubs) {
      hub.refresh();
    }
    // Many prices take more steps to settle, and so do new ones.
    int steps =
        Math.max(STEPS, split.free.length / 2) * (Double.isNaN(prices.node[split.free[0]]) ? 3 : 1);
    double bound = Ascent.maximize(this, point, scale, firstNode, cutoff, steps);
    // The hubs that are not chosen rise to their true values, which only adds to their penalties.
    for (int h = 0; h < hubs.length; h++) {
      solve(h);
    }
    selection.select(values);
    keepPrices();
    double slope = prices.time;
    double room = aimedRoom;
    return slope == 0
        ? limit -> bound
        : limit -> bound + slope * (room - limit * Capacity.ROUNDING);
  }

  private void keepPrices() {
    prices.time = aimedRoom > 0 ? point[0] / aimedRoom : 0;
    prices.groups = Arrays.copyOfRange(point, 1, firstNode);
    for (int f = 0; f < split.free.length; f++) {
      prices.node[split.free[f]] = point[firstNode + f];
    }
    int capacities = task.capacities().size();
    for (HubKnapsack hub : hubs) {
      for (int c = 0; c < capacities; c++) {
        prices.weight(c)[hub.hub] = hub.pick.limit == c ? hub.pick.price : 0;
      }
      prices.load[hub.hub] = hub.pick.limit == capacities ? hub.pick.price : 0;
    }
  }

  @Override
  public double at(double[] price, double[] subgradient) {
    double perTime = aimedRoom > 0 ? 1 / aimedRoom : 0;
    for (int h = 0; h < hubs.length; h++) {
      opening[h] = own[h] < 0 ? 0 : split.cost[own[h]][ownPlace[h]] - price[firstNode + own[h]];
      for (int g = 0; g < groups.size(); g++) {
        opening[h] += groups.get(g).contains(hubs[h].hub) ? price[1 + 2 * g] - price[2 + 2 * g] : 0;
      }
      values[h] = opening[h] + hubs[h].estimate(price, firstNode, price[0] * perTime);
      solved[h] = false;
    }
    // An estimate is never over the value, so a hub that is not chosen by it needs no more work.
    for (boolean raised = true; raised; ) {
      selection.select(values);
      raised = false;
      for (int h = 0; h < hubs.length; h++) {
        raised |= selection.isChosen(h) && solve(h);
      }
    }

    Arrays.fill(subgradient, 1);
    subgradient[0] = perTime > 0 ? -1 : 0;
    for (int g = 0; g < groups.size(); g++) {
      subgradient[1 + 2 * g] = -groups.get(g).max();
      subgradient[2 + 2 * g] = groups.get(g).min();
    }
    double bound = split.constant();
    for (int d = 0; d < price.length; d++) {
      double term = subgradient[d] * price[d];
      bound += term - hubs.length * STEP_ROUNDING * Math.max(Math.abs(term), Math.abs(price[d]));
    }
    for (int h = 0; h < hubs.length; h++) {
      if (selection.isChosen(h)) {
        bound += values[h];
        use(h, perTime, subgradient);
      }
    }
    return bound;
  }

  /** Gives a hub its true value, and returns whether that is news. */
  private boolean solve(int h) {
    double before = values[h];
    if (!solved[h]) {
      solved[h] = true;
      values[h] = Math.max(before, opening[h] + hubs[h].solve());
    }
    return values[h] > before;
  }

  private void use(int h, double perTime, double[] subgradient) {
    HubKnapsack hub = hubs[h];
    HubKnapsack.Pick pick = hub.pick;
    subgradient[0] += pick.time * perTime;
    for (int place = 0; place < pick.count; place++) {
      subgradient[firstNode + hub.members[pick.members[place]]] -= pick.share(place);
    }
    if (own[h] >= 0) {
      subgradient[firstNode + own[h]]--;
    }
    for (int g = 0; g < groups.size(); g++) {
      if (groups.get(g).contains(hub.hub)) {
        subgradient[1 + 2 * g]++;
        subgradient[2 + 2 * g]--;
      }
    }
  }

  @Override
  public void averaged(double share) {
    for (int h = 0; h < hubs.length; h++) {
      usage[h] += share * ((selection.isChosen(h) ? 1 : 0) - usage[h]);
    }
  }

  /** A node that joins a hub opens that hub, pays what it costs there, and is no hub itself. */
  @Override
  public double[][] penalties() {
    double[][] penalties = table();
    for (int h = 0; h < hubs.length; h++) {
      HubKnapsack hub = hubs[h];
      double toOpen = selection.toOpen(h);
      for (int m = 0; m < hub.members.length; m++) {
        penalties[hub.members[m]][hub.places[m]] = toOpen + hub.toJoin(m);
      }
    }
    for (int h = 0; h < hubs.length; h++) {
      if (own[h] >= 0) {
        double[] row = penalties[own[h]];
        double toClose = selection.toClose(h);
        for (int place = 0; place < row.length; place++) {
          row[place] = Math.max(row[place], toClose);
        }
        row[ownPlace[h]] = selection.toOpen(h);
      }
    }
    return penalties;
  }

  /** What it takes to open a hub is borne by all its nodes, so each sees only a part of it. */
  @Override
  public double[][] beliefs() {
    double[][] beliefs = table();
    for (int h = 0; h < hubs.length; h++) {
      HubKnapsack hub = hubs[h];
      // It is spread by size over the hub and the nodes that it would pick.
      double bearers = size[hub.hub];
      for (int place = 0; place < hub.pick.count; place++) {
        bearers += size[split.free[hub.members[hub.pick.members[place]]]];
      }
      double part = selection.toOpen(h) / bearers;
      for (int m = 0; m < hub.members.length; m++) {
        beliefs[hub.members[m]][hub.places[m]] =
            own[h] < 0
                ? hub.priced(m)
                : part * size[split.free[hub.members[m]]] + Math.max(0, hub.priced(m));
      }
      if (own[h] >= 0) {
        beliefs[own[h]][ownPlace[h]] = part * size[hub.hub];
      }
    }
    return beliefs;
  }

  /** A hub that is much used, and by many nodes, moves the bound most when it is closed. */
  @Override
  public @Nullable Choice choose(double gap, Domains domains) {
    int best = -1;
    double highest = Double.NEGATIVE_INFINITY;
    for (int h = 0; h < hubs.length; h++) {
      int hub = hubs[h].hub;
      double score = usage[h] * (1 + hubs[h].pick.count);
      if (domains.allows(hub, hub) && !domains.isFixed(hub) && score > highest) {
        best = hub;
        highest = score;
      }
    }
    return best < 0 ? null : new Choice(best, best);
  }

  /** Returns the hubs that the relaxed solution opens. */
  int[] chosenHubs() {
    return IntStream.range(0, hubs.length)
        .filter(selection::isChosen)
        .map(h -> hubs[h].hub)
        .toArray();
  }

  private double[][] table() {
    double[][] table = new double[split.free.length][];
    Arrays.setAll(table, f -> new double[split.cost[f].length]);
    return table;
  }
}
