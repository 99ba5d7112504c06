package org.hubcover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fronts with line segments, from the command line. */
class SegmentsTest {
  /** The line from (0, 8) to (8, 0), which loses its middle to the kit at (3, 3). */
  private static final String SPLIT_LINE =
      """
      ROWS
       N cost
       N risk
       L either
      COLUMNS
       m 'MARKER' 'INTORG'
       kit cost 3 risk -5
       kit either 8
       m 'MARKER' 'INTEND'
       spent cost 1 risk -1
       spent either 1
      RHS
       rhs either 8 risk -8
      BOUNDS
       BV b kit
      ENDATA
      """;

  private static final String FRONT =
      """
      cost,risk,proven,joined,open,values
      0,8,true,true,false,
      3,5,false,false,true,spent=3
      3,3,true,false,false,kit=1
      5,3,false,true,true,spent=5
      8,0,true,false,false,spent=8
      """;

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeTheModel() throws IOException {
    model = Files.writeString(folder.resolve("model.mop"), SPLIT_LINE);
  }

  @ParameterizedTest
  @CsvSource({"milp,scip", "milp,highs", "benders,scip", "benders,highs"})
  void listsSegmentsOpenEndsAndIsolatedPoints(String method, String solver) {
    Shell.Outcome outcome = pareto("--method", method, "--solver", solver);

    assertThat(outcome.out()).isEqualTo(FRONT);
    assertThat(outcome.err())
        .contains("2 segments and 1 isolated point, all proven, by " + method + " on " + solver)
        .contains("complete to a resolution of");
    assertThat(outcome.code()).isZero();
  }

  @Test
  void aBudgetCutsASegmentRightAtTheLimit() {
    assertThat(pareto("--budget", 1.5).rows(5))
        .extracting(row -> String.join(" ", row))
        .containsExactly("6.5 1.5 true true false", "8 0 true false false");
    assertThat(pareto("--budget", -1).code()).isEqualTo(3);
  }

  @Test
  void onlyAResultWithSegmentsHasTheNewFormatAndColumns() throws IOException {
    assertThat(json().get("format").asInt()).isEqualTo(2);

    JsonNode sample = Shell.run("pareto", model, "--points", 3, "--format", "json").json();
    assertThat(sample.get("format").asInt()).isOne();
    assertThat(sample.get("complete").asBoolean()).isFalse();
    assertThat(sample.at("/points/1").fieldNames())
        .toIterable()
        .containsExactly("cost", "risk", "proven", "design");

    Files.writeString(model, SPLIT_LINE.replace("spent cost 1 risk -1", "spent cost 1 risk 1"));
    assertThat(pareto().out()).isEqualTo("cost,risk,proven,values\n0,8,true,\n3,3,true,kit=1\n");
  }

  @Test
  void anObjectiveGivesWayToTheNewColumns() throws IOException {
    Files.writeString(model, SPLIT_LINE.replace("risk", "open"));
    Path result = folder.resolve("front.json");
    Shell.run("pareto", model, "-o", result);

    assertThat(Shell.run("check", model, result).code()).isZero();
    assertThat(Shell.run("merge", result, "--format", "csv").out())
        .isEqualTo(FRONT.replace("risk", "open_"));
  }

  @Test
  void checkFindsFalseLinesAndFalseMarks() throws IOException {
    assertThat(check(front -> {}).out()).contains("passes: 5 designs and 2 segments");
    assertFails(2, point -> point.put("joined", true), "\"kit\" is 0.6");
    assertFails(1, point -> point.put("open", false), "point 2: it is dominated by point 3");
    assertFails(1, point -> point.put("proven", true), "yet it is called proven");
    assertFails(4, point -> point.put("joined", true), "there is none");
    assertFails(0, point -> point.put("open", true).put("proven", false), "no point dominates");
    assertFails(2, point -> point.put("open", true), "ends no segment");
  }

  @Test
  void shardsMergeToTheWholeFront() {
    List<Path> parts = new ArrayList<>();
    for (int shard = 1; shard <= 4; shard++) {
      Path part = folder.resolve(shard + ".json");
      assertThat(Shell.run("pareto", model, "--shard", shard + "/4", "-o", part).code()).isZero();
      assertThat(Shell.run("check", model, part).code()).isZero();
      parts.add(part);
    }

    assertThat(merge(parts).out()).isEqualTo(FRONT);
    assertThat(merge(parts).code()).isZero();
    assertThat(merge(parts.subList(1, 4)).code()).isEqualTo(4);
  }

  @Test
  void aSampleLiesOnTheFrontThatItIsMergedWith() {
    Path sample = folder.resolve("sample.json");
    Path whole = folder.resolve("whole.json");
    Shell.run("pareto", model, "--points", 9, "-o", sample);
    Shell.run("pareto", model, "-o", whole);

    assertThat(merge(List.of(sample, whole)).out()).isEqualTo(FRONT);
  }

