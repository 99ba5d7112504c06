package org.hubcover.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hubcover.engine.Menu.point;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.models.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkShardTest {
  /** Each part takes every Nth. The first of three parts has one that the others beat. */
  private static final List<Point<List<Double>>> DESIGNS =
      List.of(
          point(90, 35, false),
          point(100, 30, false),
          point(70, 20, false),
          point(60, 15, false),
          point(40, 10, false),
          point(10, 5, false));

  private static final Hubcover<List<Double>> SPLIT =
      Picker.splitting("turns", run -> part(run, Ending.PARTIAL));

  @TempDir Path folder;

  @Test
  void allPartsProveWhatNoneCanAlone() {
    Result<?> first = SPLIT.shard(1, 3);
    assertThat(first.rows()).extracting(ResultRow::first).containsExactly(90.0, 60.0);
    assertThat(first.rows()).noneMatch(ResultRow::proven);
    assertThat(first.stopped()).isFalse();
    assertThat(first.complete()).isFalse();
    assertThat(first.toJson()).contains("\"format\": 4", "\"split\": \"turns\"");
    assertThat(SPLIT.check(saved(first))).isEmpty();

    assertWhole(merge(first, SPLIT.shard(2, 3), SPLIT.shard(3, 3)));
    assertWhole(
        merge(
            IntStream.rangeClosed(1, 8)
                .mapToObj(at -> SPLIT.shard(at, 8))
                .toArray(Result<?>[]::new)));
  }

  @Test
  void aMissingStoppedOrThinnedPartIsNamedAndNothingIsProven() {
    Result<?> stopped = Picker.splitting("turns", run -> part(run, Ending.STOPPED)).shard(2, 3);
    for (Result<?> second : List.of(SPLIT.shard(1, 3), stopped, SPLIT.shard(2, 3).spread(1))) {
      Result<?> merged = merge(SPLIT.shard(1, 3), second, SPLIT.shard(3, 3));
      assertUnproven(merged);
      assertThat(merged.missingShards()).containsExactly(new Shard(2, 3));
      assertThat(merged.bounds()).isEmpty();
    }
  }

  @Test
  void mergesOfMergesAddUp() {
    Result<?> most = merge(SPLIT.shard(1, 3), SPLIT.shard(3, 3));
    assertThat(merge(most).missingShards()).containsExactly(new Shard(2, 3));
    assertWhole(merge(most, merge(SPLIT.shard(2, 3))));
    assertWhole(merge(merge(most, SPLIT.shard(2, 3)), SPLIT.shard(1, 2)));
    assertUnproven(merge(most.spread(2), SPLIT.shard(2, 3)));
  }

  @Test
  void shardsOfDifferentSplitsNeverAddUp() {
    Hubcover<?> other = Picker.splitting("lots", run -> part(run, Ending.PARTIAL));
    Hubcover<?> ranges = Picker.of(run -> part(run, Ending.COMPLETE).within(run.window()));
    for (Result<?> second : List.of(other.shard(2, 2), ranges.shard(2, 2), SPLIT.shard(2, 3))) {
      Result<?> merged = merge(SPLIT.shard(1, 2), second);
      assertUnproven(merged);
      assertThat(merged.provenance().notices()).singleElement().asString().contains("2 by turns");
    }
    assertThat(ranges.shard(2, 2).toJson()).contains("\"format\": 1", "floor");
  }

  @Test
  void aDesignThatAllPartsRuleOutIsNoticed() {
    Result<?> better =
        Picker.of(run -> Front.of(List.of(point(80, 20, false)), Ending.PARTIAL)).pareto();
    assertThatThrownBy(() -> merge(SPLIT.shard(1, 2), SPLIT.shard(2, 2), better))
        .hasMessageContaining("rule out");
  }

  @Test
  void partsWithNoDesignProveInfeasibilityOnlyTogether() {
    Hubcover<?> empty = Picker.splitting("turns", run -> Front.of(List.of(), Ending.COMPLETE));
    assertThat(saved(empty.shard(1, 2)).whyInfeasible()).isEmpty();
    assertThat(merge(empty.shard(1, 2), empty.shard(2, 2)).whyInfeasible()).isPresent();
  }

  @Test
  void aPartRunsOnceAndKeepsOnlyItsOwnBookmark() {
    List<String> bookmarks = new ArrayList<>();
    List<Integer> known = new ArrayList<>();
    Hubcover<?> kept =
        Picker.splitting(
                "turns",
                run -> {
                  known.add(run.known().size());
                  bookmarks.add(run.bookmark().orElseThrow());
                  run.listener().onBookmark("call " + known.size());
                  Front<List<Double>> front = part(run, Ending.STOPPED);
                  Point<List<Double>> best = front.points().get(0).withProven(true);
                  run.listener().onStep(new Step<>(run.window().ceiling(), best));
                  return front;
                })
            .checkpoint(folder.resolve("kept.json"));

    kept.shard(1, 3);
    kept.pareto();
    assertThat(kept.shard(1, 3).provenance().notices().toString()).contains("unfinished search");
    kept.shard(2, 3);
    assertThat(known).containsExactly(0, 0, 0, 0);
    assertThat(bookmarks).containsExactly("", "", "call 1", "");
  }

  /** Its bound holds only for its own designs. */
  private static Front<List<Double>> part(Run<List<Double>> run, Ending ending) {
    Front<List<Double>> front =
        Front.of(
            IntStream.range(0, DESIGNS.size())
                .filter(at -> at % run.parts() == run.part())
                .mapToObj(DESIGNS::get)
                .toList(),
            ending);
    double ceiling = run.window().ceiling();
    return front.withBounds(List.of(new Bound(ceiling, front.bestFirstWithin(ceiling))));
  }

  private static void assertWhole(Result<?> merged) {
    assertThat(merged.complete()).isTrue();
    assertThat(merged.rows()).allMatch(ResultRow::proven);
    assertThat(merged.rows().stream().map(row -> (int) row.first()).toList())
        .containsExactly(100, 70, 60, 40, 10);
  }

  private static void assertUnproven(Result<?> merged) {
    assertThat(merged.stopped()).isTrue();
    assertThat(merged.rows()).isNotEmpty().noneMatch(ResultRow::proven);
  }

  private Result<?> merge(Result<?>... parts) {
    List<Result<?>> read = Stream.of(parts).<Result<?>>map(this::saved).toList();
    return Result.merge(read);
  }

  private Result<?> saved(Result<?> result) {
    Path file = folder.resolve("result.json");
    result.write(file);
    return Result.read(file);
  }
}
