package org.hubcover.models.spi;

import java.util.Optional;
import org.hubcover.instances.Instance;
import org.hubcover.models.Objective;
import org.hubcover.models.Problem;
import org.hubcover.models.Run;
import org.hubcover.models.internal.conflicts.ConflictFinder;
import org.hubcover.models.internal.conflicts.Contradictions;

/**
 * What the problems of all hub models hold alike: an instance and two objectives.
 *
 * @param <I> the model's type of instance
 * @param <D> the model's type of design
 */
public abstract class InstanceProblem<I extends Instance, D> implements Problem<D> {
  /** The instance. */
  protected final I instance;

  private final Objective first;
  private final Objective second;

  /** Takes the instance, the objective that is optimised, and the one that is limited. */
  protected InstanceProblem(I instance, Objective first, Objective second) {
    this.instance = instance;
    this.first = first;
    this.second = second;
  }

  @Override
  public final String model() {
    return instance.model();
  }

  @Override
  public final Optional<Instance> instance() {
    return Optional.of(instance);
  }

  @Override
  public final Objective first() {
    return first;
  }

  @Override
  public final Objective second() {
    return second;
  }

  @Override
  public Optional<String> contradiction() {
    return Contradictions.in(instance);
  }

  @Override
  public Optional<String> conflict(Run<D> run) {
    return ConflictFinder.explain(instance, run);
  }
}
