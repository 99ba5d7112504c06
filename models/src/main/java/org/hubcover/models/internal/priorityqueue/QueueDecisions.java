package org.hubcover.models.internal.priorityqueue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcover.models.Allocation;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.PriorityQueueDesign.Link;
import org.hubcover.models.internal.SiteRows;
import org.hubcover.models.internal.layouts.Site;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Variable;

/** What every master decides, with its rows and its cost: hubs, levels, allocations and modes. */
final class QueueDecisions {
  final LinearModel model = new LinearModel();

  /** All but the cost of carrying flow over the links. */
  final Expression cost = new Expression();

  final QueueNetwork data;
  final double latest;
  final int[] hubs;

  /** By product, node and hub. */
  final Variable[][][] allocated;

  /** The paper's z, by hub and level. */
  final Variable[][] built;

  private final Variable[][] served;
  private final Map<Link, Variable> modes = new LinkedHashMap<>();
  private final double[][] leastWaits;
  private final int count;

  QueueDecisions(QueueNetwork data, double limit, Predicate<Site> allowed) {
    hubs = hubs(data, allowed);
    this.data = data;
    latest = QueueNetwork.latest(limit);
    allocated = new Variable[data.products][data.nodes][data.nodes];
    built = new Variable[data.nodes][data.instance.levels().size()];
    served = new Variable[data.nodes][data.modes];
    leastWaits = new double[data.nodes][];
    Arrays.setAll(leastWaits, k -> data.waits(k, data.ownArrivals(k), 0));
    hubsAndLevels(allowed);
    SiteRows.add(model, data.rules, "", this::open);
    for (int c = 0; c < data.products; c++) {
      singleAllocation(c);
    }
    capacities();
    connectedModes();
    count = model.variables().size();
  }

  /** Returns the variable of a link between two different hubs. */
  Variable mode(Link link) {
    return Objects.requireNonNull(modes.get(link));
  }

  /**
   * Returns the trips of a pair over two hubs, one for each mode, that are in time with each wait
   * at its least.
   */
  List<QueueTrip> trips(int c, int i, int j, int k, int l) {
    // A node that is the other's hub is its own too.
    boolean possible =
        data.reaches(c, i, k) && data.reaches(c, j, l) && (k == l || (k != j && l != i));
    List<QueueTrip> trips = new ArrayList<>();
    for (int m = 0; possible && m < (k == l ? 1 : data.modes); m++) {
      Link link = new Link(c, k, l, m);
      if (data.tripTime(i, j, link, leastWaits[k][c], leastWaits[l][c]) <= latest) {
        trips.add(new QueueTrip(i, j, link));
      }
    }
    return trips;
  }

  /** Returns the design at a whole point. A link that carries nothing is left out. */
  PriorityQueueDesign read(ToDoubleFunction<Variable> point) {
    List<Allocation> allocations = new ArrayList<>();
    for (Variable[][] product : allocated) {
      allocations.add(
          Allocation.of(Arrays.stream(product).mapToInt(node -> chosen(node, point)).toArray()));
    }
    Map<Integer, Integer> levels = new HashMap<>();
    for (int hub : allocations.get(0).hubs()) {
      levels.put(hub, chosen(built[hub], point));
    }
    List<Link> links =
        modes.keySet().stream()
            .filter(
                link ->
                    point.applyAsDouble(mode(link)) > 0.5
                        && carries(link, allocations.get(link.product())))
            .toList();
    return new PriorityQueueDesign(allocations, levels, links);
  }

  /** Returns the value of every decision in a design. */
  Map<Variable, Double> start(PriorityQueueDesign design) {
    Map<Variable, Double> values = new LinkedHashMap<>();
    model.variables().subList(0, count).forEach(variable -> values.put(variable, 0.0));
    for (int c = 0; c < data.products; c++) {
      for (int i = 0; i < data.nodes; i++) {
        values.put(allocated[c][i][design.allocations().get(c).hubOf(i)], 1.0);
      }
    }
    design.levels().forEach((hub, level) -> values.put(built[hub][level], 1.0));
    for (Link link : design.links()) {
      if (modes.containsKey(link)) {
        values.put(mode(link), 1.0);
        values.put(served[link.from()][link.mode()], 1.0);
        values.put(served[link.to()][link.mode()], 1.0);
      }
    }
    return values;
  }

