package org.hubcover.models.internal.allocation.search;

import static org.hubcover.solver.spi.Tolerances.STEP_ROUNDING;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Capacity;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.LoadRegion;
import org.hubcover.models.internal.allocation.TimeBudget;
import org.jspecify.annotations.Nullable;

/**
 * The bound once the hubs are known. With a price on each hub's weight and load, every node takes
 * its cheapest hub. The coordinates are the hubs' prices for each capacity, and then for load.
 */
final class AllocationRelaxation implements LagrangianRelaxation, Ascent.Bound {
  private static final int STEPS = 15;

  private final AllocationTask task;
  private final CostSplit split;
  private final Prices prices;
  private final double[] size;
  private final int[] hubs;

  /** In the split's order, the places of each node's hubs among all hubs. */
  private final int[][] places;

  private @Nullable LoadRegion region;

  /** By limit, each node's weight. */
  private final double[][] weight;

  /** By coordinate, the weight that the hub is sure to carry. */
  private final double[] sure;

  private final int firstLoad;
  private final double[] point;
  private final double[] scale;
  private final double[][] priced;

  AllocationRelaxation(AllocationTask task, CostSplit split, Prices prices, double[] size) {
    this.task = task;
    this.split = split;
    this.prices = prices;
    this.size = size;
    hubs = split.domains.candidates();
    int[] placeOf = new int[task.size()];
    for (int h = 0; h < hubs.length; h++) {
      placeOf[hubs[h]] = h;
    }
    TimeBudget budget = task.budget();
    int capacities = task.capacities().size();
    weight = new double[capacities + (budget == null ? 0 : 1)][];
    sure = new double[weight.length * hubs.length];
    firstLoad = capacities * hubs.length;
    point = new double[weight.length * hubs.length];
    scale = new double[point.length];
    for (int limit = 0; limit < weight.length; limit++) {
      TimeBudget timed = limit == capacities ? budget : null;
      weight[limit] = timed != null ? timed.load() : task.capacities().get(limit).weight();
      double[] carried = split.domains.carried(weight[limit]);
      double total = 0;
      for (int node : split.free) {
        total += weight[limit][node];
      }
      for (int h = 0; h < hubs.length; h++) {
        sure[limit * hubs.length + h] = carried[hubs[h]];
        // A limit that cannot bind keeps a price of zero.
        boolean binds =
            timed != null
                ? timed.service()[hubs[h]] > 0
                : carried[hubs[h]] + total > task.capacities().get(limit).room(hubs[h]);
        if (binds && total > 0) {
          scale[limit * hubs.length + h] = 1 / (total * total);
          point[limit * hubs.length + h] = stored(limit)[hubs[h]];
        }
      }
    }
    priced = new double[split.free.length][];
    places = new int[split.free.length][];
    for (int f = 0; f < priced.length; f++) {
      int[] options = split.domains.of(split.free[f]);
      priced[f] = new double[options.length];
      places[f] = new int[options.length];
      for (int place = 0; place < options.length; place++) {
        places[f][place] = placeOf[options[place]];
      }
    }
  }

