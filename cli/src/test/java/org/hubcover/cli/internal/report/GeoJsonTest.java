package org.hubcover.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubcover.cli.internal.report.Towns.NAMES;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.hubcover.cli.Hubcover;
import org.hubcover.instances.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeoJsonTest {
  @TempDir Path folder;

  @Test
  void hasEveryNodeAndLineWithLongitudeFirst() throws IOException {
    Hubcover.Outcome outcome = solve(at -> Node.geographic(NAMES.get(at), 40, 30 + at));
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.json().get("type").asText()).isEqualTo("FeatureCollection");
    assertThat(features(outcome, "node"))
        .map(node -> node.at("/properties/name").asText())
        .containsAll(NAMES);
    assertThat(features(outcome, "spoke")).hasSize(8);
    assertThat(features(outcome, "uncovered")).hasSize(20);
    assertThat(features(outcome, "hub").get(0).toString())
        .isEqualTo(
            """
            {"type":"Feature","geometry":{"type":"Point","coordinates":[31,40]},"properties":\
            {"kind":"hub","name":"=1+1","hub":"=1+1","note":"opened","design":1,\
            "layer":"period 1","flow":124,"cost":91,"proven":true}}\
            """);
  }

  @Test
  void cutsALineAtThe180thMeridian() throws IOException {
    Hubcover.Outcome outcome =
        solve(at -> Node.geographic("n" + at, at == 0 ? 0 : 30, at == 0 ? 170 : -160));
    assertThat(features(outcome, "spoke").get(0).at("/geometry/coordinates").toString())
        .isEqualTo("[[[170,0],[180,10]],[[-180,10],[-160,30]]]");
  }

  @Test
  void saysWhenItsCoordinatesAreNotDegrees() throws IOException {
    Hubcover.Outcome sketch = solve(at -> Node.named("n" + at));
    assertThat(sketch.err()).contains("a sketch from their distances");
    assertThat(sketch.json().get("positions").asText()).isEqualTo("schematic");

    Hubcover.Outcome planar =
        solve(at -> at == 0 ? Node.named("n") : Node.planar("n" + at, 500 * at, 7));
    assertThat(planar.err()).contains("not degrees", "no geometry for 1 node");
    assertThat(features(planar, "node").get(0).get("geometry").isNull()).isTrue();
    assertThat(features(planar, "hub").get(0).at("/geometry/coordinates").toString())
        .isEqualTo("[500,7]");
  }

  @Test
  void refusesAModelWithoutANetwork() {
    Path model = Hubcover.example("own-model").resolveSibling("own-model.mop");
    Hubcover.Outcome outcome = Hubcover.run("solve", model, "--format", "geojson");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("a MILP has none");
  }

  private Hubcover.Outcome solve(IntFunction<Node> node) {
    return Hubcover.run(
        "solve", Towns.write(folder, Towns.instance(node)), "--format", "geojson", "--quiet");
  }

  private static List<JsonNode> features(Hubcover.Outcome outcome, String kind) throws IOException {
    return outcome
        .json()
        .get("features")
        .valueStream()
        .filter(feature -> feature.at("/properties/kind").asText().equals(kind))
        .toList();
  }
}
