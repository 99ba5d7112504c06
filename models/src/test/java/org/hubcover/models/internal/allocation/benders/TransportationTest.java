package org.hubcover.models.internal.allocation.benders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Variable;
import org.junit.jupiter.api.Test;

class TransportationTest {
  @Test
  void dualsAreFeasibleAndReachTheOptimumOfTheLinearProgram() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      double[] supply = shares(random);
      double[] demand = shares(random);
      double[] cost =
          random.ints(supply.length * (long) demand.length, 0, 8).asDoubleStream().toArray();
      Transportation solved = new Transportation(cost, supply, demand);
      double value = 0;
      for (int at = 0; at < cost.length; at++) {
        int r = at / demand.length;
        int c = at % demand.length;
        double both = solved.rowDuals()[r] + solved.columnDuals()[c];
        assertThat(both).isLessThanOrEqualTo(cost[at]);
        value += supply[r] * demand[c] * both;
      }
      assertThat(value).isCloseTo(optimum(cost, supply, demand), within(1e-9));
    }
  }

  private static double[] shares(Random random) {
    double[] weights = random.ints(1 + random.nextInt(6), 0, 4).asDoubleStream().toArray();
    weights[random.nextInt(weights.length)]++;
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private static double optimum(double[] cost, double[] supply, double[] demand) {
    LinearModel model = new LinearModel();
    Expression total = new Expression();
    List<Expression> sums =
        Stream.generate(Expression::new).limit(supply.length + (long) demand.length).toList();
    for (int at = 0; at < cost.length; at++) {
      Variable shipped = model.addContinuous("y", 0, 1);
      total.add(cost[at], shipped);
      sums.get(at / demand.length).add(shipped);
      sums.get(supply.length + at % demand.length).add(shipped);
    }
    for (int at = 0; at < sums.size(); at++) {
      model.equalTo(
          "sum", sums.get(at), at < supply.length ? supply[at] : demand[at - supply.length]);
    }
    model.minimize(total);
    return new ScipSolver().solve(model, SolveOptions.defaults()).objective();
  }
}
