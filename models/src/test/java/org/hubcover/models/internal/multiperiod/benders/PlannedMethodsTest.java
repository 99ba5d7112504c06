package org.hubcover.models.internal.multiperiod.benders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubcover.instances.multiperiod.Allocation.SINGLE;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Instances;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Limits;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.hubcover.models.Settings;
import org.hubcover.models.internal.HamperedSolver;
import org.hubcover.models.internal.multiperiod.CheapestPlan;
import org.hubcover.models.internal.multiperiod.MultiPeriodOracle;
import org.hubcover.models.internal.multiperiod.MultiPeriodProblem;
import org.hubcover.models.internal.multiperiod.milp.PlanFeasibility;
import org.hubcover.ortools.CpSatSolver;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The solver methods with planning fields and site rules. Raise {@code -Dseeds} for a long run. */
class PlannedMethodsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 10);
  private static final Solver SCIP = new ScipSolver();
  private static final Solver CP_SAT = new CpSatSolver();

  static List<String> methods() {
    return List.of(
        "milp",
        "milp-paper",
        "milp-paper-17",
        "benders-classical",
        "benders-improved",
        "benders-logic",
        "benders-compact");
  }

  @ParameterizedTest
  @MethodSource("methods")
  void givesTheFrontOfRandomInstances(String method) {
    for (int seed = 0; seed < SEEDS; seed++) {
      check(planned(seed), method, seed % 4 == 3 ? run().withSolver(SCIP) : run(method));
    }
  }

  @Test
  void givesTheSameFrontWithTheEnginesOptionsAndWithLazyCuts() {
    Settings all = on("multi-cut", "pareto-cuts", "in-out", "warm-up");
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      check(planned(seed), "benders-classical", run().withSettings(all));
      check(
          planned(seed),
          "benders-improved",
          run().withSolver(SCIP).withSettings(on("single-tree")));
      check(planned(seed), "benders-logic", run().withSolver(HamperedSolver.limited(200)));
    }
  }

  /** Node 0 is the best hub. It costs 3.3, and must carry 6.6. */
  @ParameterizedTest
  @MethodSource("methods")
  void keepsABudgetAndACapacityToOnePartInABillion(String method) {
    Period free =
        new Period(
                1,
                Matrix.of(3, (i, j) -> i == j ? 0 : 1.1),
                Vector.of(1.1, 0.1, 0.1),
                Vector.of(0, 0, 0))
            .withOperatingCost(Vector.of(2.2, 0, 0));
    for (double share : new double[] {1 - 0.9e-9, 1 - 1.1e-9}) {
      for (Period period :
          List.of(free.withBudget(3.3 * share), free.withCapacity(Vector.of(6.6 * share, 9, 9)))) {
        MultiPeriodInstance star =
            new MultiPeriodInstance(
                "star",
                IntStream.range(0, 3).mapToObj(i -> Node.named("n" + i)).toList(),
                Matrix.of(3, (i, j) -> i == j ? 0 : i * j == 0 ? 1 : 2),
                1,
                2,
                SINGLE,
                List.of(period));
        assertThat(MultiPeriodOracle.front(star)).hasSize(share > 1 - 1e-9 ? 2 : 1);
        check(star, method, run(method));
        check(star, method, run().withSolver(SCIP));
      }
    }
  }

  @Test
  void theExportedModelHasTheMostFlowWithinEachBudget() {
    for (int seed = 0; seed < SEEDS; seed++) {
      MultiPeriodProblem problem = new MultiPeriodProblem(planned(seed));
      List<Point<MultiPeriodDesign>> front = MultiPeriodOracle.front(planned(seed));
      if (front.isEmpty()) {
        assertThat(solve(problem.export(Double.POSITIVE_INFINITY, Settings.NONE)).status())
            .isEqualTo(Status.INFEASIBLE);
      }
      for (Point<MultiPeriodDesign> point : front) {
        assertThat(solve(problem.export(Limits.hard(point.second()), Settings.NONE)).objective())
            .as("seed %d", seed)
            .isCloseTo(-point.first(), within(1e-6));
      }
    }
  }

  @Test
  void aSolverFindsADesignJustWhereThereIsOne() {
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      MultiPeriodInstance instance = planned(seed);
      List<Point<MultiPeriodDesign>> front = MultiPeriodOracle.front(instance);
      double least =
          front.isEmpty() ? Double.POSITIVE_INFINITY : front.get(front.size() - 1).second();
      assertThat(PlanFeasibility.of(instance, run().withLimit(least)))
          .as("seed %d", seed)
          .isEqualTo(front.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
      if (least > 0) {
        assertThat(PlanFeasibility.of(instance, run().withLimit(least * (1 - 2e-9))))
            .as("seed %d", seed)
            .isEqualTo(Status.INFEASIBLE);
      }
    }
  }

  @Test
  void theCheapestPlanIsABoundAndExactWhereItSaysSo() {
    Set<Boolean> met = new HashSet<>();
    for (int seed = 0; seed < 20 * SEEDS; seed++) {
      MultiPeriodInstance instance = planned(seed);
      double cost = CheapestPlan.cost(instance);
      assertThat(cost).isFinite();
      List<Point<MultiPeriodDesign>> front = MultiPeriodOracle.front(instance);
      if (!front.isEmpty()) {
        double least = front.get(front.size() - 1).second();
        met.add(CheapestPlan.isExact(instance));
        assertThat(cost)
            .as("seed %d", seed)
            .isBetween(CheapestPlan.isExact(instance) ? least - 1e-9 : 0, least + 1e-9);
      }
    }
    assertThat(met).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"everything, benders-logic", "budget-too-low, milp", "regions, benders-compact"})
  void givesTheFrontOfAPublicCase(String name, String method) throws IOException {
    Path cases = Path.of(System.getProperty("hubcover.shared", ""), "cases/planning");
    assumeTrue(Files.exists(cases), "the public cases are absent");
    MultiPeriodInstance instance =
        (MultiPeriodInstance) Instances.read(cases.resolve(name + ".json"));
    List<String> rows = Files.readAllLines(cases.resolve(name + ".expected.csv"));

    Front<MultiPeriodDesign> front =
        new MultiPeriodProblem(instance).method(method).pareto(run(method));

    assertThat(front.complete()).isTrue();
    assertThat(front.points()).hasSize(rows.size() - 1);
    for (int k = 1; k < rows.size(); k++) {
      String[] cells = rows.get(k).split(",", -1);
      Point<MultiPeriodDesign> point = front.points().get(k - 1);
      assertThat(-point.first()).isCloseTo(Double.parseDouble(cells[0]), within(1e-5));
      assertThat(point.second()).isCloseTo(Double.parseDouble(cells[1]), within(1e-5));
    }
  }

  private static MultiPeriodInstance planned(int seed) {
    return MultiPeriodOracle.planned(MultiPeriodOracle.random(seed, 5), seed);
  }

  private static void check(
      MultiPeriodInstance instance, String method, Run<MultiPeriodDesign> run) {
    if (method.equals("benders-improved") && instance.allocation() != SINGLE) {
      return;
    }
    Front<MultiPeriodDesign> front = new MultiPeriodProblem(instance).method(method).pareto(run);
    assertThat(front.complete()).as(instance.name()).isTrue();
    MultiPeriodOracle.assertProven(instance, front.points(), MultiPeriodOracle.front(instance));
  }

  private static Solution solve(LinearModel model) {
    return SCIP.solve(model, SolveOptions.defaults());
  }

  private static Run<MultiPeriodDesign> run(String method) {
    return method.equals(LogicCompact.NAME) ? run().withSolver(SCIP) : run();
  }

  private static Run<MultiPeriodDesign> run() {
    return Run.<MultiPeriodDesign>defaults()
        .withSolverChoice(model -> CP_SAT.isExactOn(model) ? CP_SAT : SCIP);
  }

  private static Settings on(String... switches) {
    Map<String, String> values =
        Stream.of(switches).collect(Collectors.toMap(name -> name, name -> "true"));
    return new Settings(values);
  }
}
