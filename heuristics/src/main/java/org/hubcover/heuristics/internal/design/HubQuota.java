package org.hubcover.heuristics.internal.design;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A limit on the number of hubs among some nodes. A group is one, and so is a node's need for a hub
 * that it may use.
 *
 * @param members the nodes that count, in ascending order
 * @param min the fewest hubs among them
 * @param max the most
 */
public record HubQuota(int[] members, int min, int max) {
  public static HubQuota atLeast(int min, int[] members) {
    return new HubQuota(members, min, Integer.MAX_VALUE);
  }

  /** Returns how many hubs are lacking or in excess, when so many members are hubs. */
  int breach(int count) {
    return Math.max(0, min - count) + Math.max(0, count - max);
  }

  boolean contains(int node) {
    return Arrays.binarySearch(members, node) >= 0;
  }

  int[] those(IntPredicate wanted) {
    return Arrays.stream(members).filter(wanted).toArray();
  }
}
