package org.hubcover.models.internal.multiperiod.benders;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hubcover.models.internal.multiperiod.milp.HubUse;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.spi.ForwardingSolver;
import org.jspecify.annotations.Nullable;

/** Sets CP-SAT up for the paper's masters. That changes how an optimum is found, not the optima. */
record MasterSolver(Solver solver, HubUse routing) implements ForwardingSolver {
  /**
   * The relaxation says next to nothing, since hubs spread thinly over all nodes cover every pair.
   * And a master is solved afresh many times, so work before the search does not pay.
   */
  private static final Map<String, String> CP_SAT =
      Map.of(
          "linearization_level", "0",
          "cp_model_presolve", "false",
          "cp_model_probing_level", "0",
          "symmetry_level", "0",
          "new_linear_propagation", "false",
          "use_sat_inprocessing", "false");

  static boolean isCpSat(Solver solver) {
    return solver.name().equals("cp-sat");
  }

  @Override
  public Session open(LinearModel master) {
    Session plain = solver.open(master);
    if (!isCpSat(solver)) {
      return plain;
    }
    LevelledMaster levelled = new LevelledMaster(master, routing);
    return new Session() {
      private @Nullable Session ofCopy;

      @Override
      public Solution solve(SolveOptions options) {
        if (!master.hasIntegers()) {
          return plain.solve(options);
        }
        Map<String, String> parameters = new LinkedHashMap<>(CP_SAT);
        parameters.putAll(options.parameters());
        SolveOptions tuned = options.withParameters(parameters);
        if (!suitsLevels(options)) {
          return plain.solve(tuned);
        }
        levelled.update();
        if (ofCopy == null) {
          ofCopy = solver.open(levelled.model());
        }
        return levelled.solution(ofCopy.solve(tuned.withStart(levelled.start(options.start()))));
      }

      @Override
      public void close() {
        plain.close();
        if (ofCopy != null) {
          ofCopy.close();
        }
      }
    };
  }

  /** Callbacks and pools speak of the master's own variables. */
  private boolean suitsLevels(SolveOptions options) {
    return routing.isSingle()
        && options.lazyConstraints().isEmpty()
        && options.nodeCuts().isEmpty()
        && options.pool() == 0;
  }
}
