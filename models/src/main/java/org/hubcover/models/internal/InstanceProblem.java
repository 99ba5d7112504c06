package org.hubcover.models.internal;

import java.util.Optional;
import org.hubcover.instances.Instance;
import org.hubcover.models.Objective;
import org.hubcover.models.Problem;

/**
 * What the problems of all hub models hold alike: an instance and two objectives.
 *
 * @param <I> the model's type of instance
 * @param <D> the model's type of design
 */
public abstract class InstanceProblem<I extends Instance, D> implements Problem<D> {
  protected final I instance;
  private final Objective first;
  private final Objective second;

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
}
