package org.hubcover.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hubcover.cli.internal.batch.Studies.column;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcover.cli.Shell;
import org.hubcover.cli.Shell.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs on the node of {@code scripts/local-slurm}, and never on a cluster that happens to be there.
 */
class SlurmTest {
  private static final String CONF = System.getenv("HUBCOVER_TEST_SLURM_CONF");

  @TempDir Path temporary;

  @BeforeEach
  void requireSlurm() {
    assumeTrue(CONF != null, "Slurm is not running for tests. Start it with '. .ci/start-slurm'.");
  }

  @Test
  void aCancelledTaskIsRunAgainAndTheOthersAreNot() throws IOException {
    Path folder = Files.createDirectory(temporary.resolve("it's 100%a $HOME"));
    Studies.writeSlowInstance(folder);
    Path study =
        Studies.write(
            folder,
            "'instances': ['slow.json', 'a network.json'], 'methods': 'search', 'memory': '256m'");
    Path results = folder.resolve("my study-results");

    Outcome submitted = batch(study, "--time-limit", 0);
    String job = jobOf(submitted);
    try {
      assertThat(submitted.err()).contains("Submitted 2 runs", "The job goes on");
      Studies.await(() -> Studies.slowLog(results));
      assertThat(batch(study, "--time-limit", 0).err())
          .contains("submitted earlier")
          .doesNotContain("Submitted");
    } finally {
      slurm("scancel", job + "_1");
    }
    Studies.await(
        () ->
            Stream.of(slurm("squeue", "--noheader", "--jobs=" + job))
                .filter(String::isBlank)
                .findAny());
    assertThat(column(batch(study, "--dry-run"), "status"))
        .isIn(List.of("unfinished", "done"), List.of("not-run", "done"));

    // Made quick, the instance's run can end. It is the only one to be submitted again.
    Files.writeString(folder.resolve("slow.json"), Files.readString(Shell.example("hierarchical")));
    Outcome again = batch(study);
    assertThat(again.err()).contains("Submitted 1 run ");
    assertThat(column(again, "status")).containsExactly("done", "done");
    assertThat(again.code()).isZero();
  }

  @Test
  void shardsFromAnArrayMergeIntoTheProvenFront() throws IOException {
    Outcome outcome =
        batch(
            Studies.write(
                temporary, "'instances': 'a network.json', 'shards': 2, 'memory': '256m'"));
    List<Path> parts =
        column(outcome, "result").stream()
            .map(temporary.resolve("my study-results")::resolve)
            .toList();
    Outcome merged = Shell.run("merge", parts.get(0), parts.get(1), "--format", "csv");

    assertThat(merged.code()).as(merged.err()).isZero();
    assertThat(merged.rows(3))
        .isNotEmpty()
        .isEqualTo(
            Shell.run("pareto", temporary.resolve("a network.json"), "--format", "csv").rows(3));
  }

  @Test
  void passesOnWhatSbatchRefuses() throws IOException {
    Outcome outcome =
        batch(
            Studies.write(
                temporary, "'instances': 'a network.json', 'slurm': ['--partition=absent']"));
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("sbatch failed", "invalid partition");
  }

  private static String jobOf(Outcome submitted) {
    assertThat(submitted.err()).contains("as the job ");
    return submitted.err().replaceFirst("(?s).*as the job (\\d+).*", "$1");
  }

  private static Outcome batch(Path study, Object... flags) {
    Object[] words =
        Stream.concat(Stream.of("batch", study, "--slurm", "--format", "json"), Stream.of(flags))
            .toArray();
    return Shell.runWith(Map.of("SLURM_CONF", CONF), false, words);
  }

  private static String slurm(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("SLURM_CONF", CONF);
    try {
      return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new AssertionError("Cannot run " + command[0], e);
    }
  }
}
