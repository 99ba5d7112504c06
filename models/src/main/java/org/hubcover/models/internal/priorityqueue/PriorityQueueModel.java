package org.hubcover.models.internal.priorityqueue;

import java.util.List;
import java.util.Optional;
import org.hubcover.instances.Instance;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.models.Problem;
import org.hubcover.models.Setting;
import org.hubcover.models.internal.whatif.Pins;
import org.hubcover.models.spi.ModelProvider;
import org.hubcover.models.spi.Pinned;

/** Plugs in the priority-queue model. */
public final class PriorityQueueModel implements ModelProvider {
  @Override
  public String model() {
    return PriorityQueueInstance.MODEL;
  }

  @Override
  public Optional<Problem<?>> problemOf(Instance instance) {
    return instance instanceof PriorityQueueInstance own
        ? Optional.of(new PriorityQueueProblem(own))
        : Optional.empty();
  }

  @Override
  public Optional<Pinned> pin(Instance instance, List<List<String>> hubs) {
    return Optional.of(Pins.of((PriorityQueueInstance) instance, hubs.get(0)));
  }

  @Override
  public List<Setting> settings() {
    return PriorityQueueBenders.SETTINGS;
  }
}
