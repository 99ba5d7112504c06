package org.hubcover.models.internal.priorityqueue;

import org.hubcover.models.internal.layouts.Bits;

/**
 * What all layouts of one set of hubs share. An item is {@code product * nodes + node}, and tables
 * by item are indexed {@code item * size + hub}.
 */
final class QueueHubs {
  final QueueNetwork data;
  final int[] hubs;
  final int size;
  final long[] choices;
  final double[] accessCosts;
  final double[] loads;

  /** By {@link #link} and mode. */
  final double[][] linkCost;

  final double[][] linkTime;

  /** By hub and mode. */
  final double[][] connectCost;

  QueueHubs(QueueNetwork data, int[] hubs) {
    this.data = data;
    this.hubs = hubs;
    size = hubs.length;
    choices = new long[data.products * data.nodes];
    accessCosts = new double[choices.length * size];
    loads = new double[accessCosts.length];
    linkCost = new double[data.products * size * size][data.modes];
    linkTime = new double[linkCost.length][data.modes];
    connectCost = new double[size][data.modes];
    for (int c = 0; c < data.products; c++) {
      for (int k = 0; k < size; k++) {
        addAccess(c, k);
        addLinks(c, k);
      }
      for (int k = 0; k < size; k++) {
        choices[c * data.nodes + hubs[k]] &= 1L << k;
      }
    }
  }

  /** Numbers the directed links of all products. */
  int link(int product, int from, int to) {
    return (product * size + from) * size + to;
  }

  int productOf(int link) {
    return link / (size * size);
  }

  int from(int link) {
    return link / size % size;
  }

  int to(int link) {
    return link % size;
  }

  /** Returns a cost that routing and connecting never exceed. */
  double greatestCost() {
    double cost = 0;
    for (double access : accessCosts) {
      cost += access;
    }
    for (int mode = 0; mode < data.modes; mode++) {
      for (double[] unit : linkCost) {
        cost += data.totalFlow * unit[mode];
      }
      for (double[] connect : connectCost) {
        cost += connect[mode];
      }
    }
    return cost;
  }

  /** Returns the cost of each item's cheapest access, which is infinite if one has no hub. */
  double leastAccessCost() {
    double cost = 0;
    for (int item = 0; item < choices.length; item++) {
      double least = Double.POSITIVE_INFINITY;
      for (long left = choices[item]; left != 0; left = Bits.rest(left)) {
        least = Math.min(least, accessCosts[item * size + Bits.first(left)]);
      }
      cost += least;
    }
    return cost;
  }

  private void addAccess(int c, int k) {
    for (int i = 0; i < data.nodes; i++) {
      int item = c * data.nodes + i;
      choices[item] |= data.reaches(c, i, hubs[k]) ? 1L << k : 0;
      accessCosts[item * size + k] = data.accessCost(c, i, hubs[k]);
      loads[item * size + k] = data.sent[c][i];
    }
  }

  private void addLinks(int c, int k) {
    for (int mode = 0; mode < data.modes; mode++) {
      connectCost[k][mode] = data.connectCost(hubs[k], mode);
      for (int l = 0; l < size; l++) {
        linkCost[link(c, k, l)][mode] = data.linkCost(c, hubs[k], hubs[l], mode);
        linkTime[link(c, k, l)][mode] = data.linkTime(c, hubs[k], hubs[l], mode);
      }
    }
  }
}
