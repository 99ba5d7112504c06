package org.hubcover.models.internal.multiperiod.search.preprocessing;

import java.util.Arrays;

/**
 * What each node covers through each pair of one set's hubs. Reloaded for one set after another.
 */
public final class SetCoverage {
  public int[] hubs = new int[0];

  /** For each node, the partners that some two of the hubs cover. */
  public final long[] reached;

  /** At {@code row(spoke, a, lane) + b}: the partners at hub b that a spoke at hub a covers. */
  public long[] covered = new long[0];

  private final CoveredPaths paths;
  private final Partners partners;
  private final PartnerBlocks blocks;

  private int block;

  public SetCoverage(SearchTables tables) {
    paths = tables.paths;
    partners = tables.partners;
    blocks = tables.blocks;

    reached = new long[paths.size * paths.lanes];
  }

  public int row(int spoke, int a, int lane) {
    return spoke * block + (a * paths.lanes + lane) * hubs.length;
  }

  public void load(int[] newHubs) {
    if (Arrays.equals(hubs, newHubs)) {
      return;
    }
    hubs = newHubs.clone();
    int p = hubs.length;
    block = p * p * paths.lanes;
    if (covered.length < block * paths.size) {
      covered = new long[block * paths.size];
    }
    Arrays.fill(reached, 0);
    if (paths.isUniform()) {
      loadPrefixes();
    } else {
      loadBlocks();
    }
    for (int at = 0; at < reached.length; at++) {
      reached[at] &= paths.coverable[at];
    }
  }

  private void loadBlocks() {
    int p = hubs.length;
    for (int pair = 0; pair < p * p; pair++) {
      long[] bits = blocks.of(hubs[pair / p], hubs[pair % p]);
      for (int i = 0, at = 0; i < paths.size; i++) {
        for (int lane = 0; lane < paths.lanes; lane++, at++) {
          covered[row(i, pair / p, lane) + pair % p] = bits[at];
          reached[at] |= bits[at];
        }
      }
    }
  }

  /**
   * The inner loops run over the nodes, as loops over a few hubs or words cost more than their
   * work.
   */
  private void loadPrefixes() {
    for (int direction = 0; direction * paths.words < paths.lanes; direction++) {
      for (int b = 0; b < hubs.length; b++) {
        long[] prefixes = partners.prefixes(hubs[b], direction);
        for (int a = 0; a < hubs.length; a++) {
          char[] lengths = partners.lengths(hubs[a], hubs[b]);
          for (int word = 0; word < paths.words; word++) {
            int lane = direction * paths.words + word;
            loadLane(
                prefixes,
                word * (paths.size + 1),
                lengths,
                direction * paths.size,
                row(0, a, lane) + b,
                lane);
          }
        }
      }
    }
  }

  private void loadLane(
      long[] prefixes, int firstPrefix, char[] lengths, int firstLength, int firstRow, int lane) {
    long[] rows = covered;
    for (int i = 0, row = firstRow, at = lane;
        i < paths.size;
        i++, row += block, at += paths.lanes) {
      long bits = prefixes[firstPrefix + lengths[firstLength + i]];
      rows[row] = bits;
      reached[at] |= bits;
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
