package org.hubcover.models.internal.priorityqueue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hubcover.models.Allocation;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.PriorityQueueDesign.Link;
import org.hubcover.models.internal.layouts.Relaxation;
import org.hubcover.models.internal.layouts.Site;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Variable;

/**
 * The paper's model for one limit on time, with each wait at its least. A path that is late even so
 * gets no variable, which stands for (13). {@link QueueCuts} brings in the true waits.
 */
final class QueueMaster implements Relaxation<PriorityQueueDesign> {
  /** The paper's x: a product goes from i to j over a link. Through one hub its mode is 0. */
  record Path(int origin, int destination, Link link, Variable x) {}

  private final LinearModel model = new LinearModel();
  private final Expression cost = new Expression();
  private final QueueNetwork data;
  private final double latest;
  private final int[] hubs;

  /** By product, node and hub. */
  private final Variable[][][] allocated;

  /** The paper's z, by hub and level. */
  private final Variable[][] built;

  private final Map<Link, Variable> modes = new LinkedHashMap<>();
  private final List<Path> paths = new ArrayList<>();

  QueueMaster(QueueNetwork data, double limit, Predicate<Site> allowed, Deadline deadline) {
    hubs = hubs(data, allowed);
    this.data = data;
    latest = QueueNetwork.latest(limit);
    allocated = new Variable[data.products][data.nodes][data.nodes];
    built = new Variable[data.nodes][data.instance.levels().size()];
    hubsAndLevels(allowed);
    for (int c = 0; c < data.products; c++) {
      singleAllocation(c);
    }
    capacities();
    connectedModes();
    double[][] leastWaits = new double[data.nodes][];
    Arrays.setAll(leastWaits, k -> data.waits(k, data.ownArrivals(k), 0));
    for (int c = 0; c < data.products; c++) {
      for (int i = 0; i < data.nodes; i++) {
        for (int j = 0; j < data.nodes; j++) {
          Relaxation.checkTime(deadline);
          if (data.flow[c][i][j] > 0) {
            onePath(c, i, j, leastWaits);
          }
        }
      }
    }
    model.minimize(cost);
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
    Variable[][] served = new Variable[data.nodes][data.modes];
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
            oneMode(c, k, l, served);
          }
        }
      }
    }
  }

  private void oneMode(int c, int k, int l, Variable[][] served) {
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

  /** (7): a pair takes one path, which is between its two hubs and in its link's mode. */
  private void onePath(int c, int i, int j, double[][] leastWaits) {
    Expression[] first = new Expression[data.nodes];
    Expression[] last = new Expression[data.nodes];
    Arrays.setAll(first, k -> new Expression().add(-1, allocated[c][i][k]));
    Arrays.setAll(last, l -> new Expression().add(-1, allocated[c][j][l]));
    for (int k : hubs) {
      for (int l : hubs) {
        // A node that is the other's hub is its own too.
        boolean possible =
            data.reaches(c, i, k) && data.reaches(c, j, l) && (k == l || (k != j && l != i));
        for (int m = 0; possible && m < (k == l ? 1 : data.modes); m++) {
          Link link = new Link(c, k, l, m);
          if (data.tripTime(i, j, link, leastWaits[k][c], leastWaits[l][c]) <= latest) {
            Variable x = addPath(i, j, link);
            first[k].add(x);
            last[l].add(x);
          }
        }
      }
    }
    for (int k : hubs) {
      model.equalTo("first_" + c + "_" + i + "_" + j + "_" + k, first[k], 0);
      model.equalTo("last_" + c + "_" + i + "_" + j + "_" + k, last[k], 0);
    }
  }

  private Variable addPath(int i, int j, Link link) {
    Variable x = model.addBinary("x_" + paths.size());
    paths.add(new Path(i, j, link, x));
    Variable y = modes.get(link);
    if (y != null) {
      cost.add(
          data.flow[link.product()][i][j]
              * data.linkCost(link.product(), link.from(), link.to(), link.mode()),
          x);
      model.atMost("mode_" + x.name(), new Expression().add(x).add(-1, y), 0);
    }
    return x;
  }

  private Expression open(int hub) {
    Expression open = new Expression();
    Arrays.stream(built[hub]).forEach(open::add);
    return open;
  }

  @Override
  public LinearModel model() {
    return model;
  }

  @Override
  public PriorityQueueDesign read(Solution solution) {
    List<Allocation> allocations = new ArrayList<>();
    for (Variable[][] product : allocated) {
      allocations.add(
          Allocation.of(Arrays.stream(product).mapToInt(node -> chosen(node, solution)).toArray()));
    }
    Map<Integer, Integer> levels = new HashMap<>();
    for (int hub : allocations.get(0).hubs()) {
      levels.put(hub, chosen(built[hub], solution));
    }
    List<Link> links =
        paths.stream()
            .filter(path -> path.link.from() != path.link.to() && solution.value(path.x) > 0.5)
            .map(Path::link)
            .distinct()
            .toList();
    return new PriorityQueueDesign(allocations, levels, links);
  }

  @Override
  public void cutOff(PriorityQueueDesign design) {
    new QueueCuts(data, model, allocated, latest, design).add(built, paths);
  }

  @Override
  public Map<Variable, Double> start(PriorityQueueDesign design) {
    Map<Variable, Double> values = new HashMap<>();
    for (int c = 0; c < data.products; c++) {
      for (int i = 0; i < data.nodes; i++) {
        values.put(allocated[c][i][design.allocations().get(c).hubOf(i)], 1.0);
      }
    }
    design.levels().forEach((hub, level) -> values.put(built[hub][level], 1.0));
    modes.forEach((link, y) -> values.put(y, design.links().contains(link) ? 1.0 : 0.0));
    return values;
  }

  private static int chosen(Variable[] options, Solution solution) {
    int chosen = 0;
    while (solution.value(options[chosen]) < 0.5) {
      chosen++;
    }
    return chosen;
  }
}
