package org.hubcover.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubcover.reports.internal.PlannedTowns.NAMES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.models.Problems;
import org.hubcover.reports.internal.Outlines.Outline;
import org.junit.jupiter.api.Test;

class BackdropTest {
  private static final Pattern STEP = Pattern.compile("(M?)(-?\\d+),(-?\\d+)");

  /** What a page was given, read back as a browser would fill it. */
  private record Traced(JsonNode data, Atlas atlas) {
    static Traced of(Instance instance, Outline... shapes) throws IOException {
      Atlas atlas = Atlas.of(instance);
      JsonObject fields = new Backdrop(file(0, shapes), instance, atlas).describe();
      return new Traced(new ObjectMapper().readTree(JsonObject.compact(fields)), atlas);
    }

    double frame(int index) {
      return data.get("frame").get(index).asDouble();
    }

    boolean fills(int node) {
      Spot spot = atlas.spots().get(node);
      for (JsonNode area : data.path("areas")) {
        double unit = (frame(2) - frame(0)) / data.get("grid").asInt();
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Matcher step = STEP.matcher(area.asText()); step.find(); ) {
          double x = Double.parseDouble(step.group(2));
          double y = Double.parseDouble(step.group(3));
          if (step.group(1).isEmpty()) {
            path.lineTo(path.getCurrentPoint().getX() + x, path.getCurrentPoint().getY() + y);
          } else {
            path.moveTo(x, y);
          }
        }
        if (path.contains((spot.x() - frame(0)) / unit, (frame(3) - spot.y()) / unit)) {
          return true;
        }
      }
      return false;
    }
  }

  @Test
  void aNodeLiesInATracedPolygonIfItLiesInTheOriginal() throws IOException {
    Random random = new Random(7);
    int inside = 0;
    for (int round = 0; round < 300; round++) {
      boolean planar = round % 3 == 0;
      double x = round % 3 == 1 ? 175 + 10 * random.nextDouble() : 360 * random.nextDouble() - 180;
      double y = 80 * random.nextDouble() - 40;
      double[] outer = star(random, x, y, 10, 40);
      double[] hole = star(random, x, y, 1, 6);
      double spread = 3 + 30 * random.nextDouble();
      double[] places = random.doubles(10, -spread, spread).toArray();
      Instance instance =
          PlannedTowns.instance(
              at ->
                  planar
                      ? Node.planar(NAMES.get(at), x + places[at], y + places[5 + at])
                      : Node.geographic(NAMES.get(at), y + places[5 + at], wrap(x + places[at])));
      List<double[]> rings = planar ? List.of(outer, hole) : List.of(wrap(outer), wrap(hole));
      Traced traced = Traced.of(instance, new Outline(true, rings));
      for (int at = 0; at < 5; at++) {
        boolean expected =
            ring(outer).contains(x + places[at], y + places[5 + at])
                && !ring(hole).contains(x + places[at], y + places[5 + at]);
        assertThat(traced.fills(at)).as("round %d, node %d", round, at).isEqualTo(expected);
        inside += expected ? 1 : 0;
      }
    }
    assertThat(inside).isBetween(400, 1300);
  }

  @Test
  void fillsShapesThatWereCutAtTheMeridianOrGoRoundThePole() throws IOException {
    Instance fiji =
        PlannedTowns.instance(at -> Node.geographic(NAMES.get(at), -70, wrap(176.5 + 2 * at)));
    assertThat(filled(Traced.of(fiji, box(178, -75, 180, -65), box(-180, -75, -177, -65))))
        .containsExactly(1, 2, 3);
    assertThat(filled(Traced.of(fiji, box(178, -75, 181, -65)))).containsExactly(1, 2);
    Outline stitched =
        area(178, -75, 180, -75, 180, -74, -180, -74, -179, -74, -179, -65, 178, -65);
    assertThat(filled(Traced.of(fiji, stitched))).containsExactly(1, 2);
    Outline band = area(-180, -75, 0, -75, 180, -75, 180, 80, -180, 80);
    assertThat(filled(Traced.of(fiji, band))).hasSize(5);
    assertThat(filled(Traced.of(fiji, box(-180, -80, 180, 80)))).hasSize(5);
    assertThat(filled(Traced.of(fiji, area(-170, -60, -50, -60, 60, -60, 170, -60)))).hasSize(5);
    assertThat(filled(Traced.of(fiji, area(-170, -80, -50, -60, 60, -60, 170, -80)))).isEmpty();
  }

  @Test
  void theMapGrowsForABorderNearbyButNotForAContinent() throws IOException {
    Traced near =
        Traced.of(
            PlannedTowns.instance(at -> Node.planar(NAMES.get(at), at, 0)), box(-1.5, -1, 5, 1));
    assertThat(near.frame(0)).isLessThan(-1.5);
    Traced far =
        Traced.of(
            PlannedTowns.instance(at -> Node.planar(NAMES.get(at), at, 0)), box(-50, -1, 5, 1));
    assertThat(far.frame(0)).isBetween(-1.0, 0.0);
  }

  @Test
  void thinsALargeFileAndKeepsItsShape() throws IOException {
    int points = 5 * Tracing.MOST_POINTS;
    double[] ring = new double[2 * points];
    for (int i = 0; i < points; i++) {
      double radius = 1.5 + 0.01 * Math.sin(i / 20.0);
      ring[2 * i] = 2 + radius * Math.cos(2 * Math.PI * i / points);
      ring[2 * i + 1] = radius * Math.sin(2 * Math.PI * i / points);
    }
    Traced traced =
        Traced.of(PlannedTowns.instance(at -> Node.planar(NAMES.get(at), at, 0)), area(ring));
    assertThat(traced.data().get("thinned").asBoolean()).isTrue();
    assertThat(STEP.matcher(traced.data().get("areas").toString()).results().count())
        .isBetween(1000L, (long) Tracing.MOST_POINTS);
    assertThat(filled(traced)).containsExactly(1, 2, 3);
  }

  @Test
  void saysWhyABackgroundIsNotDrawn() {
    Instance towns = PlannedTowns.instance();
    assertThat(warnings(towns, 0, box(29, 39, 35, 42))).isEmpty();
    assertThat(warnings(towns, 2, box(29, 39, 35, 42))).contains("drawn without its 2 points");
    assertThat(warnings(towns, 0, box(-10, 50, 2, 59)))
        .isEqualTo(
            "The background \"coast.geojson\" is not drawn: it spans x -10 to 2, y 50 to 59, and"
                + " the nodes x 30 to 34, y 40 to 41. Give a file of the same region, in the"
                + " nodes' own coordinates.");
    assertThat(warnings(towns, 0, box(39, 29, 42, 35))).contains("write [longitude, latitude]");
    assertThat(warnings(towns, 0, box(-3e6, -4e6, 4e6, 5e6))).contains("seems projected");
    assertThat(warnings(towns, 0, new Outline(false, List.of(new double[] {0, 0, 60, 0, 60, 80}))))
        .contains("is not drawn");
    assertThat(warnings(PlannedTowns.instance(at -> Node.named(NAMES.get(at))), 0, box(0, 0, 1, 1)))
        .contains("the nodes have no positions");
  }

  private static String warnings(Instance instance, int points, Outline shape) {
    return String.join("\n", Backdrop.warnings(file(points, shape), Problems.of(instance)));
  }

  private static List<Integer> filled(Traced traced) {
    List<Integer> nodes = new ArrayList<>(List.of(0, 1, 2, 3, 4));
    nodes.removeIf(node -> !traced.fills(node));
    return nodes;
  }

  private static Outlines file(int points, Outline... shapes) {
    return new Outlines(Path.of("private", "coast.geojson"), List.of(shapes), points);
  }

  private static Outline box(double west, double south, double east, double north) {
    return area(west, south, east, south, east, north, west, north, west, south);
  }

  private static Outline area(double... ring) {
    return new Outline(true, List.of(ring));
  }

  private static double[] star(Random random, double x, double y, double least, double most) {
    double[] ring = new double[2 * 24];
    for (int i = 0; i < 24; i++) {
      double radius = random.nextDouble(least, most);
      ring[2 * i] = x + radius * Math.cos(Math.PI * i / 12);
      ring[2 * i + 1] = y + radius * Math.sin(Math.PI * i / 12);
    }
    return ring;
  }

  private static Path2D ring(double[] points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    return path;
  }

  private static double[] wrap(double[] ring) {
    double[] wrapped = ring.clone();
    for (int i = 0; i < ring.length; i += 2) {
      wrapped[i] = wrap(ring[i]);
    }
    return wrapped;
  }

  private static double wrap(double longitude) {
    return Math.IEEEremainder(longitude, 360);
  }
}
