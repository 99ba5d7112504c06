package org.hubcover.heuristics.internal.models;

import java.util.Arrays;
import org.hubcover.heuristics.internal.design.Score;
import org.hubcover.heuristics.internal.design.SeparableState;

/** Covered flow and the cost of opening, closing and operating hubs. A move takes O(n). */
final class MultiPeriodState extends SeparableState {
  private final MultiPeriodEncoder.Tables tables;
  private final double[][] toHub;
  private final double[][] fromHub;
  private final double[][] load;
  private final int[][] hubs;

  /** Per period, the share of its flow that lies beyond the hubs' capacities. */
  private final double[] overload;

  private double overspending;
  private double flow;
  private double cost;

  MultiPeriodState(MultiPeriodEncoder.Tables tables) {
    super(tables);
    this.tables = tables;
    load = new double[tables.layers()][tables.nodes()];
    hubs = new int[tables.layers()][];
    overload = new double[tables.layers()];
    toHub = new double[tables.layers()][tables.nodes()];
    fromHub = new double[tables.layers()][tables.nodes()];
  }

  @Override
  protected Score measure() {
    double violation = overspending;
    for (double share : overload) {
      violation += share;
    }
    return new Score(-flow, cost, violation, 0);
  }

  @Override
  protected void rebuild() {
    forgetTerms();
    flow = 0;
    cost = 0;
    overspending = 0;
    for (int period = 0; period < genome.layers(); period++) {
      double spending = tables.spending(genome, period);
      cost += spending;
      overspending += tables.overspending(period, spending);
      if (tables.hasCapacity(period)) {
        countLoads(period);
      }
      flow += tables.allocates() ? singleFlow(period) : multipleFlow(period);
    }
  }

  @Override
  protected void moved(int period, int node, int from, int to) {
    if (tables.allocates()) {
      flow += change(period, node, from, to);
      measureLegs(period, node);
    }
    if (tables.hasCapacity(period)) {
      load[period][from] -= tables.demand(period, node);
      load[period][to] += tables.demand(period, node);
      measureOverload(period);
    }
  }

  @Override
  protected void retuned() {}

  @Override
  protected double termsOf(int period, int node, int hub) {
    int[] hubOf = genome.hubOf[period];
    double[] received = tables.flows[period].in()[node];
    double[] transfer = tables.transferInto[hub];
    double[] firstLeg = toHub[period];
    double[] radius = tables.radiusInto[node];
    double lastLeg = tables.distance[hub][node];
    double covered = coveredFrom(period, node, hub);
    for (int origin = 0; origin < hubOf.length; origin++) {
      if (firstLeg[origin] + transfer[hubOf[origin]] + lastLeg <= radius[origin]) {
        covered += received[origin];
      }
    }
    return covered;
  }

  private double coveredFrom(int period, int node, int hub) {
    int[] hubOf = genome.hubOf[period];
    double[] sent = tables.flows[period].out()[node];
    double[] transfer = tables.transfer[hub];
    double[] lastLeg = fromHub[period];
    double[] radius = tables.radius[node];
    double firstLeg = tables.distance[node][hub];
    double covered = 0;
    for (int destination = 0; destination < hubOf.length; destination++) {
      if (firstLeg + transfer[hubOf[destination]] + lastLeg[destination] <= radius[destination]) {
        covered += sent[destination];
      }
    }
    return covered;
  }

  private double singleFlow(int period) {
    for (int node = 0; node < genome.nodes(); node++) {
      measureLegs(period, node);
    }
    double covered = 0;
    for (int node = 0; node < genome.nodes(); node++) {
      covered += coveredFrom(period, node, genome.hubOf[period][node]);
    }
    return covered;
  }

  private double multipleFlow(int period) {
    int[] open = genome.hubs(period);
    double[] shortest = new double[genome.nodes()];
    double covered = 0;
    for (int origin = 0; origin < shortest.length; origin++) {
      Arrays.fill(shortest, Double.POSITIVE_INFINITY);
      for (int last : open) {
        double toLast = Double.POSITIVE_INFINITY;
        for (int first : open) {
          if (tables.allows(origin, first)) {
            toLast =
                Math.min(toLast, tables.distance[origin][first] + tables.transfer[first][last]);
          }
        }
        double[] lastLeg = tables.delivery[last];
        for (int destination = 0; destination < shortest.length; destination++) {
          shortest[destination] = Math.min(shortest[destination], toLast + lastLeg[destination]);
        }
      }
      double[] sent = tables.flows[period].out()[origin];
      double[] radius = tables.radius[origin];
      for (int destination = 0; destination < shortest.length; destination++) {
        covered += shortest[destination] <= radius[destination] ? sent[destination] : 0;
      }
    }
    return covered;
  }

  private void measureLegs(int period, int node) {
    int hub = genome.hubOf[period][node];
    toHub[period][node] = tables.distance[node][hub];
    fromHub[period][node] = tables.distance[hub][node];
  }

  private void countLoads(int period) {
    hubs[period] = genome.hubs(period);
    Arrays.fill(load[period], 0);
    for (int node = 0; node < genome.nodes(); node++) {
      load[period][genome.hubOf[period][node]] += tables.demand(period, node);
    }
    measureOverload(period);
  }

  private void measureOverload(int period) {
    double sum = 0;
    for (int hub : hubs[period]) {
      sum += overrun(load[period][hub], tables.capacity(period, hub));
    }
    overload[period] = sum / tables.flows[period].scale();
  }
}
