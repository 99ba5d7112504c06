package org.hubcover.models.internal.allocation;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.Front;
import org.hubcover.models.Run;
import org.hubcover.models.Setting;
import org.hubcover.models.spi.StagedMethod;

/**
 * An exact method on a solver, for a model that reduces to single allocation.
 *
 * @param name what {@code --method} takes
 * @param settings what the optimizer reads
 * @param reduction makes the model's tasks, once for each run
 * @param optimizer makes what solves them, once for each run
 * @param <D> the model's type of design
 */
public record AllocationMethod<D>(
    String name,
    List<Setting> settings,
    Supplier<Reduction<D>> reduction,
    Function<Run<D>, TaskOptimizer> optimizer)
    implements StagedMethod<D> {

  @Override
  public boolean usesSolver() {
    return true;
  }

  @Override
  public BiObjectiveProblem<D> stages(Run<D> run) {
    return new AllocationStages<>(reduction.get(), optimizer.apply(run), run);
  }

  @Override
  public Front<D> solve(Run<D> run) {
    return StagedMethod.super.solve(run.withPoints(1));
  }
}
