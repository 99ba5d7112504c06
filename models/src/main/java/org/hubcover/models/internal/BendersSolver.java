package org.hubcover.models.internal;

import java.util.Map;
import java.util.Set;
import org.hubcover.decomposition.Benders;
import org.hubcover.decomposition.BendersOptions;
import org.hubcover.decomposition.Subproblem;
import org.hubcover.solver.Capability;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Variable;
import org.hubcover.solver.spi.ForwardingSolver;

/**
 * A hand-made decomposition as a solver of its master, so that {@code LinearProblem} can run both
 * stages of a sweep on it. One session is one loop, which keeps its cuts from solve to solve.
 *
 * @param solver solves the master
 * @param subproblems by estimate, in a map of fixed order; closing the session closes them
 */
public record BendersSolver(
    Solver solver, BendersOptions options, Map<Variable, ? extends Subproblem> subproblems)
    implements ForwardingSolver {
  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.MIXED_INTEGER);
  }

  @Override
  public Session open(LinearModel master) {
    Benders benders = new Benders(master, solver, options);
    subproblems.forEach(benders::add);
    return new Session() {
      @Override
      public Solution solve(SolveOptions limits) {
        return benders.solve(limits).solution();
      }

      @Override
      public void close() {
        benders.close();
      }
    };
  }
}
