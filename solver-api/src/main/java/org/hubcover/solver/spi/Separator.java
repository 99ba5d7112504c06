package org.hubcover.solver.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LazyConstraints;
import org.hubcover.solver.Variable;
import org.hubcover.solver.spi.Engine.SparseRow;
import org.jspecify.annotations.Nullable;

/** Runs the caller's lazy constraints inside a native callback, which no exception may cross. */
final class Separator implements Function<double[], List<SparseRow>> {
  private final LazyConstraints constraints;
  private final Deadline solve;
  private @Nullable Throwable failure;

  /** A failure of the constraints cancels {@code solve}. */
  Separator(LazyConstraints constraints, Deadline solve) {
    this.constraints = constraints;
    this.solve = solve;
  }

  @Override
  public synchronized List<SparseRow> apply(double[] values) {
    List<SparseRow> cuts = new ArrayList<>();
    try {
      if (failure == null) {
        constraints.check(new Values(values, cuts));
      }
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
      solve.cancel();
    }
    return cuts;
  }

  synchronized void rethrowFailure() {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }

  private record Values(double[] values, List<SparseRow> cuts)
      implements LazyConstraints.Candidate {
    @Override
    public double value(Variable variable) {
      double value = values[variable.index()];
      return (variable.isInteger() ? Math.rint(value) : value) + 0.0;
    }

    @Override
    public void atMost(Expression expression, double limit) {
      double factor = Scaling.factor(expression);
      cuts.add(Scaling.row(expression, Double.NEGATIVE_INFINITY, limit, factor));
    }
  }
}
