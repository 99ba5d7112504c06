package org.hubcover.models.internal.multiperiod;

import static org.hubcover.instances.multiperiod.Allocation.SINGLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Limits;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Usage;
import org.hubcover.models.spi.Descriptions;
import org.hubcover.models.spi.SiteJudge;

/** The model's definition as plain loops. It is the judge of every method, and shares no code. */
public final class MultiPeriodEvaluator {
  private final MultiPeriodInstance instance;
  private final Descriptions descriptions;
  private final List<SiteJudge> sites;
  private final Set<String> existing;

  public MultiPeriodEvaluator(MultiPeriodInstance instance) {
    this.instance = instance;
    descriptions = new Descriptions(instance.nodes());
    sites =
        instance.siteRulesByPeriod().stream()
            .map(rules -> new SiteJudge(instance.nodes(), rules))
            .toList();
    existing = Set.copyOf(instance.existingHubs());
  }

  /** Returns minus the covered flow, and the cost. */
  public Evaluation evaluate(MultiPeriodDesign design) {
    List<String> violations = violations(design);
    if (!violations.isEmpty()) {
      return new Evaluation(0, 0, violations);
    }
    double flow = 0;
    double cost = 0;
    for (int t = 0; t < design.periods().size(); t++) {
      flow += coveredFlow(instance.periods().get(t).flow(), design.periods().get(t));
      cost += spending(design, t).total();
    }
    return new Evaluation(-flow, cost, List.of());
  }

  /** Returns which pairs of different nodes an allocation covers. */
  boolean[][] covered(Allocation allocation) {
    int n = instance.size();
    int[] hubs = allocation.hubs();
    boolean single = instance.allocation() == SINGLE;
    boolean[][] covered = new boolean[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        covered[i][j] =
            i != j
                && (single
                    ? withinRadius(i, allocation.hubOf(i), allocation.hubOf(j), j)
                    : anyPath(i, hubs, j));
      }
    }
    return covered;
  }

  /** Returns how much of some flow an allocation covers. */
  public double coveredFlow(Matrix flow, Allocation allocation) {
    boolean[][] covered = covered(allocation);
    double total = 0;
    for (int i = 0; i < covered.length; i++) {
      // A sum for each origin keeps rounding small on large networks.
      double sent = 0;
      for (int j = 0; j < covered.length; j++) {
        sent += covered[i][j] ? flow.get(i, j) : 0;
      }
      total += sent;
    }
    return total;
  }

  private boolean anyPath(int i, int[] hubs, int j) {
    for (int k : hubs) {
      for (int l : hubs) {
        if (withinRadius(i, k, l, j) && sites.get(0).mayUse(i, k) && sites.get(0).mayUse(j, l)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean withinRadius(int i, int k, int l, int j) {
    Matrix d = instance.distance();
    return Limits.meets(
        d.get(i, k) + instance.alpha() * d.get(k, l) + d.get(l, j), instance.radius(i, j));
  }

  /** Returns whether a node was a hub just before a period. */
  boolean wasHub(MultiPeriodDesign design, int t, int node) {
    return t == 0 ? existing.contains(name(node)) : design.periods().get(t - 1).isHub(node);
  }

  Usage.Spending spending(MultiPeriodDesign design, int t) {
    Period period = instance.periods().get(t);
    double opening = 0;
    double closing = 0;
    double operating = 0;
    for (int k = 0; k < instance.size(); k++) {
      boolean was = wasHub(design, t, k);
      boolean is = design.periods().get(t).isHub(k);
      opening += is && !was ? period.openCost().get(k) : 0;
      closing += was && !is ? period.closeCost().get(k) : 0;
      operating += is ? period.operatingCost(k) : 0;
    }
    return new Usage.Spending(opening, closing, operating, period.budget());
  }

  /** Returns what each hub's nodes send. With multiple allocation a hub has no nodes of its own. */
  List<Usage.Load> loads(Allocation allocation, int t) {
    if (instance.allocation() != SINGLE) {
      return List.of();
    }
    Period period = instance.periods().get(t);
    double[] sent = new double[instance.size()];
    for (int i = 0; i < sent.length; i++) {
      double row = 0;
      for (int j = 0; j < sent.length; j++) {
        row += period.flow().get(i, j);
      }
      sent[allocation.hubOf(i)] += row;
    }
    return Arrays.stream(allocation.hubs())
        .mapToObj(
            hub ->
                new Usage.Load(
                    hub,
                    "",
                    sent[hub],
                    period.capacity().stream()
                        .mapToDouble(capacity -> capacity.get(hub))
                        .findAny()))
        .toList();
  }

  private String name(int node) {
    return instance.nodes().get(node).name();
  }

  private List<String> violations(MultiPeriodDesign design) {
    int periods = instance.periods().size();
    if (design.periods().size() != periods) {
      return List.of("the design has " + design.periods().size() + " periods, not " + periods);
    }
    List<String> violations = new ArrayList<>();
    for (int t = 0; t < periods; t++) {
      Allocation allocation = design.periods().get(t);
      String period = "period " + (t + 1);
      if (allocation.size() != instance.size()) {
        return List.of(
            period + " allocates " + allocation.size() + " nodes, not " + instance.size());
      }
      int least = instance.periods().get(t).minHubs();
      int most = instance.periods().get(t).hubs();
      int count = allocation.hubs().length;
      if (count < least || count > most) {
        violations.add(
            period
                + " has "
                + count
                + " hubs, not "
                + (least == most ? "" : least + " to ")
                + most);
      }
      for (String broken : brokenRules(design, t)) {
        violations.add("in " + period + ", " + broken);
      }
    }
    return violations;
  }

  private List<String> brokenRules(MultiPeriodDesign design, int t) {
    Allocation allocation = design.periods().get(t);
    List<String> broken = new ArrayList<>(descriptions.strayNodes(allocation));
    broken.addAll(sites.get(t).violations(allocation));
    Usage.Spending spending = spending(design, t);
    if (!Limits.meets(spending.total(), spending.budget().orElse(Double.POSITIVE_INFINITY))) {
      broken.add(
          "the hubs cost "
              + Words.readable(spending.total())
              + ", over the budget of "
              + Words.readable(spending.budget().orElseThrow()));
    }
    if (instance.periods().get(t).capacity().isPresent()) {
      for (Usage.Load load : loads(allocation, t)) {
        if (!Limits.meets(load.flow(), load.capacity().orElseThrow())) {
          broken.add(
              "the nodes of "
                  + name(load.hub())
                  + " send "
                  + Words.readable(load.flow())
                  + ", over its capacity of "
                  + Words.readable(load.capacity().orElseThrow()));
        }
      }
    }
    return broken;
  }
}
