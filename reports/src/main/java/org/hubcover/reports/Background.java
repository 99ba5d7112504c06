package org.hubcover.reports;

import java.nio.file.Path;
import java.util.List;
import org.hubcover.instances.InputException;
import org.hubcover.models.Problem;
import org.hubcover.reports.internal.Backdrop;
import org.hubcover.reports.internal.Outlines;

/**
 * Borders or a coast, to draw under the map of a page. Read it before a long solve.
 *
 * <pre>{@code
 * Background coast = Background.read(Path.of("coast.geojson"));
 * Report.of(result).background(coast).write(Path.of("front.html"));
 * }</pre>
 */
public final class Background {
  private final Outlines outlines;

  private Background(Outlines outlines) {
    this.outlines = outlines;
  }

  /**
   * Reads the polygons and lines of a GeoJSON file, which must be in the nodes' own coordinates.
   *
   * @throws InputException with the file, the place and the fix, if it is broken or has neither
   */
  public static Background read(Path file) {
    return new Background(Outlines.read(file));
  }

  /** Returns what cannot be drawn under this problem's map, and why. The page says so too. */
  public List<String> warnings(Problem<?> problem) {
    return Backdrop.warnings(outlines, problem);
  }

  Outlines outlines() {
    return outlines;
  }
}
