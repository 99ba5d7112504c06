package org.hubcover.reports.internal;

import java.util.Arrays;

/** Mends paths in degrees that jump across the map where they cross the 180th meridian. */
final class Meridian {
  /** A shorter step is taken as written, as the side of a wide rectangle must be. */
  private static final double JUMP = 270;

  /** Rounding leaves a point on the meridian this many degrees off it. */
  private static final double SLACK = 1e-3;

  private Meridian() {}

  /** Returns the path with its longitudes running on past ±180. */
  static double[] unwrap(double[] path, boolean ring) {
    int end = path.length;
    double[] whole = Arrays.copyOf(path, ring ? end + 2 : end);
    if (ring) {
      System.arraycopy(path, 0, whole, end, 2);
    }
    double[] flat = joined(whole, Double.POSITIVE_INFINITY);
    if (Box.around(flat).width() < SLACK || (ring && circles(flat))) {
      // A step from -180 to 180 is then meant as written, like the edge of an ocean.
      flat = joined(whole, 360 - SLACK);
    }
    if (!ring || !circles(flat)) {
      return flat;
    }
    // The ring goes once round the globe, so it holds the nearer pole.
    Box box = Box.around(path);
    double pole = Math.copySign(90, box.north() + box.south());
    double[] capped = Arrays.copyOf(flat, end + 6);
    System.arraycopy(new double[] {flat[end], pole, flat[0], pole}, 0, capped, end + 2, 4);
    return capped;
  }

  /** Takes each step that is longer than a jump, up to the longest, the short way round. */
  private static double[] joined(double[] path, double longest) {
    double[] flat = path.clone();
    double shift = 0;
    for (int to = 2; to < path.length; to += 2) {
      double step = path[to] - path[to - 2];
      if (Math.abs(step) > JUMP && Math.abs(step) < longest) {
        shift -= Math.copySign(360, step);
      }
      flat[to] += shift;
    }
    return flat;
  }

  private static boolean circles(double[] ring) {
    return Math.abs(ring[ring.length - 2] - ring[0]) > 180;
  }
}
