package org.hubcover.models.internal.multiperiod.search.preprocessing;

import java.util.Arrays;

/**
 * What each node covers through each pair of one set's hubs. Reloaded for one set after another.
 */
public final class SetCoverage {
  public int[] hubs = new int[0];

  /** Each node's position among the hubs, or -1 for a spoke. */
  final int[] position;

  /** For each node, the partners that some two of the hubs cover. */
  public final long[] reached;

  /** At {@code row(spoke, a, lane) + b}: the partners at hub b that a spoke at hub a covers. */
  public long[] covered = new long[0];

  private final CoveredPaths paths;
  private final Partners partners;
  private final PartnerBlocks blocks;
  private final int[] firstRow;

  public SetCoverage(SearchTables tables) {
    paths = tables.paths;
    partners = tables.partners;
    blocks = tables.blocks;
    position = new int[paths.size];
    firstRow = new int[paths.size];
    reached = new long[paths.size * paths.lanes];
  }

  public int row(int spoke, int a, int lane) {
    return firstRow[spoke] + (a * paths.lanes + lane) * hubs.length;
  }

  public void load(int[] newHubs) {
    if (Arrays.equals(hubs, newHubs)) {
      return;
    }
    hubs = newHubs.clone();
    int p = hubs.length;
    Arrays.fill(position, -1);
    for (int a = 0; a < p; a++) {
      position[hubs[a]] = a;
    }
    // Hubs have no choice and need no rows, so all of them write to one spare block.
    int block = p * p * paths.lanes;
    int end = block;
    for (int i = 0; i < paths.size; i++) {
      firstRow[i] = position[i] < 0 ? end : 0;
      end += position[i] < 0 ? block : 0;
    }
    if (covered.length < end) {
      covered = new long[end];
    }
    if (paths.isUniform()) {
      loadPrefixes();
    } else {
      loadBlocks();
    }
  }

  private void loadBlocks() {
    int p = hubs.length;
    Arrays.fill(reached, 0);
    for (int pair = 0; pair < p * p; pair++) {
      long[] block = blocks.of(hubs[pair / p], hubs[pair % p]);
      for (int i = 0, at = 0; i < paths.size; i++) {
        for (int lane = 0; lane < paths.lanes; lane++, at++) {
          covered[row(i, pair / p, lane) + pair % p] = block[at];
          reached[at] |= block[at] & paths.coverable[at];
        }
      }
    }
  }

  private void loadPrefixes() {
    int p = hubs.length;
    char[][] lengths = new char[p * p][];
    for (int pair = 0; pair < lengths.length; pair++) {
      lengths[pair] = partners.lengths(hubs[pair / p], hubs[pair % p]);
    }
    long[][] prefixes = new long[p][];
    for (int direction = 0; direction * paths.words < paths.lanes; direction++) {
      for (int b = 0; b < p; b++) {
        prefixes[b] = partners.prefixes(hubs[b], direction);
      }
      for (int i = 0; i < paths.size; i++) {
        loadNode(i, direction, lengths, prefixes);
      }
    }
  }

  private void loadNode(int i, int direction, char[][] lengths, long[][] prefixes) {
    int p = prefixes.length;
    int words = paths.words;
    int entry = direction * paths.size + i;
    int firstLane = direction * words;
    for (int b = 0; b < p; b++) {
      long[] sets = prefixes[b];
      int longest = 0;
      for (int a = 0; a < p; a++) {
        int start = lengths[a * p + b][entry] * words;
        int row = row(i, a, firstLane) + b;
        longest = Math.max(longest, start);
        covered[row] = sets[start];
        for (int word = 1; word < words; word++) {
          covered[row + word * p] = sets[start + word];
        }
      }
      for (int word = 0, at = i * paths.lanes + firstLane; word < words; word++, at++) {
        reached[at] = (b == 0 ? 0 : reached[at]) | (sets[longest + word] & paths.coverable[at]);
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
