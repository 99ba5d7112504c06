package org.hubcover.models.internal.multiperiod.search.branching;

import java.util.Arrays;
import org.hubcover.epsilon.Window;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairScale;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SiteTree;

/**
 * Splits a family at its loosest cluster, and bounds the parts. A pair that no hubs in two of a
 * family's clusters could cover is lost by all its sets, under every allocation. It serves one
 * thread.
 */
final class FamilySplitter {
  private final SiteTree tree;
  private final PairScale scale;
  private final FamilyLimits limits;
  private final Window band;
  private final long[] rest;
  private final long[] cover;
  private final long[][] terms;

  /** Keeps only the families with a price above the band's floor and at most its ceiling. */
  FamilySplitter(SiteTree tree, PairScale scale, FamilyLimits limits, Window band, int hubs) {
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
   * Fills an array with the parts that may exceed the cutoff, the most flow first, and counts them.
   */
  int split(Family family, int place, HubSetVisitor<?> visitor, Family[] parts) {
    int left = tree.left[family.clusters[place]];
    int right = tree.right[family.clusters[place]];
    int hubs = family.counts[place];
    int count = 0;
    boolean restKnown = false;
    for (int inLeft = Math.max(0, hubs - limits.choices(right));
        inLeft <= Math.min(hubs, limits.choices(left));
        inLeft++) {
      Family part = parts[count].setWithout(family, place);
      part.add(left, inLeft);
      part.add(right, hubs - inLeft);
      part.price = limits.leastPrice(part);
      double cutoff = visitor.cutoff(Math.max(part.price, band.floor()));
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
      part.flow = scale.flowAtMost(cover, cutoff);
      if (part.flow > cutoff) {
        int at = count++;
        for (; at > 0 && parts[at - 1].flow < part.flow; at--) {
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
