package org.hubcover.heuristics.internal.models;

import java.util.Arrays;
import org.hubcover.heuristics.internal.design.Score;
import org.hubcover.heuristics.internal.design.SeparableState;
import org.hubcover.instances.Vector;
import org.hubcover.instances.congestion.TimeMeasure;

/** Cost and waiting at hubs. A move takes O(n), and a score O(p). */
final class CongestionState extends SeparableState {
  private final CongestionEncoder.Tables tables;
  private final Flows flows;
  private final double[] serviceTime;
  private final boolean timeIsMaximum;
  private final double[] load;
  private final double[] traffic;
  private int[] hubs = {};
  private double cost;
  private int unreached;

  CongestionState(CongestionEncoder.Tables tables) {
    super(tables);
    this.tables = tables;
    flows = tables.flows;
    serviceTime =
        tables.instance.serviceTime().map(Vector::toArray).orElse(new double[tables.nodes()]);
    timeIsMaximum = tables.instance.time().orElse(TimeMeasure.TOTAL) == TimeMeasure.MAX;
    load = new double[tables.nodes()];
    traffic = new double[tables.nodes()];
  }

  @Override
  protected Score measure() {
    double overload = 0;
    double time = 0;
    double strain = 0;
    for (int hub : hubs) {
      overload += overrun(load[hub], tables.capacity(0, hub));
      double hubTime = serviceTime[hub] * traffic[hub] * (traffic[hub] + 1) / 2;
      if (timeIsMaximum) {
        time = Math.max(time, hubTime);
        strain += Math.max(0, hubTime - genome.limit);
      } else {
        time += hubTime;
      }
    }
    return new Score(
        cost, time, overload / flows.scale() + (double) unreached / genome.nodes(), strain);
  }

  @Override
  protected void rebuild() {
    forgetTerms();
    Arrays.fill(load, 0);
    Arrays.fill(traffic, 0);
    hubs = genome.hubs(0);
    unreached = 0;
    cost = 0;
    for (int hub : hubs) {
      cost += tables.instance.fixedCost().get(hub);
    }
    for (int node = 0; node < genome.nodes(); node++) {
      int hub = genome.hubOf[0][node];
      cost += outboundTerms(node, hub);
      count(node, hub, 1);
    }
  }

  @Override
  protected void moved(int layer, int node, int from, int to) {
    cost += change(layer, node, from, to);
    count(node, from, -1);
    count(node, to, 1);
  }

  @Override
  protected void retuned() {}

  @Override
  protected double termsOf(int layer, int node, int hub) {
    return outboundTerms(node, hub)
        + flows.inboundCost(node, genome.hubOf[0], tables.transferInto[hub]);
  }

  private double outboundTerms(int node, int hub) {
    return tables.access(0, node, hub)
        + flows.own()[node] * tables.transfer[hub][hub]
        + flows.outboundCost(node, genome.hubOf[0], tables.transfer[hub]);
  }

  private void count(int node, int hub, int sign) {
    load[hub] += sign * tables.demand(0, node);
    traffic[hub] += sign * (flows.allSent(node) + flows.allReceived(node));
    unreached += tables.withinRadius(0, node, hub) ? 0 : sign;
  }
}
