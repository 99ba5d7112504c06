package org.hubcover.models.internal.multiperiod.milp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubcover.solver.Availability;
import org.hubcover.solver.Capability;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverUnavailableException;
import org.hubcover.solver.Status;
import org.junit.jupiter.api.Test;

class CoveringSolverTest {
  private final List<Map<String, String>> seen = new ArrayList<>();

  @Test
  void tunesOnlyCpSatAndLetsTheUserOverride() {
    solveTwice("cp-sat", false, Map.of());
    solveTwice("cp-sat", false, Map.of("linearization_level", "2"));
    solveTwice("scip", false, Map.of());

    assertThat(seen.stream().map(parameters -> parameters.getOrDefault("linearization_level", "")))
        .containsExactly("0", "0", "2", "2", "", "");
  }

  @Test
  void dropsItsParametersAfterARefusalSoThatAnotherSolverCanStandIn() {
    solveTwice("cp-sat", true, Map.of());

    assertThat(seen.stream().map(Map::size)).containsExactly(1, 0, 0);
  }

  private void solveTwice(String name, boolean refusesParameters, Map<String, String> given) {
    try (Session session =
        new CoveringSolver(new Recorder(name, refusesParameters, seen)).open(new LinearModel())) {
      session.solve(SolveOptions.defaults().withParameters(given));
      session.solve(SolveOptions.defaults().withParameters(given));
    }
  }

  private record Recorder(String name, boolean refusesParameters, List<Map<String, String>> seen)
      implements Solver {
    @Override
    public Set<Capability> capabilities() {
      return Set.of();
    }

    @Override
    public Availability availability() {
      return Availability.available("", "");
    }

    @Override
    public Session open(LinearModel model) {
      return new Session() {
        @Override
        public Solution solve(SolveOptions options) {
          seen.add(options.parameters());
          if (refusesParameters && !options.parameters().isEmpty()) {
            throw new SolverUnavailableException("refused");
          }
          return Solution.builder(model, Status.NO_SOLUTION).build();
        }

        @Override
        public void close() {}
      };
    }
  }
}
