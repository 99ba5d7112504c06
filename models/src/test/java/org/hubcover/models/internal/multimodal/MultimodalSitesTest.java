package org.hubcover.models.internal.multimodal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Instances;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.Method;
import org.hubcover.models.Run;
import org.hubcover.models.Settings;
import org.hubcover.models.TimedAllocation;
import org.hubcover.models.Usage;
import org.hubcover.models.internal.allocation.Oracle;
import org.hubcover.ortools.CpSatSolver;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultimodalSitesTest {
  private static final Solver SCIP = new ScipSolver();

  @Test
  void searchAgreesWithBruteForce() {
    for (int seed = 0; seed < 200 * Oracle.EFFORT; seed++) {
      MultimodalDraft draft = MultimodalDraft.random(1 + seed % 6, seed).withRandomRules(seed);
      MultimodalProblem problem = draft.problem();
      Oracle.assertEveryRequest(
          problem, problem.method("search"), Run.defaults(), draft.front(), "seed " + seed);
      assertThat(problem.whyInfeasible(0)).isNotNull();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "benders,scip,true",
    "benders,scip,false",
    "milp,scip,true",
    "milp,scip,false",
    "milp,cp-sat,false",
    "milp-paper,scip,false"
  })
  void solverMethodsAgreeWithBruteForce(String method, String solver, boolean assisted) {
    Run<TimedAllocation> run =
        Oracle.<TimedAllocation>on(solver.equals("scip") ? SCIP : new CpSatSolver())
            .withAssistance(assisted)
            .withSettings(
                method.equals("benders")
                    ? Settings.NONE
                    : new Settings(Map.of("inequalities", "all")));
    for (int seed = 0; seed < 16 * Oracle.EFFORT; seed++) {
      MultimodalDraft draft = MultimodalDraft.random(3 + seed % 2, seed).withRandomRules(seed);
      MultimodalProblem problem = draft.problem();
      Oracle.assertFront(
          problem, problem.method(method).pareto(run), draft.front(), "seed " + seed);
    }
  }

  @Test
  void theExportedModelKeepsTheRules() {
    for (int seed = 0; seed < 30; seed++) {
      MultimodalDraft draft = new MultimodalDraft(5).withRandomRules(seed);
      draft.fixedCost = Vector.of(5, hub -> 1 + 3 * hub);
      draft.hubs = 2;
      List<Point<TimedAllocation>> front = draft.front();
      Solution solution =
          SCIP.solve(
              draft.problem().export(Double.POSITIVE_INFINITY, Settings.NONE),
              SolveOptions.defaults());
      if (front.isEmpty()) {
        assertThat(solution.status()).as("seed " + seed).isEqualTo(Status.INFEASIBLE);
      } else {
        assertThat(solution.objective())
            .as("seed " + seed)
            .isCloseTo(front.get(0).first(), within(1e-5));
      }
    }
  }

  @Test
  void everyMethodFindsTheOptimumOfThePlanningCase() throws IOException {
    Path file =
        Oracle.cases("planning").stream()
            .filter(path -> path.endsWith("multimodal.json"))
            .findFirst()
            .orElseThrow();
    MultimodalProblem problem = new MultimodalProblem((MultimodalInstance) Instances.read(file));
    for (Method<TimedAllocation> method : problem.methods()) {
      Point<TimedAllocation> best = method.solve(Oracle.on(SCIP)).points().get(0);
      assertThat(best.first())
          .as(method.name())
          .isCloseTo(Oracle.expected(file).get(0)[0], within(1e-4));
      assertThat(best.proven()).isTrue();
    }
  }

  @Test
  void aShortageCountsOnlyTheCandidates() {
    MultimodalDraft draft = new MultimodalDraft(3);
    draft.capacity = Vector.of(100, 4, 5);
    draft.hubs = 1;
    draft.rules = SiteRules.NONE.withHubCandidates(List.of("B", "C"));

    assertThat(draft.problem().whyInfeasible(Double.POSITIVE_INFINITY).orElseThrow())
        .contains("short by 1", "the largest candidate holds 5", "at least 2 hubs");
  }

  @Test
  void usageGivesEachHubsLoadAndCapacity() {
    MultimodalDraft draft = new MultimodalDraft(3);
    draft.capacity = Vector.of(7, 8, 9);

    assertThat(draft.problem().usage(TimedAllocation.of(Allocation.of(0, 0, 2))).get(0).loads())
        .containsExactly(
            new Usage.Load(0, "", 4, OptionalDouble.of(7)),
            new Usage.Load(2, "", 2, OptionalDouble.of(9)));
  }
}
