package org.hubcover.decomposition;

import java.util.Map;
import java.util.function.Supplier;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.spi.ForwardingSolver;

/**
 * The solver of an automatic decomposition's master. Its relaxation goes to the solver of linear
 * programs, and neither solver is burdened with the cuts that are switched off.
 */
record LeanMaster(Solver solver, Supplier<Solver> linear) implements ForwardingSolver {
  @Override
  public Session open(LinearModel model) {
    WorkingCopy integer = new WorkingCopy(model, () -> solver);
    WorkingCopy relaxed = new WorkingCopy(model, linear);
    return new Session() {
      @Override
      public Solution solve(SolveOptions options) {
        if (model.hasIntegers()) {
          return integer.solve(options);
        }
        // Native parameters are in the words of the master's solver.
        boolean same = linear.get().name().equals(solver.name());
        return relaxed.solve(same ? options : options.withParameters(Map.of()));
      }

      @Override
      public void close() {
        try {
          integer.close();
        } finally {
          relaxed.close();
        }
      }
    };
  }
}
