package org.hubcover.models.internal.hierarchical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.Limits;
import org.hubcover.models.Usage;
import org.hubcover.models.spi.Descriptions;
import org.hubcover.models.spi.SiteJudge;

/** The model's definition as plain loops. It is the judge of every method, and shares no code. */
public final class HierarchicalEvaluator {
  private final HierarchicalInstance instance;
  private final Descriptions descriptions;
  private final SiteJudge siteJudge;

  public HierarchicalEvaluator(HierarchicalInstance instance) {
    this.instance = instance;
    descriptions = new Descriptions(instance.nodes());
    siteJudge = new SiteJudge(instance.nodes(), instance.siteRules());
  }

  /** Returns the cost and the longest path's time. */
  public Evaluation evaluate(HierarchicalDesign design) {
    List<String> violations = structure(design);
    if (!violations.isEmpty()) {
      return new Evaluation(0, 0, violations);
    }
    double cost = 0;
    double time = 0;
    for (int i = 0; i < instance.size(); i++) {
      // A sum for each origin keeps rounding small on large networks.
      double sent = 0;
      for (int j = 0; j < instance.size(); j++) {
        sent += instance.flow().get(i, j) * unitCost(design, i, j);
        double path =
            viaCentrals(
                design,
                i,
                j,
                instance.travelTime(),
                instance.timeAlphaHub(),
                instance.timeAlphaCentral());
        time = path > time ? path : time;
      }
      cost += sent;
    }
    checkCapacities(design, violations);
    if (instance.timeBound().isPresent()
        && !Limits.meets(time, instance.timeBound().getAsDouble())) {
      violations.add(
          ("the longest path takes " + Words.readable(time))
              + (", but timeBound is " + Words.readable(instance.timeBound().getAsDouble())));
    }
    return new Evaluation(cost, time, violations);
  }

  private double unitCost(HierarchicalDesign design, int i, int j) {
    Matrix d = instance.distance();
    int hub = design.allocation().hubOf(i);
    return hub == design.allocation().hubOf(j)
        ? d.get(i, hub) + d.get(hub, j)
        : viaCentrals(design, i, j, d, instance.alphaHub(), instance.alphaCentral());
  }

  private static double viaCentrals(
      HierarchicalDesign design,
      int i,
      int j,
      Matrix length,
      double alphaHub,
      double alphaCentral) {
    int firstHub = design.allocation().hubOf(i);
    int firstCentral = design.central().hubOf(i);
    int lastCentral = design.central().hubOf(j);
    int lastHub = design.allocation().hubOf(j);
    return length.get(i, firstHub)
        + alphaHub * length.get(firstHub, firstCentral)
        + alphaCentral * length.get(firstCentral, lastCentral)
        + alphaHub * length.get(lastCentral, lastHub)
        + length.get(lastHub, j);
  }

  /** Returns the load of each hub (14), and then that of each central hub (15). */
  List<Usage.Load> loads(HierarchicalDesign design) {
    int n = instance.size();
    double[] atHub = new double[n];
    double[] atCentral = new double[n];
    for (int i = 0; i < n; i++) {
      double sent = 0;
      for (int j = 0; j < n; j++) {
        sent += instance.flow().get(i, j);
      }
      int hub = design.allocation().hubOf(i);
      atHub[hub] += sent;
      atCentral[design.central().hubOf(i)] += sent - instance.flow().get(i, hub);
    }
    List<Usage.Load> loads = new ArrayList<>();
    for (int hub : design.allocation().hubs()) {
      loads.add(new Usage.Load(hub, "", atHub[hub], limit(instance.hubCapacity(), hub)));
    }
    for (int hub : design.central().hubs()) {
      loads.add(
          new Usage.Load(hub, "central", atCentral[hub], limit(instance.centralCapacity(), hub)));
    }
    return loads;
  }

  private static OptionalDouble limit(Optional<Vector> capacity, int hub) {
    return capacity.isPresent()
        ? OptionalDouble.of(capacity.get().get(hub))
        : OptionalDouble.empty();
  }

  private void checkCapacities(HierarchicalDesign design, List<String> violations) {
    for (Usage.Load load : loads(design)) {
      double capacity = load.capacity().orElse(Double.POSITIVE_INFINITY);
      if (!Limits.meets(load.flow(), capacity)) {
        String field = load.label().isEmpty() ? "hubCapacity" : "centralCapacity";
        violations.add(
            (name(load.hub()) + " carries " + Words.readable(load.flow()))
                + (", but its " + field + " is " + Words.readable(capacity)));
      }
    }
  }

  private List<String> structure(HierarchicalDesign design) {
    Allocation hubs = design.allocation();
    Allocation central = design.central();
    if (hubs.size() != instance.size() || central.size() != instance.size()) {
      return List.of("the design does not allocate the instance's " + instance.size() + " nodes");
    }
    List<String> violations = new ArrayList<>(descriptions.strayNodes(hubs));
    checkCount(hubs, instance.hubs(), "hubs", violations);
    checkCount(central, instance.centralHubs(), "central hubs", violations);
    violations.addAll(siteJudge.violations(hubs));
    for (int site : central.hubs()) {
      if (!instance.centralCandidates().map(names -> names.contains(name(site))).orElse(true)) {
        violations.add(name(site) + " is a central hub, but is no candidate for one");
      }
    }
    for (int i = 0; i < instance.size(); i++) {
      int above = central.hubOf(i);
      if (!central.isHub(above) || !hubs.isHub(above)) {
        violations.add(name(i) + " is under " + name(above) + ", which is not a central hub");
      } else if (above != central.hubOf(hubs.hubOf(i))) {
        violations.add(name(i) + " is under " + name(above) + ", but its hub is not");
      }
    }
    return violations;
  }

  private static void checkCount(
      Allocation level, int wanted, String kind, List<String> violations) {
    if (level.hubs().length != wanted) {
      violations.add("the number of " + kind + " is " + level.hubs().length + ", not " + wanted);
    }
  }

  private String name(int node) {
    return instance.nodes().get(node).name();
  }
}
