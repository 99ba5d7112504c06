package org.hubcover.models.spi;

import java.util.concurrent.atomic.AtomicInteger;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Sweep;
import org.hubcover.models.Method;
import org.hubcover.models.Run;
import org.hubcover.models.internal.Stretches;

/**
 * An exact method that supplies the two stages, and leaves the rest to the ε-constraint sweep.
 *
 * @param <D> the model's type of design
 */
public interface StagedMethod<D> extends Method<D> {
  /** Sets up the stages for one run. The caller closes them. */
  BiObjectiveProblem<D> stages(Run<D> run);

  /**
   * Returns into how many stretches a whole front may be split, which are swept at once, each by
   * stages of its own. With 1, one set of stages goes from end to end: that suits a method that
   * uses the cores itself, or carries cuts from point to point. A method named {@code milp} has 4.
   */
  default int stretches() {
    return name().equals("milp") ? 4 : 1;
  }

  @Override
  default Front<D> pareto(Run<D> run) {
    if (!Stretches.samples(run) && stretches() > 1) {
      return Stretches.thinned(Stretches.sweep(run, stretches(), this::stages).front(), run);
    }
    try (BiObjectiveProblem<D> stages = stages(run)) {
      Sweep<D> sweep = sweep(stages, run);
      if (run.points().isEmpty()) {
        return sweep.front();
      }
      int count = run.points().getAsInt();
      AtomicInteger proven = new AtomicInteger();
      return sweep
          .onProgress(
              missing ->
                  Stretches.tell(
                      run.listener(), missing, Math.min(1, (double) proven.get() / count)))
          .onStep(
              step -> {
                proven.incrementAndGet();
                run.listener().onStep(step);
              })
          .sample(count);
    }
  }

  @Override
  default Front<D> solve(Run<D> run) {
    try (BiObjectiveProblem<D> stages = stages(run)) {
      return sweep(stages, run).sample(1);
    }
  }

  @Override
  default Outcome<D> optimize(Run<D> run) {
    try (BiObjectiveProblem<D> stages = stages(run)) {
      double limit = run.window().ceiling();
      return limit < stages.leastSecond()
          ? Outcome.infeasible()
          : stages.minimizeFirst(limit, run.deadline());
    }
  }

  private Sweep<D> sweep(BiObjectiveProblem<D> stages, Run<D> run) {
    return Sweep.of(stages)
        .within(run.window())
        .until(run.deadline())
        .resuming(run.known())
        .onStep(run.listener()::onStep);
  }
}
