package org.hubcover.models.internal.multiperiod.search.branching;

import java.util.Arrays;
import org.hubcover.models.internal.multiperiod.search.labeling.SetTable;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SiteTree;

/**
 * The hub sets that have so many hubs in each of some clusters of the {@link SiteTree}. Given hubs
 * come first, as leaves, and no other cluster counts them.
 */
final class Family {
  /** A part tends to lose this many times what its family loses to single allocation. */
  static final double GROWTH = 1.05;

  /** A guess that falls short grows by this share of its shortfall, so that it is soon renewed. */
  private static final double DOUBT = 0.05;

  final int[] clusters;
  final int[] counts;
  int size;

  /** An upper bound on the flow of its sets, and a lower bound on their price. */
  double flow;

  double price;

  /** An upper bound on their flow with multiple allocation. */
  double multipleFlow;

  /** A guess at what a bound with single allocation would take from that. */
  double likelyLoss;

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
    multipleFlow = other.multipleFlow;
    likelyLoss = other.likelyLoss;
    return this;
  }

  /** Raises the guess that a part has taken over from its family, given the family's margin. */
  void guessLoss(double margin) {
    likelyLoss = likelyLoss * GROWTH + (margin > likelyLoss ? DOUBT * (margin - likelyLoss) : 0);
  }

  /** Returns enough empty families for any split. */
  Family[] roomForParts() {
    Family[] parts = new Family[clusters.length + 1];
    Arrays.setAll(parts, any -> new Family(clusters.length));
    return parts;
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
    return Math.floorMod(SetTable.hash(0, key(), 0, size), parts);
  }

  /** Returns numbers that are the same for equal families alone. */
  int[] key() {
    int[] key = new int[size];
    for (int at = 0; at < size; at++) {
      key[at] = clusters[at] << 16 | counts[at];
    }
    Arrays.sort(key);
    return key;
  }
}
