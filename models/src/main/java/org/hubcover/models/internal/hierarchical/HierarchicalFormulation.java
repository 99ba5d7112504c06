package org.hubcover.models.internal.hierarchical;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hubcover.models.Allocation;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.internal.SiteRows;
import org.hubcover.models.internal.hierarchical.TreeVariables.Place;
import org.hubcover.models.internal.layouts.Relaxation;
import org.hubcover.models.internal.layouts.Site;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Variable;

/**
 * The MILP of Karimi, Eydi and Korani (2014) for one limit on time. It is exact but for a solver's
 * tolerance, which {@link #cutOff} makes up for.
 */
final class HierarchicalFormulation implements Relaxation<HierarchicalDesign> {
  /**
   * The choices in writing the model.
   *
   * @param pairs whether routing is by {@link PairRouting}, and not by {@link BackboneFlows}
   * @param whole whether every variable must be an integer
   * @param flowCuts whether (8) is added
   * @param centralCuts whether (10) is added
   */
  record Style(boolean pairs, boolean whole, boolean flowCuts, boolean centralCuts) {}

  private final LinearModel model = new LinearModel();
  private final Hierarchy data;
  private final double latest;
  private final Deadline deadline;
  private final TreeVariables x;

  HierarchicalFormulation(
      Hierarchy data, Style style, double limit, Predicate<Site> allowed, Deadline deadline) {
    this.data = data;
    this.deadline = deadline;
    latest = data.latest(limit);
    x = new TreeVariables(data, model, latest, allowed, deadline);
    onePlaceForEachNode();
    onlyOpenHubs();
    onlyOpenCentralHubs();
    hubCounts();
    SiteRows.add(model, data.rules, "", j -> x.any(j, at -> at.hub() == j));
    if (style.centralCuts) {
      centralHubsServeThemselves();
    }
    capacities();
    if (latest < Double.POSITIVE_INFINITY) {
      new PathTimeRows(data, model, x, style.whole, deadline).add(latest);
    }
    Expression routing =
        style.pairs
            ? new PairRouting(data, model, x, style.whole, deadline).cost()
            : new BackboneFlows(data, model, x, deadline).cost(style.flowCuts);
    model.minimize(accessCost().add(1, routing));
  }

  /** The first term of (1). */
  private Expression accessCost() {
    Expression cost = new Expression();
    for (Place at : x.all()) {
      cost.add(data.accessCost(at.node(), at.hub()), at.x());
    }
    return cost;
  }

  /** (2). */
  private void onePlaceForEachNode() {
    for (int i = 0; i < data.nodes; i++) {
      model.equalTo("place_" + i, x.any(i, place -> true), 1);
    }
  }

  /** (3). */
  private void onlyOpenHubs() {
    for (Place at : x.all()) {
      Relaxation.checkTime(deadline);
      if (at.node() != at.hub()) {
        model.atLeast(
            "hub_" + at.x().name(), x.x(at.hub(), at.hub(), at.central()).add(-1, at.x()), 0);
      }
    }
  }

  /** (4), for every node: that is valid too, and much stronger than for the hubs alone. */
  private void onlyOpenCentralHubs() {
    for (int i = 0; i < data.nodes; i++) {
      Relaxation.checkTime(deadline);
      for (int l : x.centrals) {
        if (i != l) {
          model.atLeast("central_" + i + "_" + l, x.x(l, l, l).add(-1, x.under(i, l)), 0);
        }
      }
    }
  }

  /** (5) and (6). */
  private void hubCounts() {
    model.equalTo("hubs", total(at -> at.node() == at.hub() ? 1 : 0), data.instance.hubs());
    model.equalTo(
        "central_hubs",
        total(at -> at.node() == at.hub() && at.hub() == at.central() ? 1 : 0),
        data.instance.centralHubs());
  }

  /** (10). Whole solutions meet it anyway, by (2) to (4). */
  private void centralHubsServeThemselves() {
    for (Place at : x.all()) {
      if (at.node() == at.central() && at.hub() != at.central()) {
        model.setBounds(at.x(), 0, 0);
      }
    }
  }

  /** (14) and (15), as shares of all flow. Only an open hub has capacity. */
  private void capacities() {
    for (int j : x.hubs) {
      if (data.hubCapacity[j] < data.totalFlow) {
        Expression load = total(at -> at.hub() == j ? data.sent[at.node()] : 0);
        fit("hub_capacity_" + j, load, data.hubCapacity[j], x.any(j, at -> at.hub() == j));
      }
    }
    for (int l : x.centrals) {
      if (data.centralCapacity[l] < data.totalFlow) {
        Expression load =
            total(at -> at.central() == l ? data.centralLoad(at.node(), at.hub()) : 0);
        fit("central_capacity_" + l, load, data.centralCapacity[l], x.x(l, l, l));
      }
    }
  }

  private void fit(String name, Expression load, double capacity, Expression open) {
    model.atMost(name, new Expression().add(1 / data.totalFlow, load.add(-capacity, open)), 0);
  }

  private Expression total(ToDoubleFunction<Place> coefficient) {
    Relaxation.checkTime(deadline);
    Expression total = new Expression();
    for (int i = 0; i < data.nodes; i++) {
      total.add(1, x.sum(i, coefficient));
    }
    return total;
  }

  @Override
  public LinearModel model() {
    return model;
  }

  @Override
  public HierarchicalDesign read(Solution solution) {
    int[] hubOf = new int[data.nodes];
    int[] centralOf = new int[data.nodes];
    for (Place at : x.all()) {
      if (solution.value(at.x()) > 0.5) {
        hubOf[at.node()] = at.hub();
        centralOf[at.node()] = at.central();
      }
    }
    return new HierarchicalDesign(Allocation.of(hubOf), Allocation.of(centralOf));
  }

  @Override
  public void cutOff(HierarchicalDesign design) {
    Expression same = new Expression();
    for (int i = 0; i < data.nodes; i++) {
      int hub = design.allocation().hubOf(i);
      int central = design.central().hubOf(i);
      same.add(1, x.x(i, hub, central));
      // While node i stays in its place, no other may take one that it cannot reach in time.
      double up = data.timeUp(i, hub, central);
      Predicate<Place> late =
          to ->
              up
                      + data.timeAcross(central, to.central())
                      + data.timeDown(to.node(), to.hub(), to.central())
                  > latest;
      for (int r = 0; r < data.nodes; r++) {
        if (r != i && x.of(r).stream().anyMatch(to -> isTaken(to, design) && late.test(to))) {
          model.atMost(
              "late_" + model.rows().size(), x.any(r, late).add(1, x.x(i, hub, central)), 1);
        }
      }
    }
    model.atMost("other_" + model.rows().size(), same, data.nodes - 1);
  }

  @Override
  public Map<Variable, Double> start(HierarchicalDesign design) {
    Map<Variable, Double> values = new HashMap<>();
    x.all().forEach(at -> values.put(at.x(), isTaken(at, design) ? 1.0 : 0.0));
    return values;
  }

  private static boolean isTaken(Place at, HierarchicalDesign design) {
    return design.allocation().hubOf(at.node()) == at.hub()
        && design.central().hubOf(at.node()) == at.central();
  }
}
