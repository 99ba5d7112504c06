package org.hubcover.models.internal.multiperiod.search.preprocessing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hubcover.solver.Deadline;

/**
 * For each two sites, one bitset of the pairs of nodes that they cover, worked out when first
 * asked.
 *
 * <p>It has the pairs that are most often lost with most flow, the heaviest first. Pairs beyond its
 * room count as covered, which keeps bounds valid.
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
  private final int[] origins;
  private final int[] destinations;
  private final AtomicReferenceArray<long[]> covers;

  public PairCover(SearchTables tables, int hubs, Deadline deadline) {
    paths = tables.paths;
    partners = tables.partners;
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
    words =
        (int)
            Math.min(
                (count + 63) / 64,
                Math.min(MOST_WORDS, MOST_WORDS_IN_ALL / paths.sites.length / paths.sites.length));
    int[] kept =
        Arrays.stream(Order.ascending(Arrays.copyOf(keys, count)))
            .limit(words * 64L)
            .map(at -> pairs[at])
            .toArray();
    int[] order =
        Order.ascending(
            Arrays.stream(kept)
                .mapToDouble(pair -> -tables.allPeriods.pair(pair / n, pair % n))
                .toArray());
    origins = Arrays.stream(order).map(at -> kept[at] / n).toArray();
    destinations = Arrays.stream(order).map(at -> kept[at] % n).toArray();
    covers = new AtomicReferenceArray<>(n * n);
  }

  /** Returns the pairs covered through two sites, in either order, or through one of them alone. */
  public long[] of(int a, int b) {
    int at = Math.min(a, b) * paths.size + Math.max(a, b);
    long[] cover = covers.get(at);
    if (cover == null) {
      cover = paths.isUniform() ? byPrefixes(a, b) : pairByPair(a, b);
      if (a != b) {
        add(cover, of(a, a));
        add(cover, of(b, b));
      }
      covers.set(at, cover);
    }
    return cover;
  }

  /** Returns the pairs that some hubs cover with multiple allocation. */
  public long[] of(int[] hubs) {
    long[] cover = of(hubs[0], hubs[0]).clone();
    for (int a = 1; a < hubs.length; a++) {
      for (int b = 0; b < a; b++) {
        add(cover, of(hubs[a], hubs[b]));
      }
    }
    return cover;
  }

  /** Adds the pairs of one bitset to another. */
  public static void add(long[] cover, long[] more) {
    for (int word = 0; word < cover.length; word++) {
      cover[word] |= more[word];
    }
  }

  /** Returns what weighs these bitsets. */
  public PairScale scale(PairWeights weights) {
    double[] flows = new double[words * 64];
    for (int bit = 0; bit < origins.length; bit++) {
      flows[bit] = weights.pair(origins[bit], destinations[bit]);
    }
    return new PairScale(flows, weights.total);
  }

  private long[] pairByPair(int a, int b) {
    long[] cover = new long[words];
    for (int bit = 0; bit < origins.length; bit++) {
      boolean covered =
          paths.covers(origins[bit], a, b, destinations[bit])
              || paths.covers(origins[bit], b, a, destinations[bit]);
      cover[bit >> 6] |= covered ? 1L << bit : 0;
    }
    return cover;
  }

  private long[] byPrefixes(int a, int b) {
    char[] fromA = partners.lengths(a, b);
    char[] fromB = partners.lengths(b, a);
    char[] rankAtA = partners.ranks(a);
    char[] rankAtB = partners.ranks(b);
    long[] cover = new long[words];
    for (int word = 0; word < words; word++) {
      long bits = 0;
      for (int bit = word << 6; bit < Math.min(origins.length, (word + 1) << 6); bit++) {
        int i = origins[bit];
        int j = destinations[bit];
        // A difference is negative, and has its sign bit, if j is within the prefix that i covers.
        bits |= (long) (((rankAtB[j] - fromA[i]) | (rankAtA[j] - fromB[i])) >>> 31) << bit;
      }
      cover[word] = bits;
    }
    return cover;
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
              .limit(Math.min(hubs, MOST_HUBS_SAMPLED))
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
