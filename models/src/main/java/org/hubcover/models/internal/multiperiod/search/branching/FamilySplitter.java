package org.hubcover.models.internal.multiperiod.search.branching;

import java.util.Arrays;
import org.hubcover.epsilon.Window;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairScale;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SiteTree;
import org.jspecify.annotations.Nullable;

/**
 * Splits a family at its loosest cluster, and bounds the parts. A pair that no hubs in two of a
 * family's clusters could cover is lost by all its sets, under every allocation. It serves one
 * thread.
 */
final class FamilySplitter {
  /** Single allocation gains from a split even where other hubs hide that from this bound. */
  private static final double WEIGHT_OF_LOOSENESS = 0.003;

  private final SiteTree tree;
  private final PairScale scale;
  private final FamilyLimits limits;
  private final Window band;
  private final PairScale ruler;
  private final Family trial;

  private final long[] rest;
  private final long[] cover;
  private final long[][] terms;

  /** Keeps only the families with a price above the band's floor and at most its ceiling. */
  FamilySplitter(
      SiteTree tree, PairScale scale, FamilyLimits limits, Window band, int hubs, PairScale ruler) {
    this.ruler = ruler;
    trial = new Family(hubs);
    this.tree = tree;
    this.scale = scale;
    this.limits = limits;
    this.band = band;
    rest = new long[tree.within(0, 1).length];
    cover = new long[rest.length];
    terms = new long[hubs * (hubs + 1) / 2 + 6][];
  }

  /** Returns the place of the loosest cluster, or -1 if the family is one set. */
  int loosest(Family family) {

    int place = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < family.size; at++) {
      int cluster = family.clusters[at];
      if (!tree.isLeaf(cluster) && tree.looseness[cluster] > most) {
        most = tree.looseness[cluster];
        place = at;
      }
    }
    return place;
  }

  /**
   * Returns the place of the cluster whose split takes most from the flow, by trying each. All
   * scans use one ruler, so that they meet the same families.
   */
  int mostTelling(Family family) {
    int place = -1;
    double most = Double.NEGATIVE_INFINITY;
    Arrays.fill(rest, 0);
    unite(rest, family, 0, family.size, cover);
    double whole = ruler.estimate(cover);
    for (int at = 0; at < family.size; at++) {
      int cluster = family.clusters[at];
      if (tree.isLeaf(cluster)) {
        continue;
      }
      int hubs = family.counts[at];
      Arrays.fill(rest, 0);
      unite(rest, trial.setWithout(family, at), 0, family.size - 1, rest);
      double logs = 0;
      int parts = 0;
      for (int inLeft = fewestInLeft(cluster, hubs);
          inLeft <= mostInLeft(cluster, hubs);
          inLeft++, parts++) {
        trial.setWithout(family, at);
        trial.add(tree.left[cluster], inLeft);
        trial.add(tree.right[cluster], hubs - inLeft);
        unite(rest, trial, family.size - 1, trial.size, cover);
        logs +=
            Math.log(
                Math.max(0, whole - ruler.estimate(cover))
                    + WEIGHT_OF_LOOSENESS * Math.max(0, tree.looseness[cluster])
                    + Double.MIN_NORMAL);
      }
      if (place < 0 || logs / parts > most) {
        most = logs / parts;
        place = at;
      }
    }
    return place;
  }

  private int fewestInLeft(int cluster, int hubs) {
    return Math.max(0, hubs - limits.choices(tree.right[cluster]));
  }

  private int mostInLeft(int cluster, int hubs) {
    return Math.min(hubs, limits.choices(tree.left[cluster]));
  }

  double sets(Family family) {
    return limits.sets(family);
  }

  /** Returns the flow that a family's cheapest sets in the band must exceed. */
  double cutoff(Family family, HubSetVisitor<?> visitor) {
    return visitor.cutoff(Math.max(family.price, band.floor()));
  }

  /** Returns the hubs of a family of one set, or null if the band or the site rules exclude it. */
  int @Nullable [] hubsInBand(Family set) {
    int[] hubs = new int[set.size];
    Arrays.setAll(hubs, at -> tree.sites[set.clusters[at]]);
    Arrays.sort(hubs);
    return set.price > band.floor() && set.price <= band.ceiling() && limits.admits(hubs)
        ? hubs
        : null;
  }

  /**
   * Fills an array with the parts that may exceed the cutoff, the most flow first, and counts them.
   * Unless asked {@code exactly}, their flows are weighed only as far as that needs.
   */
  int split(Family family, int place, HubSetVisitor<?> visitor, Family[] parts, boolean exactly) {
    int left = tree.left[family.clusters[place]];
    int right = tree.right[family.clusters[place]];
    int hubs = family.counts[place];
    int count = 0;
    boolean restKnown = false;
    for (int inLeft = fewestInLeft(family.clusters[place], hubs);
        inLeft <= mostInLeft(family.clusters[place], hubs);
        inLeft++) {
      Family part = parts[count].setWithout(family, place);
      part.add(left, inLeft);
      part.add(right, hubs - inLeft);
      part.price = limits.leastPrice(part);
      double cutoff = cutoff(part, visitor);
      if (part.flow <= cutoff
          || part.price > band.ceiling()
          || limits.mostPrice(part) <= band.floor()
          || !limits.mayKeepGroups(part)) {
        continue;
      }
      if (!restKnown) {
        Arrays.fill(rest, 0);
        unite(rest, part, 0, family.size - 1, rest);
        restKnown = true;
      }
      unite(rest, part, family.size - 1, part.size, cover);
      part.multipleFlow = scale.flowAtMost(cover, cutoff);
      if (exactly && part.multipleFlow > cutoff) {
        part.multipleFlow = scale.flow(cover);
      }
      part.flow = Math.min(part.flow, part.multipleFlow);

      part.guessLoss(family.multipleFlow - cutoff);
      if (part.flow > cutoff) {
        int at = count++;
        for (; at > 0 && parts[at - 1].multipleFlow < part.multipleFlow; at--) {
          parts[at] = parts[at - 1];
        }
        parts[at] = part;
      }
    }
    return count;
  }

  /**
   * Adds to a cover what some of a family's clusters cover, among themselves and with the earlier.
   */
  private void unite(long[] start, Family family, int from, int to, long[] into) {
    int count = 0;
    for (int at = from; at < to; at++) {
      int cluster = family.clusters[at];
      // The cover of two clusters includes what one hub of either covers alone.
      if (family.counts[at] > 1 || family.size == 1) {
        terms[count++] = tree.within(cluster, family.counts[at]);
      }
      for (int before = 0; before < at; before++) {
        terms[count++] = tree.between(cluster, family.clusters[before]);
      }
    }
    long[] sofar = start;
    for (int at = 0; at < count; at += 4) {
      unite(
          sofar,
          terms[at],
          terms[Math.min(at + 1, count - 1)],
          terms[Math.min(at + 2, count - 1)],
          terms[Math.min(at + 3, count - 1)],
          into);
      sofar = into;
    }
  }

  /** A plain loop over whole arrays, which the JIT compiler turns into vector instructions. */
  private static void unite(long[] a, long[] b, long[] c, long[] d, long[] e, long[] into) {
    for (int word = 0; word < into.length; word++) {
      into[word] = a[word] | b[word] | c[word] | d[word] | e[word];
    }
  }
}
