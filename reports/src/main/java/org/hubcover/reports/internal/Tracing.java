package org.hubcover.reports.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.reports.internal.Outlines.Outline;

/** The shapes within a frame as SVG paths of whole numbers, few enough for a browser to zoom. */
final class Tracing {
  /** The frame's width in the units of the paths. One is about a pixel at the deepest zoom. */
  private static final int GRID = 50_000;

  static final int MOST_POINTS = 80_000;

  private final Box frame;
  private final List<String> areas = new ArrayList<>();
  private final StringBuilder lines = new StringBuilder();

  /** Of the points that follow each other in a square of this side, only the first is kept. */
  private final int cell;

  private int points;

  private Tracing(List<Outline> shapes, Box frame, int cell) {
    this.frame = frame;
    this.cell = cell;
    for (Outline shape : shapes) {
      StringBuilder text = shape.area() ? new StringBuilder() : lines;
      shape.paths().forEach(path -> append(path, shape.area(), text));
      if (shape.area() && !text.isEmpty()) {
        areas.add(text.toString());
      }
    }
  }

  /**
   * Returns nothing if no shape shows in the frame.
   *
   * @param turn how far apart the copies of a shape lie on a globe; 0 on a plane
   */
  static Optional<Tracing> of(List<Outline> shapes, Box frame, double turn) {
    if (!(frame.width() > 0)) {
      return Optional.empty();
    }
    List<Outline> visible = shapes.stream().map(shape -> clipped(shape, frame, turn)).toList();
    Tracing tracing = new Tracing(visible, frame, 1);
    if (tracing.points == 0) {
      return Optional.empty();
    }
    while (tracing.points > MOST_POINTS && tracing.cell < GRID) {
      tracing = new Tracing(visible, frame, 2 * tracing.cell);
    }
    return Optional.of(tracing);
  }

  JsonObject describe() {
    return new JsonObject()
        .put("frame", List.of(frame.west(), frame.south(), frame.east(), frame.north()))
        .put("grid", GRID)
        .put("areas", areas)
        .put("lines", lines.toString())
        .put("thinned", cell > 1);
  }

  private static Outline clipped(Outline shape, Box frame, double turn) {
    // The cuts lie outside the frame, where they are not seen.
    Box window = frame.grown(frame.width() / 100, frame.width() / 100);
    List<double[]> paths = new ArrayList<>();
    for (double[] path : shape.paths()) {
      Box box = Box.around(path);
      for (double shift : turn > 0 ? new double[] {-turn, 0, turn} : new double[] {0}) {
        if (frame.meets(
            new Box(box.west() + shift, box.south(), box.east() + shift, box.north()))) {
          double[] moved = path.clone();
          for (int i = 0; i < moved.length; i += 2) {
            moved[i] += shift;
          }
          double[] cut = window.clip(moved, shape.area());
          if (shows(cut, shape.area(), window)) {
            paths.add(cut);
          }
        }
      }
    }
    return new Outline(shape.area(), paths);
  }

  /** A path that only runs along the edge shows nothing, unless it is a ring around it all. */
  private static boolean shows(double[] path, boolean ring, Box window) {
    Box inner = window.grown(-window.width() / GRID, -window.width() / GRID);
    double area = 0;
    for (int to = ring ? 0 : 2; to < path.length; to += 2) {
      int from = (to > 0 ? to : path.length) - 2;
      double x = (path[from] + path[to]) / 2;
      double y = (path[from + 1] + path[to + 1]) / 2;
      if (inner.holds(new Box(x, y, x, y))) {
        return true;
      }
      area += (path[to] - path[from]) * (y - window.south());
    }
    return ring && Math.abs(area) > window.width() * window.height() / 2;
  }

  private void append(double[] path, boolean ring, StringBuilder text) {
    int start = text.length();
    int kept = 0;
    long lastX = 0;
    long lastY = 0;
    for (int i = 0; i < path.length; i += 2) {
      long x = Math.round((path[i] - frame.west()) / frame.width() * GRID);
      long y = Math.round((frame.north() - path[i + 1]) / frame.width() * GRID);
      if (kept == 0) {
        text.append('M').append(x).append(',').append(y).append('l');
      } else if (x / cell == lastX / cell && y / cell == lastY / cell) {
        continue;
      } else {
        text.append(x - lastX).append(',').append(y - lastY).append(' ');
      }
      kept++;
      lastX = x;
      lastY = y;
    }
    if (kept < 2) {
      text.setLength(start);
    } else {
      text.setLength(text.length() - 1);
      text.append(ring ? "z" : "");
      points += kept;
    }
  }
}
