package org.hubcover.models.internal.congestion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instances;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.congestion.TimeMeasure;
import org.hubcover.models.Allocation;
import org.hubcover.models.Method;
import org.hubcover.models.Run;
import org.hubcover.models.Settings;
import org.hubcover.models.internal.allocation.Oracle;
import org.hubcover.models.internal.allocation.search.TreeMethod;
import org.hubcover.ortools.CpSatSolver;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CongestionMethodsTest {
  private static final Solver SCIP = new ScipSolver();

  @Test
  void searchAgreesWithBruteForce() {
    for (int seed = 0; seed < 120 * Oracle.EFFORT; seed++) {
      CongestionDraft draft = CongestionDraft.random(1 + seed % 7, seed);
      CongestionProblem problem = draft.problem();
      Oracle.assertEveryRequest(
          problem, problem.method("search"), Run.defaults(), draft.front(), "seed " + seed);
    }
  }

  /** With few hubs and many spokes, the fast end of a front is a partitioning of the loads. */
  @Test
  void searchAgreesWithBruteForceWhereLoadsAreTight() {
    for (int seed = 0; seed < 12 * Oracle.EFFORT; seed++) {
      int hubs = seed % 4 == 0 ? 3 : 2;
      CongestionDraft draft = CongestionDraft.random(hubs == 3 ? 9 : 11, seed);
      draft.hubs = OptionalInt.of(hubs);
      draft.radius = null;
      CongestionProblem problem = draft.problem();
      Oracle.assertEveryRequest(
          problem, problem.method("search"), Run.defaults(), draft.front(), "seed " + seed);
    }
  }

  /** Billions of designs tie with the fastest, so only the gaps between loads can prove it. */
  @ParameterizedTest
  @ValueSource(strings = {"MAX", "TOTAL"})
  void provesTheFastestShareOfEqualLoads(TimeMeasure time) {
    CongestionDraft draft = new CongestionDraft(22);
    draft.distance = Matrix.of(22, (i, j) -> 0);
    draft.flow = Matrix.of(22, (i, j) -> i == j ? 0.5 : 0);
    draft.serviceTime = Vector.of(22, k -> 1);
    draft.time = time;
    draft.hubs = OptionalInt.of(3);
    Front<Allocation> front = draft.problem().method("search").pareto(Run.defaults());
    assertThat(front.complete()).isTrue();
    // Loads of 7, 7 and 8 take 28, 28 and 36.
    assertThat(front.points())
        .extracting(Point::second)
        .containsExactly(time == TimeMeasure.MAX ? 36.0 : 92.0);
  }

  @ParameterizedTest
  @CsvSource({
    "benders,scip,true",
    "benders,scip,false",
    "benders,cp-sat,true",
    "milp,scip,true",
    "milp,cp-sat,true"
  })
  void solverMethodsAgreeWithBruteForce(String method, String solver, String hubTests) {
    Run<Allocation> run =
        Oracle.<Allocation>on(solver.equals("scip") ? SCIP : new CpSatSolver())
            .withSettings(new Settings(Map.of("hub-tests", hubTests)));
    for (int seed = 0; seed < 10 * Oracle.EFFORT; seed++) {
      CongestionDraft draft = CongestionDraft.random(1 + seed % 5, seed);
      CongestionProblem problem = draft.problem();
      Oracle.assertFront(
          problem, problem.method(method).pareto(run), draft.front(), "seed " + seed);
    }
  }

  @Test
  void theExportedModelIsExactWithinALimitOnTime() {
    for (int seed = 0; seed < 12; seed++) {
      CongestionDraft draft = CongestionDraft.random(4, seed);
      Random random = new Random(seed);
      draft.distance = Oracle.table(4, random, 1);
      draft.flow = Oracle.table(4, random, 1);
      draft.fixedCost = Vector.of(4, k -> 150);
      List<Point<Allocation>> front = draft.front();
      double limit = Double.POSITIVE_INFINITY;
      for (int index = 0; index <= front.size() && limit > 0; index++) {
        Solution solution =
            SCIP.solve(draft.problem().export(limit, Settings.NONE), SolveOptions.defaults());
        if (index == front.size()) {
          assertThat(solution.status()).as("seed " + seed).isEqualTo(Status.INFEASIBLE);
        } else {
          assertThat(solution.objective())
              .as("seed " + seed)
              .isCloseTo(front.get(index).first(), within(1e-5));
          limit = front.get(index).second() * (1 - 1e-6);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "search,MAX",
    "search,TOTAL",
    "benders,MAX",
    "benders,TOTAL",
    "milp,MAX",
    "milp,TOTAL"
  })
  void aFrontOfTiedDesignsEnds(String method, TimeMeasure time) {
    CongestionDraft draft = new CongestionDraft(4);
    draft.flow = Matrix.of(4, (i, j) -> 1.0 / 3);
    draft.serviceTime = Vector.of(4, k -> 0.7);
    draft.time = time;
    draft.hubs = OptionalInt.of(2);
    CongestionProblem problem = draft.problem();
    Oracle.assertFront(
        problem, problem.method(method).pareto(Oracle.on(SCIP)), draft.front(), method);
  }

  @ParameterizedTest
  @CsvSource({"search,10", "benders,10", "milp,10", "search,0", "benders,0", "milp,0"})
  void ofManyCheapestDesignsTheFastestIsChosen(String method, double fixedCost) {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      CongestionDraft draft = new CongestionDraft(5);
      draft.distance = Matrix.of(5, (i, j) -> 0);
      draft.flow = Matrix.of(5, (i, j) -> i == j ? random.nextDouble() : 0);
      draft.fixedCost = Vector.of(5, k -> fixedCost);
      draft.serviceTime = Vector.of(5, k -> 0.7);
      draft.time = seed % 2 == 0 ? TimeMeasure.MAX : TimeMeasure.TOTAL;
      draft.hubs = OptionalInt.of(2);
      CongestionProblem problem = draft.problem();
      Run<Allocation> run = Oracle.<Allocation>on(SCIP).withLimit(Double.MAX_VALUE / 2);
      Oracle.assertFront(problem, problem.method(method).solve(run), draft.front(), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "benders", "milp"})
  void aCapacityMissedByLessThanASolverCanSeeIsMissed(String method) {
    CongestionDraft draft = new CongestionDraft(3);
    draft.flow = Matrix.of(3, (i, j) -> i == j ? 0 : 0.1);
    draft.capacity = Vector.of(3, k -> 0.6 * (1 - 2e-9));
    Point<Allocation> best = draft.problem().method(method).solve(Oracle.on(SCIP)).points().get(0);
    assertThat(best.design().hubs()).hasSize(2);
    assertThat(best.proven()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "benders", "milp"})
  void aStoppedMethodKeepsADesignAndClaimsNoProof(String method) {
    CongestionDraft draft = new CongestionDraft(12);
    Deadline past = Deadline.after(Duration.ZERO);
    Outcome<Allocation> outcome =
        draft.problem().method(method).optimize(Oracle.<Allocation>on(SCIP).withDeadline(past));
    assertThat(outcome.finished()).isFalse();
    assertThat(outcome.bound()).isLessThan(outcome.best().orElseThrow().first());
  }

  @Test
  void aModelThatIsTooLargeIsRefusedWithABetterMethod() {
    assertThatThrownBy(
            () -> new CongestionDraft(80).problem().method("milp").solve(Oracle.on(SCIP)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("80 nodes", "512,000 variables", "--method search");
    Method<Allocation> cramped =
        new TreeMethod<>(new CongestionDraft(80).problem()::reduction, false, 1 << 20);
    assertThatThrownBy(() -> cramped.solve(Run.defaults()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("heap of 19 MB", "hubCandidates", "--method tabu");
  }

  @Test
  void searchFindsTheFrontOfEveryCase() throws IOException {
    for (Path file : Oracle.cases("congestion")) {
      CongestionProblem problem = new CongestionProblem((CongestionInstance) Instances.read(file));
      Front<Allocation> front = problem.auto(false).pareto(Run.defaults());
      List<Point<Allocation>> expected =
          Oracle.expected(file).stream()
              .map(row -> Point.of(row[0], row[1], Allocation.of(0)))
              .toList();
      Oracle.assertFront(problem, front, expected, file.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "benders"})
  void provesOrLibrarysOptimaUpTo25Nodes(String method) throws IOException {
    for (Path file : Oracle.cases("or-library")) {
      if (file.getFileName().toString().matches("\\w+-(10|20|25).*")) {
        CongestionProblem problem =
            new CongestionProblem((CongestionInstance) Instances.read(file));
        Point<Allocation> best = problem.method(method).solve(Oracle.on(SCIP)).points().get(0);
        assertThat(best.first())
            .as(file.toString())
            .isCloseTo(Oracle.expected(file).get(0)[0], within(0.01));
        assertThat(best.proven()).isTrue();
      }
    }
  }
}
