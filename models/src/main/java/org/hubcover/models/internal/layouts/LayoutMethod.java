package org.hubcover.models.internal.layouts;

import java.util.function.Supplier;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Outcome;
import org.hubcover.models.Method;
import org.hubcover.models.Run;

/**
 * The method {@code search} of a model that has layouts.
 *
 * @param <D> the model's type of design
 */
public record LayoutMethod<D>(Supplier<LayoutSpace<D>> space) implements Method<D> {
  @Override
  public String name() {
    return "search";
  }

  @Override
  public boolean usesSolver() {
    return false;
  }

  @Override
  public boolean takesGap() {
    return true;
  }

  @Override
  public Front<D> pareto(Run<D> run) {
    LayoutFronts<D> fronts = new LayoutFronts<>(space.get(), run);
    return run.points().isPresent() ? fronts.sample(run.points().getAsInt()) : fronts.whole();
  }

  @Override
  public Front<D> solve(Run<D> run) {
    return new LayoutFronts<>(space.get(), run).sample(1);
  }

  @Override
  public Outcome<D> optimize(Run<D> run) {
    return new LayoutFronts<>(space.get(), run.withGap(0))
        .minimizeFirst(run.window().ceiling(), run.deadline());
  }
}
