package org.hubcover.models.internal.hierarchical;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.internal.layouts.Bits;
import org.hubcover.models.internal.layouts.Capacities;
import org.hubcover.models.internal.layouts.Pairing;
import org.hubcover.models.internal.layouts.Probe;

/**
 * A cost for each node on each branch, whose sum no design with these central hubs is below. So
 * picking the other hubs becomes a p-median problem.
 *
 * <p>It has three parts. The legs to and from the hub are exact. The flow between central hubs is
 * shared out among the nodes by a pair bound, with prices on their capacities. The legs between a
 * hub and its central hub are paid on all of a node's flow, less the most that can stay at the hub.
 */
final class BranchCosts {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** By branch and node. It is infinite where the node may not go. */
  final double[][] cost;

  /** By node, its least cost on any branch. */
  final double[] lowest;

  /** The sum of those, less what the prices pay back. */
  final double least;

  /** By central hub: the price of its load, which {@link #cost} includes. */
  final double[] prices;

  private final Branches branches;
  private final Hierarchy data;
  private final int size;

  /** By node and central hub. */
  private final double[] shares;

  BranchCosts(Branches branches, double target, Probe<HierarchicalDesign> probe) {
    this.branches = branches;
    data = branches.data;
    size = branches.centrals.length;
    shares = new double[data.nodes * size];
    prices = new double[size];
    cost = new double[branches.count][];
    lowest = new double[data.nodes];
    shareCentralLevel(probe);
    Arrays.fill(lowest, NONE);
    double[] atCentrals = new double[data.nodes];
    for (int s = 0; s < branches.count; s++) {
      cost[s] = direct(s);
      if (s >= size && branches.isUsable(s)) {
        addUplink(s, atCentrals);
      }
      for (int i = 0; i < data.nodes; i++) {
        lowest[i] = Math.min(lowest[i], cost[s][i]);
      }
      if (s == size - 1) {
        System.arraycopy(lowest, 0, atCentrals, 0, data.nodes);
      }
    }
    double sum = 0;
    for (double each : lowest) {
      sum += each - LONG_SUM_ROUNDING * Math.abs(each);
    }
    for (int c = 0; c < size; c++) {
      sum -= prices[c] * data.centralCapacity[branches.centrals[c]] * (1 + 2 * LONG_SUM_ROUNDING);
    }
    least = sum;
  }

  /**
   * Any shares and prices are valid. These are good where each node goes straight to a central hub.
   */
  private void shareCentralLevel(Probe<HierarchicalDesign> probe) {
    if (size == 1) {
      return;
    }
    long[] choices = new long[data.nodes];
    for (int s = 0; s < branches.count; s++) {
      for (int i = 0; i < data.nodes; i++) {
        choices[i] |= branches.mayUse(i, s) ? 1L << branches.central[s] : 0;
      }
    }
    HubSet set = new HubSet(data, branches.centrals);
    Capacities capacities =
        new Capacities(
            size,
            data.instance.centralCapacity().isEmpty()
                ? List.of()
                : List.of(set.centralLimits(IntStream.range(0, size).toArray())));
    CentralLevel level = new CentralLevel(set);
    probe.pairs().reset(data.nodes, size);
    probe
        .pairs()
        .tighten(
            level,
            capacities,
            choices,
            set.greatestOwnCost + data.totalFlow * Arrays.stream(level.unit).max().orElse(0),
            probe.deadline());
    double[] found = capacities.prices();
    System.arraycopy(found, 0, prices, 0, found.length);
    for (int i = 0; i < data.nodes; i++) {
      for (long left = choices[i]; left != 0; left = Bits.rest(left)) {
        int at = i * size + Bits.first(left);
        double own = set.ownCosts[at] + prices[Bits.first(left)] * set.centralLoads[at];
        double all = probe.pairs().costs()[at];
        shares[at] = all - own - LONG_SUM_ROUNDING * (Math.abs(all) + own);
      }
    }
  }

  private double[] direct(int s) {
    int hub = branches.hub[s];
    int c = branches.central[s];
    double[] direct = new double[data.nodes];
    for (int i = 0; i < data.nodes; i++) {
      direct[i] =
          branches.mayUse(i, s)
              ? data.accessCost(i, hub)
                  + shares[i * size + c]
                  + prices[c] * data.centralLoad(i, hub)
              : NONE;
    }
    return direct;
  }

  /**
   * Put the nodes in any order, and let the later of two have the refund on the flow between them.
   * A node's refund is then at most that on all earlier nodes, and on as many as fit the hub. This
   * is exact if the hub takes the first nodes, so the order is that of their liking for it.
   */
  private void addUplink(int s, double[] atCentrals) {
    int hub = branches.hub[s];
    int top = branches.centrals[branches.central[s]];
    double up = data.instance.alphaHub() * data.distance[hub][top];
    double down = data.instance.alphaHub() * data.distance[top][hub];
    double[] costs = cost[s];
    long[] order = new long[data.nodes];
    int count = 0;
    for (int i = 0; i < data.nodes; i++) {
      if (costs[i] < NONE) {
        float dislike =
            i == hub
                ? Float.NEGATIVE_INFINITY
                : (float) ((costs[i] - atCentrals[i]) / data.weight(i));
        int bits = Float.floatToIntBits(dislike);
        order[count++] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | i;
      }
    }
    Arrays.sort(order, 0, count);
    double[] withEarlier = new double[data.nodes];
    double[] fitting = data.mostWithin(hub);
    for (int place = 0; place < count; place++) {
      int i = (int) order[place];
      double staying = data.flow[i][i] + Math.min(withEarlier[i], fitting[i]);
      double paid = up * data.sent[i] + down * data.received[i];
      costs[i] += paid - (up + down) * staying * (1 + LONG_SUM_ROUNDING);
      double[] both = data.bothWays[i];
      for (int j = 0; j < both.length; j++) {
        withEarlier[j] += both[j];
      }
    }
  }

  /** Two nodes of one central hub may share a hub too, so only different central hubs count. */
  private static final class CentralLevel implements Pairing {
    private final HubSet set;
    private final double[] unit;

    CentralLevel(HubSet set) {
      this.set = set;
      unit = new double[set.size * set.size];
      for (int k = 0; k < set.size; k++) {
        for (int m = 0; m < set.size; m++) {
          unit[k * set.size + m] =
              k == m
                  ? 0
                  : set.data.instance.alphaCentral() * set.data.distance[set.hubs[k]][set.hubs[m]];
        }
      }
    }

    @Override
    public double[] ownCosts() {
      return set.ownCosts;
    }

    @Override
    public void pairCosts(int i, long firstChoices, int j, long secondChoices, double[] table) {
      double out = set.data.flow[i][j];
      double back = set.data.inflow[i][j];
      for (int k = 0; k < set.size; k++) {
        for (int m = 0; m < set.size; m++) {
          table[k * set.size + m] = out * unit[k * set.size + m] + back * unit[m * set.size + k];
        }
      }
    }
  }
}
