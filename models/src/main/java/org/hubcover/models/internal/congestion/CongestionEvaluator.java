package org.hubcover.models.internal.congestion;

import static org.hubcover.instances.spi.Words.readable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.congestion.CapacityOn;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.congestion.TimeMeasure;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Limits;
import org.hubcover.models.Usage;
import org.hubcover.models.spi.Descriptions;
import org.hubcover.models.spi.SiteJudge;

/** Judges a design straight from the model's definition. */
final class CongestionEvaluator {
  private final CongestionInstance instance;
  private final Descriptions descriptions;
  private final SiteJudge sites;

  CongestionEvaluator(CongestionInstance instance) {
    this.instance = instance;
    descriptions = new Descriptions(instance.nodes());
    sites = new SiteJudge(instance.nodes(), instance.siteRules());
  }

  Evaluation evaluate(Allocation design) {
    int size = instance.size();
    if (design.size() != size) {
      return new Evaluation(0, 0, List.of(design.size() + " nodes are allocated, not " + size));
    }
    Matrix distance = instance.distance();
    double cost = 0;
    double[] sent = new double[size];
    double[] received = new double[size];
    for (int i = 0; i < size; i++) {
      int k = design.hubOf(i);
      double fromNode = design.isHub(i) ? instance.fixedCost().get(i) : 0;
      double sentByNode = 0;
      double receivedByNode = 0;
      for (int j = 0; j < size; j++) {
        int m = design.hubOf(j);
        fromNode +=
            instance.flow().get(i, j)
                * (instance.collection() * distance.get(i, k)
                    + instance.transfer() * distance.get(k, m)
                    + instance.distribution() * distance.get(m, j));
        sentByNode += instance.flow().get(i, j);
        receivedByNode += instance.flow().get(j, i);
      }
      cost += fromNode;
      sent[k] += sentByNode;
      received[k] += receivedByNode;
    }
    List<String> violations = descriptions.strayNodes(design);
    checkCount(design, violations);
    violations.addAll(sites.violations(design));
    checkRadius(design, violations);
    checkCapacity(sent, received, violations);
    return new Evaluation(cost, time(sent, received), violations);
  }

  /** Returns each hub's load as its capacity counts it, or else the flow that it sends. */
  Usage usage(Allocation design) {
    boolean both = instance.capacityOn().equals(Optional.of(CapacityOn.BOTH));
    double[] carried = new double[instance.size()];
    for (int i = 0; i < carried.length; i++) {
      for (int j = 0; j < carried.length; j++) {
        carried[design.hubOf(i)] +=
            instance.flow().get(i, j) + (both ? instance.flow().get(j, i) : 0);
      }
    }
    List<Usage.Load> loads = new ArrayList<>();
    for (int hub : design.hubs()) {
      OptionalDouble capacity =
          instance.capacity().stream().mapToDouble(limits -> limits.get(hub)).findFirst();
      loads.add(new Usage.Load(hub, "", carried[hub], capacity));
    }
    return new Usage(Optional.empty(), loads);
  }

  private double time(double[] sent, double[] received) {
    double time = 0;
    for (int hub = 0; hub < sent.length && instance.serviceTime().isPresent(); hub++) {
      double load = sent[hub] + received[hub];
      double atHub = instance.serviceTime().orElseThrow().get(hub) * load * (load + 1) / 2;
      time =
          instance.time().orElseThrow() == TimeMeasure.TOTAL ? time + atHub : Math.max(time, atHub);
    }
    return time;
  }

  private void checkCount(Allocation design, List<String> violations) {
    int open = design.hubs().length;
    if (open != instance.hubs().orElse(open)) {
      violations.add("the number of hubs is " + open + ", not " + instance.hubs().orElseThrow());
    }
  }

  private void checkRadius(Allocation design, List<String> violations) {
    for (int node = 0; node < design.size() && instance.radius().isPresent(); node++) {
      int hub = design.hubOf(node);
      double distance = instance.distance().get(node, hub);
      double radius = instance.radius().orElseThrow().get(hub);
      if (!Limits.meets(distance, radius)) {
        violations.add(
            "%s is %s from its hub %s, whose radius is %s"
                .formatted(name(node), readable(distance), name(hub), readable(radius)));
      }
    }
  }

  private void checkCapacity(double[] sent, double[] received, List<String> violations) {
    for (int hub = 0; hub < sent.length && instance.capacity().isPresent(); hub++) {
      boolean both = instance.capacityOn().orElseThrow() == CapacityOn.BOTH;
      double carried = sent[hub] + (both ? received[hub] : 0);
      double capacity = instance.capacity().orElseThrow().get(hub);
      if (!Limits.meets(carried, capacity)) {
        violations.add(
            "hub %s carries %s, but its capacity is %s"
                .formatted(name(hub), readable(carried), readable(capacity)));
      }
    }
  }

  private String name(int node) {
    return instance.nodes().get(node).name();
  }
}
