package org.hubcover.heuristics.internal.models;

import java.util.Arrays;
import org.hubcover.heuristics.internal.design.Score;
import org.hubcover.heuristics.internal.design.SeparableState;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.models.Limits;

/** Cost and longest path through two levels of hubs. A move and a score each take O(n). */
final class HierarchicalState extends SeparableState {
  private final HierarchicalEncoder.Tables tables;
  private final HierarchicalInstance instance;
  private final Flows flows;
  private final double bound;

  /** The unit cost from hub to hub, filled in for open hubs only. */
  private final double[][] transfer;

  private final double[][] transferInto;
  private final double[] hubLoad;
  private final double[] centralLoad;

  /** Per central hub, the longest time down to a node, and the longest on to any node. */
  private final double[] longestDown;

  private final double[] longestOnward;
  private int[] hubs = {};
  private int[] centrals = {};
  private double cost;

  HierarchicalState(HierarchicalEncoder.Tables tables) {
    super(tables);
    this.tables = tables;
    instance = tables.instance;
    flows = tables.flows;
    bound = Limits.hard(instance.timeBound().orElse(Double.POSITIVE_INFINITY));
    int nodes = tables.nodes();
    transfer = new double[nodes][nodes];
    transferInto = new double[nodes][nodes];
    hubLoad = new double[nodes];
    centralLoad = new double[nodes];
    longestDown = new double[nodes];
    longestOnward = new double[nodes];
  }

  @Override
  protected Score measure() {
    measureOnwardTimes();
    double longest = 0;
    double lateness = 0;
    double strain = 0;
    for (int node = 0; node < genome.nodes(); node++) {
      int hub = genome.hubOf[0][node];
      int central = genome.trait[hub];
      double up = tables.time[node][hub] + instance.timeAlphaHub() * tables.time[hub][central];
      double time = up + longestOnward[central];
      longest = time > longest ? time : longest;
      lateness += time > bound ? (time - bound) / time : 0;
      strain += time > genome.limit ? time - genome.limit : 0;
    }
    double overload = 0;
    for (int hub : hubs) {
      overload += overrun(hubLoad[hub], tables.capacity(0, hub));
    }
    for (int central : centrals) {
      overload += overrun(centralLoad[central], tables.centralCapacity[central]);
    }
    return new Score(cost, longest, overload / flows.scale() + lateness / genome.nodes(), strain);
  }

  @Override
  protected void rebuild() {
    forgetTerms();
    hubs = genome.hubs(0);
    centrals = Arrays.stream(hubs).filter(hub -> genome.trait[hub] == hub).toArray();
    for (int from : hubs) {
      for (int to : hubs) {
        transfer[from][to] = from == to ? 0 : viaCentrals(from, to);
        transferInto[to][from] = transfer[from][to];
      }
    }
    Arrays.fill(hubLoad, 0);
    Arrays.fill(centralLoad, 0);
    cost = 0;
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
  protected void retuned() {
    rebuild();
  }

  @Override
  protected double termsOf(int layer, int node, int hub) {
    return outboundTerms(node, hub) + flows.inboundCost(node, genome.hubOf[0], transferInto[hub]);
  }

  private double outboundTerms(int node, int hub) {
    return tables.access(0, node, hub) + flows.outboundCost(node, genome.hubOf[0], transfer[hub]);
  }

  private double viaCentrals(int from, int to) {
    int first = genome.trait[from];
    int last = genome.trait[to];
    return instance.alphaHub() * (tables.distance[from][first] + tables.distance[last][to])
        + instance.alphaCentral() * tables.distance[first][last];
  }

  private void count(int node, int hub, int sign) {
    hubLoad[hub] += sign * flows.allSent(node);
    centralLoad[genome.trait[hub]] += sign * (flows.allSent(node) - instance.flow().get(node, hub));
  }

  private void measureOnwardTimes() {
    for (int central : centrals) {
      longestDown[central] = 0;
    }
    for (int node = 0; node < genome.nodes(); node++) {
      int hub = genome.hubOf[0][node];
      int central = genome.trait[hub];
      double down = instance.timeAlphaHub() * tables.time[central][hub] + tables.time[hub][node];
      if (down > longestDown[central]) {
        longestDown[central] = down;
      }
    }
    for (int first : centrals) {
      longestOnward[first] = 0;
      for (int last : centrals) {
        double onward = instance.timeAlphaCentral() * tables.time[first][last] + longestDown[last];
        longestOnward[first] = Math.max(longestOnward[first], onward);
      }
    }
  }
}
