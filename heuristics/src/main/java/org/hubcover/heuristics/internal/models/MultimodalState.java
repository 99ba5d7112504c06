package org.hubcover.heuristics.internal.models;

import java.util.Arrays;
import org.hubcover.heuristics.internal.design.Score;
import org.hubcover.heuristics.internal.design.State;
import org.hubcover.models.Limits;

/** Cost and delivery time with each pair on its cheapest timely mode. A move takes O(n·modes). */
final class MultimodalState extends State {
  /** Keeps a sum of positive terms positive, however it has drifted. */
  private static final double LEAST_TOTAL = 1e-100;

  private final MultimodalEncoder.Tables tables;
  private final double bound;
  private final double[][] pairCost;
  private final double[][] pairTime;
  private final double[] load;
  private final Overruns late = new Overruns();
  private final Overruns strained = new Overruns();
  private int[] hubs = {};
  private double limit;
  private double cost;
  private double longest;

  /** Whether the pair that took longest has become faster, so that all must be looked at again. */
  private boolean longestIsStale;

  /** A running sum of overruns, which is exactly zero when there are none. */
  private static final class Overruns {
    private int count;
    private double sum;

    void add(double value, double limit, int sign) {
      if (value > limit) {
        count += sign;
        sum = count == 0 ? 0 : sum + sign * (value - limit);
      }
    }

    void clear() {
      count = 0;
      sum = 0;
    }

    double total() {
      return count == 0 ? 0 : Math.max(sum, LEAST_TOTAL);
    }
  }

  MultimodalState(MultimodalEncoder.Tables tables) {
    super(tables);
    this.tables = tables;
    bound = Limits.hard(tables.instance.timeBound());
    pairCost = new double[tables.nodes()][tables.nodes()];
    pairTime = new double[tables.nodes()][tables.nodes()];
    load = new double[tables.nodes()];
  }

  @Override
  protected Score measure() {
    if (longestIsStale) {
      longest = 0;
      for (double[] times : pairTime) {
        for (double time : times) {
          longest = time > longest ? time : longest;
        }
      }
      longestIsStale = false;
    }
    double overload = 0;
    for (int hub : hubs) {
      overload += overrun(load[hub], tables.capacity(0, hub));
    }
    double lateness = late.total() == 0 ? 0 : late.total() / (longest * genome.nodes());
    return new Score(cost, longest, overload / tables.flows.scale() + lateness, strained.total());
  }

  @Override
  protected void rebuild() {
    hubs = genome.hubs(0);
    limit = Math.min(genome.limit, bound);
    late.clear();
    strained.clear();
    Arrays.fill(load, 0);
    longest = 0;
    longestIsStale = false;
    cost = 0;
    for (int hub : hubs) {
      cost += tables.instance.fixedCost().get(hub);
    }
    for (int origin = 0; origin < genome.nodes(); origin++) {
      load[genome.hubOf[0][origin]] += tables.demand(0, origin);
      double sum = 0;
      for (int destination = 0; destination < genome.nodes(); destination++) {
        sum += origin == destination ? 0 : route(origin, destination);
      }
      cost += sum;
    }
  }

  @Override
  protected void moved(int layer, int node, int from, int to) {
    load[from] -= tables.demand(0, node);
    load[to] += tables.demand(0, node);
    double change = 0;
    for (int other = 0; other < genome.nodes(); other++) {
      if (other != node) {
        change += reroute(node, other) + reroute(other, node);
      }
    }
    cost += tracked(change);
  }

  @Override
  protected void retuned() {
    if (limit != Math.min(genome.limit, bound)) {
      rebuild();
    }
  }

  private double reroute(int origin, int destination) {
    double oldCost = pairCost[origin][destination];
    double oldTime = pairTime[origin][destination];
    late.add(oldTime, bound, -1);
    strained.add(oldTime, limit, -1);
    double change = route(origin, destination) - oldCost;
    longestIsStale |= oldTime == longest && pairTime[origin][destination] < oldTime;
    return change;
  }

  /** Puts a pair on its cheapest timely mode, or else on its fastest, and returns its cost. */
  private double route(int origin, int destination) {
    int first = genome.hubOf[0][origin];
    int last = genome.hubOf[0][destination];
    double alpha = tables.instance.alpha();
    double timeUp = tables.time[origin][first];
    double timeAcross = tables.time[first][last];
    double timeDown = tables.time[last][destination];
    double up = tables.distance[origin][first];
    double across = tables.distance[first][last];
    double down = tables.distance[last][destination];
    double unitCost = Double.POSITIVE_INFINITY;
    double time = Double.POSITIVE_INFINITY;
    for (int mode = 0; mode < tables.timeFactors.length; mode++) {
      double[] pace = tables.timeFactors[mode];
      double modeTime = pace[0] * timeUp + pace[1] * alpha * timeAcross + pace[2] * timeDown;
      if (modeTime <= limit || modeTime < time) {
        double[] rate = tables.costFactors[mode];
        double modeCost = rate[0] * up + rate[1] * alpha * across + rate[2] * down;
        if (time > limit || modeCost < unitCost || (modeCost == unitCost && modeTime < time)) {
          unitCost = modeCost;
          time = modeTime;
        }
      }
    }
    pairTime[origin][destination] = time;
    pairCost[origin][destination] = tables.flows.out()[origin][destination] * unitCost;
    longest = time > longest ? time : longest;
    late.add(time, bound, 1);
    strained.add(time, limit, 1);
    return pairCost[origin][destination];
  }
}
