package org.hubcover.ortools;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverUnavailableException;
import org.hubcover.solver.Variable;
import org.junit.jupiter.api.Test;

class CpSatExactnessTest {
  private final Solver cpSat = new CpSatSolver();

  @Test
  void aRewardedShareUnderAWholeLimitCountsAsWhole() {
    LinearModel model = new LinearModel();
    Variable open = model.addBinary("open");
    Variable covered = model.addContinuous("covered", 0, 1);
    model.atMost("cover", new Expression().add(covered).add(-1, open), 0);
    Row worth = model.atLeast("worth", new Expression().add(Math.PI, covered), 1);
    model.maximize(new Expression().add(Math.PI, covered).add(-1, open));
    assertThat(cpSat.solve(model, SolveOptions.defaults()).objective()).isEqualTo(Math.PI - 1);

    model.setBounds(worth, NEGATIVE_INFINITY, 2);
    assertThat(cpSat.isExactOn(model)).isFalse();
  }

  @Test
  void everyMixedModelThatItAcceptsHasScipsOptimum() {
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 200; trial++) {
      LinearModel model = mixed(random);
      if (cpSat.isExactOn(model)) {
        accepted++;
        assertThat(cpSat.solve(model, SolveOptions.defaults()).bound())
            .as("trial " + trial)
            .isCloseTo(
                new ScipSolver().solve(model, SolveOptions.defaults()).bound(), within(1e-7));
      }
    }
    assertThat(accepted).isBetween(20, 180);
  }

  @Test
  void dataWithMoreDigitsThanItHoldsAreRefused() {
    LinearModel model = new LinearModel();
    Variable never = model.addBinary("never");
    Variable small = model.addBinary("small");
    model.minimize(new Expression().add(1e18, never).add(-0.3, small));
    assertRefused(model, "the objective");

    model.atMost("wide", new Expression().add(1e18, never).add(0.3, small), 0.1);
    model.maximize(new Expression().add(small));
    assertRefused(model, "row wide");

    model.addInteger("endless", 0, POSITIVE_INFINITY);
    assertRefused(model, "endless is not bounded");
  }

  private void assertRefused(LinearModel model, String reason) {
    assertThatThrownBy(() -> cpSat.solve(model, SolveOptions.defaults()))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContainingAll(reason, "--solver scip");
  }

  private static LinearModel mixed(Random random) {
    LinearModel model = new LinearModel();
    model.addInteger("x", 0, 3);
    model.addContinuous("y", 0, 2 + random.nextInt(2) / 2.0);
    model.addContinuous("z", -1, 2);
    for (int row = 0; row < 2; row++) {
      double limit = random.nextInt(4) + (random.nextInt(5) == 0 ? 0.5 : 0);
      model.addRow(
          "row", terms(model, random), random.nextInt(3) == 0 ? limit : NEGATIVE_INFINITY, limit);
    }
    model.maximize(terms(model, random));
    return model;
  }

  private static Expression terms(LinearModel model, Random random) {
    Expression terms = new Expression();
    model.variables().forEach(variable -> terms.add(random.nextInt(5) - 2, variable));
    return terms;
  }
}
