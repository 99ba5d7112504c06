package org.hubcover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubcover.cli.Shell.example;
import static org.hubcover.cli.Shell.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hubcover.cli.Shell.Outcome;
import org.hubcover.engine.Hubcover;
import org.hubcover.engine.Result;
import org.hubcover.engine.ResultRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"multi-period", "congestion", "multimodal", "hierarchical", "priority-queue"})
  void noDesignBeatsTheFrontByMoreThanItSays(String model) {
    Path file = folder.resolve("front.json");
    Outcome outcome = run("pareto", example(model), "--gap", "5%", "-o", file);
    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(outcome.err()).containsAnyOf("The gap of 5% is met.", "The front is complete.");
    assertThat(run("check", example(model), file).code()).isZero();
    assertThat(run("merge", file).code()).isZero();

    Result<?> near = Result.read(file);
    double gap = near.complete() ? 0 : near.gap().orElseThrow().share();
    assertThat(gap).isLessThan(0.050001);
    double sign = near.question().first().signed(1);
    for (ResultRow<?> best : Hubcover.open(example(model)).pareto().rows()) {
      assertThat(near.rows())
          .anyMatch(
              row ->
                  row.second() <= best.second() * (1 + 1e-9)
                      && sign * (row.first() - best.first()) <= (gap + 1e-9) * row.first());
    }

    for (List<Object> words :
        List.of(List.<Object>of("solve", "--seed", 1), List.<Object>of("pareto", "--points", 3))) {
      Outcome few =
          run(words.get(0), example(model), words.get(1), words.get(2), "--gap=0.05", "-o", file);
      assertThat(few.code()).as(few.err()).isZero();
      assertThat(few.err()).doesNotContain("beats the front");
      assertThat(run("check", example(model), file).code()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "5", "100%", "-1%", "%", "1%%", "0,5%", "one", ""})
  void anUnclearGapIsRefused(String gap) {
    Outcome outcome = run("solve", example("congestion"), "--gap=" + gap);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("--gap is", "such as 1%");
  }

  @Test
  void aMethodThatTakesNoGapNamesOneThatDoes() {
    Outcome outcome = run("pareto", example("congestion"), "--gap=1%", "--method=tabu");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("does not apply to tabu", "search");
  }

  @Test
  void theBaselineStaysExactAndIsComparedWithWhatIsListed() throws IOException {
    Path instance = example("congestion");
    String hubs = Hubcover.open(instance).solve().rows().get(0).summary();
    Outcome outcome = run("pareto", instance, "--gap=20%", "--baseline", hubs, "--format=json");
    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(outcome.json().at("/gap/asked").doubleValue()).isEqualTo(0.2);
    assertThat(outcome.json().at("/baseline/complete").booleanValue()).isTrue();
    assertThat(outcome.err()).contains("only the designs listed");
  }
}
