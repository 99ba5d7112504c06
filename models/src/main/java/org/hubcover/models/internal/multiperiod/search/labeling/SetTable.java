package org.hubcover.models.internal.multiperiod.search.labeling;

import java.util.Arrays;

/** Numbers sets of one size from zero, in the order in which they are added. */
public final class SetTable {
  private final int width;
  private int[] members = new int[0];
  private int[] slots = new int[16];
  private int size;

  public SetTable(int width) {
    this.width = width;
  }

  public int size() {
    return size;
  }

  int member(int set, int position) {
    return members[set * width + position];
  }

  /** Returns the number of a set, given in node order, and adds it if it is new. */
  public int add(int[] set) {
    int slot = slotOf(set, 0);
    if (slots[slot] == 0) {
      if (members.length < (size + 1) * width) {
        members = Arrays.copyOf(members, (size + size / 2 + 8) * width);
      }
      System.arraycopy(set, 0, members, size * width, width);
      slots[slot] = ++size;
      if (2 * size > slots.length) {
        slots = new int[2 * slots.length];
        for (int old = 0; old < size; old++) {
          slots[slotOf(members, old * width)] = old + 1;
        }
      }
      return size - 1;
    }
    return slots[slot] - 1;
  }

  /** Returns the number of a set, or -1. */
  public int find(int[] set) {
    return slots[slotOf(set, 0)] - 1;
  }

  /** Mixes some numbers in a row into a hash. */
  public static long hash(long seed, int[] source, int start, int count) {
    long hash = seed;
    for (int at = start; at < start + count; at++) {
      hash = (hash + source[at] + 1) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  private int slotOf(int[] source, int start) {
    int slot = (int) hash(0, source, start, width) & (slots.length - 1);
    while (slots[slot] != 0 && !holds(slots[slot] - 1, source, start)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean holds(int set, int[] source, int start) {
    for (int at = 0; at < width; at++) {
      if (members[set * width + at] != source[start + at]) {
        return false;
      }
    }
    return true;
  }
}