  /** Returns whether some design here could break a limit. */
  boolean mayBind() {
    for (double each : scale) {
      if (each > 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean canAimAt(double limit) {
    TimeBudget budget = task.budget();
    return budget != null && limit > 0 && !new LoadRegion(budget.within(limit), hubs).isEmpty();
  }

  @Override
  public DoubleUnaryOperator ascend(double aim, double cutoff) {
    TimeBudget budget = task.budget();
    LoadRegion aimed = budget == null ? null : new LoadRegion(budget.within(aim), hubs);
    region = aimed;
    double bound = Ascent.maximize(this, point, scale, firstLoad, cutoff, STEPS);
    for (int d = 0; d < point.length; d++) {
      stored(d / hubs.length)[hubs[d % hubs.length]] = point[d];
    }
    if (aimed != null) {
      DoubleUnaryOperator loss =
          aimed.lossWithin(Arrays.copyOfRange(point, firstLoad, point.length));
      return limit -> bound + loss.applyAsDouble(limit);
    }
    for (int c = 0; c < weight.length; c++) {
      Capacity capacity = task.capacities().get(c);
      if (capacity.service() != null) {
        int[] open = hubs;
        double[] price = Arrays.copyOfRange(point, c * hubs.length, (c + 1) * hubs.length);
        return limit -> bound + capacity.lossWithin(limit, open, price);
      }
    }
    return limit -> bound;
  }

  @Override
  public double at(double[] price, double[] subgradient) {
    System.arraycopy(sure, 0, subgradient, 0, sure.length);
    double bound = split.constant();
    for (int f = 0; f < priced.length; f++) {
      int node = split.free[f];
      int[] options = places[f];
      double[] costs = priced[f];
      double[] unpriced = split.cost[f];
      int best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int place = 0; place < options.length; place++) {
        double cost = unpriced[place];
        for (int limit = 0, d = options[place]; d < price.length; limit++, d += hubs.length) {
          cost += price[d] * weight[limit][node];
        }
        costs[place] = cost;
        if (cost < least) {
          least = cost;
          best = place;
        }
      }
      bound += unpriced[best];
      for (int limit = 0, d = options[best]; d < price.length; limit++, d += hubs.length) {
        subgradient[d] += weight[limit][node];
      }
    }
    double[] allowed = allowed(price, subgradient);
    for (int d = 0; d < price.length; d++) {
      double noise = task.size() * STEP_ROUNDING * Math.abs(price[d] * subgradient[d]);
      subgradient[d] = scale[d] == 0 ? 0 : subgradient[d] - allowed[d];
      bound += price[d] * subgradient[d] - noise;
    }
    return bound;
  }

  @Override
  public double[][] penalties() {
    double[][] penalties = new double[priced.length][];
    for (int f = 0; f < priced.length; f++) {
      double least = LagrangianRelaxation.least(priced[f]);
      penalties[f] = priced[f].clone();
      for (int place = 0; place < penalties[f].length; place++) {
        penalties[f][place] -= least;
      }
    }
    return penalties;
  }

  @Override
  public double[][] beliefs() {
    return penalties();
  }

  /** A large node that is torn between two hubs moves the bound most in both branches. */
  @Override
  public @Nullable Choice choose(double gap, Domains domains) {
    Choice choice = null;
    double highest = -1;
    for (int f = 0; f < priced.length; f++) {
      int node = split.free[f];
      int best = LagrangianRelaxation.cheapest(priced[f]);
      double regret = gap;
      for (int place = 0; place < priced[f].length; place++) {
        regret = place == best ? regret : Math.min(regret, priced[f][place] - priced[f][best]);
      }
      double score = size[node] * Math.pow(1.01 - regret / gap, 2);
      if (score > highest && !domains.isFixed(node)) {
        int hub = split.domains.of(node)[best];
        choice = new Choice(node, domains.allows(node, hub) ? hub : domains.of(node)[0]);
        highest = score;
      }
    }
    return choice;
  }

  /** Returns the weights and loads within the limits that are worth most at these prices. */
  private double[] allowed(double[] price, double[] used) {
    double[] allowed = new double[price.length];
    for (int d = 0; d < firstLoad; d++) {
      Capacity capacity = task.capacities().get(d / hubs.length);
      allowed[d] = capacity.room(hubs[d % hubs.length]);
    }
    if (region != null) {
      double[] loads = new double[hubs.length];
      region.dearest(
          Arrays.copyOfRange(price, firstLoad, price.length),
          Arrays.copyOfRange(used, firstLoad, price.length),
          loads);
      System.arraycopy(loads, 0, allowed, firstLoad, loads.length);
    }
    return allowed;
  }

  private double[] stored(int limit) {
    return limit < task.capacities().size() ? prices.weight(limit) : prices.load;
  }
}
