package org.hubcover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' models whose points lie close together, for the size of their values. */
class ObjectiveVariablesTest {
  @ParameterizedTest
  @ValueSource(strings = {"scip", "cp-sat"})
  void objectivesHeldInVariablesLoseNoPoint(String solver) {
    Shell.Outcome three = pareto("objective-variables", solver);

    assertThat(three.rows(3))
        .extracting(row -> String.join(" ", row))
        .containsExactly("10 5000004 true", "20 5000002 true", "30 5000000 true");
    assertThat(three.err()).contains("The front is complete.");
    assertThat(pareto("scip-stalls", solver).rows(3))
        .containsExactly(List.of("15290860", "16987060", "true"));
  }

  @Test
  void aModelGivesTheFrontOfItsDirectForm() {
    assertThat(pareto("objective-variables-12", "cp-sat").rows(3))
        .hasSize(36)
        .isEqualTo(pareto("objective-variables-12-direct", "cp-sat").rows(3));
  }

  @Test
  void aFrontWithContinuousTermsGivesItsResolution() throws IOException {
    Shell.Outcome outcome = Shell.run("pareto", model("continuous-terms"), "--format", "json");
    JsonNode result = outcome.json();

    assertThat(outcome.err()).contains("complete to a resolution of 0.11 in co2");
    assertThat(result.at("/resolution/co2").asDouble()).isEqualTo(0.11);
    assertThat(result.at("/points/0/co2").asDouble()).isEqualTo(5000004.5);
  }

  @Test
  void aSampleSpreadsOverBothStretchesOfAFront() {
    List<Double> costs =
        Shell.run("pareto", model("sample-clusters"), "--points", 8, "--format", "csv")
            .rows(1)
            .stream()
            .map(row -> Double.valueOf(row.get(0)))
            .toList();

    assertThat(costs).hasSize(8).startsWith(0.0).endsWith(15.0);
    assertThat(costs).filteredOn(cost -> cost <= 5).hasSizeBetween(3, 5);
    for (int point = 1; point < costs.size(); point++) {
      assertThat(costs.get(point) - costs.get(point - 1)).isGreaterThan(1);
    }
  }

  private static Shell.Outcome pareto(String name, String solver) {
    return Shell.run("pareto", model(name), "--solver", solver, "--format", "csv");
  }

  private static Path model(String name) {
    return Path.of(
        System.getProperty("hubcover.root"),
        "cli/src/test/resources/held-objectives",
        name + ".mop");
  }
}
