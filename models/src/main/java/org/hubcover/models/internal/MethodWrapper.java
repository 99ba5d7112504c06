package org.hubcover.models.internal;

import java.util.List;
import org.hubcover.models.Method;
import org.hubcover.models.Setting;

/**
 * A method that adds something to an exact one, and goes by its name.
 *
 * @param <D> the model's type of design
 */
public interface MethodWrapper<D> extends Method<D> {
  /** Returns the method that does the proof. */
  Method<D> exact();

  @Override
  default String name() {
    return exact().name();
  }

  @Override
  default boolean usesSolver() {
    return exact().usesSolver();
  }

  @Override
  default List<Setting> settings() {
    return exact().settings();
  }
}
