package org.hubcover.heuristics.internal.models;

import java.util.Arrays;
import org.hubcover.heuristics.internal.design.Score;
import org.hubcover.heuristics.internal.design.SeparableState;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Limits;

/** Covered flow and the cost of opening and closing hubs. A move takes O(n). */
final class MultiPeriodState extends SeparableState {
  private final MultiPeriodEncoder.Tables tables;
  private final double radius;
  private final double[][] toHub;
  private final double[][] fromHub;
  private double flow;
  private double cost;

  MultiPeriodState(MultiPeriodEncoder.Tables tables) {
    super(tables.nodes());
    this.tables = tables;
    radius = Limits.hard(tables.instance.radius());
    toHub = new double[tables.layers()][tables.nodes()];
    fromHub = new double[tables.layers()][tables.nodes()];
  }

  @Override
  protected Score measure() {
    return new Score(-flow, cost, 0, 0);
  }

  @Override
  protected void rebuild() {
    forgetTerms();
    flow = 0;
    cost = 0;
    for (int period = 0; period < genome.layers(); period++) {
      cost += changeCost(period);
      flow += tables.allocates() ? singleFlow(period) : multipleFlow(period);
    }
  }

  @Override
  protected void moved(int period, int node, int from, int to) {
    if (tables.allocates()) {
      flow += change(period, node, from, to);
      measureLegs(period, node);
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
    double lastLeg = tables.distance[hub][node];
    double covered = coveredFrom(period, node, hub);
    for (int origin = 0; origin < hubOf.length; origin++) {
      if (firstLeg[origin] + transfer[hubOf[origin]] + lastLeg <= radius) {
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
    double firstLeg = tables.distance[node][hub];
    double covered = 0;
    for (int destination = 0; destination < hubOf.length; destination++) {
      if (firstLeg + transfer[hubOf[destination]] + lastLeg[destination] <= radius) {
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
    int[] hubs = genome.hubs(period);
    double[] shortest = new double[genome.nodes()];
    double covered = 0;
    for (int origin = 0; origin < shortest.length; origin++) {
      Arrays.fill(shortest, Double.POSITIVE_INFINITY);
      for (int last : hubs) {
        double toLast = Double.POSITIVE_INFINITY;
        for (int first : hubs) {
          toLast = Math.min(toLast, tables.distance[origin][first] + tables.transfer[first][last]);
        }
        double[] lastLeg = tables.distance[last];
        for (int destination = 0; destination < shortest.length; destination++) {
          shortest[destination] = Math.min(shortest[destination], toLast + lastLeg[destination]);
        }
      }
      double[] sent = tables.flows[period].out()[origin];
      for (int destination = 0; destination < shortest.length; destination++) {
        covered += shortest[destination] <= radius ? sent[destination] : 0;
      }
    }
    return covered;
  }

  private void measureLegs(int period, int node) {
    int hub = genome.hubOf[period][node];
    toHub[period][node] = tables.distance[node][hub];
    fromHub[period][node] = tables.distance[hub][node];
  }

  private double changeCost(int period) {
    Period prices = tables.instance.periods().get(period);
    double sum = 0;
    for (int node = 0; node < genome.nodes(); node++) {
      boolean wasOpen = period > 0 && genome.isHub(period - 1, node);
      if (genome.isHub(period, node) != wasOpen) {
        sum += (wasOpen ? prices.closeCost() : prices.openCost()).get(node);
      }
    }
    return sum;
  }
}
