package org.hubcover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubcover.cli.Shell.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a planner is told when the rules cannot all hold. */
class ConflictsTest {
  /** Each node sends 3 in each period. */
  private static final String PLAN =
      """
      {"format": 1, "model": "multi-period", "name": "plan", "nodes": ["A", "B", "C", "D"],
       "alpha": 0.5, "radius": 3, %s
       "distance": [[0, 1, 2, 4], [1, 0, 1, 3], [2, 1, 0, 2], [4, 3, 2, 0]],
       "periods": [{%s %s}, {%s %s}]}
      """;

  private static final String PERIOD =
      """
      "hubs": 2, "openCost": [10, 20, 30, 40], "closeCost": [5, 5, 5, 5],
      "flow": [[0, 1, 1, 1], [1, 0, 1, 1], [1, 1, 0, 1], [1, 1, 1, 0]]
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'hubCandidates': ['A', 'B'], 'requiredHubs': ['C'], | | the required hub C is not among the hub candidates
          'requiredHubs': ['A', 'B', 'C'], | | it takes 3 hubs to keep the required hub A, the required hub B and the required hub C, which is over the maximum of 2 hubs
          | 'hubCandidates': ['A'], | in period 1, the minimum of 2 hubs cannot be met with 1 candidate
          'hubCandidates': ['A', 'B'], 'allowedHubs': {'D': ['C']}, | | D has no hub to use
          'hubCandidates': ['A', 'B'], 'hubGroups': [{'name': 'East', 'nodes': ['C', 'D'], 'min': 1}], | | the minimum of 1 hub in the group East cannot be met with 0 candidates
          'requiredHubs': ['C', 'D'], 'hubGroups': [{'name': 'East', 'nodes': ['C', 'D'], 'max': 1}], | | which is over the maximum of 1 hub in the group East
          'hubGroups': [{'name': 'West', 'nodes': ['A', 'B'], 'min': 2}, {'name': 'East', 'nodes': ['C', 'D'], 'min': 1}], | | it takes 3 hubs to keep the minimum of 2 hubs in the group West and the minimum of 1 hub in the group East
          'hubGroups': [{'name': 'West', 'nodes': ['A', 'B', 'C'], 'max': 0}], | | the minimum of 2 hubs cannot be met within the maximum of 0 hubs in the group West
          'requiredHubs': ['D'], | 'budget': 39, | the budget of period 1 cannot pay for the required hub D: that takes at least 40, and the budget is 39
          | 'budget': 29, | cannot pay for even the cheapest choice of 2 hubs: that takes at least 30
          'existingHubs': ['D'], 'hubCandidates': ['A', 'B'], | 'budget': 4, | cannot pay for closing D, which may not stay open
          | 'capacity': [5, 5, 5, 6], | in period 1, capacity is short by 1: the flow is 12
          'requiredHubs': ['A'], | 'capacity': [2, 99, 99, 99], | the required hub A cannot carry its own flow of 3
          'hubCandidates': ['A', 'B'], 'allowedHubs': {'D': ['A']}, | 'capacity': [5, 99, 99, 99], | no hub that D may use has the capacity for its flow of 3
          """)
  void aContradictionIsNamedByCheckAndBeforeAnyMethod(String top, String first, String reason)
      throws IOException {
    Path plan = plan(top == null ? "" : top, first == null ? "" : first, "");

    Outcome checked = Shell.run("check", plan);

    assertThat(checked.code()).isZero();
    assertThat(checked.err()).contains("has no design", reason);
    for (String method : new String[] {"auto", "tabu"}) {
      Outcome outcome = Shell.run("solve", plan, "--method", method);
      assertThat(outcome.code()).isEqualTo(3);
      assertThat(outcome.err()).contains(reason);
    }
  }

  /** Period 1 cannot afford D beside a second hub, so period 2 has to open it. */
  @ParameterizedTest
  @CsvSource({
    "pareto, --method, search",
    "solve, --method, milp",
    "compare, --methods, 'search,benders-logic'"
  })
  void aProofIsFollowedByTheRulesInConflict(String command, String flag, String methods)
      throws IOException {
    Path plan =
        plan(
            "'allowedHubs': {'B': ['A', 'C']},",
            "'budget': 45,",
            "'budget': 35, 'requiredHubs': ['D'],");

    Outcome outcome = Shell.run(command, plan, flag, methods);

    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.err())
        .contains(
            "the budget of period 1 and the budget of period 2 cannot pay for the required hub D in period 2 and the minimum of 2 hubs in period 1. Without any one of these 4 rules");
    assertThat(Shell.run("check", plan).err()).isEmpty();
  }

  @Test
  void aBudgetIsSeenToBeShortAcrossPeriods() throws IOException {
    Path late = plan("", "'budget': 35,", "'budget': 35, 'requiredHubs': ['D'],");
    assertThat(Shell.run("check", late).err())
        .contains("the budget of period 2 cannot pay for the required hub D, and no earlier");

    Path growing = plan("", "", "'budget': 29,");
    Files.writeString(
        growing, Files.readString(growing).replaceFirst("(?s)(.*\"hubs\": )2", "$14"));
    assertThat(Shell.run("check", growing).err())
        .contains("cannot pay for growing from at most 2 hubs to 4: that takes at least 30");
  }

  @Test
  void theUsersBudgetIsOneOfTheRules() throws IOException {
    Path plan = plan("'hubGroups': [{'name': 'East', 'nodes': ['C', 'D'], 'min': 1}],", "", "");

    Outcome outcome = Shell.run("solve", plan, "--budget", 35);

    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.err())
        .contains(
            "the total budget of 35 cannot pay for the minimum of 1 hub in the group East and the minimum of 2 hubs in period");
  }

  private Path plan(String top, String first, String second) throws IOException {
    return Files.writeString(
        folder.resolve("plan.json"),
        PLAN.formatted(top, first, PERIOD, second, PERIOD).replace('\'', '"'));
  }
}