  /** Returns whether all of a design's hubs may be hubs here. */
  boolean holds(PriorityQueueDesign design) {
    return design.levels().keySet().stream().allMatch(hub -> Arrays.binarySearch(hubs, hub) >= 0);
  }

  private boolean carries(Link link, Allocation allocation) {
    for (int i = 0; i < data.nodes; i++) {
      for (int j = 0; j < data.nodes && allocation.hubOf(i) == link.from(); j++) {
        if (allocation.hubOf(j) == link.to() && data.flow[link.product()][i][j] > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the nodes that may be hubs. */
  static int[] hubs(QueueNetwork data, Predicate<Site> allowed) {
    int levels = data.instance.levels().size();
    return Arrays.stream(data.sites())
        .filter(k -> IntStream.range(0, levels).anyMatch(q -> allowed.test(new Site(k, q))))
        .toArray();
  }

  /** (5) and (6). */
  private void hubsAndLevels(Predicate<Site> allowed) {
    Expression count = new Expression();
    for (int k = 0; k < data.nodes; k++) {
      for (int q = 0; q < built[k].length; q++) {
        built[k][q] = model.addInteger("z_" + k + "_" + q, 0, allowed.test(new Site(k, q)) ? 1 : 0);
        cost.add(data.fixedCost(k, q), built[k][q]);
      }
      count.add(1, open(k));
    }
    model.equalTo("hubs", count, data.instance.hubs());
  }

  /** (3), (4) and (10), on allocations. A hub is allocated to itself. */
  private void singleAllocation(int c) {
    for (int i = 0; i < data.nodes; i++) {
      Expression once = new Expression();
      for (int k = 0; k < data.nodes; k++) {
        String name = c + "_" + i + "_" + k;
        allocated[c][i][k] = model.addInteger("a_" + name, 0, data.reaches(c, i, k) ? 1 : 0);
        cost.add(data.accessCost(c, i, k), allocated[c][i][k]);
        once.add(allocated[c][i][k]);
        model.addRow("open_" + name, open(k).add(-1, allocated[c][i][k]), 0, i == k ? 0 : 1);
      }
      model.equalTo("allocate_" + c + "_" + i, once, 1);
    }
  }

  /** (11) and (14), with room for a stable queue, as shares of all flow. */
  private void capacities() {
    for (int k = 0; data.totalFlow > 0 && k < data.nodes; k++) {
      Expression excess = new Expression();
      for (int c = 0; c < data.products; c++) {
        for (int i = 0; i < data.nodes; i++) {
          excess.add(data.sent[c][i] / data.totalFlow, allocated[c][i][k]);
        }
      }
      for (int q = 0; q < built[k].length; q++) {
        excess.add(-data.capacity(k, q) / data.totalFlow, built[k][q]);
      }
      model.atMost("capacity_" + k, excess, 0);
    }
  }

  /** (8) and (9), on links. A link has one mode for each product. */
  private void connectedModes() {
    for (int k : hubs) {
      for (int m = 0; m < data.modes; m++) {
        served[k][m] = model.addBinary("s_" + k + "_" + m);
        cost.add(data.connectCost(k, m), served[k][m]);
      }
    }
    for (int c = 0; c < data.products; c++) {
      for (int k : hubs) {
        for (int l : hubs) {
          if (k != l) {
            oneMode(c, k, l);
          }
        }
      }
    }
  }

  private void oneMode(int c, int k, int l) {
    Expression used = new Expression();
    for (int m = 0; m < data.modes; m++) {
      Variable y = model.addBinary("y_" + c + "_" + k + "_" + l + "_" + m);
      modes.put(new Link(c, k, l, m), y);
      used.add(y);
      model.atMost("from_" + y.name(), new Expression().add(y).add(-1, served[k][m]), 0);
      model.atMost("to_" + y.name(), new Expression().add(y).add(-1, served[l][m]), 0);
    }
    model.atMost("one_mode_" + c + "_" + k + "_" + l, used.add(-1, open(k)), 0);
  }

  private Expression open(int hub) {
    Expression open = new Expression();
    Arrays.stream(built[hub]).forEach(open::add);
    return open;
  }

  private static int chosen(Variable[] options, ToDoubleFunction<Variable> point) {
    int chosen = 0;
    while (point.applyAsDouble(options[chosen]) < 0.5) {
      chosen++;
    }
    return chosen;
  }
}
