package org.hubcover.epsilon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubcover.epsilon.ListProblem.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Variable;
import org.junit.jupiter.api.Test;

class LinearProblemTest {
  /** Any subset of items, for the most worth and the least weight. A design is a bit mask. */
  private static class Knapsack implements Formulation<Integer> {
    final LinearModel model = new LinearModel();
    final List<Variable> taken = new ArrayList<>();
    final Expression loss = new Expression();
    final Expression load = new Expression();
    final double[] worth;
    final double[] weight;

    Knapsack(double[] worth, double[] weight) {
      this.worth = worth;
      this.weight = weight;
      for (int item = 0; item < worth.length; item++) {
        taken.add(model.addBinary("take" + item));
        loss.add(-worth[item], taken.get(item));
        load.add(weight[item], taken.get(item));
      }
    }

    @Override
    public LinearModel model() {
      return model;
    }

    @Override
    public Expression first() {
      return loss;
    }

    @Override
    public Expression second() {
      return load;
    }

    @Override
    public Point<Integer> read(Solution solution) {
      int mask = 0;
      for (int item = 0; item < worth.length; item++) {
        mask |= solution.value(taken.get(item)) > 0.5 ? 1 << item : 0;
      }
      return point(mask);
    }

    Point<Integer> point(int mask) {
      int[] items = IntStream.range(0, worth.length).filter(i -> (mask >> i & 1) == 1).toArray();
      return Point.of(
          -IntStream.of(items).mapToDouble(i -> worth[i]).sum(),
          IntStream.of(items).mapToDouble(i -> weight[i]).sum(),
          mask);
    }

    Front<Integer> sweep(SolveOptions options) {
      try (LinearProblem<Integer> problem = new LinearProblem<>(this, new ScipSolver(), options)) {
        return Sweep.of(problem).front();
      }
    }

    void assertExact(SolveOptions options) {
      Front<Integer> front = sweep(options);
      List<Point<Integer>> all =
          IntStream.range(0, 1 << worth.length).mapToObj(this::point).toList();
      assertThat(values(front.points()))
          .isEqualTo(values(Front.of(all, Front.Ending.COMPLETE).points()));
      assertThat(front.complete()).isTrue();
    }
  }

  @Property(tries = 15, seed = "1")
  void matchesEnumerationOnCoefficientsWithNoGrid(@ForAll long seed) {
    Random random = new Random(seed);
    new Knapsack(random.doubles(5, 1, 1000).toArray(), random.doubles(5, 0, 1).toArray())
        .assertExact(SolveOptions.defaults());
  }

  @Test
  void eachFirstStageStartsFromTheBestDesignWithinItsLimit() {
    List<Integer> started = new ArrayList<>();
    Knapsack knapsack =
        new Knapsack(new double[] {5, 3}, new double[] {4, 2}) {
          @Override
          public Map<Variable, Double> start(Integer mask) {
            started.add(mask);
            return Map.of();
          }
        };
    try (LinearProblem<Integer> problem =
        new LinearProblem<>(knapsack, new ScipSolver(), SolveOptions.defaults())) {
      problem.startingFrom(List.of(knapsack.point(2), knapsack.point(3)));
      assertThat(problem.minimizeFirst(6, Deadline.none()).bound()).isEqualTo(-8);
      assertThat(problem.minimizeFirst(5, Deadline.none()).bound()).isEqualTo(-5);
      assertThat(problem.minimizeFirst(1, Deadline.none()).finished()).isTrue();
    }
    assertThat(started).containsExactly(3, 2);
  }

  @Test
  void losesNoPointToAGap() {
    new Knapsack(new double[] {1e7, 1, 2, 4}, new double[] {1, 3, 5, 6})
        .assertExact(SolveOptions.defaults().withGap(0.01));
  }

  @Test
  void tellsApartValuesCloserThanTheSolversTolerance() {
    new Knapsack(new double[] {3, 2, 1}, new double[] {1 + 4e-10, 1 + 2e-10, 1})
        .assertExact(SolveOptions.defaults());
  }

  @Test
  void feedsBackRecomputedValuesAndNotTheSolvers() {
    // The model's weights are a shade light, as a solver's 53.999998 for 54 would be.
    Knapsack light =
        new Knapsack(new double[] {5, 3}, new double[] {53.9999999, 53}) {
          @Override
          Point<Integer> point(int mask) {
            Point<Integer> point = super.point(mask);
            return Point.of(point.first(), Math.rint(point.second()), mask);
          }

          @Override
          public List<Variable> decisions() {
            return taken;
          }
        };
    assertThat(light.sweep(SolveOptions.defaults()).points())
        .extracting(Point::second)
        .containsExactly(107.0, 54.0, 53.0, 0.0);
  }

  @Test
  void withholdsTheProofWhenTheDesignFallsShortOfTheBound() {
    Knapsack flattering =
        new Knapsack(new double[] {5}, new double[] {1}) {
          @Override
          Point<Integer> point(int mask) {
            return Point.of(-1.0 * mask, mask, mask);
          }
        };
    Front<Integer> front = flattering.sweep(SolveOptions.defaults());
    assertThat(front.ending()).isEqualTo(Front.Ending.STOPPED);
    assertThat(front.points().get(0).proven()).isFalse();
  }

  /** A formulation whose values are the solver's own. */
  private record Plain(LinearModel model, Expression first, Expression second)
      implements Formulation<String> {
    @Override
    public Point<String> read(Solution solution) {
      return Point.of(solution.value(first), solution.value(second), "");
    }

    LinearProblem<String> open() {
      return new LinearProblem<>(this, new ScipSolver(), SolveOptions.defaults());
    }
  }

  @Test
  void findsAContinuousOptimumThatLiesRightOnItsLimit() {
    LinearModel model = new LinearModel();
    Variable spent = model.addContinuous("spent", 100, 200);
    Plain line = new Plain(model, new Expression().add(-2, spent), new Expression().add(spent));
    try (LinearProblem<String> problem = line.open()) {
      for (double limit : new double[] {100, 100 * (1 + 1e-9)}) {
        assertThat(Sweep.of(problem).within(Window.upTo(limit)).sample(1).points())
            .containsExactly(Point.of(-200, 100, "").withProven(true));
      }
      assertThat(problem.minimizeFirst(99.999, Deadline.none())).isEqualTo(Outcome.infeasible());
      assertThat(Sweep.of(problem).sample(2).points())
          .extracting(Point::second)
          .containsExactly(200.0, 100.0);
    }
  }

  @Test
  void keepsLargeWholeValuesApartWhenOnlyTheOtherObjectiveIsContinuous() {
    for (boolean wholeIsFirst : new boolean[] {false, true}) {
      LinearModel model = new LinearModel();
      Variable count = model.addInteger("count", 0, 3);
      Variable rest = model.addContinuous("rest", 0, 9);
      model.atLeast("cover", new Expression().add(1.5, count).add(rest), 5);
      Expression whole = new Expression().add(count).addConstant(5_000_000);
      Expression part = new Expression().add(rest);
      try (LinearProblem<String> problem =
          (wholeIsFirst ? new Plain(model, whole, part) : new Plain(model, part, whole)).open()) {
        Front<String> front = Sweep.of(problem).front();
        assertThat(front.points())
            .extracting(point -> wholeIsFirst ? point.second() : point.first())
            .containsExactlyInAnyOrder(5.0, 3.5, 2.0, 0.5);
        assertThat(front.complete()).isTrue();
      }
    }
  }
}
