package org.hubcover.models.internal.priorityqueue;

import java.io.IOException;
import java.util.Map;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.Run;
import org.hubcover.models.Settings;
import org.hubcover.models.internal.layouts.CostTimeFront;
import org.hubcover.ortools.CpSatSolver;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.Solver;
import org.junit.jupiter.api.Test;

class PriorityQueueMethodsTest {
  private static final int ROUNDS = Integer.getInteger("hubcover.rounds", 1);

  @Test
  void searchAgreesWithBruteForce() {
    for (int seed = 0; seed < 300 * ROUNDS; seed++) {
      check(seed, 1 + seed % 6, "search", Run.defaults());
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
  }

  @Test
  void screenedBendersAgreesWithBruteForce() {
    for (int seed = 0; seed < 15 * ROUNDS; seed++) {
      check(seed, 4 + seed % 3, "benders", on(new ScipSolver(), true));
    }
  }

  private static Run<PriorityQueueDesign> on(Solver solver, boolean screening) {
    return Run.<PriorityQueueDesign>defaults()
        .withSolver(solver)
        .withSettings(new Settings(Map.of("screening", "" + screening)));
  }

  private static void check(long seed, int size, String method, Run<PriorityQueueDesign> run) {
    PriorityQueueInstance instance = PriorityQueueOracle.random(seed, size);
    PriorityQueueProblem problem = new PriorityQueueProblem(instance);
    CostTimeFront expected = PriorityQueueOracle.front(instance);
    expected.assertIs(problem.method(method).pareto(run), problem, "seed " + seed);
    expected.assertReasonsAreTrue(problem, "seed " + seed);
  }
}
