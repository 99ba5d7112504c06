package org.hubcover.models.internal.multiperiod.search.preprocessing;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hubcover.solver.Deadline;

/**
 * The partners that a node covers through two given hubs, as a table look-up.
 *
 * <p>With one radius and a free choice of hub, they are the nodes within some distance of the
 * second hub, so they are a prefix of that hub's nodes in order of distance. Each prefix is stored
 * once as a bitset.
 */
final class Partners {
  /** Up to this many nodes, the prefix lengths of every pair of hubs are kept: 64 MB at most. */
  private static final int MOST_NODES_CACHED = 250;

  private final CoveredPaths paths;
  private final int directions;
  private final int[][] nearest;
  private final char[][] ranks;
  private final long[][] prefixes;
  private final AtomicReferenceArray<char[]> cachedLengths;

  Partners(CoveredPaths paths, Deadline deadline) {
    this.paths = paths;
    int n = paths.size;
    int words = paths.words;
    directions = paths.lanes / words;
    nearest = new int[directions * n][];
    ranks = new char[directions * n][n];
    prefixes = new long[paths.lanes][n * (n + 1)];
    cachedLengths = new AtomicReferenceArray<>(n <= MOST_NODES_CACHED ? n * n : 0);
    for (int row = 0; row < nearest.length; row++) {
      Stop.at(deadline);
      double[] legs = new double[n];
      for (int j = 0; j < n; j++) {
        legs[j] = row < n ? paths.distance[row][j] : paths.distance[j][row - n];
      }
      nearest[row] = Order.ascending(legs);
      int firstLane = row / n * words;
      int first = row % n * (n + 1);
      for (int length = 0; length < n; length++) {
        int node = nearest[row][length];
        ranks[row][node] = (char) length;
        for (int word = 0; word < words; word++) {
          long[] sets = prefixes[firstLane + word];
          sets[first + length + 1] = sets[first + length] | (word == node >> 6 ? 1L << node : 0);
        }
      }
    }
  }

  /** Returns one lane of all prefixes. That of length k of hub b is at {@code b * (n + 1) + k}. */
  long[] prefixes(int lane) {
    return prefixes[lane];
  }

  /** Returns each node's place in the order of distance from a hub. */
  char[] ranks(int hub) {
    return ranks[hub];
  }

  /** Returns, by direction and node, how many partners at hub b a node at hub a covers. */
  char[] lengths(int a, int b) {
    if (cachedLengths.length() == 0) {
      return computeLengths(a, b);
    }
    char[] lengths = cachedLengths.get(a * paths.size + b);
    if (lengths == null) {
      lengths = computeLengths(a, b);
      cachedLengths.set(a * paths.size + b, lengths);
    }
    return lengths;
  }

  /** The farther a node is from its hub, the fewer partners it covers, so one walk finds all. */
  private char[] computeLengths(int a, int b) {
    int n = paths.size;
    char[] lengths = new char[directions * n];
    int length = n;
    for (int i : nearest[(directions - 1) * n + a]) {
      while (length > 0 && !paths.covers(i, a, b, nearest[b][length - 1])) {
        length--;
      }
      lengths[i] = (char) length;
    }
    if (directions == 2) {
      length = n;
      for (int i : nearest[a]) {
        while (length > 0 && !paths.covers(nearest[n + b][length - 1], b, a, i)) {
          length--;
        }
        lengths[n + i] = (char) length;
      }
    }
    return lengths;
  }

  /** Adds, at {@code node * lanes + lane}, the partners at hub b that a node at hub a covers. */
  void addTo(long[] block, int a, int b) {
    char[] lengths = lengths(a, b);
    int n = paths.size;
    for (int lane = 0; lane < paths.lanes; lane++) {
      long[] sets = prefixes[lane];
      int first = lane < paths.words ? 0 : n;
      for (int i = 0, at = lane; i < n; i++, at += paths.lanes) {
        block[at] |= sets[b * (n + 1) + lengths[first + i]];
      }
    }
  }
}
