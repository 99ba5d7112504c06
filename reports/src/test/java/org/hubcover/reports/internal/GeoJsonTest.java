package org.hubcover.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hubcover.reports.internal.PlannedTowns.NAMES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.hubcover.engine.Hubcover;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Node;
import org.hubcover.reports.Format;
import org.hubcover.reports.Report;
import org.junit.jupiter.api.Test;

class GeoJsonTest {

  @Test
  void hasEveryNodeAndLineWithLongitudeFirst() throws IOException {
    Drawn drawn = solve(at -> Node.geographic(NAMES.get(at), 40, 30 + at));
    assertThat(drawn.caveat()).isEmpty();
    assertThat(drawn.json().get("type").asText()).isEqualTo("FeatureCollection");
    assertThat(features(drawn, "node"))
        .map(node -> node.at("/properties/name").asText())
        .containsAll(NAMES);
    assertThat(features(drawn, "spoke")).hasSize(8);
    assertThat(features(drawn, "uncovered")).hasSize(20);
    assertThat(features(drawn, "hub").get(0).toString())
        .isEqualTo(
            """
            {"type":"Feature","geometry":{"type":"Point","coordinates":[31,40]},"properties":\
            {"kind":"hub","name":"=1+1","hub":"=1+1","note":"opened","design":1,\
            "layer":"period 1","flow":124,"cost":91,"proven":true}}\
            """);
  }

  @Test
  void cutsALineAtThe180thMeridian() throws IOException {
    Drawn drawn = solve(at -> Node.geographic("n" + at, at == 0 ? 0 : 30, at == 0 ? 170 : -160));
    assertThat(features(drawn, "spoke").get(0).at("/geometry/coordinates").toString())
        .isEqualTo("[[[170,0],[180,10]],[[-180,10],[-160,30]]]");
  }

  @Test
  void saysWhenItsCoordinatesAreNotDegrees() throws IOException {
    Drawn sketch = solve(at -> Node.named("n" + at));
    assertThat(sketch.caveat()).contains("a sketch from their distances");
    assertThat(sketch.json().get("positions").asText()).isEqualTo("schematic");

    Drawn planar = solve(at -> at == 0 ? Node.named("n") : Node.planar("n" + at, 500 * at, 7));
    assertThat(planar.caveat()).contains("not degrees", "no geometry for 1 node");
    assertThat(features(planar, "node").get(0).get("geometry").isNull()).isTrue();
    assertThat(features(planar, "hub").get(0).at("/geometry/coordinates").toString())
        .isEqualTo("[500,7]");
  }

  @Test
  void refusesAModelWithoutANetwork() {
    Hubcover<?> milp =
        Hubcover.open(Path.of(System.getProperty("hubcover.root"), "examples", "own-model.mop"));
    assertThatThrownBy(() -> Format.GEOJSON.caveat(milp.problem()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a MILP has none");
  }

  private record Drawn(JsonNode json, String caveat) {}

  private static Drawn solve(IntFunction<Node> node) throws IOException {
    Hubcover<?> towns = Hubcover.of(PlannedTowns.instance(node));
    return new Drawn(
        new ObjectMapper().readTree(Report.of(towns.solve()).text(Format.GEOJSON)),
        Format.GEOJSON.caveat(towns.problem()).orElse(""));
  }

  private static List<JsonNode> features(Drawn drawn, String kind) throws IOException {
    return drawn
        .json()
        .get("features")
        .valueStream()
        .filter(feature -> feature.at("/properties/kind").asText().equals(kind))
        .toList();
  }
}
