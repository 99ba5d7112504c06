package org.hubcover.models.internal.layouts;

import java.util.stream.IntStream;

/** Subsets of one size, as rising indices. All those of the first m elements come first. */
public final class Subsets {
  private Subsets() {}

  public static int[] first(int size) {
    return IntStream.range(0, size).toArray();
  }

  /** Turns a subset of {@code elements} elements into the next. Returns false after the last. */
  public static boolean advance(int[] subset, int elements) {
    for (int at = 0; at < subset.length; at++) {
      int above = at + 1 < subset.length ? subset[at + 1] : elements;
      if (subset[at] + 1 < above) {
        subset[at]++;
        return true;
      }
      subset[at] = at;
    }
    return false;
  }

  /** Returns how many there are. It is exact until it is huge. */
  public static double count(int elements, int size) {
    double count = size > elements ? 0 : 1;
    int fewer = Math.min(size, elements - size);
    for (int taken = 1; taken <= fewer; taken++) {
      count = count * (elements - fewer + taken) / taken;
    }
    return count;
  }
}
