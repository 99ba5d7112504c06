package org.hubcover.models.internal.multimodal;

import static org.hubcover.instances.spi.Words.readable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multimodal.Mode;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Limits;
import org.hubcover.models.TimedAllocation;
import org.hubcover.models.Usage;
import org.hubcover.models.spi.Descriptions;
import org.hubcover.models.spi.SiteJudge;
import org.jspecify.annotations.Nullable;

/** Judges a design straight from the model's definition. */
final class MultimodalEvaluator {
  /** How one pair travels. */
  record Trip(Mode mode, double unitCost, double time) {}

  private static final int LATE_PAIRS_NAMED = 10;

  private final MultimodalInstance instance;
  private final Descriptions descriptions;
  private final SiteJudge sites;

  MultimodalEvaluator(MultimodalInstance instance) {
    this.instance = instance;
    descriptions = new Descriptions(instance.nodes());
    sites = new SiteJudge(instance.nodes(), instance.siteRules());
  }

  Evaluation evaluate(TimedAllocation design) {
    Allocation allocation = design.allocation();
    int size = instance.size();
    if (allocation.size() != size) {
      return new Evaluation(0, 0, List.of(allocation.size() + " nodes are allocated, not " + size));
    }
    List<String> violations = descriptions.strayNodes(allocation);
    double cost = 0;
    double time = 0;
    int late = 0;
    for (int i = 0; i < size; i++) {
      double fromNode = allocation.isHub(i) ? instance.fixedCost().get(i) : 0;
      for (int j = 0; j < size; j++) {
        Trip trip = i == j ? null : trip(design, i, j);
        if (trip != null) {
          fromNode += instance.flow().get(i, j) * trip.unitCost();
          time = Math.max(time, trip.time());
        } else if (i != j && late++ < LATE_PAIRS_NAMED) {
          String limit = readable(Math.min(design.timeLimit(), instance.timeBound()));
          violations.add("no mode goes from " + name(i) + " to " + name(j) + " within " + limit);
        }
      }
      cost += fromNode;
    }
    if (late > LATE_PAIRS_NAMED) {
      violations.add("more pairs are late, " + late + " in all");
    }
    checkHubs(allocation, violations);
    violations.addAll(sites.violations(allocation));
    return new Evaluation(cost, time, violations);
  }

  /** Returns the cheapest mode that is in time, and the fastest of those; null if all are late. */
  @Nullable Trip trip(TimedAllocation design, int from, int to) {
    return trip(design.allocation(), design.timeLimit(), from, to);
  }

  /** Returns the same for an allocation under a limit. */
  @Nullable Trip trip(Allocation allocation, double timeLimit, int from, int to) {
    double limit = Math.min(timeLimit, Limits.hard(instance.timeBound()));
    Trip best = null;
    for (Mode mode : instance.modes()) {
      double time = alongPath(mode.time(), instance.travelTime(), allocation, from, to);
      double cost = alongPath(mode.cost(), instance.distance(), allocation, from, to);
      if (time <= limit
          && (best == null
              || cost < best.unitCost()
              || (cost == best.unitCost() && time < best.time()))) {
        best = new Trip(mode, cost, time);
      }
    }
    return best;
  }

  private double alongPath(Vector factors, Matrix legs, Allocation allocation, int from, int to) {
    int k = allocation.hubOf(from);
    int m = allocation.hubOf(to);
    return factors.get(0) * legs.get(from, k)
        + factors.get(1) * instance.alpha() * legs.get(k, m)
        + factors.get(2) * legs.get(m, to);
  }

  private void checkHubs(Allocation allocation, List<String> violations) {
    if (allocation.hubs().length != instance.hubs()) {
      violations.add(
          "the number of hubs is " + allocation.hubs().length + ", not " + instance.hubs());
    }
    double[] sent = sent(allocation);
    for (int hub = 0; hub < sent.length; hub++) {
      if (!Limits.meets(sent[hub], instance.capacity().get(hub))) {
        violations.add(
            "hub %s carries %s, but its capacity is %s"
                .formatted(name(hub), readable(sent[hub]), readable(instance.capacity().get(hub))));
      }
    }
  }

  /** Returns the flow that each hub's nodes send, beside its capacity. */
  Usage usage(Allocation allocation) {
    double[] sent = sent(allocation);
    List<Usage.Load> loads = new ArrayList<>();
    for (int hub : allocation.hubs()) {
      loads.add(
          new Usage.Load(hub, "", sent[hub], OptionalDouble.of(instance.capacity().get(hub))));
    }
    return new Usage(Optional.empty(), loads);
  }

  private double[] sent(Allocation allocation) {
    double[] sent = new double[allocation.size()];
    for (int i = 0; i < sent.length; i++) {
      double byNode = 0;
      for (int j = 0; j < sent.length; j++) {
        byNode += instance.flow().get(i, j);
      }
      sent[allocation.hubOf(i)] += byNode;
    }
    return sent;
  }

  private String name(int node) {
    return instance.nodes().get(node).name();
  }
}
