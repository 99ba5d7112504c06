package org.hubcover.models.internal.multiperiod.search.preprocessing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What each node covers through each pair of one set's hubs. Reloaded for one set after another.
 */
public final class SetCoverage {
  /** Stands for a hub, or for several, of which only the cluster is known. */
  public static final int UNKNOWN = -1;

  public int[] hubs = new int[0];

  /** For each node, the partners that some two of the hubs cover. */
  public final long[] reached;

  /**
   * At {@code row(spoke, a, lane) + b}: the partners at hub b that a spoke at hub a covers, after
   * {@link #loadRows}.
   */
  public long[] covered = new long[0];

  private final CoveredPaths paths;
  private final Partners partners;
  private final PartnerBlocks blocks;

  private final boolean[] loaded;
  private final int[] longest;
  private char[][] lengths = new char[0][];
  private int[] starts = new int[0];
  private long @Nullable [][] pairBlocks;
  private int block;

  public SetCoverage(SearchTables tables) {
    paths = tables.paths;
    partners = tables.partners;
    blocks = tables.blocks;

    loaded = new boolean[paths.size];
    longest = new int[paths.size];
    reached = new long[paths.size * paths.lanes];
  }

  public int row(int spoke, int a, int lane) {
    return spoke * block + (lane * hubs.length + a) * hubs.length;
  }

  public void load(int[] newHubs) {
    if (Arrays.equals(hubs, newHubs)) {
      return;
    }
    if (paths.isUniform()) {
      start(newHubs, null);
      loadReach();
      keepCoverable();
      return;
    }
    long[][] all = new long[newHubs.length * newHubs.length][];
    Arrays.setAll(
        all, pair -> blocks.of(newHubs[pair / newHubs.length], newHubs[pair % newHubs.length]));
    load(newHubs, all);
  }

  /** Loads hubs that may be {@link #UNKNOWN}, with a block of partners for each two of them. */
  public void load(int[] newHubs, long[][] newBlocks) {
    start(newHubs, newBlocks);
    for (long[] bits : newBlocks) {
      PairCover.add(reached, bits);
    }
    keepCoverable();
  }

  private void start(int[] newHubs, long @Nullable [][] newBlocks) {
    hubs = newHubs.clone();
    pairBlocks = newBlocks;
    block = hubs.length * hubs.length * paths.lanes;
    if (covered.length < block * paths.size) {
      covered = new long[block * paths.size];
    }
    Arrays.fill(reached, 0);
    Arrays.fill(loaded, false);
  }

  private void keepCoverable() {
    for (int at = 0; at < reached.length; at++) {
      reached[at] &= paths.coverable[at];
    }
  }

  /** Of the prefixes at one hub, a node reaches the longest. */
  private void loadReach() {
    int p = hubs.length;
    int n = paths.size;
    if (lengths.length != p * p) {
      lengths = new char[p * p][];
      starts = new int[p * p];
    }
    for (int pair = 0; pair < p * p; pair++) {
      lengths[pair] = partners.lengths(hubs[pair / p], hubs[pair % p]);
    }
    for (int direction = 0; direction * paths.words < paths.lanes; direction++) {
      for (int b = 0; b < p; b++) {
        Arrays.fill(longest, 0);
        for (int a = 0; a < p; a++) {
          lengthen(lengths[a * p + b], direction * n);
        }
        for (int lane = direction * paths.words; lane < (direction + 1) * paths.words; lane++) {
          reach(partners.prefixes(lane), hubs[b] * (n + 1), lane);
        }
      }
    }
  }

  private void lengthen(char[] others, int first) {
    for (int i = 0; i < longest.length; i++) {
      longest[i] = Math.max(longest[i], others[first + i]);
    }
  }

  private void reach(long[] prefixes, int first, int lane) {
    for (int i = 0, at = lane; i < longest.length; i++, at += paths.lanes) {
      reached[at] |= prefixes[first + longest[i]];
    }
  }

  /** Fills a spoke's rows when first asked, as most sets fail after a few spokes. */
  public void loadRows(int spoke) {
    if (loaded[spoke]) {
      return;
    }
    loaded[spoke] = true;
    if (pairBlocks == null) {
      loadPrefixes(spoke);
      return;
    }
    for (int lane = 0; lane < paths.lanes; lane++) {
      int first = row(spoke, 0, lane);
      int at = spoke * paths.lanes + lane;
      for (int pair = 0; pair < pairBlocks.length; pair++) {
        covered[first + pair] = pairBlocks[pair][at];
      }
    }
  }

  private void loadPrefixes(int spoke) {
    int p = hubs.length;
    for (int lane = 0; lane < paths.lanes; lane++) {
      if (lane == 0 || lane == paths.words) {
        int entry = lane == 0 ? spoke : paths.size + spoke;
        for (int pair = 0, b = 0; pair < starts.length; pair++, b = b + 1 == p ? 0 : b + 1) {
          starts[pair] = hubs[b] * (paths.size + 1) + lengths[pair][entry];
        }
      }
      long[] prefixes = partners.prefixes(lane);
      int first = row(spoke, 0, lane);
      for (int pair = 0; pair < starts.length; pair++) {
        covered[first + pair] = prefixes[starts[pair]];
      }
    }
  }

  /** Returns the flow with multiple allocation, which no single allocation exceeds. */
  public double multipleFlow(PairWeights weights) {
    double lost = 0;
    for (int i = 0; i < paths.size; i++) {
      // Each pair counts at one end: its lower node, or else its origin.
      for (int lane = paths.symmetric ? i >> 6 : 0; lane < paths.words; lane++) {
        int at = i * paths.lanes + lane;
        long once = paths.symmetric && lane == i >> 6 ? -1L << i : -1L;
        lost += weights.weigh(i, lane, paths.coverable[at] & ~reached[at] & once);
      }
    }
    return weights.total - lost;
  }

  /**
   * Returns what an allocation, by places in the set, loses of the flow with multiple allocation.
   */
  public double loss(PairWeights weights, int[] positions) {
    double lost = 0;
    for (int i = 0; i < paths.size; i++) {
      for (int j = paths.symmetric ? i : 0; j < paths.size; j++) {
        lost +=
            reaches(i, j) && !paths.covers(i, hubs[positions[i]], hubs[positions[j]], j)
                ? weights.pair(i, j)
                : 0;
      }
    }
    return lost;
  }

  public boolean reaches(int i, int j) {
    return (reached[i * paths.lanes + (j >> 6)] >>> j & 1) != 0;
  }
}
