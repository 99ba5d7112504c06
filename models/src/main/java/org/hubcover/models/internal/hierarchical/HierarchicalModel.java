package org.hubcover.models.internal.hierarchical;

import java.util.List;
import java.util.Optional;
import org.hubcover.instances.Instance;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.models.Problem;
import org.hubcover.models.Setting;
import org.hubcover.models.internal.whatif.Pins;
import org.hubcover.models.spi.ModelProvider;
import org.hubcover.models.spi.Pinned;

/** Plugs in the hierarchical model. */
public final class HierarchicalModel implements ModelProvider {
  @Override
  public String model() {
    return HierarchicalInstance.MODEL;
  }

  @Override
  public Optional<Problem<?>> problemOf(Instance instance) {
    return instance instanceof HierarchicalInstance own
        ? Optional.of(new HierarchicalProblem(own))
        : Optional.empty();
  }

  @Override
  public Optional<Pinned> pin(Instance instance, List<List<String>> hubs) {
    return Optional.of(Pins.of((HierarchicalInstance) instance, hubs.get(0)));
  }

  @Override
  public List<Setting> settings() {
    return HierarchicalMilp.SETTINGS;
  }

  @Override
  public List<Setting> exportSettings() {
    return HierarchicalMilp.SETTINGS;
  }
}
