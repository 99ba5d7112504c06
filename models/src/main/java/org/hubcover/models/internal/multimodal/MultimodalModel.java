package org.hubcover.models.internal.multimodal;

import java.util.Optional;
import org.hubcover.instances.Instance;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.models.Problem;
import org.hubcover.models.internal.ModelDefinition;

/** Plugs in the multimodal model. */
public final class MultimodalModel implements ModelDefinition {
  @Override
  public Optional<Problem<?>> problemOf(Instance instance) {
    return instance instanceof MultimodalInstance own
        ? Optional.of(new MultimodalProblem(own))
        : Optional.empty();
  }
}
