package org.hubcover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcover.cli.Shell.Outcome;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Instances;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The what-if flags, on values that are worked by hand from {@link Towns}. */
class WhatIfCommandsTest {
  @TempDir Path folder;
  private Path towns;

  @BeforeEach
  void writeTowns() {
    towns = saved("towns.json", Towns.PLAIN);
  }

  @Test
  void evaluatesOneListForAllPeriodsOrOneForEach() {
    assertThat(csv("evaluate", towns, "--hubs=Elm").out())
        .isEqualTo("flow,cost,proven,hubs\n58,20,true,Elm | Elm\n");
    Outcome moved = csv("evaluate", towns, "--hubs= Ash|Birch ");
    assertThat(moved.out()).endsWith("\n73,45,true,Ash | Birch\n");
    assertThat(moved.err()).contains("best for these hubs").doesNotContain("Warning");
  }

  @Test
  void aBrokenRuleIsAWarningThatNamesIt() {
    Path strict =
        saved(
            "strict.json",
            Towns.PLAIN
                .withExistingHubs(List.of("Ash"))
                .withSiteRules(SiteRules.NONE.withHubCandidates(List.of("Ash", "Birch")))
                .withPeriods(
                    List.of(
                        Towns.YEAR.withBudget(54), Towns.YEAR.withRequiredHubs(List.of("Ash")))));
    Outcome outcome = csv("evaluate", strict, "--hubs=Cedar | Cedar; Birch", "--quiet");

    assertThat(outcome.code()).isZero();
    // With both hubs only Ash and Elm, 25 apart, miss each other: 78 - 5 - 8.
    assertThat(outcome.rows(3)).containsExactly(List.of("119", "85", "true"));
    assertThat(outcome.err())
        .hasLineCount(4)
        .contains(
            "in every period, Cedar is a hub, but not among hubCandidates",
            "in period 1, the hubs cost 55, over the budget of 54",
            "in period 2, the network has 2 hubs, but hubs is 1",
            "in period 2, the required hub Ash is not open");
    assertThat(Shell.run("check", strict).out())
        .contains(
            "existingHubs: Ash\n",
            "hubCandidates: Ash; Birch\n",
            "requiredHubs: none | Ash\n",
            "budget: 54 | none\n");
  }

