package org.hubcover.models.internal.priorityqueue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.hubcover.cplex.CplexSolver;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.Run;
import org.hubcover.models.Settings;
import org.hubcover.models.internal.HamperedSolver;
import org.hubcover.models.internal.Hearing;
import org.hubcover.models.internal.layouts.CostTimeFront;
import org.hubcover.models.internal.layouts.SearchClaims;
import org.hubcover.ortools.CpSatSolver;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriorityQueueMethodsTest {
  private static final int ROUNDS = Integer.getInteger("hubcover.rounds", 1);

  @Test
  void searchAgreesWithBruteForce() {
    for (int seed = 0; seed < 300 * ROUNDS; seed++) {
      check(seed, 1 + seed % 6, "search", Run.defaults());
    }
  }

  @Test
  void searchAnswersEveryKindOfRun() {
    for (int seed = 0; seed < 60 * ROUNDS; seed++) {
      int size = 4 + seed % 2;
      PriorityQueueInstance instance =
          seed % 3 == 0
              ? PriorityQueueOracle.ruled(seed, size)
              : PriorityQueueOracle.random(seed, size);
      new SearchClaims<>(
              new PriorityQueueProblem(instance),
              PriorityQueueOracle.front(instance),
              "seed " + seed)
          .assertAll();
    }
  }

  @Test
  void searchKeepsSiteRules() {
    for (int seed = 0; seed < 300 * ROUNDS; seed++) {
      check(PriorityQueueOracle.ruled(seed, 2 + seed % 5), seed, "search", Run.defaults());
    }
  }

  @Test
  void bendersKeepsSiteRules() {
    for (int seed = 0; seed < 24 * ROUNDS; seed++) {
      String method = seed % 4 < 2 ? "benders" : "benders-compact";
      check(
          PriorityQueueOracle.ruled(seed, 3 + seed % 2),
          seed,
          method,
          on(new ScipSolver(), seed % 3 == 0));
    }
  }

  @Test
  void bendersAgreesWithBruteForceOnScip() {
    for (int seed = 0; seed < 20 * ROUNDS; seed++) {
      check(seed, 2 + seed % 3, "benders", on(new ScipSolver(), false));
    }
  }

  @Test
  void bendersAgreesWithBruteForceOnCpSat() {
    for (int seed = 0; seed < 12 * ROUNDS; seed++) {
      check(1000 + seed, 2 + seed % 3, "benders", on(new CpSatSolver(), false));
    }
  }

  @Test
  void solvesTheSharedCases() throws IOException {
    CostTimeFront.assertSharedCases("priority-queue");
    CostTimeFront.assertPlanningCase("priority-queue", new ScipSolver());
  }

  @Test
  void screenedBendersAgreesWithBruteForce() {
    for (int seed = 0; seed < 15 * ROUNDS; seed++) {
      check(seed, 4 + seed % 3, "benders", on(new ScipSolver(), true));
    }
  }

  @ParameterizedTest
  @CsvSource({"benders,false,6", "benders-compact,false,12", "benders-compact,true,6"})
  void isScreenedOnlyWithAssistanceAndSaysSo(String method, boolean assisted, int seeds) {
    Hearing<PriorityQueueDesign> heard = new Hearing<>();
    Run<PriorityQueueDesign> run =
        Run.<PriorityQueueDesign>defaults()
            .withSolver(new ScipSolver())
            .withAssistance(assisted)
            .withListener(heard);
    for (int seed = 0; seed < seeds * ROUNDS; seed++) {
      check(seed, (assisted ? 4 : 2) + seed % 3, method, run);
    }
    assertThat(heard.helpers).isEqualTo(assisted ? Set.of("search (screening)") : Set.of());
  }

  @Test
  void theCompactMasterAgreesWithBruteForceOnCplex() {
    Solver cplex = new CplexSolver();
    assumeTrue(cplex.availability().usable(), "CPLEX is not installed");
    for (int seed = 0; seed < 12 * ROUNDS; seed++) {
      check(2000 + seed, 3 + seed % 2, "benders-compact", on(cplex, seed % 2 == 0).withThreads(1));
    }
  }

  @Test
  void aSolversFailureIsThrownEvenWithScreening() {
    assertThatThrownBy(() -> check(1, 4, "benders", on(HamperedSolver.failing(), true)))
        .isInstanceOf(SolverException.class);
  }

  private static Run<PriorityQueueDesign> on(Solver solver, boolean screening) {
    return Run.<PriorityQueueDesign>defaults()
        .withSolver(solver)
        .withSettings(new Settings(Map.of("screening", "" + screening)));
  }

  private static void check(long seed, int size, String method, Run<PriorityQueueDesign> run) {
    check(PriorityQueueOracle.random(seed, size), seed, method, run);
  }

  private static void check(
      PriorityQueueInstance instance, long seed, String method, Run<PriorityQueueDesign> run) {
    PriorityQueueProblem problem = new PriorityQueueProblem(instance);
    CostTimeFront expected = PriorityQueueOracle.front(instance);
    expected.assertIs(problem.method(method).pareto(run), problem, "seed " + seed);
    expected.assertReasonsAreTrue(problem, "seed " + seed);
  }
}
