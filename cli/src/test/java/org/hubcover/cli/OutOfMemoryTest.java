package org.hubcover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubcover.cli.Shell.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, with heaps that are too small. */
@Timeout(120)
class OutOfMemoryTest {
  @TempDir Path folder;

  @Test
  void anInstanceThatDoesNotFitIsNoBadInput() throws Exception {
    assertThat(inHeap(10, "solve", create("multi-period", 600)).out()).isEmpty();
  }

  @Test
  void aProofThatDoesNotFitLeavesTheDesignsOfTheReserveHeuristic() throws Exception {
    // Its MILP has some four million coefficients.
    Path instance = create("hierarchical", 34);
    Path result = folder.resolve("result.json");
    inHeap(
        24,
        "pareto",
        instance,
        "--solver=scip",
        "--no-screening",
        "--time-limit",
        10,
        "--quiet",
        "-o",
        result);
    Outcome written = new Outcome(0, Files.readString(result), "");
    assertThat(written.json().path("points")).isNotEmpty();
    assertThat(written.json().path("stopped").asBoolean()).isTrue();
    assertThat(Shell.run("check", instance, result).code()).isZero();
  }

  @Test
  void aComparisonGoesOnWithItsOtherMethods() throws Exception {
    Path instance = create("hierarchical", 34);
    Outcome outcome =
        inHeap(24, "compare", instance, "--methods", "milp,tabu", "--evaluations", 20_000);
    assertThat(outcome.out()).contains("milp", "tabu");
    assertThat(outcome.err()).contains("That stopped milp.");
  }

  private Path create(String model, int nodes) {
    Path file = folder.resolve(model + ".json");
    assertThat(Shell.run("create", model, "--random", nodes, "--hubs", 5, "-o", file).code())
        .isZero();
    return file;
  }

  private Outcome inHeap(int megabytes, Object... words) throws IOException, InterruptedException {
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    ProcessBuilder process = Shell.process(words);
    process.command().add(1, "-Xmx" + megabytes + "m");
    int code = process.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    Outcome outcome = new Outcome(code, Files.readString(out), Files.readString(err));
    assertThat(outcome.err())
        .contains("Out of memory", "JAVA_OPTS=-Xmx")
        .doesNotContain("\tat ", "OutOfMemoryError");
    assertThat(code).isEqualTo(4);
    return outcome;
  }
}
