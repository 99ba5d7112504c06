package org.hubcover.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The site rules and the planning fields in instance files. */
class PlanningJsonTest {
  private static final String PLAN =
      """
      {"format": 1, "model": "multi-period", "name": "plan", "nodes": ["Ash", "Birch"],
       "alpha": 0.5, "radius": [[0, 9], [8, 0]], "distance": [[0, 3], [4, 0]],
       "existingHubs": ["Birch"], "hubCandidates": ["Ash", "Birch"], "requiredHubs": ["Ash"],
       "allowedHubs": {"Birch": ["Ash"], "Ash": []},
       "hubGroups": [{"name": "all", "nodes": ["Birch", "Ash"], "min": 1, "max": 2}, {"name": "one", "nodes": ["Ash"]}],
       "periods": [{"hubs": {"min": 1, "max": 2}, "flow": [[0, 5], [6, 0]], "openCost": [7, 8], "closeCost": [1, 2],
         "operatingCost": [3, 4.5], "budget": 20, "capacity": [11, 12], "hubCandidates": ["Birch"], "requiredHubs": []}]}
      """;

  @TempDir Path folder;

  private Instance read(String json) {
    new Desk(folder).write("plan.json", json);
    return Instances.read(folder.resolve("plan.json"));
  }

  private Instance writtenAndRead(Instance instance) {
    Instances.write(instance, folder.resolve("copy.json"));
    return Instances.read(folder.resolve("copy.json"));
  }

