package org.hubcover.models.internal.congestion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hubcover.instances.Vector;
import org.hubcover.instances.congestion.CapacityOn;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.congestion.TimeMeasure;
import org.hubcover.models.Limits;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Capacity;
import org.hubcover.models.internal.allocation.Grain;
import org.hubcover.models.internal.allocation.TimeBudget;
import org.hubcover.models.spi.Sites;

/** Turns an instance and a limit on time into a single-allocation task. */
final class CongestionTasks {
  private final CongestionInstance instance;
  private final Sites sites;
  private final TransferCosts transfer;
  private final double[] sent;
  private final double[] load;
  private final double[][] access;

  CongestionTasks(CongestionInstance instance) {
    this.instance = instance;
    int size = instance.size();
    sites = Sites.of(instance);
    transfer = new TransferCosts(instance);
    sent = new double[size];
    load = new double[size];
    access = new double[size][size];
    for (int i = 0; i < size; i++) {
      double received = 0;
      for (int j = 0; j < size; j++) {
        sent[i] += instance.flow().get(i, j);
        received += instance.flow().get(j, i);
      }
      load[i] = sent[i] + received;
      for (int k = 0; k < size; k++) {
        access[i][k] = reaches(k, i) ? accessCost(i, k, received) : Double.POSITIVE_INFINITY;
      }
    }
    AllocationTask.bar(access, sites);
  }

  AllocationTask at(double timeLimit) {
    List<Capacity> capacities = new ArrayList<>();
    capacity().map(Capacity::snapped).ifPresent(capacities::add);
    TimeBudget budget = null;
    if (timeLimit < slowest()) {
      double[] service = instance.serviceTime().orElseThrow().toArray();
      // No time can be spent within a limit of zero, whichever way the hubs' times are joined.
      if (instance.time().orElseThrow() == TimeMeasure.TOTAL && timeLimit > 0) {
        budget = new TimeBudget(load, service, timeLimit, Grain.of(load));
      } else {
        capacities.add(loadWithin(timeLimit).snapped());
      }
    }
    OptionalInt hubs = instance.hubs();
    return new AllocationTask(
        access, transfer, hubs.orElse(1), hubs.orElse(instance.size()), sites, capacities, budget);
  }

  /** Constraint (10). */
  Optional<Capacity> capacity() {
    double[] weight = instance.capacityOn().equals(Optional.of(CapacityOn.BOTH)) ? load : sent;
    return instance.capacity().map(limits -> Capacity.of("capacity", weight, limits));
  }

  /** Constraint (18): a hub's time rises with its load, so a limit on it is a capacity. */
  Capacity loadWithin(double timeLimit) {
    double[] service = instance.serviceTime().map(Vector::toArray).orElseThrow();
    double time = Math.max(0, timeLimit);
    return new Capacity(
        "time",
        load,
        Arrays.stream(service).map(s -> TimeBudget.loadAt(s, time)).toArray(),
        service);
  }

  /** Constraint (9). */
  boolean reaches(int hub, int node) {
    return instance.radius().isEmpty()
        || Limits.meets(
            instance.distance().get(node, hub), instance.radius().orElseThrow().get(hub));
  }

  /** Returns a time that no design exceeds, so that a limit above it needs no rule. */
  private double slowest() {
    double total = Arrays.stream(load).sum();
    return instance
        .serviceTime()
        .map(service -> Arrays.stream(service.toArray()).max().orElse(0) * total * (total + 1))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private double accessCost(int node, int hub, double received) {
    return instance.collection() * sent[node] * instance.distance().get(node, hub)
        + instance.distribution() * received * instance.distance().get(hub, node)
        + instance.transfer() * instance.flow().get(node, node) * instance.distance().get(hub, hub)
        + (node == hub ? instance.fixedCost().get(hub) : 0);
  }
}
