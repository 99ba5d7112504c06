package org.hubcover.models.internal.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.Run;
import org.hubcover.models.Settings;
import org.hubcover.models.internal.Hearing;
import org.hubcover.models.internal.layouts.CostTimeFront;
import org.hubcover.models.internal.layouts.SearchClaims;
import org.hubcover.ortools.CpSatSolver;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HierarchicalMethodsTest {
  private static final int ROUNDS = Integer.getInteger("hubcover.rounds", 1);

  @Test
  void searchAgreesWithBruteForce() {
    for (int seed = 0; seed < 400 * ROUNDS; seed++) {
      check(seed % 4 == 0 ? -seed : seed, 1 + seed % 7, "search", Run.defaults());
    }
  }

  @Test
  void searchAnswersEveryKindOfRun() {
    for (int seed = 0; seed < 60 * ROUNDS; seed++) {
      int size = 4 + seed % 4;
      HierarchicalInstance instance =
          seed % 3 == 0
              ? HierarchicalOracle.ruled(seed, size)
              : HierarchicalOracle.random(seed, size);
      new SearchClaims<>(
              new HierarchicalProblem(instance), HierarchicalOracle.front(instance), "seed " + seed)
          .assertAll();
    }
  }

  /** With such flows the chords carry nearly all of the bound, so one that is too high shows. */
  @Test
  void searchAgreesWithBruteForceOnGravityFlows() {
    for (int seed = 0; seed < 100 * ROUNDS; seed++) {
      check(HierarchicalOracle.gravity(seed, 6 + seed % 2), seed, "search", Run.defaults());
    }
  }

  @Test
  void searchKeepsSiteRules() {
    for (int seed = 0; seed < 400 * ROUNDS; seed++) {
      check(HierarchicalOracle.ruled(seed, 2 + seed % 6), seed, "search", Run.defaults());
    }
  }

  @Test
  void milpKeepsSiteRules() {
    for (int seed = 0; seed < 24 * ROUNDS; seed++) {
      Solver solver = seed % 5 == 0 ? new CpSatSolver() : new ScipSolver();
      check(
          HierarchicalOracle.ruled(seed, 3 + seed % 2),
          seed,
          "milp",
          on(solver).withAssistance(seed % 3 == 0));
    }
  }

  @ParameterizedTest
  @CsvSource({"flow-cuts, true", "flow-cuts, false", "central-cuts, false", "pair-variables, true"})
  void milpAgreesWithBruteForce(String option, String value) {
    Settings settings = new Settings(Map.of(option, value, "screening", "false"));
    for (int seed = 0; seed < 8 * ROUNDS; seed++) {
      check(
          1000L * (option + value).length() + seed,
          2 + seed % 3,
          "milp",
          on(new ScipSolver()).withSettings(settings));
    }
  }

  @Test
  void milpRunsInWholeNumbersOnCpSat() {
    for (int seed = 0; seed < 12 * ROUNDS; seed++) {
      check(
          seed,
          2 + seed % 3,
          "milp",
          on(new CpSatSolver()).withSettings(new Settings(Map.of("screening", "false"))));
    }
  }

  @Test
  void screenedMilpAgreesWithBruteForce() {
    for (int seed = 0; seed < 24 * ROUNDS; seed++) {
      check(seed, 4 + seed % 4, "milp", on(seed % 3 == 0 ? new CpSatSolver() : new ScipSolver()));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void milpIsScreenedOnlyWithAssistanceAndSaysSo(boolean assisted) {
    Hearing<HierarchicalDesign> heard = new Hearing<>();
    for (int seed = 0; seed < 6 * ROUNDS; seed++) {
      check(
          seed,
          2 + seed % 3,
          "milp",
          on(new ScipSolver()).withAssistance(assisted).withListener(heard));
    }
    assertThat(heard.helpers).isEqualTo(assisted ? Set.of("search (screening)") : Set.of());
  }

  @Test
  void exportedModelNeedsNoFurtherCuts() {
    int checked = 0;
    for (int seed = 0; seed < 24 * ROUNDS; seed++) {
      HierarchicalInstance instance =
          seed % 2 == 0 ? HierarchicalOracle.random(seed, 4) : HierarchicalOracle.ruled(seed, 4);
      List<double[]> front = HierarchicalOracle.front(instance).points();
      for (double[] point : front) {
        Solution solution =
            new ScipSolver()
                .solve(
                    new HierarchicalProblem(instance).export(point[1] * (1 + 1e-9), Settings.NONE),
                    SolveOptions.defaults());
        assertThat(solution.objective()).as("seed " + seed).isCloseTo(point[0], within(1e-6));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(8);
  }

  @Test
  void solvesTheSharedCases() throws IOException {
    CostTimeFront.assertSharedCases("hierarchical");
    CostTimeFront.assertPlanningCase("hierarchical", new ScipSolver());
  }

  private static Run<HierarchicalDesign> on(Solver solver) {
    return Run.<HierarchicalDesign>defaults().withSolver(solver);
  }

  private static void check(long seed, int size, String method, Run<HierarchicalDesign> run) {
    check(HierarchicalOracle.random(seed, size), seed, method, run);
  }

  private static void check(
      HierarchicalInstance instance, long seed, String method, Run<HierarchicalDesign> run) {
    HierarchicalProblem problem = new HierarchicalProblem(instance);
    CostTimeFront expected = HierarchicalOracle.front(instance);
    expected.assertIs(problem.method(method).pareto(run), problem, "seed " + seed);
    expected.assertReasonsAreTrue(problem, "seed " + seed);
  }
}