  @Test
  void aCheckpointResumesAndAnswersNoLimitInsideASegmentWithItsEnd() throws IOException {
    Path checkpoint = folder.resolve("checkpoint.json");
    assertThat(pareto("--checkpoint", checkpoint).out()).isEqualTo(FRONT);
    String saved = Files.readString(checkpoint);
    assertThat(saved).containsPattern("\"format\" ?: 2");

    assertThat(pareto("--checkpoint", checkpoint).out()).isEqualTo(FRONT);
    assertThat(checkpoint).hasContent(saved);
    assertThat(
            Shell.run("solve", model, "--budget", 6, "--checkpoint", checkpoint, "--format", "csv")
                .rows(3))
        .containsExactly(List.of("2", "6", "true"));
  }

  @Test
  void twoMethodsAgreeOnAFront() throws IOException {
    Shell.Outcome outcome =
        Shell.run("compare", model, "--front", "--methods", "milp,benders", "--format", "json");

    assertThat(outcome.code()).isZero();
    assertThat(outcome.json().get("methods"))
        .extracting(method -> method.get("quality").asDouble())
        .containsExactly(1.0, 1.0);
  }

  /**
   * The published fronts have six decimals, and leave out vertices. So their vertices lie on the
   * true front, but for one of bouflp1 that is dominated, and their lines pass it on either side.
   */
  @ParameterizedTest
  @CsvSource({"bomip1, 0", "bouflp1, 1"})
  void agreesWithThePublishedFront(String name, int dominated) throws IOException {
    Path file = Shell.shared("cases/published-fronts/" + name + ".mop");
    List<List<String>> published =
        Files.readAllLines(file.resolveSibling(name + ".expected.csv")).stream()
            .skip(1)
            .map(line -> List.of(line.split(",")))
            .toList();
    List<Point<String>> theirs = front(published, 2).points();
    Front<String> ours = front(Shell.run("pareto", file, "--format", "csv").rows(4), 3);

    assertThat(theirs).allMatch(vertex -> reaches(ours, vertex, 1));
    assertThat(theirs).filteredOn(vertex -> reaches(ours, vertex, -1)).hasSize(dominated);

    // Where their lines are furthest under and over ours, one plain solve decides.
    // Its limit has an allowance, which costs the last digits on a steep segment.
    List<Point<String>> middles =
        IntStream.range(0, theirs.size())
            .filter(k -> theirs.get(k).joined())
            .mapToObj(
                k ->
                    Point.of(
                        (theirs.get(k).first() + theirs.get(k + 1).first()) / 2,
                        (theirs.get(k).second() + theirs.get(k + 1).second()) / 2,
                        ""))
            .sorted(Comparator.comparingDouble(p -> p.first() - ours.bestFirstWithin(p.second())))
            .toList();
    for (Point<String> middle : List.of(middles.get(0), middles.get(middles.size() - 1))) {
      Shell.Outcome solved =
          Shell.run(
              "solve", file, "--budget=" + middle.second(), "--solver", "highs", "--format", "csv");
      assertThat(Double.parseDouble(solved.rows(1).get(0).get(0)))
          .isCloseTo(ours.bestFirstWithin(middle.second()), withinPercentage(1e-5));
    }
  }

  /** Returns whether a front reaches a vertex that is moved up or down by its rounding. */
  private static boolean reaches(Front<?> front, Point<?> vertex, int sign) {
    DoubleUnaryOperator moved = value -> value + sign * (1e-6 + 1e-11 * Math.abs(value));
    return front.bestFirstWithin(moved.applyAsDouble(vertex.second()))
        <= moved.applyAsDouble(vertex.first());
  }

  private static Front<String> front(List<List<String>> rows, int joined) {
    List<Point<String>> points =
        rows.stream()
            .map(
                row ->
                    Point.of(Double.parseDouble(row.get(0)), Double.parseDouble(row.get(1)), "")
                        .withMarks(row.get(joined).equals("true"), false))
            .toList();
    return new Front<>(points, Front.Ending.COMPLETE, List.of());
  }

  private void assertFails(int index, Consumer<ObjectNode> change, String fault)
      throws IOException {
    Shell.Outcome outcome =
        check(front -> change.accept((ObjectNode) front.at("/points/" + index)));
    assertThat(outcome.err()).contains(fault);
    assertThat(outcome.code()).isOne();
  }

  private Shell.Outcome check(Consumer<JsonNode> change) throws IOException {
    JsonNode front = json();
    change.accept(front);
    return Shell.run(
        "check", model, Files.writeString(folder.resolve("changed.json"), front.toString()));
  }

  private JsonNode json() throws IOException {
    return Shell.run("pareto", model, "--format", "json").json();
  }

  private Shell.Outcome pareto(Object... flags) {
    return Shell.run(
        Stream.concat(Stream.of("pareto", model, "--format", "csv"), Stream.of(flags)).toArray());
  }

  private static Shell.Outcome merge(List<Path> parts) {
    return Shell.run(
        Stream.<Object>concat(Stream.of("merge", "--format", "csv"), parts.stream()).toArray());
  }
}
