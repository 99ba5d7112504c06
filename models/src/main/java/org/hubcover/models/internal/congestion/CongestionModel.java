package org.hubcover.models.internal.congestion;

import java.util.List;
import java.util.Optional;
import org.hubcover.instances.Instance;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.models.Problem;
import org.hubcover.models.Setting;
import org.hubcover.models.internal.allocation.benders.RoutingBenders;
import org.hubcover.models.internal.whatif.Pins;
import org.hubcover.models.spi.ModelProvider;
import org.hubcover.models.spi.Pinned;

/** Plugs in the congestion model. */
public final class CongestionModel implements ModelProvider {
  @Override
  public String model() {
    return CongestionInstance.MODEL;
  }

  @Override
  public Optional<Problem<?>> problemOf(Instance instance) {
    return instance instanceof CongestionInstance own
        ? Optional.of(new CongestionProblem(own))
        : Optional.empty();
  }

  @Override
  public Optional<Pinned> pin(Instance instance, List<List<String>> hubs) {
    return Optional.of(Pins.of((CongestionInstance) instance, hubs.get(0)));
  }

  @Override
  public List<Setting> settings() {
    return RoutingBenders.SETTINGS;
  }
}
