package org.hubcover.cli.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubcover.cli.internal.batch.Studies.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.hubcover.cli.Shell;
import org.hubcover.cli.Shell.Outcome;
import org.hubcover.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every run here is a real process. */
class BatchTest {
  @TempDir Path folder;

  @Test
  void keepsOneResultForEachRunAndRepeatsOnlyWhatIsMissing() throws IOException {
    Path study =
        Studies.write(
            folder, "'instances': ['a network.json'], 'grid': {'hubs': [1, 2], 'alpha': 0.5}");
    Outcome first = batch(study);
    assertThat(first.code()).as(first.err()).isZero();
    assertThat(column(first, "status")).containsExactly("done", "done");
    List<Path> files = column(first, "result").stream().map(results()::resolve).toList();
    for (int hubs = 1; hubs <= 2; hubs++) {
      Path result = files.get(hubs - 1);
      assertThat(Result.read(result).rows().get(0).hubs().get(1)).hasSize(hubs);
      assertThat(Shell.run("check", variant("hubs-" + hubs), result).code()).isZero();
    }

    Object untouched = Files.getLastModifiedTime(files.get(0));
    String whole = Files.readString(files.get(1));
    Files.writeString(files.get(1), whole.substring(0, 100));
    assertThat(batch(study).err()).contains("2 runs, of which 1 finished earlier");
    assertThat(Files.getLastModifiedTime(files.get(0))).isEqualTo(untouched);
    assertThat(files.get(1)).hasContent(whole);
    assertThat(Files.readAllLines(results().resolve("summary.csv"))).hasSize(3);

    Path instance = folder.resolve("a network.json");
    Files.writeString(
        instance, Files.readString(instance).replaceFirst("\"radius\": ", "\"radius\": 1"));
    assertThat(column(batch(study, "--dry-run"), "status")).containsOnly("not-run");
  }

  @Test
  void goesOnAfterARunIsKilled() throws IOException {
    Studies.writeSlowInstance(folder);
    Path study = Studies.write(folder, "'instances': ['slow.json', 'a network.json']");
    CompletableFuture<Outcome> running =
        CompletableFuture.supplyAsync(() -> batch(study, "--threads", 1));
    Studies.await(
            () ->
                ProcessHandle.current()
                    .children()
                    .filter(child -> child.info().commandLine().orElse("").contains("java"))
                    .filter(child -> Studies.slowLog(results()).isPresent())
                    .findFirst())
        .destroyForcibly();
    Outcome outcome = running.join();
    assertThat(column(outcome, "status")).containsExactly("crashed", "done");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(batch(study, "--dry-run").err()).contains("1 finished earlier");
  }

  @Test
  void goesOnAfterARunIsOutOfMemory() throws IOException {
    // Its matrices alone take more than the heap.
    Shell.run(
        "create", "multi-period", "--random", 600, "--hubs", 5, "-o", folder.resolve("large.json"));
    Path study =
        Studies.write(
            folder,
            "'instances': ['large.json', 'a network.json'], 'methods': 'search', 'memory': '12m'");
    Outcome outcome = batch(study, "--time-limit", 120);
    assertThat(column(outcome, "status")).containsExactly("out-of-memory", "done");
    assertThat(outcome.code()).isEqualTo(4);
    assertThat(outcome.err()).contains("Repeat the command");
  }

  @Test
  void aRunAtItsOwnTimeLimitIsFinishedButOneThatIsInterruptedIsNot() throws IOException {
    Studies.writeSlowInstance(folder);
    Path study =
        Studies.write(folder, "'instances': 'slow.json', 'methods': 'search', 'timeLimit': 0.5");
    assertThat(column(batch(study), "status")).containsExactly("stopped");
    assertThat(batch(study, "--dry-run").err()).contains("1 finished earlier");

    Studies.write(folder, "'instances': 'slow.json', 'methods': 'search', 'seeds': [1, 2]");
    Outcome interrupted = batch(study, "--threads", 1, "--time-limit", 2);
    assertThat(column(interrupted, "status"))
        .isIn(List.of("unfinished", "not-run"), List.of("not-run", "not-run"));
    assertThat(interrupted.code()).isEqualTo(4);
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void anInfeasibleRunIsAnAnswer() throws IOException {
    Outcome outcome =
        batch(
            Studies.write(
                folder,
                "'instances': 'a network.json', 'command': 'solve', 'flags': ['--budget', 1]"));
    assertThat(outcome.code()).isZero();
    assertThat(column(outcome, "status")).containsExactly("infeasible");
    assertThat(column(outcome, "note").get(0)).contains("the cheapest design costs");
  }

  @Test
  void shardsMergeIntoTheWholeFront() throws IOException {
    Outcome outcome = batch(Studies.write(folder, "'instances': 'a network.json', 'shards': 2"));
    List<Path> parts = column(outcome, "result").stream().map(results()::resolve).toList();
    Outcome merged = Shell.run("merge", parts.get(0), parts.get(1), "--format", "csv");
    assertThat(merged.rows(3))
        .isNotEmpty()
        .isEqualTo(
            Shell.run("pareto", folder.resolve("a network.json"), "--format", "csv").rows(3));
  }

  @Test
  void aStudyTakesAGapAndShowsWhatIsLeft() throws IOException {
    Files.copy(Shell.example("congestion"), folder.resolve("busy.json"));
    Outcome outcome = batch(Studies.write(folder, "'instances': 'busy.json', 'gap': '5%'"));
    assertThat(column(outcome, "status")).containsExactly("done");
    assertThat(Double.parseDouble(column(outcome, "gap").get(0))).isBetween(0.0, 0.050001);

    assertThat(batch(Studies.write(folder, "'instances': 'busy.json', 'gap': 5")).err())
        .contains("gap", "such as 1%");
    assertThat(
            batch(Studies.write(folder, "'instances': 'busy.json', 'gap': 0.05, 'shards': 2"))
                .err())
        .contains("Leave out the gap");
  }

  private Path results() {
    return folder.resolve("my study-results");
  }

  private Path variant(String part) throws IOException {
    try (Stream<Path> files = Files.list(results().resolve("instances"))) {
      return files
          .filter(file -> file.getFileName().toString().contains(part))
          .findFirst()
          .orElseThrow();
    }
  }

  private static Outcome batch(Path study, Object... flags) {
    return Shell.run(
        Stream.concat(Stream.of("batch", study, "--format", "json"), Stream.of(flags)).toArray());
  }
}
