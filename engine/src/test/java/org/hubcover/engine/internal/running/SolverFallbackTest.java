package org.hubcover.engine.internal.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hubcover.ortools.CpSatSolver;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.Capability;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Variable;
import org.junit.jupiter.api.Test;

class SolverFallbackTest {
  @Test
  void withNoSolverChosenScipTakesOverWhenCpSatRefuses() {
    LinearModel model = new LinearModel();
    Variable share = model.addContinuous("share", 0, 1);
    model.atMost("half", new Expression().add(2, share).add(-1, model.addBinary("open")), 0);
    List<String> refusals = new ArrayList<>();
    try (Session session =
        new SolverFallback(new CpSatSolver(), new ScipSolver(), refusals::add).open(model)) {
      assertThat(session.solve(SolveOptions.defaults()).objective()).isZero();
      assertThat(refusals).isEmpty();
      model.maximize(new Expression().add(share));
      SolveOptions tuned =
          SolveOptions.defaults().withParameters(Map.of("linearization_level", "0"));
      assertThat(session.solve(tuned).objective()).isEqualTo(0.5);
      assertThat(refusals).singleElement().asString().contains("fractional");
    }
  }

  @Test
  void offersNoAidThatWouldMakeThePreferredSolverRefuse() {
    assertThat(new SolverFallback(new CpSatSolver(), new ScipSolver(), why -> {}).capabilities())
        .contains(Capability.LAZY_CONSTRAINTS)
        .doesNotContain(Capability.SOLUTION_POOL, Capability.CUTOFF);
  }
}
