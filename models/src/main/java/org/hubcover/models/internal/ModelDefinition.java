package org.hubcover.models.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hubcover.instances.Instance;
import org.hubcover.models.Problem;
import org.hubcover.models.Setting;

/** Plugs one model in, through {@link java.util.ServiceLoader}. It must be cheap to load. */
public interface ModelDefinition {
  /** Returns the problem of an instance, if the instance is of this model. */
  Optional<Problem<?>> problemOf(Instance instance);

  /**
   * Returns the settings of all the model's methods, so that flags are known before any file is.
   */
  default List<Setting> settings() {
    return List.of();
  }

  /** Returns the problem in a file that is no JSON instance, if this model claims its extension. */
  default Optional<Problem<?>> read(Path file) {
    return Optional.empty();
  }
}
