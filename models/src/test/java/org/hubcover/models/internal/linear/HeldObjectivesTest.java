package org.hubcover.models.internal.linear;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hubcover.cplex.CplexSolver;
import org.hubcover.epsilon.DirectForm;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Resolution;
import org.hubcover.epsilon.Window;
import org.hubcover.models.Run;
import org.hubcover.models.internal.linear.DrawnModel.Pair;
import org.hubcover.models.internal.linear.DrawnModel.Writing;
import org.hubcover.ortools.CpSatSolver;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.ModelFiles;
import org.hubcover.solver.Sense;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Variable;
import org.hubcover.solver.spi.ForwardingSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HeldObjectivesTest {
  @Test
  void costsOnManyFlowsAreNotWrittenOutButTheirTotalIs() {
    LinearModel model = new LinearModel();
    Expression shares = new Expression();
    Expression cost = new Expression();
    for (int k = 1; k <= 20; k++) {
      Variable share = model.addContinuous("share" + k, 0, 1);
      shares.add(share);
      cost.add(k, share);
    }
    model.equalTo("all", shares, 1);
    assertThat(DirectForm.mayHelp(model, List.of(cost))).isFalse();
    Variable total = model.addContinuous("total", 0, 100);
    model.equalTo("definition", cost.copy().add(-1, total), 0);
    assertThat(DirectForm.mayHelp(model, List.of(cost, new Expression().add(total)))).isTrue();
  }

  private static final long[] MAGNITUDES = {500_000, 1_000_000_000};
  private static final List<Writing> ON_A_GRID =
      List.copyOf(EnumSet.complementOf(EnumSet.of(Writing.BESIDE_CONTINUOUS)));

  static Stream<Solver> solvers() {
    return Stream.concat(mixedSolvers(), Stream.of(new CpSatSolver()));
  }

  static Stream<Solver> mixedSolvers() {
    return Stream.of(new ScipSolver(), new CplexSolver());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void everyWayToWriteAnObjectiveGivesTheFrontOfEnumeration(Solver solver) {
    SplittableRandom random = new SplittableRandom(1);
    for (long magnitude : MAGNITUDES) {
      for (Writing second : ON_A_GRID) {
        Writing first = ON_A_GRID.get(random.nextInt(ON_A_GRID.size()));
        DrawnModel drawn = new DrawnModel(random.nextLong(), magnitude, first, second);
        Front<Assignment> front = sweep(drawn.problem(), solver);

        assertThat(pairs(drawn, front))
            .as("%s and %s near %s", first, second, magnitude)
            .isEqualTo(drawn.front());
        assertThat(front.complete()).isTrue();
        assertThat(front.resolution()).isEmpty();
        for (Point<Assignment> point : front.points()) {
          Pair pair = drawn.pair(point.design());
          assertThat(point.first())
              .isCloseTo(drawn.value(0, pair.first()), within(drawn.unit(0) / 100));
          assertThat(point.second())
              .isCloseTo(drawn.value(1, pair.second()), within(drawn.unit(1) / 100));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("mixedSolvers")
  void withContinuousTermsEveryPointLiesWithinTheResolutionOfAListedOne(Solver solver) {
    SplittableRandom random = new SplittableRandom(2);
    for (long magnitude : MAGNITUDES) {
      for (Writing first : List.of(Writing.DIRECT, Writing.CHAIN, Writing.BESIDE_CONTINUOUS)) {
        DrawnModel drawn =
            new DrawnModel(random.nextLong(), magnitude, first, Writing.BESIDE_CONTINUOUS);
        Front<Assignment> front = sweep(drawn.problem(), solver);
        Resolution resolution = front.resolution().orElseThrow();

        assertThat(front.complete()).isTrue();
        for (Pair wanted : drawn.front()) {
          assertThat(pairs(drawn, front))
              .anyMatch(
                  listed ->
                      drawn.unit(0) * (double) (listed.first() - wanted.first())
                              <= resolution.first()
                          && drawn.unit(1) * (double) (listed.second() - wanted.second())
                              <= resolution.second());
        }
      }
    }
  }

  @Test
  void theBranchAndBoundGivesTheFrontOfEnumerationWithTheSameDesignsOnAnyThreads() {
    SplittableRandom random = new SplittableRandom(3);
    Run<Assignment> run = Run.<Assignment>defaults().withSolver(new ScipSolver());
    for (Writing second : ON_A_GRID) {
      long magnitude = MAGNITUDES[random.nextInt(MAGNITUDES.length)];
      Writing first = ON_A_GRID.get(random.nextInt(ON_A_GRID.size()));
      DrawnModel drawn = new DrawnModel(random.nextLong(), magnitude, first, second);

      Front<Assignment> front = drawn.problem().auto(false).pareto(run.withThreads(3));

      assertThat(pairs(drawn, front))
          .as("%s and %s near %s", first, second, magnitude)
          .isEqualTo(drawn.front());
      assertThat(front.complete()).isTrue();
      assertThat(front.resolution()).isEmpty();
      assertThat(drawn.problem().auto(false).pareto(run.withThreads(1))).isEqualTo(front);
    }
  }

  @Test
  void aLimitOnAValueAdmitsItAndOneALastDigitLowerDoesNot() {
    for (Writing writing : ON_A_GRID) {
      DrawnModel drawn = new DrawnModel(ON_A_GRID.indexOf(writing), 1000, Writing.DIRECT, writing);
      OwnProblem problem = drawn.problem();
      Run<Assignment> run = Run.<Assignment>defaults().withSolver(new CpSatSolver());
      double top = problem.auto(true).solve(run).points().get(0).second();

      Front<Assignment> on = problem.auto(true).solve(run.withWindow(Window.upTo(top)));
      Front<Assignment> under =
          problem.auto(true).solve(run.withWindow(Window.upTo(Math.nextDown(top))));

      assertThat(pairs(drawn, on)).containsExactly(drawn.front().get(0));
      assertThat(pairs(drawn, under)).isEqualTo(drawn.front().stream().skip(1).limit(1).toList());
      assertThat(under.ending()).isNotEqualTo(Front.Ending.STOPPED);
    }
  }

  @Test
  void keepsTheDesignOfTheOnlySolveThatThereWasTimeFor() {
    // No bound shows that the second objective ends, so a solve for that comes before the sweep.
    LinearModel model = new LinearModel();
    Variable open = model.addBinary("open");
    Variable flow = model.addContinuous("flow", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    Variable rest = model.addContinuous("rest", 0, 3);
    model.atMost("room", new Expression().add(flow).add(-5, open).add(-1, rest), 0);
    List<ModelFiles.Goal> goals =
        List.of(
            new ModelFiles.Goal("cost", Sense.MINIMIZE, new Expression().add(open).add(rest)),
            new ModelFiles.Goal("served", Sense.MAXIMIZE, new Expression().add(flow)));
    OwnProblem problem = new OwnProblem(new ModelFiles.Contents(model, goals));
    Deadline deadline = Deadline.none();
    Solver once = new OneSolve(new ScipSolver(), deadline);

    Front<Assignment> front =
        problem
            .auto(true)
            .pareto(Run.<Assignment>defaults().withSolver(once).withDeadline(deadline));

    assertThat(front.ending()).isEqualTo(Front.Ending.STOPPED);
    assertThat(front.points()).extracting(Point::second).containsExactly(-8.0);
    assertThat(front.points()).noneMatch(Point::proven);
  }

  /** Uses up all the time in its first solve. */
  private record OneSolve(Solver solver, Deadline deadline) implements ForwardingSolver {
    @Override
    public Session open(LinearModel model) {
      return new Session() {
        @Override
        public Solution solve(SolveOptions options) {
          Solution solution = solver.solve(model, options);
          deadline.cancel();
          return solution;
        }

        @Override
        public void close() {}
      };
    }
  }

  private static Front<Assignment> sweep(OwnProblem problem, Solver solver) {
    assumeTrue(solver.availability().usable(), solver.name() + " is not installed");
    return problem.auto(true).pareto(Run.<Assignment>defaults().withThreads(1).withSolver(solver));
  }

  private static List<Pair> pairs(DrawnModel drawn, Front<Assignment> front) {
    return front.points().stream().map(point -> drawn.pair(point.design())).toList();
  }
}
