package org.hubcover.solver.contract;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.SolverParameterException;
import org.hubcover.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Limits, cancellation and native parameters. The time-outs only keep a failure from hanging. */
interface LimitContract extends Subject {
  Map<String, String> parametersThatStopEarly();

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  default void aTimeLimitKeepsTheBestValuesAndATrueBound() {
    LinearModel model = Samples.hard(true);
    Solution solution = solver().solve(model, stoppingAfter(100));
    for (long millis = 200; !solution.hasValues(); millis *= 2) {
      assertThat(solution.status()).isEqualTo(Status.NO_SOLUTION);
      solution = solver().solve(model, stoppingAfter(millis));
    }
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(Samples.isFeasible(model, solution::value)).isTrue();
    assertThat(solution.bound()).isLessThan(solution.objective());
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  default void aTimeOutIsNotInfeasibility() {
    assertThat(solver().solve(Samples.hard(false), stoppingAfter(100)).status())
        .isEqualTo(Status.NO_SOLUTION);
    assertThat(solver().solve(Samples.hard(true), stoppingAfter(0)).status())
        .isEqualTo(Status.NO_SOLUTION);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  default void cancellingStopsASolveAndSparesTheNext() {
    LinearModel model = Samples.hard(false);
    try (Session session = solver().open(model)) {
      for (long millis : new long[] {1, 10, 100}) {
        Deadline deadline = Deadline.none();
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS).execute(deadline::cancel);
        assertThat(session.solve(SolveOptions.defaults().withDeadline(deadline)).status())
            .isEqualTo(Status.NO_SOLUTION);
      }
      model.rows().forEach(row -> model.setBounds(row, model.lower(row), POSITIVE_INFINITY));
      assertThat(session.solve(SolveOptions.defaults()).status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  default void aGapEndsTheSearchWithTheBoundThatWasProven() {
    LinearModel model = Samples.hard(true);
    model.minimize(model.objective().addConstant(1e6));
    Solution solution = solver().solve(model, SolveOptions.defaults().withGap(0.01));

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.bound()).isBetween(0.99 * solution.objective(), solution.objective() - 0.5);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  default void nativeParametersReachTheSolver() {
    SolveOptions options = SolveOptions.defaults().withParameters(parametersThatStopEarly());

    assertThat(solver().solve(Samples.hard(false), options).status()).isEqualTo(Status.NO_SOLUTION);
  }

  @Test
  default void anUnknownParameterOrABadValueIsNamed() {
    String known = parametersThatStopEarly().keySet().iterator().next();
    for (boolean integer : new boolean[] {false, true}) {
      LinearModel model = Samples.random(new Random(0), integer);
      for (String name : List.of("no_such_parameter", known)) {
        SolveOptions options = SolveOptions.defaults().withParameters(Map.of(name, "banana"));
        assertThatThrownBy(() -> solver().solve(model, options))
            .isInstanceOf(SolverParameterException.class)
            .hasMessageContaining(name);
      }
    }
  }

  private static SolveOptions stoppingAfter(long millis) {
    return SolveOptions.defaults().withDeadline(Deadline.after(Duration.ofMillis(millis)));
  }
}
