package org.hubcover.models.internal.linear;

import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.Words;
import org.hubcover.models.internal.SolverWrapper;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Status;

/** A solver for which an unbounded objective is a mistake in the user's file, and not a fault. */
record BoundedOnly(Solver solver, OwnFormulation formulation) implements SolverWrapper {
  @Override
  public Session open(LinearModel model) {
    Session session = solver.open(model);
    return new Session() {
      @Override
      public Solution solve(SolveOptions options) {
        Solution solution = session.solve(options);
        if (solution.status() == Status.UNBOUNDED) {
          boolean first = model.objective().add(-1, formulation.first()).size() == 0;
          throw new InputException(
              "The objective %s is unbounded. Bound its variables, or check OBJSENSE."
                  .formatted(Words.quote(formulation.name(first ? 0 : 1))));
        }
        return solution;
      }

      @Override
      public void close() {
        session.close();
      }
    };
  }
}