  @Test
  void allowedHubsAndCapacitiesStillBind() {
    Path bound =
        saved(
            "bound.json",
            Towns.PLAIN
                .withSiteRules(SiteRules.NONE.withAllowedHubs(Map.of("Elm", List.of("Cedar"))))
                .withPeriods(
                    List.of(Towns.YEAR, Towns.YEAR.withCapacity(Vector.of(9, 9, 99, 999)))));
    Outcome unserved = csv("evaluate", bound, "--hubs=Cedar | Ash");
    assertThat(unserved.code()).isEqualTo(3);
    assertThat(unserved.err()).contains("none of the allowedHubs of Elm is open in period 2");
    Outcome full = csv("evaluate", bound, "--hubs=Cedar");
    assertThat(full.code()).isEqualTo(3);
    assertThat(full.err()).contains("capacity");

    Outcome compared = Shell.run("pareto", bound, "--baseline=Cedar");
    assertThat(compared.code()).isZero();
    assertThat(compared.out()).contains("The baseline is infeasible", "capacity");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          evaluate # --hubs=Brich           # Did you mean "Birch"?
          evaluate # --hubs=Ash, Elm        # Put semicolons between the names
          evaluate # --hubs=Ash; Ash        # names "Ash" twice
          evaluate # --hubs=Ash;            # leaves a name blank
          evaluate # --hubs=                # leaves a name blank
          evaluate # --hubs=Ash | Elm | Ash # has 3 lists, but the instance has 2 periods
          evaluate # --quiet                # Add --hubs
          pareto   # --require=Ash | Elm    # it holds in every period
          solve    # --forbid=elm           # --forbid names "elm"
          solve    # --baseline=Oak         # --baseline names "Oak"
          solve    # --background=a.geojson # Add --report
          """)
  void badInputNamesTheFlagAndTheFix(String command, String flag, String message) {
    Outcome outcome = Shell.run(command, towns, flag);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({"evaluate,--hubs", "pareto,--require", "solve,--forbid", "solve,--baseline"})
  void aModelOfYourOwnHasNoHubs(String command, String flag) {
    Outcome outcome =
        Shell.run(command, Shell.example("benders").resolveSibling("own-model.mop"), flag, "x");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(flag + " names hubs");
  }

  @Test
  void addedRulesHoldInPeriodsWithListsOfTheirOwn() {
    Path own =
        saved(
            "own.json",
            Towns.PLAIN.withPeriods(
                List.of(
                    Towns.YEAR,
                    Towns.YEAR
                        .withHubCandidates(List.of("Birch", "Cedar", "Elm"))
                        .withRequiredHubs(List.of()))));
    assertThat(csv("pareto", own, "--forbid=Cedar", "--forbid=Birch").rows(2))
        .containsExactly(List.of("58", "20"));
    assertThat(csv("pareto", own, "--require=Birch").rows(2)).containsExactly(List.of("100", "30"));
    assertThat(csv("compare", own, "--methods=search,milp", "--forbid=Cedar").rows(2))
        .containsExactly(List.of("search", "100"), List.of("milp", "100"));
    Path model = folder.resolve("model.mps");
    assertThat(Shell.run("export", own, "--forbid=Cedar; Birch", "-o", model).code()).isZero();
    assertThat(Math.abs(Double.parseDouble(csv("solve", model).rows(1).get(0).get(0))))
        .isEqualTo(58);
  }

  @ParameterizedTest
  @CsvSource({
    "pareto,--method=search",
    "solve,--method=tabu",
    "compare,--methods=search",
    "export,--format=lp"
  })
  void aContradictionNamesItsFlag(String command, String way) {
    Path own =
        saved(
            "own.json",
            Towns.PLAIN.withPeriods(
                List.of(
                    Towns.YEAR.withHubCandidates(List.of("Ash", "Birch")),
                    Towns.YEAR.withRequiredHubs(List.of("Elm")))));
    Map.of(
            "--forbid=Elm", "--forbid \"Elm\", Elm is forbidden, but is a required hub in period 2",
            "--require=Elm", "--require \"Elm\", Elm is required, but is not a hub candidate",
            "--forbid=Birch;Ash", "--forbid \"Ash; Birch\", no node is left")
        .forEach(
            (flag, reason) -> {
              Outcome outcome = Shell.run(command, own, way, flag);
              assertThat(outcome.code()).as(outcome.err()).isEqualTo(3);
              assertThat(outcome.err()).contains(reason);
            });
  }

  @Test
  void checkKnowsTheQuestionOfAResult() throws IOException {
    Path evaluated = result("evaluated.json", "evaluate", "--hubs=Birch; Cedar");
    assertThat(Shell.run("check", towns, evaluated).out())
        .contains("passes", "evaluated hubs: Birch; Cedar | Birch; Cedar", "has 2 hubs");

    Path narrowed = result("narrowed.json", "pareto", "--forbid=Cedar");
    assertThat(Shell.run("check", towns, narrowed).out()).contains("passes", "forbidden: Cedar");
    String text = Files.readString(narrowed);
    assertThat(text).containsPattern("\"format\" ?: 3");

    Files.writeString(narrowed, text.replace("\"Birch\"", "\"Cedar\""));
    assertThat(Shell.run("check", towns, narrowed).err()).contains("not among hubCandidates");
    Files.writeString(narrowed, text.replace("\"forbid\"", "\"require\""));
    assertThat(Shell.run("check", towns, narrowed).err()).contains("made for other values");
  }

  @Test
  void mergeKeepsQuestionsApartAndKeepsTheBaseline() throws IOException {
    Path one = result("1.json", "pareto", "--shard=1/2", "--forbid=Elm; Cedar", "--baseline=Elm");
    Path two = result("2.json", "pareto", "--shard=2/2", "--forbid=Cedar", "--forbid=Elm");
    Path whole = folder.resolve("whole.json");
    assertThat(Shell.run("merge", one, two, "-o", whole).err()).contains("has flow 58 and cost 20");
    assertThat(csv("merge", whole).rows(2))
        .containsExactly(List.of("100", "30"), List.of("46", "10"));
    assertThat(Shell.run("check", towns, whole).out()).contains("baseline, recomputed: Elm | Elm");

    assertThat(Shell.run("merge", one, result("3.json", "pareto", "--shard=2/2")).err())
        .contains("different questions", "--forbid \"Cedar; Elm\"", "no added rules");
    Path other = result("4.json", "pareto", "--forbid=Elm; Cedar", "--baseline=Ash");
    assertThat(Shell.run("merge", one, other).err()).contains("different baselines");
  }

  @Test
  void aCheckpointServesOneQuestion() {
    String kept = "--checkpoint=" + folder.resolve("kept.json");
    String first = csv("pareto", towns, kept, "--forbid=Elm; Cedar").out();
    Outcome again = csv("pareto", towns, kept, "--forbid=Cedar; Elm", "--baseline=Ash");
    assertThat(again.out()).isEqualTo(first);
    assertThat(again.err()).contains("Resuming");
    for (Outcome other :
        List.of(csv("pareto", towns, kept), csv("evaluate", towns, kept, "--hubs=Ash"))) {
      assertThat(other.code()).isEqualTo(2);
      assertThat(other.err()).contains("was made with --forbid \"Cedar; Elm\"");
    }
  }

  @Test
  void theBaselineIsComparedAndRecordedButIsNoRow() throws IOException {
    Outcome outcome = csv("pareto", towns, "--baseline=Ash | Birch");
    assertThat(outcome.out()).isEqualTo(csv("pareto", towns).out());
    assertThat(outcome.err())
        .contains(
            "The baseline has flow 73 and cost 45.",
            "For the same flow or more, cost could fall to 30 (33.3% less), with Birch throughout.",
            "For the same cost or less, flow could rise to 100 (37.0% more), with Birch throughout.");

    Path saved = result("front.json", "pareto", "--baseline=Ash | Birch");
    Files.writeString(saved, Files.readString(saved).replaceFirst("(\"flow\" ?: )73", "$174"));
    Outcome check = Shell.run("check", towns, saved);
    assertThat(check.code()).isEqualTo(1);
    assertThat(check.err()).contains("baseline: point 1: its flow is given as 74");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          pareto # Birch       # --quiet        # no design has a better cost
          pareto # Birch;Cedar # --quiet        # No design has the same flow or more
          pareto # Birch       # --forbid=Birch # cost would rise to 50 (66.7% more) at best
          pareto # Ash         # --forbid=Ash   # No design under the added rules has the same cost
          pareto # Birch       # --budget=25    # No design within the limit of 25 on cost has the same flow
          pareto # Birch       # --budget=25    # within the limit of 25 on cost, flow would fall to 58
          pareto # Birch       # --points=2     # The whole front may offer more
          solve  # Birch       # --quiet        # No design listed has the same cost or less
          """)
  void theSummaryClaimsOnlyWhatIsProven(String command, String hubs, String flag, String sentence) {
    assertThat(Shell.run(command, towns, "--baseline", hubs, flag).out()).contains(sentence);
  }

