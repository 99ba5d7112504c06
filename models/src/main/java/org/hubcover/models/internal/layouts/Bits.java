package org.hubcover.models.internal.layouts;

/** Sets of up to 64 small numbers, as the bits of a long. */
public final class Bits {
  private Bits() {}

  /** Returns the set from 0 to {@code count - 1}. */
  public static long all(int count) {
    return count == 0 ? 0 : -1L >>> (Long.SIZE - count);
  }

  /** Returns the least member. */
  public static int first(long set) {
    return Long.numberOfTrailingZeros(set);
  }

  /** Returns the set without its least member. */
  public static long rest(long set) {
    return set & (set - 1);
  }

  /** Returns the member with the least of the values that start at an index. */
  public static int cheapest(double[] costs, int at, long set) {
    int cheapest = first(set);
    for (long left = rest(set); left != 0; left = rest(left)) {
      cheapest = costs[at + first(left)] < costs[at + cheapest] ? first(left) : cheapest;
    }
    return cheapest;
  }

  public static boolean has(long set, int member) {
    return (set >>> member & 1) != 0;
  }
}
