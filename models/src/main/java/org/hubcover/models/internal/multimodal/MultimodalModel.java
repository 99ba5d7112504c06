package org.hubcover.models.internal.multimodal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubcover.instances.Instance;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.models.Problem;
import org.hubcover.models.Setting;
import org.hubcover.models.internal.allocation.benders.RoutingBenders;
import org.hubcover.models.internal.whatif.Pins;
import org.hubcover.models.spi.ModelProvider;
import org.hubcover.models.spi.Pinned;

/** Plugs in the multimodal model. */
public final class MultimodalModel implements ModelProvider {
  @Override
  public String model() {
    return MultimodalInstance.MODEL;
  }

  @Override
  public Optional<Problem<?>> problemOf(Instance instance) {
    return instance instanceof MultimodalInstance own
        ? Optional.of(new MultimodalProblem(own))
        : Optional.empty();
  }

  @Override
  public Optional<Pinned> pin(Instance instance, List<List<String>> hubs) {
    return Optional.of(Pins.of((MultimodalInstance) instance, hubs.get(0)));
  }

  @Override
  public List<Setting> settings() {
    return Stream.concat(RoutingBenders.SETTINGS.stream(), Stream.of(ValidInequalities.SETTING))
        .toList();
  }

  @Override
  public List<Setting> exportSettings() {
    return List.of(ValidInequalities.SETTING);
  }
}