  @Test
  void aPlainResultHasNoFieldOfAWhatIf() throws IOException {
    JsonNode json = Shell.run("pareto", towns, "--format=json").json();
    assertThat(json.fieldNames())
        .toIterable()
        .containsExactly(
            "format model instance fingerprint objectives method solver complete stopped points"
                .split(" "));
    assertThat(json.get("format").asInt()).isOne();
    assertThat(json.get("fingerprint").asText()).hasSize(64);
  }

  @Test
  void theBackgroundIsOnEveryPage() throws IOException {
    Path network = Generated.multiPeriod(folder, 6, 2);
    Path coast =
        Files.writeString(
            folder.resolve("coast.geojson"),
            "{\"type\": \"LineString\", \"coordinates\": [[0, 0], [900, 700], [2000, 2100]]}");
    String drawn = "\"background\":{";
    Path page = folder.resolve("page.html");
    for (List<String> words :
        List.of(
            List.of("solve", "--report", "--quiet"),
            List.of("evaluate", "-o", "--hubs=1;2"),
            List.of("compare", "--report", "--methods=search"))) {
      Shell.run(words.get(0), network, words.get(1), page, words.get(2));
      String bare = Files.readString(page);
      Outcome outcome =
          Shell.run(words.get(0), network, words.get(1), page, words.get(2), "--background", coast);
      assertThat(outcome.code()).as(outcome.err()).isZero();
      assertThat(bare.contains(drawn)).isFalse();
      assertThat(Files.readString(page).contains(drawn)).as(words.get(0)).isTrue();
    }
    assertThat(Shell.run("solve", network, "--report", coast, "--background", coast).err())
        .contains("named twice");
  }

  private Path saved(String name, Instance instance) {
    Instances.write(instance, folder.resolve(name));
    return folder.resolve(name);
  }

  private Path result(String name, String command, String... flags) {
    List<Object> words = new ArrayList<>(List.of(command, towns, "-o", folder.resolve(name)));
    words.addAll(List.of(flags));
    Outcome outcome = Shell.run(words.toArray());
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return folder.resolve(name);
  }

  private static Outcome csv(Object... words) {
    return Shell.run(Stream.concat(Stream.of(words), Stream.of("--format=csv")).toArray());
  }
}
