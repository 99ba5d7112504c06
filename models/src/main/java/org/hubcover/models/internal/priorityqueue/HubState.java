package org.hubcover.models.internal.priorityqueue;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;
import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import org.hubcover.models.internal.layouts.Bits;

/**
 * What some {@link Terms} imply for a set of hubs: the least that they cost, the least that each
 * product waits, and the most room that it has. Given these, the products are independent.
 */
final class HubState {
  private static final double NONE = Double.POSITIVE_INFINITY;

  final QueueNetwork data;
  final int[] hubs;
  final Terms terms;

  /** By hub, as a place among its useful levels. */
  final int[] level;

  /** By hub, what its highest level holds. */
  final double[] capacity;

  /** By hub and product. */
  final double[][] leastLoad;

  final double[][] waits;

  /** By product and hub. */
  final double[][] room;

  /** Of levels and connections. It is infinite if no design meets the terms. */
  final double cost;

  HubState(QueueNetwork data, int[] hubs, Terms terms) {
    this.data = data;
    this.hubs = hubs;
    this.terms = terms;
    level = terms.lowestLevel.clone();
    capacity = new double[hubs.length];
    leastLoad = new double[hubs.length][data.products];
    waits = new double[hubs.length][];
    room = new double[data.products][hubs.length];
    for (int k = 0; k < hubs.length; k++) {
      capacity[k] = capacity(k, highestLevel(k));
      for (int c = 0; c < data.products; c++) {
        leastLoad[k][c] = Math.max(terms.leastLoad[c][k], data.sent[c][hubs[k]]);
      }
    }
    shareRoom();
    raiseLoads();
    shareRoom();
    double sum = 0;
    for (int k = 0; k < hubs.length; k++) {
      sum += equip(k) + leastConnectCost(k);
    }
    cost = sum;
  }

  int highestLevel(int k) {
    return Math.min(terms.highestLevel[k], data.levels[hubs[k]].length - 1);
  }

  double capacity(int k, int place) {
    return data.capacity(hubs[k], data.levels[hubs[k]][place]);
  }

  /** Sums in the evaluator's order, since a queue that is nearly full magnifies any rounding. */
  static double total(double[] loads) {
    double total = 0;
    for (double load : loads) {
      total += load;
    }
    return total;
  }

  /** A product has the room that the others' least loads leave. */
  private void shareRoom() {
    for (int k = 0; k < hubs.length; k++) {
      double spare = capacity[k] * (1 + LONG_SUM_ROUNDING) - total(leastLoad[k]);
      for (int c = 0; c < data.products; c++) {
        room[c][k] = Math.min(terms.mostLoad[c][k], leastLoad[k][c] + spare);
      }
    }
  }

  /** A hub must take whatever the others cannot. */
  private void raiseLoads() {
    for (int c = 0; c < data.products; c++) {
      double over =
          total(data.sent[c]) * (1 - TOTAL_ROUNDING) - total(room[c]) * (1 + TOTAL_ROUNDING);
      for (int k = 0; k < hubs.length; k++) {
        leastLoad[k][c] = Math.max(leastLoad[k][c], over + room[c][k]);
      }
    }
  }

  /** Finds a hub's least level and waits, and returns that level's cost. */
  private double equip(int k) {
    double leftOver = data.totalFlow * (1 - TOTAL_ROUNDING);
    for (int other = 0; other < hubs.length; other++) {
      leftOver -= other == k ? 0 : capacity[other];
    }
    double load = Math.max(leftOver, total(leastLoad[k]));
    boolean possible = load <= capacity[k];
    for (int c = 0; c < data.products; c++) {
      possible &= leastLoad[k][c] <= room[c][k] * (1 + LONG_SUM_ROUNDING);
    }
    if (!possible) {
      return NONE;
    }
    while (capacity(k, level[k]) < load) {
      level[k]++;
    }
    waits[k] = data.waits(hubs[k], leastLoad[k], leftOver);
    return data.fixedCost(hubs[k], data.levels[hubs[k]][level[k]]);
  }

  /** A hub whose own node has flow with another hub's needs some mode. */
  private double leastConnectCost(int k) {
    double paid = 0;
    for (long left = terms.paid[k]; left != 0; left = Bits.rest(left)) {
      paid += data.connectCost(hubs[k], Bits.first(left));
    }
    if (terms.paid[k] != 0 || !isLinked(k)) {
      return paid;
    }
    double least = NONE;
    for (long left = Bits.all(data.modes) & ~terms.refused[k]; left != 0; left = Bits.rest(left)) {
      least = Math.min(least, data.connectCost(hubs[k], Bits.first(left)));
    }
    return least;
  }

  private boolean isLinked(int k) {
    for (double[][] flow : data.flow) {
      for (int other : hubs) {
        if (flow[hubs[k]][other] + flow[other][hubs[k]] > 0) {
          return true;
        }
      }
    }
    return false;
  }
}
