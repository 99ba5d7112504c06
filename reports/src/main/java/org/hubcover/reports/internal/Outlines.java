package org.hubcover.reports.internal;

import java.nio.file.Path;
import java.util.List;

/** The shapes of a background file, in its own coordinates. None of its text is kept. */
public final class Outlines {
  /**
   * A polygon with its holes, or a line.
   *
   * @param area whether the paths are rings to fill
   * @param paths each holds x and y in turn
   */
  record Outline(boolean area, List<double[]> paths) {}

  private final Path file;
  private final List<Outline> shapes;
  private final int points;

  Outlines(Path file, List<Outline> shapes, int points) {
    this.file = file;
    this.shapes = List.copyOf(shapes);
    this.points = points;
  }

  public static Outlines read(Path file) {
    return OutlineReader.read(file);
  }

  /** Without its folder, which is no business of those who are sent the page. */
  String name() {
    return String.valueOf(file.getFileName());
  }

  List<Outline> shapes() {
    return shapes;
  }

  /** Returns how many geometries were points, which are not drawn. */
  int points() {
    return points;
  }
}
