package org.hubcover.models.internal.multiperiod.search.preprocessing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hubcover.solver.Deadline;

/**
 * For each two hubs, one bitset of the pairs of nodes that they cover.
 *
 * <p>The pairs that are most often lost with most flow come first, so a poor set shows within a
 * word or two. Pairs beyond the room of the table count as covered, which keeps bounds valid.
 */
public final class PairCover {
  private static final long MOST_WORDS_IN_ALL = 8 << 20;
  private static final int MOST_WORDS = 256;
  private static final int SAMPLES = 24;

  /** Random sets of more hubs lose too little to tell pairs apart. */
  private static final int MOST_HUBS_SAMPLED = 8;

  public final int words;

  private final CoveredPaths paths;
  private final Partners partners;
  private final Deadline deadline;
  private final long[] alone;
  private final int[] origins;
  private final int[] destinations;
  private final AtomicReferenceArray<long[]> rows;

  public PairCover(SearchTables tables, int hubs, Deadline deadline) {
    paths = tables.paths;
    partners = tables.partners;
    this.deadline = deadline;
    int n = paths.size;
    int[] losses = sampleLosses(tables, hubs, deadline);
    int[] pairs = new int[n * n];
    double[] keys = new double[n * n];
    int count = 0;
    for (int i = 0; i < n; i++) {
      for (int j = paths.symmetric ? i : 0; j < n; j++) {
        if (tables.allPeriods.pair(i, j) > 0) {
          keys[count] = -tables.allPeriods.pair(i, j) * (losses[i * n + j] + 0.1);
          pairs[count++] = i * n + j;
        }
      }
    }
    int[] order = Order.ascending(Arrays.copyOf(keys, count));
    words =
        (int)
            Math.min(
                (count + 63) / 64,
                Math.min(MOST_WORDS, MOST_WORDS_IN_ALL / n / paths.sites.length));
    origins = new int[Math.min(count, words * 64)];
    destinations = new int[origins.length];
    for (int bit = 0; bit < origins.length; bit++) {
      origins[bit] = pairs[order[bit]] / n;
      destinations[bit] = pairs[order[bit]] % n;
    }
    rows = new AtomicReferenceArray<>(n);
    alone = new long[n * words];
    for (int hub : paths.sites) {
      Stop.at(deadline);
      addPairs(hub, hub, alone, hub * words);
    }
  }

  /** Returns, at {@code other * words}, the pairs covered by this hub and another, or by either. */
  public long[] row(int hub) {
    long[] row = rows.get(hub);
    if (row == null) {
      Stop.at(deadline);
      row = new long[paths.size * words];
      for (int other : paths.sites) {
        long[] mirror = rows.get(other);
        if (mirror == null) {
          addPairs(hub, other, row, other * words);
          for (int word = 0; word < words; word++) {
            row[other * words + word] |= alone[hub * words + word] | alone[other * words + word];
          }
        } else {
          System.arraycopy(mirror, hub * words, row, other * words, words);
        }
      }
      rows.set(hub, row);
    }
    return row;
  }

  /**
   * Returns flow that some hubs lose under every allocation, or as much of it as reaches a limit.
   * The row of the {@code newcomer} is not needed, which spares building one for each node tried.
   */
  public double loss(PairWeights weights, int[] hubs, int newcomer, double limit) {
    double lost = 0;
    for (int word = 0; word < words && lost < limit; word++) {
      long covered = alone[hubs[0] * words + word];
      for (int a = 1; a < hubs.length; a++) {
        for (int b = 0; b < a; b++) {
          boolean flip = hubs[a] == newcomer;
          covered |= row(hubs[flip ? b : a])[hubs[flip ? a : b] * words + word];
        }
      }
      int bits = Math.min(64, origins.length - (word << 6));
      for (long rest = ~covered & (-1L >>> (64 - bits)); rest != 0; rest &= rest - 1) {
        int bit = (word << 6) + Long.numberOfTrailingZeros(rest);
        lost += weights.pair(origins[bit], destinations[bit]);
      }
    }
    return lost;
  }

  /** Sets the bits of the pairs that are covered through hubs a and b, in either order. */
  private void addPairs(int a, int b, long[] into, int start) {
    if (!paths.isUniform()) {
      for (int bit = 0; bit < origins.length; bit++) {
        boolean covered =
            paths.covers(origins[bit], a, b, destinations[bit])
                || paths.covers(origins[bit], b, a, destinations[bit]);
        into[start + (bit >> 6)] |= covered ? 1L << bit : 0;
      }
      return;
    }
    char[] fromA = partners.lengths(a, b);
    char[] fromB = partners.lengths(b, a);
    char[] rankAtA = partners.ranks(a);
    char[] rankAtB = partners.ranks(b);
    for (int word = 0; word < words; word++) {
      long bits = 0;
      for (int bit = word << 6; bit < Math.min(origins.length, (word + 1) << 6); bit++) {
        int i = origins[bit];
        int j = destinations[bit];
        // A difference is negative, and has its sign bit, if j is within the prefix that i covers.
        bits |= (long) (((rankAtB[j] - fromA[i]) | (rankAtA[j] - fromB[i])) >>> 31) << bit;
      }
      into[start + word] = bits;
    }
  }

  /** Returns, for each byte of a bitset and each of its 256 values, the flow of those pairs. */
  public double[] byteSums(PairWeights weights) {
    double[] sums = new double[words * 8 * 256];
    for (int bit = 0; bit < words * 64; bit++) {
      double flow = bit < origins.length ? weights.pair(origins[bit], destinations[bit]) : 0;
      int start = (bit >> 3) * 256;
      int value = 1 << (bit & 7);
      for (int lower = 0; lower < value; lower++) {
        sums[start + value + lower] = sums[start + lower] + flow;
      }
    }
    return sums;
  }

  /** Returns the flow of the pairs in one word of a bitset. */
  public static double weigh(double[] sums, int word, long pairs) {
    int at = word << 11;
    int low = (int) pairs;
    int high = (int) (pairs >>> 32);
    return ((sums[at + (low & 255)] + sums[at + 256 + (low >>> 8 & 255)])
            + (sums[at + 512 + (low >>> 16 & 255)] + sums[at + 768 + (low >>> 24)]))
        + ((sums[at + 1024 + (high & 255)] + sums[at + 1280 + (high >>> 8 & 255)])
            + (sums[at + 1536 + (high >>> 16 & 255)] + sums[at + 1792 + (high >>> 24)]));
  }

  private static int[] sampleLosses(SearchTables tables, int hubs, Deadline deadline) {
    int n = tables.paths.size;
    int[] sites = tables.paths.sites;
    int[] losses = new int[n * n];
    SetCoverage set = new SetCoverage(tables);
    SplittableRandom random = new SplittableRandom(1);
    for (int sample = 0; sample < SAMPLES; sample++) {
      Stop.at(deadline);
      set.load(
          random
              .ints(0, sites.length)
              .distinct()
              .limit(Math.min(Math.min(hubs, sites.length), MOST_HUBS_SAMPLED))
              .map(at -> sites[at])
              .toArray());
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          losses[i * n + j] += set.reaches(i, j) ? 0 : 1;
        }
      }
    }
    return losses;
  }
}
