package org.hubcover.models.internal.priorityqueue;

import static org.hubcover.instances.spi.Words.readable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hubcover.instances.priorityqueue.Level;
import org.hubcover.instances.priorityqueue.Mode;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.instances.priorityqueue.Product;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Limits;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.Usage;
import org.hubcover.models.spi.Descriptions;
import org.hubcover.models.spi.SiteJudge;

/** The model's definition as plain loops. It is the judge of every method, and shares no code. */
public final class PriorityQueueEvaluator {
  /** A queue this close to full is full: 0.7 + 0.1 must not count as below 0.8. */
  static final double FULL = 1 - 1e-12;

  private final PriorityQueueInstance instance;
  private final Descriptions descriptions;
  private final SiteJudge siteJudge;

  public PriorityQueueEvaluator(PriorityQueueInstance instance) {
    this.instance = instance;
    descriptions = new Descriptions(instance.nodes());
    siteJudge = new SiteJudge(instance.nodes(), instance.siteRules());
  }

  /** Returns the cost and the longest trip's time. */
  public Evaluation evaluate(PriorityQueueDesign design) {
    List<String> violations = structure(design);
    if (!violations.isEmpty()) {
      return new Evaluation(0, 0, violations);
    }
    violations.addAll(
        siteJudge.violations(design.levels().keySet().stream().map(this::name).toList()));
    double[][] waits = new double[instance.size()][];
    double cost = 0;
    for (int hub : design.levels().keySet()) {
      Level level = instance.levels().get(design.levels().getOrDefault(hub, 0));
      cost += level.fixedCost().get(hub);
      waits[hub] = waitsAt(hub, level, design, violations);
    }
    boolean[][] connected = new boolean[instance.modes().size()][instance.size()];
    double time = 0;
    for (int c = 0; c < instance.products().size(); c++) {
      Trips trips = trips(c, design, waits, connected, violations);
      cost += trips.cost;
      time = Math.max(time, trips.longest);
    }
    for (int m = 0; m < connected.length; m++) {
      for (int hub : design.levels().keySet()) {
        cost += connected[m][hub] ? instance.modes().get(m).connectCost().get(hub) : 0;
      }
    }
    return new Evaluation(cost, time, violations);
  }

  /**
   * Returns each class's mean wait in a stable, non-preemptive M/M/s queue, after Cobham (1954).
   * This is (12), in which 1/A is Erlang's C over sμ. Erlang's recursion keeps factorials out of
   * it.
   */
  public static double[] waits(int servers, double serviceRate, double[] arrivals) {
    double most = servers * serviceRate;
    double total = Arrays.stream(arrivals).reduce(0, Double::sum);
    double offered = total / serviceRate;
    double blocked = 1;
    for (int s = 1; s <= servers && blocked > 0; s++) {
      blocked = offered * blocked / (s + offered * blocked);
    }
    double delayed = blocked * most / (most - total + total * blocked);
    double[] waits = new double[arrivals.length];
    double ahead = 0;
    for (int c = 0; c < arrivals.length; c++) {
      waits[c] = delayed / (most - ahead) * (most / (most - (ahead + arrivals[c])));
      ahead += arrivals[c];
    }
    return waits;
  }

  private record Trips(double cost, double longest) {}

  private Trips trips(
      int c,
      PriorityQueueDesign design,
      double[][] waits,
      boolean[][] connected,
      List<String> violations) {
    Product product = instance.products().get(c);
    Allocation allocation = design.allocations().get(c);
    int n = instance.size();
    int[][] modes = modes(c, design, violations);
    boolean[][] carried = new boolean[n][n];
    double cost = 0;
    double longest = 0;
    for (int i = 0; i < n; i++) {
      int k = allocation.hubOf(i);
      if (!Limits.meets(product.cost().get(i, k), instance.radius().get(k))) {
        violations.add(
            "for " + product.name() + ", " + name(i) + " is outside the radius of " + name(k));
      }
      if (!siteJudge.mayUse(i, k)) {
        violations.add(
            ("for " + product.name() + ", " + name(i) + " is allocated to " + name(k))
                + ", which is not among its allowedHubs");
      }
      for (int j = 0; j < n; j++) {
        int l = allocation.hubOf(j);
        if (i == j || product.flow().get(i, j) == 0) {
          continue;
        }
        double unit = product.cost().get(i, k) + product.cost().get(l, j);
        double time = product.time().get(i, k) + waits[k][c] + product.time().get(l, j);
        if (k != l && modes[k][l] >= 0) {
          Mode mode = instance.modes().get(modes[k][l]);
          unit += mode.alpha() * mode.linkCost().get(c).get(k, l);
          time += mode.alpha() * mode.linkTime().get(c).get(k, l) + waits[l][c];
          connected[modes[k][l]][k] = true;
          connected[modes[k][l]][l] = true;
        } else if (k != l && !carried[k][l]) {
          violations.add(link(c, k, l) + " has no mode");
        }
        carried[k][l] = k != l;
        cost += product.flow().get(i, j) * unit;
        longest = time > longest ? time : longest;
      }
    }
    for (PriorityQueueDesign.Link link : design.links()) {
      if (link.product() == c && !carried[link.from()][link.to()]) {
        violations.add(
            link(c, link.from(), link.to()) + " has a mode, but is no hub link with flow");
      }
    }
    return new Trips(cost, longest);
  }

