package org.hubcover.engine.internal.results;

import java.util.Optional;
import org.hubcover.engine.Shard;
import org.hubcover.epsilon.Window;

/**
 * A shard with its part of the second objective, or of a method's work.
 *
 * @param shard which part it is
 * @param window where it lies
 * @param work the method's name for its split, if it is the work that is split
 */
public record Stretch(Shard shard, Window window, Optional<String> work) {
  /** Returns a part of a method's work, whose points may lie anywhere on the front. */
  public static Stretch ofWork(Shard shard, String work) {
    return new Stretch(shard, Window.ALL, Optional.of(work));
  }

  /** Returns a part of the front whose second objective runs from {@code low} to {@code high}. */
  public static Stretch of(int index, int count, double low, double high, double ceiling) {
    double floor = index == count ? Double.NEGATIVE_INFINITY : boundary(index, count, low, high);
    double top = index == 1 ? ceiling : boundary(index - 1, count, low, high);
    return new Stretch(
        new Shard(index, count),
        new Window(Math.min(floor, ceiling), Math.min(top, ceiling)),
        Optional.empty());
  }

  /** Boundaries are nudged off round numbers, where rounding could put a point in neither part. */
  private static double boundary(int index, int count, double low, double high) {
    double even = high - (high - low) * index / count;
    return even + Math.PI * 1e-8 * Math.max(Math.abs(even), 1e-3);
  }
}
