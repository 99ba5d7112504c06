package org.hubcover.cli.internal.results;

import org.hubcover.epsilon.Window;

/**
 * One part of a front that was split.
 *
 * @param index from 1, at the best first objective, to {@code count}
 * @param count the number of parts
 * @param window the part's stretch of the second objective
 */
public record Shard(int index, int count, Window window) {
  /** Returns a part of the front whose second objective runs from {@code low} to {@code high}. */
  public static Shard of(int index, int count, double low, double high, double ceiling) {
    double floor = index == count ? Double.NEGATIVE_INFINITY : boundary(index, count, low, high);
    double top = index == 1 ? ceiling : boundary(index - 1, count, low, high);
    return new Shard(index, count, new Window(Math.min(floor, ceiling), Math.min(top, ceiling)));
  }

  /** Boundaries are nudged off round numbers, where rounding could put a point in neither part. */
  private static double boundary(int index, int count, double low, double high) {
    double even = high - (high - low) * index / count;
    return even + Math.PI * 1e-8 * Math.max(Math.abs(even), 1e-3);
  }
}