  private int[][] modes(int c, PriorityQueueDesign design, List<String> violations) {
    int[][] modes = new int[instance.size()][instance.size()];
    for (int[] row : modes) {
      Arrays.fill(row, -1);
    }
    for (PriorityQueueDesign.Link link : design.links()) {
      if (link.product() == c) {
        if (modes[link.from()][link.to()] >= 0) {
          violations.add(link(c, link.from(), link.to()) + " is listed twice");
        }
        modes[link.from()][link.to()] = link.mode();
      }
    }
    return modes;
  }

  /**
   * Returns each hub's loads, as one product's network shows them. The products share the level's
   * capacity and the queue, so those two loads count them all.
   */
  List<Usage.Load> loads(PriorityQueueDesign design, int product) {
    List<Usage.Load> loads = new ArrayList<>();
    design
        .levels()
        .forEach(
            (hub, level) -> {
              double[] arrivals = arrivals(hub, design);
              double total = Arrays.stream(arrivals).reduce(0, Double::sum);
              boolean shared = arrivals.length > 1;
              if (shared) {
                loads.add(new Usage.Load(hub, "", arrivals[product], OptionalDouble.empty()));
              }
              double capacity = instance.levels().get(level).capacity().get(hub);
              loads.add(
                  new Usage.Load(
                      hub, shared ? "all products" : "", total, OptionalDouble.of(capacity)));
              double served = instance.servers().get(hub) * instance.serviceRate().get(hub);
              loads.add(new Usage.Load(hub, "queue", total, OptionalDouble.of(served)));
            });
    return loads;
  }

  private double[] arrivals(int hub, PriorityQueueDesign design) {
    double[] arrivals = new double[instance.products().size()];
    for (int c = 0; c < arrivals.length; c++) {
      for (int i = 0; i < instance.size(); i++) {
        double sent = 0;
        for (int j = 0; design.allocations().get(c).hubOf(i) == hub && j < instance.size(); j++) {
          sent += i == j ? 0 : instance.products().get(c).flow().get(i, j);
        }
        arrivals[c] += sent;
      }
    }
    return arrivals;
  }

  /** (11), (12) and (14). */
  private double[] waitsAt(
      int hub, Level level, PriorityQueueDesign design, List<String> violations) {
    double[] arrivals = arrivals(hub, design);
    double total = Arrays.stream(arrivals).reduce(0, Double::sum);
    if (!Limits.meets(total, level.capacity().get(hub))) {
      violations.add(
          (name(hub) + " carries " + readable(total) + ", but its level " + level.name())
              + (" holds " + readable(level.capacity().get(hub))));
    }
    int servers = (int) instance.servers().get(hub);
    double most = servers * instance.serviceRate().get(hub);
    if (total > most * FULL) {
      violations.add(
          ("the queue at " + name(hub) + " is unstable: " + readable(total))
              + (" arrives, which is not below the " + readable(most) + " that it can serve"));
      return new double[arrivals.length];
    }
    return waits(servers, instance.serviceRate().get(hub), arrivals);
  }

  private List<String> structure(PriorityQueueDesign design) {
    int n = instance.size();
    int products = instance.products().size();
    if (design.allocations().size() != products
        || design.allocations().stream().anyMatch(allocation -> allocation.size() != n)) {
      return List.of(
          "the design does not allocate " + n + " nodes for each of " + products + " products");
    }
    List<String> violations = new ArrayList<>();
    int[] hubs = design.levels().keySet().stream().mapToInt(Integer::intValue).toArray();
    if (hubs.length != instance.hubs()) {
      violations.add("the number of hubs is " + hubs.length + ", not " + instance.hubs());
    }
    for (int c = 0; c < products; c++) {
      String product = "for " + instance.products().get(c).name() + ", ";
      if (!Arrays.equals(hubs, design.allocations().get(c).hubs())) {
        violations.add(
            product + "the nodes allocated to themselves are not the hubs that have a level");
      }
      descriptions
          .strayNodes(design.allocations().get(c))
          .forEach(stray -> violations.add(product + stray));
    }
    if (design.levels().values().stream()
            .anyMatch(level -> outside(level, instance.levels().size()))
        || design.links().stream().anyMatch(this::isUnknown)) {
      violations.add("the design has a level, product, node or mode that the instance lacks");
    }
    return violations;
  }

  private boolean isUnknown(PriorityQueueDesign.Link link) {
    return outside(link.product(), instance.products().size())
        || outside(link.from(), instance.size())
        || outside(link.to(), instance.size())
        || outside(link.mode(), instance.modes().size());
  }

  private static boolean outside(int index, int count) {
    return index < 0 || index >= count;
  }

  private String link(int c, int from, int to) {
    return instance.products().get(c).name() + " from " + name(from) + " to " + name(to);
  }

  private String name(int node) {
    return instance.nodes().get(node).name();
  }
}
