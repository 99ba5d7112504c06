package org.hubcover.models.internal.multiperiod.search;

import java.util.Arrays;

/**
 * What each node covers through each pair of one set's hubs. Reloaded for one set after another.
 */
final class HubSet {
  int[] hubs = new int[0];

  /** Each node's position among the hubs, or -1 for a spoke. */
  final int[] position;

  /** For each node, the partners that some two of the hubs cover. */
  final long[] reached;

  /** At {@code row(spoke, a, lane) + b}: the partners at hub b that a spoke at hub a covers. */
  long[] covered = new long[0];

  private final Geometry geometry;
  private final Partners partners;
  private final int[] firstRow;

  HubSet(Tables tables) {
    geometry = tables.geometry;
    partners = tables.partners;
    position = new int[geometry.size];
    firstRow = new int[geometry.size];
    reached = new long[geometry.size * geometry.lanes];
  }

  int row(int spoke, int a, int lane) {
    return firstRow[spoke] + (a * geometry.lanes + lane) * hubs.length;
  }

  void load(int[] newHubs) {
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
    int block = p * p * geometry.lanes;
    int end = block;
    for (int i = 0; i < geometry.size; i++) {
      firstRow[i] = position[i] < 0 ? end : 0;
      end += position[i] < 0 ? block : 0;
    }
    if (covered.length < end) {
      covered = new long[end];
    }
    Arrays.fill(reached, 0);
    for (int a = 0; a < p; a++) {
      for (int b = 0; b < p; b++) {
        char[] lengths = partners.lengths(hubs[a], hubs[b]);
        for (int lane = 0; lane < geometry.lanes; lane++) {
          loadLane(lengths, a, b, lane);
        }
      }
    }
    for (int at = 0; at < reached.length; at++) {
      reached[at] &= geometry.coverable[at];
    }
  }

  private void loadLane(char[] lengths, int a, int b, int lane) {
    int n = geometry.size;
    int words = geometry.words;
    int lanes = geometry.lanes;
    int direction = lane < words ? 0 : 1;
    int word = lane - direction * words;
    long[] prefixes = partners.prefixes(hubs[b], direction);
    int offset = (a * lanes + lane) * hubs.length + b;
    for (int i = 0; i < n; i++) {
      long bits = prefixes[lengths[direction * n + i] * words + word];
      covered[firstRow[i] + offset] = bits;
      reached[i * lanes + lane] |= bits;
    }
  }

  /** Returns the flow with multiple allocation, which no single allocation exceeds. */
  double multipleFlow(Weights weights) {
    double lost = 0;
    for (int i = 0; i < geometry.size; i++) {
      // Each pair counts at one end: its lower node, or else its origin.
      for (int lane = geometry.symmetric ? i >> 6 : 0; lane < geometry.words; lane++) {
        int at = i * geometry.lanes + lane;
        long once = geometry.symmetric && lane == i >> 6 ? -1L << i : -1L;
        lost += weights.weigh(i, lane, geometry.coverable[at] & ~reached[at] & once);
      }
    }
    return weights.total - lost;
  }

  boolean reaches(int i, int j) {
    return (reached[i * geometry.lanes + (j >> 6)] >>> j & 1) != 0;
  }
}
