package org.hubcover.models.internal.linear;

import java.util.stream.IntStream;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.Words;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.ModelFiles;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Status;
import org.hubcover.solver.spi.ForwardingSolver;

/** A solver for which an unbounded objective is a mistake in the user's file, and not a fault. */
record BoundedOnly(Solver solver, Expression first, ModelFiles.Contents file)
    implements ForwardingSolver {
  @Override
  public Session open(LinearModel model) {
    Session session = solver.open(model);
    return new Session() {
      @Override
      public Solution solve(SolveOptions options) {
        Solution solution = session.solve(options);
        if (solution.status() == Status.UNBOUNDED) {
          ModelFiles.Goal goal = file.goals().get(isFirst(model.objective()) ? 0 : 1);
          throw new InputException(
              "The objective %s is unbounded. Bound its variables, or check OBJSENSE."
                  .formatted(Words.quote(goal.name())));
        }
        return solution;
      }

      @Override
      public void close() {
        session.close();
      }
    };
  }

  /** The sweep may have scaled the objective, and dropped its constant. */
  private boolean isFirst(Expression cost) {
    if (cost.size() != first.size()) {
      return false;
    }
    double scale = first.coefficient(0) / cost.coefficient(0);
    return scale > 0
        && IntStream.range(0, cost.size())
            .allMatch(
                k ->
                    cost.variable(k).equals(first.variable(k))
                        && Tolerance.ROUNDING.same(
                            scale * cost.coefficient(k), first.coefficient(k)));
  }
}
