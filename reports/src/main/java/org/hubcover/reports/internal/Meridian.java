package org.hubcover.reports.internal;

import java.util.Arrays;

/** Mends paths in degrees that jump across the map where they cross the 180th meridian. */
final class Meridian {
  /** A shorter step is taken as written, as the side of a wide rectangle must be. */
  private static final double JUMP = 270;

  private Meridian() {}

  /** Returns the path with its longitudes running on past ±180. */
  static double[] unwrap(double[] path, boolean ring) {
    int end = path.length;
    double[] whole = Arrays.copyOf(path, ring ? end + 2 : end);
    if (ring) {
      System.arraycopy(path, 0, whole, end, 2);
    }
    double[] flat = whole.clone();
    double shift = 0;
    for (int to = 2; to < whole.length; to += 2) {
      double step = whole[to] - whole[to - 2];
      if (Math.abs(step) > JUMP && !isEdgeOfWorld(whole, to)) {
        shift -= Math.copySign(360, step);
      }
      flat[to] += shift;
    }
    if (!ring || shift == 0) {
      return flat;
    }
    // The ring goes once round the globe, so it holds the nearer pole.
    Box box = Box.around(path);
    double pole = Math.copySign(90, box.north() + box.south());
    double[] capped = Arrays.copyOf(flat, end + 6);
    System.arraycopy(new double[] {flat[end], pole, flat[0], pole}, 0, capped, end + 2, 4);
    return capped;
  }

  /** A shape that was cut at the meridian, such as an ocean, runs down it and then right across. */
  private static boolean isEdgeOfWorld(double[] path, int to) {
    return Math.abs(path[to] - path[to - 2]) > 360 - 1e-3
        && (runsAlong(path, to - 4) || runsAlong(path, to));
  }

  private static boolean runsAlong(double[] path, int from) {
    return from >= 0
        && from + 2 < path.length
        && Math.abs(path[from] - path[from + 2]) < 1e-3
        && path[from + 1] != path[from + 3];
  }
}
