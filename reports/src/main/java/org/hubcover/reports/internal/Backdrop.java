package org.hubcover.reports.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hubcover.instances.Instance;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Problem;
import org.hubcover.reports.internal.Outlines.Outline;

/** A background as it lies under one map: flattened like the nodes, and cut to the frame. */
public final class Backdrop {
  /** Width over height, as in map.js. */
  private static final double ASPECT = 740.0 / 560;

  /** The room on each side of the map, as a share of what it shows. */
  private static final double MARGIN = 0.07;

  /** The map grows to show a whole background that lies within this share of the nodes' span. */
  private static final double REACH = 0.5;

  /** Rounding takes some files a little off the globe, and some count longitude up to 360. */
  private static final Box GLOBE = new Box(-361, -90.5, 361, 90.5);

  private final Outlines outlines;
  private final List<String> warnings = new ArrayList<>();
  private Optional<Tracing> tracing = Optional.empty();

  Backdrop(Outlines outlines, Instance instance, Atlas atlas) {
    this.outlines = outlines;
    Box extent = extent(outlines.shapes());
    boolean degrees = atlas.ground() == Ground.GEOGRAPHIC;
    if (atlas.ground() == Ground.SCHEMATIC) {
      refuse("the nodes have no positions. Give at least three of them lat and lon, or x and y.");
      return;
    }
    if (!degrees || GLOBE.holds(extent)) {
      tracing = trace(outlines.shapes(), atlas);
    }
    if (tracing.isEmpty()) {
      refuse(misfit(extent, instance, atlas));
    } else if (outlines.points() > 0) {
      warnings.add(
          ("The background " + Words.quote(outlines.name()) + " is drawn without its ")
              + (Words.count(outlines.points(), "point") + ": only polygons and lines are drawn."));
    }
  }

  public static List<String> warnings(Outlines outlines, Problem<?> problem) {
    return problem
        .instance()
        .map(instance -> List.copyOf(new Backdrop(outlines, instance, Atlas.of(instance)).warnings))
        .orElse(List.of(notDrawn(outlines, "this problem has no nodes, and so no map.")));
  }

  JsonObject describe() {
    JsonObject fields = new JsonObject().put("warnings", warnings);
    tracing.ifPresent(drawn -> fields.putAll(drawn.describe().fields()));
    return fields;
  }

  private void refuse(String reason) {
    warnings.add(notDrawn(outlines, reason));
  }

  private static String notDrawn(Outlines outlines, String reason) {
    return "The background " + Words.quote(outlines.name()) + " is not drawn: " + reason;
  }

  private String misfit(Box extent, Instance instance, Atlas atlas) {
    boolean degrees = atlas.ground() == Ground.GEOGRAPHIC;
    Box nodes =
        Box.around(
            instance.nodes().stream()
                .flatMap(node -> node.position().stream())
                .map(Ground::spot)
                .toList());
    String spans = "it spans " + inWords(extent) + ", and the nodes " + inWords(nodes) + ". ";
    List<Outline> swapped = mapped(outlines.shapes(), Backdrop::swapped);
    if ((!degrees || GLOBE.holds(extent(swapped))) && trace(swapped, atlas).isPresent()) {
      return spans
          + "Its coordinates seem swapped: write "
          + (degrees ? "[longitude, latitude]." : "[x, y].");
    }
    if (degrees && !GLOBE.holds(extent)) {
      return spans + "It seems projected: export it in longitude and latitude (EPSG:4326).";
    }
    return spans + "Give a file of the same region, in the nodes' own coordinates.";
  }

  private static String inWords(Box box) {
    return ("x " + rounded(box.west()) + " to " + rounded(box.east()))
        + (", y " + rounded(box.south()) + " to " + rounded(box.north()));
  }

  private static String rounded(double value) {
    return Words.readable(Math.abs(value) < 1000 ? Math.rint(value * 100) / 100 : Math.rint(value));
  }

  /** Returns nothing if no shape reaches the map. */
  private static Optional<Tracing> trace(List<Outline> shapes, Atlas atlas) {
    Box nodes = Box.around(atlas.spots());
    List<Outline> flat = atlas.ground() == Ground.GEOGRAPHIC ? flattened(shapes, atlas) : shapes;
    double turn = atlas.ground() == Ground.GEOGRAPHIC ? 360 * atlas.squeeze() : 0;
    double span = Math.max(nodes.width(), nodes.height());
    Box whole = extent(flat);
    boolean near = span == 0 || nodes.grown(REACH * span, REACH * span).holds(whole);
    Box frame = framed(near ? nodes.with(whole) : nodes);
    return Tracing.of(flat, frame, turn);
  }

  /** Moves each path round the globe to where it is nearest to the nodes. */
  private static List<Outline> flattened(List<Outline> shapes, Atlas atlas) {
    Box nodes = Box.around(atlas.spots());
    double middle = (nodes.west() + nodes.east()) / 2 / atlas.squeeze();
    List<Outline> flat = new ArrayList<>();
    for (Outline shape : shapes) {
      List<double[]> paths = new ArrayList<>();
      for (double[] path : shape.paths()) {
        double[] moved = Meridian.unwrap(path, shape.area());
        Box box = Box.around(moved);
        double shift = 360 * Math.rint((middle - (box.west() + box.east()) / 2) / 360);
        for (int i = 0; i < moved.length; i += 2) {
          moved[i] = (moved[i] + shift) * atlas.squeeze();
        }
        paths.add(moved);
      }
      flat.add(new Outline(shape.area(), paths));
    }
    return flat;
  }

  private static Box framed(Box shown) {
    double width = (1 + 2 * MARGIN) * Math.max(shown.width(), shown.height() * ASPECT);
    return shown.grown((width - shown.width()) / 2, (width / ASPECT - shown.height()) / 2);
  }

  private static Box extent(List<Outline> shapes) {
    return shapes.stream()
        .flatMap(shape -> shape.paths().stream())
        .map(Box::around)
        .reduce(Box.EMPTY, Box::with);
  }

  private static List<Outline> mapped(List<Outline> shapes, UnaryOperator<double[]> change) {
    return shapes.stream()
        .map(shape -> new Outline(shape.area(), shape.paths().stream().map(change).toList()))
        .toList();
  }

  private static double[] swapped(double[] path) {
    double[] swapped = new double[path.length];
    for (int i = 0; i < path.length; i++) {
      swapped[i] = path[i ^ 1];
    }
    return swapped;
  }
}
