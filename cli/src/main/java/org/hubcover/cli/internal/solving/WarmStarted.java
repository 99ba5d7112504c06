package org.hubcover.cli.internal.solving;

import java.util.List;
import java.util.function.Supplier;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Outcome;
import org.hubcover.heuristics.Heuristics;
import org.hubcover.models.Method;
import org.hubcover.models.Problem;
import org.hubcover.models.Run;
import org.hubcover.models.internal.MethodWrapper;
import org.jspecify.annotations.Nullable;

/**
 * An exact method that may ask for a heuristic's designs to start from. They are found at most once
 * a call, and only if it asks.
 *
 * @param <D> the model's type of design
 */
record WarmStarted<D>(Method<D> exact, Problem<D> problem) implements MethodWrapper<D> {
  @Override
  public Front<D> pareto(Run<D> run) {
    return exact.pareto(withStarts(run));
  }

  @Override
  public Front<D> solve(Run<D> run) {
    return exact.solve(withStarts(run));
  }

  @Override
  public Outcome<D> optimize(Run<D> run) {
    return exact.optimize(withStarts(run));
  }

  private Run<D> withStarts(Run<D> run) {
    return run.withStarts(
        new Supplier<>() {
          private @Nullable List<D> found;

          @Override
          public synchronized List<D> get() {
            if (found == null) {
              found = Heuristics.starts(problem, run);
            }
            return found;
          }
        });
  }
}