  @Test
  void everyFieldIsReadAndWrittenBack() {
    Period period =
        new Period(2, Matrix.of(new double[][] {{0, 5}, {6, 0}}), Vector.of(7, 8), Vector.of(1, 2))
            .withHubs(1, 2)
            .withOperatingCost(Vector.of(3, 4.5))
            .withBudget(20)
            .withCapacity(Vector.of(11, 12))
            .withHubCandidates(List.of("Birch"))
            .withRequiredHubs(List.of());
    SiteRules rules =
        new SiteRules(
            Optional.of(List.of("Ash", "Birch")),
            List.of("Ash"),
            Map.of("Birch", List.of("Ash"), "Ash", List.of()),
            List.of(
                new HubGroup("all", List.of("Birch", "Ash"), OptionalInt.of(1), OptionalInt.of(2)),
                new HubGroup("one", List.of("Ash"), OptionalInt.empty(), OptionalInt.empty())));
    Instance expected =
        new MultiPeriodInstance(
                "plan",
                List.of(Node.named("Ash"), Node.named("Birch")),
                Matrix.of(new double[][] {{0, 3}, {4, 0}}),
                0.5,
                1,
                Allocation.SINGLE,
                List.of(period))
            .withRadius(Matrix.of(new double[][] {{0, 9}, {8, 0}}))
            .withExistingHubs(List.of("Birch"))
            .withSiteRules(rules);
    assertThat(read(PLAN)).isEqualTo(expected);
    assertThat(writtenAndRead(expected)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"multi-period", "congestion", "multimodal", "hierarchical", "priority-queue"})
  void everyModelKeepsItsSiteRulesAndWritesNoneThatItLacks(String model) throws IOException {
    Instance plain = new Desk(folder).create(model + " --random 5").instance();
    assertThat(writtenAndRead(plain).siteRules()).isEqualTo(SiteRules.NONE);
    assertThat(Files.readString(folder.resolve("copy.json")))
        .doesNotContain(
            "hubCandidates",
            "requiredHubs",
            "allowedHubs",
            "hubGroups",
            "existingHubs",
            "operatingCost",
            "budget");
    SiteRules rules =
        new SiteRules(
            Optional.of(List.of("4", "1", "2")),
            List.of("2"),
            Map.of("5", List.of("1", "4")),
            List.of(new HubGroup("g", List.of("1", "3"), OptionalInt.empty(), OptionalInt.of(0))));
    Instance copy = writtenAndRead(plain.withSiteRules(rules));
    assertThat(copy.siteRules()).isEqualTo(rules);
    assertThat(copy.withSiteRules(SiteRules.NONE)).isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "existingHubs": ["Birch"] | "existingHubs": ["Brich"] | existingHubs names "Brich", which is not a node. Did you mean "Birch"?
      "existingHubs": ["Birch"] | "existingHubs": "Birch" | existingHubs is the text "Birch"
      "existingHubs" | "existingHub" | Did you mean "existingHubs"?
      ["Ash", "Birch"], "req | [], "req | hubCandidates is empty
      ["Ash", "Birch"], "req | ["Ash", "Ash"], "req | hubCandidates[1] repeats the name "Ash"
      "requiredHubs": ["Ash"] | "requiredHubs": ["ash"] | requiredHubs names "ash", which is not a node. Did you mean "Ash"?
      "requiredHubs": ["Ash"] | "requiredHubs": [1] | requiredHubs[0] is
      {"Birch": ["Ash"] | {"Birk": ["Ash"] | allowedHubs names "Birk", which is not a node
      {"Birch": ["Ash"] | {"Birch": ["Asj"] | allowedHubs of "Birch" names "Asj", which is not a node. Did you mean "Ash"?
      {"Birch": ["Ash"] | {"Birch": "Ash" | Birch is the text "Ash"
      {"Birch": ["Ash"], "Ash": []} | ["Ash"] | allowedHubs is a list
      "name": "one" | "name": "all" | hubGroups[1] repeats the name "all"
      "name": "one", | '' | "name" in hubGroups[1] is missing
      "nodes": ["Ash"] | "nodes": [] | the group "one" of hubGroups is empty
      "nodes": ["Ash"] | "nodes": ["Oak"] | the group "one" of hubGroups names "Oak"
      "nodes": ["Ash"] | "nodes": ["Ash"], "min": -1 | has a negative limit
      "nodes": ["Ash"] | "nodes": ["Ash"], "min": 2, "max": 1 | has min 2, above its max 1
      "nodes": ["Ash"] | "nodes": ["Ash"], "max": 1.5 | must be a whole number
      "nodes": ["Ash"] | "nodes": ["Ash"], "mx": 1 | Did you mean "max"?
      [[0, 9], [8, 0]] | [[0]] | radius has 1 row, but the network has 2 nodes
      [[0, 9], [8, 0]] | [[0, 9], [-8, 0]] | radius[1][0] (from "Birch" to "Ash") is -8, which is negative
      [[0, 9], [8, 0]] | [[0, 9], [NaN, 0]] | radius[1][0] (from "Birch" to "Ash") is not a finite number
      [[0, 9], [8, 0]] | [9, 8] | radius[0] is
      {"min": 1, "max": 2} | {"min": 0, "max": 2} | periods[0].hubs.min is 0
      {"min": 1, "max": 2} | {"min": 1, "max": 3} | periods[0].hubs.max is 3, but the network has 2 nodes
      {"min": 1, "max": 2} | {"min": 2, "max": 1} | periods[0].hubs has min 2, above its max 1
      {"min": 1, "max": 2} | {"min": 1, "most": 2} | unknown field "most"
      [3, 4.5] | [3] | periods[0].operatingCost has 1 value
      [3, 4.5] | [3, -4] | periods[0].operatingCost[1] (node "Birch") is -4
      "budget": 20 | "budget": -1 | periods[0].budget is -1, which is negative
      "budget": 20 | "budget": [20] | periods[0].budget is a list
      [11, 12] | [11, 12, 13] | periods[0].capacity has 3 values
      "alpha": 0.5 | "alpha": 0.5, "allocation": "multiple" | periods[0].capacity needs single allocation
      "hubCandidates": ["Birch"] | "hubCandidates": [] | periods[0].hubCandidates is empty
      "requiredHubs": [] | "requiredHubs": ["Oak"] | periods[0].requiredHubs names "Oak"
      """)
  void refusesWithTheFileAndTheField(String old, String replacement, String message) {
    assertThatThrownBy(() -> read(PLAN.replace(old, replacement)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("plan.json", message);
  }
}
