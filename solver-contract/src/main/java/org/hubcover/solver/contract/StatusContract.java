package org.hubcover.solver.contract;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Status;
import org.hubcover.solver.Variable;
import org.junit.jupiter.api.Test;

/** Infeasible, unbounded and degenerate models, linear and integer. */
interface StatusContract extends Subject {
  @Test
  default void tellsUnboundedFromInfeasible() {
    for (boolean integer : new boolean[] {false, true}) {
      LinearModel model = new LinearModel();
      Variable free = model.addContinuous("free", 0, POSITIVE_INFINITY);
      Variable x = model.addContinuous("x", 0, 4);
      Variable y = model.addContinuous("y", 0, 4);
      model.setInteger(x, integer);
      model.atMost("low", new Expression().add(x).add(y), 3);
      Row high = model.atLeast("high", new Expression().add(x).add(2, y), 2);
      model.atLeast("link", new Expression().add(free).add(-1, x), 0);
      model.maximize(new Expression().add(free));
      if (!solver().isExactOn(model)) {
        continue;
      }
      try (Session session = solver().open(model)) {
        assertThat(session.solve(SolveOptions.defaults()).status()).isEqualTo(Status.UNBOUNDED);
        model.setBounds(high, 7, POSITIVE_INFINITY);
        Solution none = session.solve(SolveOptions.defaults());
        assertThat(none.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(none.hasValues()).isFalse();
        assertThatThrownBy(none::objective).isInstanceOf(IllegalStateException.class);
        model.setBounds(high, 2, POSITIVE_INFINITY);
        model.setBounds(free, 0, 12);
        assertThat(session.solve(SolveOptions.defaults()).objective()).isCloseTo(12, within(1e-9));
      }
    }
  }

  @Test
  default void crossedBoundsAreInfeasibleUntilUndone() {
    LinearModel model = new LinearModel();
    Variable x = model.addInteger("x", 0.2, 0.8);
    Row row = model.atMost("row", new Expression().add(x), 5);
    model.maximize(new Expression().add(x));
    try (Session session = solver().open(model)) {
      assertThat(session.solve(SolveOptions.defaults()).status()).isEqualTo(Status.INFEASIBLE);
      model.setBounds(x, 0.2, 2.8);
      assertThat(session.solve(SolveOptions.defaults()).value(x)).isEqualTo(2);
      model.setBounds(row, 2, 1);
      assertThat(session.solve(SolveOptions.defaults()).status()).isEqualTo(Status.INFEASIBLE);
    }
  }

  @Test
  default void solvesModelsWithNoVariablesNoRowsOrAnEmptyRow() {
    for (boolean integer : new boolean[] {false, true}) {
      LinearModel model = new LinearModel();
      model.minimize(new Expression().addConstant(4));
      assertThat(solve(model).objective()).isEqualTo(4);
      model.setInteger(model.addContinuous("x", 1, 2), integer);
      assertThat(solve(model).bound()).isCloseTo(4, within(1e-9));
      model.atLeast("empty", new Expression().addConstant(1), 2);
      assertThat(solve(model).status()).isEqualTo(Status.INFEASIBLE);
    }
  }

  @Test
  default void aHugeFiniteLimitDoesNotBind() {
    for (boolean integer : new boolean[] {false, true}) {
      LinearModel model = new LinearModel();
      Variable x = model.addContinuous("x", 0, 2);
      model.setInteger(x, integer);
      model.maximize(new Expression().add(x));
      Row row = model.addRow("row", new Expression().add(0.5, x), -1e300, Double.MAX_VALUE);
      assertThat(solve(model).objective()).isEqualTo(2);
      model.setBounds(row, 1e300, POSITIVE_INFINITY);
      assertThat(solve(model).status()).isEqualTo(Status.INFEASIBLE);
    }
  }
}
