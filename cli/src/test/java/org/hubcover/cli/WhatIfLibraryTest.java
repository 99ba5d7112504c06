package org.hubcover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcover.engine.Baseline;
import org.hubcover.engine.Hubcover;
import org.hubcover.engine.Result;
import org.hubcover.engine.ResultRow;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.reports.Format;
import org.hubcover.reports.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What-if through the library, against brute force and against itself. */
class WhatIfLibraryTest {
  private static final int NODES = 5;

  @TempDir Path folder;

  @Test
  void evaluateFindsTheBestOfAllAllocations() {
    Random random = new Random(15);
    for (int round = 0; round < 40; round++) {
      Period period =
          new Period(
                  2,
                  Matrix.of(NODES, (from, to) -> random.nextInt(10)),
                  Vector.of(1, 2, 4, 8, 16),
                  Vector.of(0, 0, 0, 0, 0))
              .withBudget(5)
              .withCapacity(Vector.of(random.doubles(NODES, 30, 110).toArray()));
      MultiPeriodInstance instance =
          new MultiPeriodInstance(
              "drawn",
              IntStream.range(0, NODES).mapToObj(node -> Node.named("n" + node)).toList(),
              Matrix.of(NODES, (from, to) -> from == to ? 0 : 1 + random.nextInt(9)),
              0.5,
              9,
              Allocation.SINGLE,
              List.of(period));
      int set = 1 + random.nextInt((1 << NODES) - 1);
      int[] hubs = IntStream.range(0, NODES).filter(node -> (set >> node & 1) == 1).toArray();

      Result<?> result =
          Hubcover.of(instance)
              .evaluate(
                  IntStream.of(hubs).mapToObj(hub -> "n" + hub).collect(Collectors.joining(";")));

      double best = mostFlow(instance, hubs, new int[NODES], 0);
      assertThat(result.rows().stream().map(row -> List.of(row.first(), row.second())))
          .isEqualTo(best < 0 ? List.of() : List.of(List.of(best, (double) set)));
      assertThat(result.complete()).isTrue();
      assertThat(result.question().brokenRules())
          .hasSize((hubs.length == 2 ? 0 : 1) + (set > 5 ? 1 : 0));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"congestion", "multimodal", "hierarchical", "priority-queue"})
  void addedRulesGiveTheFrontOfTheNetworksThatKeepThem(String model) {
    Hubcover<?> call = Hubcover.open(created(model));
    List<Point<String>> evaluated = new ArrayList<>();
    for (String hubs : List.of("2;1;4", "2;1;5", "2;1;6", "2;4;5", "2;4;6", "2;5;6")) {
      Result<?> result = call.evaluate(hubs);
      assertThat(call.check(result)).isEmpty();
      result.rows().forEach(row -> evaluated.add(Point.of(row.first(), row.second(), hubs)));
    }
    List<Point<String>> expected = Front.of(evaluated, Front.Ending.COMPLETE).points();

    Result<?> result = call.require("2").forbid("3").baseline(expected.get(0).design()).pareto();

    assertThat(result.rows()).hasSameSizeAs(expected);
    for (int at = 0; at < expected.size(); at++) {
      ResultRow<?> row = result.rows().get(at);
      assertThat(row.first()).isCloseTo(expected.get(at).first(), withinPercentage(1e-7));
      assertThat(row.second()).isCloseTo(expected.get(at).second(), withinPercentage(1e-7));
    }
    Path file = folder.resolve("result.json");
    result.write(file);
    Result<?> restored = call.restore(Result.read(file));
    assertThat(restored.toJson()).isEqualTo(result.toJson());
    Baseline<?> baseline = restored.baseline().orElseThrow();
    assertThat(baseline.sentences()).isEqualTo(result.baseline().orElseThrow().sentences());
    assertThat(baseline.rows().get(0).networks()).isNotEmpty();
    assertThat(baseline.bestWithin().orElseThrow().first()).isEqualTo(result.rows().get(0).first());
    assertThat(call.forbid("4").check(result)).singleElement().asString().contains("made with");
  }

