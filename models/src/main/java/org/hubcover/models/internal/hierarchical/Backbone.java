package org.hubcover.models.internal.hierarchical;

import java.util.Arrays;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.models.internal.layouts.Bits;

/**
 * The unit cost and the time from hub to hub through the central level, and what follows from them
 * for the nodes.
 */
final class Backbone {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final HubSet set;
  private final Hierarchy data;
  private final int size;
  private final double latest;
  private final double[] cost;
  private final double[] time;

  /** Takes, for each hub, its central hub. */
  Backbone(HubSet set, int[] centralOf, double timeLimit) {
    this.set = set;
    data = set.data;
    size = set.size;
    latest = data.latest(timeLimit);
    HierarchicalInstance instance = data.instance;
    cost = through(centralOf, data.distance, instance.alphaHub(), instance.alphaCentral());
    time = through(centralOf, data.time, instance.timeAlphaHub(), instance.timeAlphaCentral());
    for (int k = 0; k < size; k++) {
      // Two nodes of one hub skip the central level, for cost but not for time.
      cost[k * size + k] = 0;
    }
  }

  double greatestUnitCost() {
    return Arrays.stream(cost).max().orElse(0);
  }

  /** Charges each origin as if each destination took the hub that suits this origin best. */
  double[] optimisticCosts(long[] choices) {
    double[] costs = new double[data.nodes * size];
    double[] onward = new double[data.nodes];
    for (int k = 0; k < size; k++) {
      Arrays.fill(onward, 0);
      for (int j = 0; j < data.nodes; j++) {
        double least = NONE;
        for (long left = choices[j]; left != 0; left = Bits.rest(left)) {
          int m = Bits.first(left);
          double unit = cost[k * size + m] + data.distance[set.hubs[m]][j];
          least = unit < least ? unit : least;
        }
        addMultiple(onward, least, data.inflow[j]);
      }
      for (int i = 0; i < data.nodes; i++) {
        costs[i * size + k] = data.sent[i] * data.distance[i][set.hubs[k]] + onward[i];
      }
    }
    return costs;
  }

  /**
   * Drops a node's hub if, from there, some node cannot be reached in time by any of its own
   * choices, or the other way round. Returns false if a node has no hub left.
   */
  boolean dropLateChoices(long[] choices) {
    for (long each : choices) {
      if (each == 0) {
        return false;
      }
    }
    for (boolean dropped = latest < NONE; dropped; ) {
      dropped = false;
      for (int k = 0; k < size; k++) {
        double onward = slowest(choices, set.timeFromHub, k * size, 1);
        double before = slowest(choices, set.timeToHub, k, size);
        for (int i = 0; i < data.nodes; i++) {
          double up = set.timeToHub[i * size + k];
          double down = set.timeFromHub[i * size + k];
          if (Bits.has(choices[i], k)
              && (up + onward > latest
                  || before + down > latest
                  || up + time[k * size + k] + down > latest)) {
            choices[i] &= ~(1L << k);
            dropped = true;
            if (choices[i] == 0) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  void pairCosts(int i, long firstChoices, int j, long secondChoices, double[] table) {
    double out = data.flow[i][j];
    double back = data.inflow[i][j];
    for (long ks = firstChoices; ks != 0; ks = Bits.rest(ks)) {
      int k = Bits.first(ks);
      double up = set.timeToHub[i * size + k];
      double down = set.timeFromHub[i * size + k];
      for (long ms = secondChoices; ms != 0; ms = Bits.rest(ms)) {
        int m = Bits.first(ms);
        boolean late =
            up + time[k * size + m] + set.timeFromHub[j * size + m] > latest
                || set.timeToHub[j * size + m] + time[m * size + k] + down > latest;
        table[k * size + m] = late ? NONE : out * cost[k * size + m] + back * cost[m * size + k];
      }
    }
  }

  /** Returns the longest, over the nodes, of the quickest way between a node and one hub. */
  private double slowest(long[] choices, double[] legs, int start, int stride) {
    double slowest = 0;
    for (int node = 0; node < data.nodes; node++) {
      double quickest = NONE;
      for (long left = choices[node]; left != 0; left = Bits.rest(left)) {
        int m = Bits.first(left);
        double path = time[start + m * stride] + legs[node * size + m];
        quickest = path < quickest ? path : quickest;
      }
      slowest = quickest > slowest ? quickest : slowest;
    }
    return slowest;
  }

  private double[] through(
      int[] centralOf, double[][] length, double alphaHub, double alphaCentral) {
    int[] hubs = set.hubs;
    double[] paths = new double[size * size];
    for (int k = 0; k < size; k++) {
      for (int m = 0; m < size; m++) {
        int first = hubs[centralOf[k]];
        int last = hubs[centralOf[m]];
        paths[k * size + m] =
            alphaHub * length[hubs[k]][first]
                + alphaCentral * length[first][last]
                + alphaHub * length[last][hubs[m]];
      }
    }
    return paths;
  }

  /** A loop of its own, which the JIT compiler turns into vector instructions. */
  static void addMultiple(double[] sums, double factor, double[] values) {
    for (int at = 0; at < sums.length; at++) {
      sums[at] += factor * values[at];
    }
  }
}
