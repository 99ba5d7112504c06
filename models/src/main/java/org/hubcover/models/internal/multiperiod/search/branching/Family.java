package org.hubcover.models.internal.multiperiod.search.branching;

import org.hubcover.models.internal.multiperiod.search.preprocessing.SiteTree;

/**
 * The hub sets that have so many hubs in each of some clusters of the {@link SiteTree}. Given hubs
 * come first, as leaves, and no other cluster counts them.
 */
final class Family {
  final int[] clusters;
  final int[] counts;
  int size;

  /** An upper bound on the flow of its sets, and a lower bound on their price. */
  double flow;

  double price;

  Family(int hubs) {
    clusters = new int[hubs];
    counts = new int[hubs];
  }

  /** Becomes another family less one of its clusters, or less none if the place is -1. */
  Family setWithout(Family other, int place) {
    size = 0;
    for (int at = 0; at < other.size; at++) {
      if (at != place) {
        add(other.clusters[at], other.counts[at]);
      }
    }
    flow = other.flow;
    price = other.price;
    return this;
  }

  Family copy() {
    return new Family(clusters.length).setWithout(this, -1);
  }

  void add(int cluster, int count) {
    if (count > 0) {
      clusters[size] = cluster;
      counts[size++] = count;
    }
  }

  /** Returns which of some parts owns this family. It depends on nothing that a search finds. */
  int owner(int parts) {
    long hash = 0;
    for (int at = 0; at < size; at++) {
      hash = (hash + clusters[at] * 64L + counts[at]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return Math.floorMod(hash, parts);
  }
}
