package org.hubcover.models.internal.priorityqueue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hubcover.models.Allocation;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.PriorityQueueDesign.Link;
import org.hubcover.models.internal.priorityqueue.QueueMaster.Path;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Variable;

/**
 * The cuts against one design. More flow at a hub never shortens a wait there, so if some of the
 * design's allocations overload a hub or make a path late, they do so in every design that has
 * them.
 */
final class QueueCuts {
  private record Load(int product, int node, int hub) {}

  private final QueueNetwork data;
  private final LinearModel model;
  private final Variable[][][] allocated;
  private final double latest;
  private final PriorityQueueDesign design;

  QueueCuts(
      QueueNetwork data,
      LinearModel model,
      Variable[][][] allocated,
      double latest,
      PriorityQueueDesign design) {
    this.data = data;
    this.model = model;
    this.allocated = allocated;
    this.latest = latest;
    this.design = design;
  }

  void add(Variable[][] built, List<Path> paths) {
    design.levels().forEach((hub, level) -> overload(hub, level, built[hub]));
    Expression same = new Expression();
    for (Path path : paths) {
      if (isTaken(path)) {
        same.add(path.x());
        latePath(path, paths);
      }
    }
    // Where only rounding makes the design fail, no cut above applies.
    long trips = 0;
    for (int c = 0; c < data.products; c++) {
      for (int i = 0; i < data.nodes; i++) {
        same.add(allocated[c][i][design.allocations().get(c).hubOf(i)]);
        for (double flow : data.flow[c][i]) {
          trips += flow > 0 ? 1 : 0;
        }
      }
    }
    design.levels().forEach((hub, level) -> same.add(built[hub][level]));
    cut(same, trips + (long) data.products * data.nodes + design.levels().size() - 1);
  }

  /** A solver's tolerance lets a load equal sμ, at which the queue is not stable. */
  private void overload(int hub, int level, Variable[] levels) {
    List<Load> loads = loadsAt(hub, hub);
    double total = 0;
    for (double rate : arrivals(hub, loads)) {
      total += rate;
    }
    if (total > data.capacity(hub, level)) {
      Expression row = sum(loads);
      for (int q = 0; q < levels.length; q++) {
        row.add(total > data.capacity(hub, q) ? 1 : 0, levels[q]);
      }
      cut(row, loads.size());
    }
  }

  private void latePath(Path path, List<Path> paths) {
    List<Load> loads = loadsAt(path.link().from(), path.link().to());
    if (!isLate(path, loads)) {
      return;
    }
    // The fewer allocations a cut names, the more designs it rules out. Light ones go first.
    List<Load> lightestFirst = new ArrayList<>(loads);
    lightestFirst.sort(Comparator.comparingDouble(load -> data.sent[load.product][load.node]));
    for (Load load : lightestFirst) {
      if (!isImplied(load, path)
          && isLate(path, loads.stream().filter(other -> !other.equals(load)).toList())) {
        loads.remove(load);
      }
    }
    List<Load> named = loads.stream().filter(load -> !isImplied(load, path)).toList();
    Expression row = sum(named);
    for (Path other : paths) {
      if (differsOnlyInMode(other, path) && isLate(other, loads)) {
        row.add(other.x());
      }
    }
    cut(row, named.size());
  }

  private boolean isLate(Path path, List<Load> loads) {
    Link link = path.link();
    double first = data.waits(link.from(), arrivals(link.from(), loads), 0)[link.product()];
    double last = data.waits(link.to(), arrivals(link.to(), loads), 0)[link.product()];
    return data.tripTime(path.origin(), path.destination(), link, first, last) > latest;
  }

  /** Whoever takes a path has allocated its two ends, and its hubs to themselves. */
  private static boolean isImplied(Load load, Path path) {
    return load.node == load.hub
        || (load.product == path.link().product()
            && (load.node == path.origin() || load.node == path.destination()));
  }

  private static boolean differsOnlyInMode(Path one, Path other) {
    return one.origin() == other.origin()
        && one.destination() == other.destination()
        && one.link().product() == other.link().product()
        && one.link().from() == other.link().from()
        && one.link().to() == other.link().to();
  }

  private boolean isTaken(Path path) {
    Link link = path.link();
    Allocation allocation = design.allocations().get(link.product());
    return allocation.hubOf(path.origin()) == link.from()
        && allocation.hubOf(path.destination()) == link.to()
        && (link.from() == link.to() || design.links().contains(link));
  }

  private List<Load> loadsAt(int oneHub, int otherHub) {
    List<Load> loads = new ArrayList<>();
    for (int c = 0; c < data.products; c++) {
      for (int i = 0; i < data.nodes; i++) {
        int hub = design.allocations().get(c).hubOf(i);
        if ((hub == oneHub || hub == otherHub) && data.sent[c][i] > 0) {
          loads.add(new Load(c, i, hub));
        }
      }
    }
    return loads;
  }

  private double[] arrivals(int hub, List<Load> loads) {
    double[] arrivals = new double[data.products];
    for (Load load : loads) {
      arrivals[load.product] += load.hub == hub ? data.sent[load.product][load.node] : 0;
    }
    return arrivals;
  }

  private Expression sum(List<Load> loads) {
    Expression sum = new Expression();
    loads.forEach(load -> sum.add(allocated[load.product][load.node][load.hub]));
    return sum;
  }

  private void cut(Expression row, long most) {
    model.atMost("cut_" + model.rows().size(), row, (double) most);
  }
}
