package org.hubcover.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.cli.internal.results.Heading;
import org.hubcover.cli.internal.results.Json;
import org.hubcover.cli.internal.results.Solved;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Instance;
import org.hubcover.instances.internal.Words;
import org.hubcover.models.Network;

/** A result as GeoJSON (RFC 7946): the nodes and lines of each layer of each design. */
public final class GeoJson {
  private static final int FORMAT = 1;

  /** {@link Json} writes this as null, which is the geometry of a feature that has no place. */
  private static final Object NOWHERE = Double.NaN;

  private final Instance instance;
  private final Ground ground;
  private final List<Optional<Spot>> spots;
  private final List<Map<String, Object>> features = new ArrayList<>();

  private GeoJson(Instance instance) {
    this.instance = instance;
    ground = Ground.of(instance);
    spots =
        ground == Ground.SCHEMATIC
            ? DistanceLayout.of(instance.distance()).stream().map(Optional::of).toList()
            : instance.nodes().stream().map(node -> node.position().map(Ground::spot)).toList();
  }

  /** Returns what a user must know before laying the file over a real map, if anything. */
  public static Optional<String> caveat(Instance instance) {
    long unplaced = instance.nodes().stream().filter(node -> node.position().isEmpty()).count();
    if (unplaced == instance.size()) {
      return Optional.of(
          "The nodes have no positions, so the GeoJSON is a sketch from their distances, near 0° N"
              + " 0° E. Give them lat and lon for a real map.");
    }
    List<String> caveats = new ArrayList<>();
    if (Ground.of(instance) == Ground.PLANAR) {
      caveats.add(
          "The GeoJSON holds the nodes' x and y, not degrees. Set the layer's coordinate system in"
              + " your GIS.");
    }
    if (unplaced > 0) {
      caveats.add(
          "The GeoJSON has no geometry for "
              + Words.count(unplaced, "node")
              + " without a position.");
    }
    return caveats.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", caveats));
  }

  public static String render(Solved solved) {
    GeoJson map = new GeoJson(solved.instance().orElseThrow());
    Heading heading = solved.result().heading();
    int number = 0;
    for (Point<Map<String, Object>> point : solved.result().front().points()) {
      number++;
      for (Network network : solved.networks(point)) {
        map.add(
            network,
            new Fields()
                .put("design", number)
                .put("layer", network.label())
                .put(heading.first().name(), heading.first().signed(point.first()))
                .put(heading.second().name(), Notes.second(heading, point))
                .put("proven", point.proven())
                .map());
      }
    }
    Fields collection =
        new Fields()
            .put("type", "FeatureCollection")
            .put("format", FORMAT)
            .putAll(Notes.about(solved.result()).map())
            .put("positions", Words.spelling(map.ground))
            .put("features", map.features);
    return Json.compact(collection.map()) + "\n";
  }

  private void add(Network network, Map<String, Object> design) {
    for (int node = 0; node < instance.size(); node++) {
      int hub = network.allocation().hubOf(node);
      Fields properties =
          new Fields()
              .put("kind", hub == node ? "hub" : "node")
              .put("name", name(node))
              .put("hub", name(hub))
              .put("note", Notes.on(network, node));
      feature(spots.get(node).map(at -> geometry("Point", pair(at))), properties.putAll(design));
      if (hub != node) {
        line("spoke", node, hub, design);
      }
    }
    for (Network.Link link : network.links()) {
      line(
          "link",
          link.from(),
          link.to(),
          new Fields().put("note", link.label()).putAll(design).map());
    }
    for (Network.Demand pair : network.uncovered()) {
      line(
          "uncovered",
          pair.from(),
          pair.to(),
          new Fields().put("amount", pair.flow()).putAll(design).map());
    }
  }

  private void line(String kind, int from, int to, Map<String, Object> more) {
    feature(
        spots.get(from).flatMap(start -> spots.get(to).map(end -> segment(start, end))),
        new Fields().put("kind", kind).put("from", name(from)).put("to", name(to)).putAll(more));
  }

  /** A line over the 180th meridian is cut there, or a GIS would draw it round the world. */
  private Object segment(Spot start, Spot end) {
    if (ground != Ground.GEOGRAPHIC || Math.abs(start.x() - end.x()) <= 180) {
      return geometry("LineString", List.of(pair(start), pair(end)));
    }
    double edge = Math.copySign(180, start.x());
    double span = end.x() + 2 * edge - start.x();
    double latitude =
        start.y() + (span == 0 ? 0 : (end.y() - start.y()) * (edge - start.x()) / span);
    return geometry(
        "MultiLineString",
        List.of(
            List.of(pair(start), List.of(edge, latitude)),
            List.of(List.of(-edge, latitude), pair(end))));
  }

  private void feature(Optional<Object> geometry, Fields properties) {
    features.add(
        new Fields()
            .put("type", "Feature")
            .put("geometry", geometry.orElse(NOWHERE))
            .put("properties", properties.map())
            .map());
  }

  private static Object geometry(String type, List<?> coordinates) {
    return new Fields().put("type", type).put("coordinates", coordinates).map();
  }

  private static List<Double> pair(Spot spot) {
    return List.of(spot.x(), spot.y());
  }

  private String name(int node) {
    return instance.nodes().get(node).name();
  }
}
