package org.hubcover.models.internal.hierarchical;

import java.util.stream.IntStream;
import org.hubcover.models.internal.layouts.Capacities;

/** What all layouts of one set of hubs share. Tables are indexed {@code node * size + hub}. */
final class HubSet {
  final Hierarchy data;
  final int[] hubs;
  final int size;

  /** The cost of a node's flow on the legs to and from its hub. */
  final double[] ownCosts;

  final double greatestOwnCost;
  final double[] hubLoads;
  final double[] centralLoads;
  final double[] timeToHub;
  final double[] timeFromHub;

  HubSet(Hierarchy data, int[] hubs) {
    this.data = data;
    this.hubs = hubs;
    size = hubs.length;
    ownCosts = new double[data.nodes * size];
    hubLoads = new double[ownCosts.length];
    centralLoads = new double[ownCosts.length];
    timeToHub = new double[ownCosts.length];
    timeFromHub = new double[ownCosts.length];
    double greatest = 0;
    for (int i = 0; i < data.nodes; i++) {
      double dearest = 0;
      for (int k = 0; k < size; k++) {
        int at = i * size + k;
        int hub = hubs[k];
        ownCosts[at] = data.accessCost(i, hub);
        dearest = Math.max(dearest, ownCosts[at]);
        hubLoads[at] = data.sent[i];
        centralLoads[at] = data.centralLoad(i, hub);
        timeToHub[at] = data.time[i][hub];
        timeFromHub[at] = data.time[hub][i];
      }
      greatest += dearest;
    }
    greatestOwnCost = greatest;
  }

  Capacities.Kind hubLimits() {
    return limits(IntStream.range(0, size).toArray(), hubLoads, data.hubCapacity);
  }

  Capacities.Kind centralLimits(int[] centralOf) {
    return limits(centralOf, centralLoads, data.centralCapacity);
  }

  private Capacities.Kind limits(int[] limitOf, double[] loads, double[] capacity) {
    double[] limits = new double[size];
    for (int limit : limitOf) {
      limits[limit] = capacity[hubs[limit]];
    }
    return new Capacities.Kind(limitOf, loads, limits);
  }

  /** Returns for each node the hubs that it may use, but only itself for a hub. */
  long[] choices() {
    long[] choices = new long[data.nodes];
    for (int i = 0; i < data.nodes; i++) {
      for (int k = 0; k < size; k++) {
        choices[i] |= data.rules.allows(i, hubs[k]) ? 1L << k : 0;
      }
    }
    for (int k = 0; k < size; k++) {
      choices[hubs[k]] = 1L << k;
    }
    return choices;
  }
}
