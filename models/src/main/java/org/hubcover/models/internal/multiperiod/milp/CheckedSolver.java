package org.hubcover.models.internal.multiperiod.milp;

import java.util.function.Predicate;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Status;
import org.hubcover.solver.spi.ForwardingSolver;

/**
 * Solves a relaxation again and again, until its solution keeps the rules themselves.
 *
 * @param rulesOut adds rows against a solution that breaks a rule, and says whether it did
 */
public record CheckedSolver(Solver solver, Predicate<Solution> rulesOut)
    implements ForwardingSolver {
  @Override
  public Session open(LinearModel model) {
    Session session = solver.open(model);
    return new Session() {
      @Override
      public Solution solve(SolveOptions options) {
        Solution solution = session.solve(options);
        while (solution.hasValues() && rulesOut.test(solution)) {
          if (options.deadline().isReached()) {
            return Solution.builder(model, Status.NO_SOLUTION).bound(solution.bound()).build();
          }
          solution = session.solve(options);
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