  @Test
  void centralHubsAreLiftedOnlyAsFarAsNeeded() throws IOException {
    Path file = created("hierarchical", "--central-hubs=2");
    Files.writeString(
        file,
        Files.readString(file).replaceFirst("\\{", "{\"centralCandidates\": [\"1\", \"2\"],"));
    Hubcover<?> call = Hubcover.open(file);

    Result<?> kept = call.evaluate("1;2;5");
    assertThat(kept.question().brokenRules()).isEmpty();
    assertThat(kept.rows().stream().map(row -> row.description().get("centralHubs")))
        .containsOnly(List.of("1", "2"));
    Result<?> lifted = call.evaluate("1;4;5");
    assertThat(lifted.question().brokenRules())
        .singleElement()
        .asString()
        .contains("centralCandidates");
    Result<?> alone = call.evaluate("2");
    assertThat(alone.question().brokenRules())
        .hasSize(2)
        .last()
        .asString()
        .contains("centralHubs is 2");
    for (Result<?> result : List.of(lifted, alone)) {
      assertThat(result.rows()).isNotEmpty();
      assertThat(call.check(result)).isEmpty();
      assertThat(Report.of(result).bytes(Format.HTML)).isNotEmpty();
      assertThat(Report.of(result).bytes(Format.XLSX)).isNotEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a; b#c | d#;#|", "-1#=x#'q#\"r\"", " a#a#a #a\tb", "a#a;b#b;c#c;", "x, y#x#y#z"})
  void whatTheHubsColumnPrintsIsReadBack(String names) {
    String[] nodes = names.split("#", -1);
    Hubcover<?> call = Hubcover.of(Towns.named(nodes));
    for (int first = 0; first < nodes.length; first++) {
      for (int other = first + 1; other < nodes.length; other++) {
        List<List<String>> hubs =
            List.of(List.of(nodes[first], nodes[other]), List.of(nodes[first]));
        Result<?> result =
            call.evaluate("\"%s\";\"%s\"|\"%1$s\"".formatted(nodes[first], nodes[other]));
        assertThat(result.question().evaluatedHubs()).isEqualTo(hubs);
        String cell = Report.of(result).text(Format.CSV).strip().split("true,", 2)[1];
        List<String> printed = new ArrayList<>(List.of(result.rows().get(0).summary()));
        if (cell.startsWith("'")) {
          printed.add(cell);
        }
        for (String text : printed) {
          assertThat(call.evaluate(text).question().evaluatedHubs()).as(text).isEqualTo(hubs);
        }
      }
    }
  }

  @Test
  void aListWithTwoReadingsIsRefused() {
    Hubcover<?> call = Hubcover.of(Towns.named("A", "B", "A; B", "C"));
    assertThatThrownBy(() -> call.evaluate("A; B")).hasMessageContaining("double quotes");
    assertThat(call.evaluate("\"A; B\"").rows().get(0).second()).isEqualTo(50);
    assertThat(call.evaluate("\"A\"; \"B\"").rows().get(0).second()).isEqualTo(40);
  }

  @Test
  void aBaselineThatWasStoppedSaysSo() {
    Result<?> result = Hubcover.of(Towns.PLAIN).baseline("Birch").timeLimit(Duration.ZERO).pareto();
    Baseline<?> baseline = result.baseline().orElseThrow();
    assertThat(baseline.stopped()).isTrue();
    assertThat(String.join(" ", baseline.sentences())).containsAnyOf("was stopped", "in time");
  }

  @Test
  void noOptionIsSilentlyIgnored() {
    Hubcover<?> call = Hubcover.of(Towns.PLAIN);
    for (Runnable refused :
        List.<Runnable>of(
            () -> call.forbid("Ash").evaluate("Elm"),
            () -> call.baseline("Ash").evaluate("Elm"),
            () -> call.baseline("Ash").compare("search"),
            () -> call.baseline("Ash").export(),
            () -> call.require("Ash").forbid("Ash").export())) {
      assertThatThrownBy(refused::run).isInstanceOf(InputException.class);
    }
    assertThat(call.require("Ash").forbid("Ash").solve().whyInfeasible())
        .isEqualTo(
            Optional.of(
                "with --require \"Ash\" and --forbid \"Ash\", Ash is both required and forbidden"));
  }

  private Path created(String model, String... flags) {
    Path file = folder.resolve(model + ".json");
    List<Object> words =
        new ArrayList<>(List.of("create", model, "--random=6", "--hubs=3", "-o", file));
    words.addAll(List.of(flags));
    Shell.Outcome outcome = Shell.run(words.toArray());
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return file;
  }

  /** Returns -1 if no allocation fits the capacities. */
  private static double mostFlow(MultiPeriodInstance instance, int[] hubs, int[] hubOf, int node) {
    if (node < NODES) {
      double best = -1;
      for (int hub : IntStream.of(hubs).anyMatch(own -> own == node) ? new int[] {node} : hubs) {
        hubOf[node] = hub;
        best = Math.max(best, mostFlow(instance, hubs, hubOf, node + 1));
      }
      return best;
    }
    Period period = instance.periods().get(0);
    Matrix d = instance.distance();
    double[] load = new double[NODES];
    double covered = 0;
    for (int i = 0; i < NODES; i++) {
      for (int j = 0; j < NODES; j++) {
        load[hubOf[i]] += period.flow().get(i, j);
        double path = d.get(i, hubOf[i]) + 0.5 * d.get(hubOf[i], hubOf[j]) + d.get(hubOf[j], j);
        covered += i != j && path <= instance.radius() ? period.flow().get(i, j) : 0;
      }
    }
    Vector capacity = period.capacity().orElseThrow();
    return IntStream.of(hubs).allMatch(hub -> load[hub] <= capacity.get(hub)) ? covered : -1;
  }
}
