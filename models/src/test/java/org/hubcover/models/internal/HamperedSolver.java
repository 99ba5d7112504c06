package org.hubcover.models.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.ModelTooLargeException;
import org.hubcover.solver.Session;
import org.hubcover.solver.SizeLimit;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverException;
import org.hubcover.solver.spi.ForwardingSolver;

/** SCIP with a check before each solve, which may fail or refuse. */
public record HamperedSolver(
    Solver solver, Optional<SizeLimit> sizeLimit, Consumer<LinearModel> check)
    implements ForwardingSolver {
  public static Solver failing() {
    return new HamperedSolver(
        new ScipSolver(),
        Optional.empty(),
        model -> {
          throw new SolverException("out of order.");
        });
  }

  public static Solver limited(int rows) {
    SizeLimit limit = new SizeLimit(1000, rows);
    return new HamperedSolver(
        new ScipSolver(),
        Optional.of(limit),
        model -> {
          if (!limit.admits(model)) {
            throw new ModelTooLargeException(
                "the trial edition", limit, model.variables().size(), model.rows().size(), "");
          }
        });
  }

  @Override
  public Session open(LinearModel model) {
    Session session = solver.open(model);
    return new Session() {
      @Override
      public Solution solve(SolveOptions options) {
        check.accept(model);
        return session.solve(options);
      }

      @Override
      public void close() {
        session.close();
      }
    };
  }
}
