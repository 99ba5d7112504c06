package org.hubcover.reports.internal;

import java.util.Collection;
import java.util.stream.DoubleStream;

/** An upright rectangle in a drawing. A path holds x and y in turn. */
record Box(double west, double south, double east, double north) {
  private static final double FAR = Double.POSITIVE_INFINITY;
  static final Box EMPTY = new Box(FAR, FAR, -FAR, -FAR);

  static Box around(Collection<Spot> spots) {
    return around(spots.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray());
  }

  static Box around(double[] path) {
    double[] least = {FAR, FAR};
    double[] most = {-FAR, -FAR};
    for (int i = 0; i < path.length; i++) {
      least[i % 2] = Math.min(least[i % 2], path[i]);
      most[i % 2] = Math.max(most[i % 2], path[i]);
    }
    return new Box(least[0], least[1], most[0], most[1]);
  }

  double width() {
    return east - west;
  }

  double height() {
    return north - south;
  }

  Box with(Box other) {
    return new Box(
        Math.min(west, other.west),
        Math.min(south, other.south),
        Math.max(east, other.east),
        Math.max(north, other.north));
  }

  Box grown(double across, double up) {
    return new Box(west - across, south - up, east + across, north + up);
  }

  boolean holds(Box other) {
    return west <= other.west && other.east <= east && south <= other.south && other.north <= north;
  }

  boolean meets(Box other) {
    return west <= other.east && other.west <= east && south <= other.north && other.south <= north;
  }

  /** Returns a path in which every stretch outside runs along the edge (Sutherland and Hodgman). */
  double[] clip(double[] path, boolean ring) {
    if (holds(around(path))) {
      return path;
    }
    double[] across = cut(cut(path, ring, 0, west, 1), ring, 0, east, -1);
    return cut(cut(across, ring, 1, south, 1), ring, 1, north, -1);
  }

  private static double[] cut(double[] path, boolean ring, int axis, double edge, int inward) {
    DoubleStream.Builder kept = DoubleStream.builder();
    for (int to = 0; to < path.length; to += 2) {
      int from = to > 0 ? to - 2 : ring ? path.length - 2 : 0;
      double before = inward * (path[from + axis] - edge);
      double after = inward * (path[to + axis] - edge);
      if ((before >= 0) != (after >= 0)) {
        double start = path[from + 1 - axis];
        double along = start + (path[to + 1 - axis] - start) * before / (before - after);
        kept.add(axis == 0 ? edge : along).add(axis == 0 ? along : edge);
      }
      if (after >= 0) {
        kept.add(path[to]).add(path[to + 1]);
      }
    }
    return kept.build().toArray();
  }
}
