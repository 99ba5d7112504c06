package org.hubcover.models.internal.multimodal;

import java.util.List;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.models.Limits;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Capacity;
import org.hubcover.models.spi.Sites;

/** Turns an instance and a limit on time into a single-allocation task. */
final class MultimodalTasks {
  private final MultimodalInstance instance;
  private final Sites sites;
  private final ModeCosts costs;
  private final double[][] access;
  private final Capacity capacity;

  MultimodalTasks(MultimodalInstance instance) {
    this.instance = instance;
    costs = new ModeCosts(instance);
    access = new double[instance.size()][instance.size()];
    double[] sent = new double[instance.size()];
    for (int i = 0; i < sent.length; i++) {
      access[i][i] = instance.fixedCost().get(i);
      for (int j = 0; j < sent.length; j++) {
        sent[i] += instance.flow().get(i, j);
      }
    }
    sites = Sites.of(instance);
    AllocationTask.bar(access, sites);
    capacity = Capacity.of("capacity", sent, instance.capacity());
  }

  AllocationTask at(double timeLimit) {
    return new AllocationTask(
        access,
        costs(timeLimit),
        instance.hubs(),
        instance.hubs(),
        sites,
        List.of(capacity.snapped()),
        null);
  }

  ModeCosts costs(double timeLimit) {
    return costs.within(Math.min(timeLimit, Limits.hard(instance.timeBound())));
  }

  /** Returns the fewest candidates whose capacities add up to all the flow. */
  int fewestHubs() {
    return capacity.atCandidates(sites).fewestHubs();
  }

  /** Constraint (5). */
  Capacity capacity() {
    return capacity;
  }
}
