package org.hubcover.models.internal.multiperiod.milp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hubcover.models.Allocation;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Variable;

/** The compact way to count covered flow: one variable h for each demand, and no path variables. */
public final class Covering {
  private record Covered(int period, Coverage.Demand demand, Variable variable) {}

  private record HubPair(int period, int first, int second) {}

  private final HubUse routing;
  private final HubPlan plan;
  private final LinearModel model;
  private final Coverage coverage;
  private final List<Covered> covered = new ArrayList<>();
  private final Map<HubPair, Variable> bothOpen = new LinkedHashMap<>();

  /** Adds the variables and rows. With single allocation every node must be allocated. */
  public Covering(HubUse routing, Coverage coverage, Deadline deadline) {
    this.routing = routing;
    this.coverage = coverage;
    plan = routing.plan();
    model = plan.model();
    for (int t = 0; t < plan.periods(); t++) {
      for (Coverage.Demand demand : coverage.merged(t)) {
        OutOfTime.check(deadline);
        Variable h = model.addBinary(HubPlan.name("h", demand.from(), demand.to(), t));
        covered.add(new Covered(t, demand, h));
        if (routing.isSingle()) {
          coverByAllocations(t, demand.from(), demand.to(), h);
        } else {
          coverByOpenHubs(t, demand.from(), demand.to(), h);
        }
      }
    }
  }

  /** Returns the covered flow, with each demand's flow as {@code weight} restates it. */
  public Expression flow(DoubleUnaryOperator weight) {
    Expression flow = new Expression();
    covered.forEach(each -> flow.add(weight.applyAsDouble(each.demand().flow()), each.variable()));
    return flow;
  }

  /** Returns the same for one period. */
  public Expression flow(int period, DoubleUnaryOperator weight) {
    Expression flow = new Expression();
    covered.stream()
        .filter(each -> each.period() == period)
        .forEach(each -> flow.add(weight.applyAsDouble(each.demand().flow()), each.variable()));
    return flow;
  }

  public void describe(MultiPeriodDesign design, Map<Variable, Double> values) {
    routing.describe(design, values);
    List<int[]> hubs = design.periods().stream().map(Allocation::hubs).toList();
    for (Covered each : covered) {
      Allocation allocation = design.periods().get(each.period());
      int i = each.demand().from();
      int j = each.demand().to();
      boolean is =
          routing.isSingle()
              ? coverage.reaches(i, allocation.hubOf(i), allocation.hubOf(j), j)
              : coverage.anyPath(each.demand(), hubs.get(each.period()));
      values.put(each.variable(), is ? 1.0 : 0.0);
    }
    bothOpen.forEach(
        (pair, both) -> {
          Allocation allocation = design.periods().get(pair.period());
          values.put(
              both, allocation.isHub(pair.first()) && allocation.isHub(pair.second()) ? 1.0 : 0.0);
        });
  }

  /** (46): if j uses hub l, then i must use a hub from which the path through l is short enough. */
  private void coverByAllocations(int t, int i, int j, Variable h) {
    HubChoices choices = plan.choices(t);
    int[] firsts = IntStream.range(0, plan.size()).filter(k -> choices.mayUse(i, k)).toArray();
    for (int l = 0; l < plan.size(); l++) {
      if (!choices.mayUse(j, l)) {
        continue;
      }
      Expression row = new Expression().add(h).add(routing.uses(t, j, l));
      int usable = 0;
      for (int k : firsts) {
        if (coverage.reaches(i, k, l, j)) {
          row.add(-1, routing.uses(t, i, k));
          usable++;
        }
      }
      if (usable < firsts.length) {
        model.atMost(HubPlan.name("cover", i, j, l, t), row, 1);
      }
    }
  }

  /** With multiple allocation: one open hub that suffices alone, or two that do together. */
  private void coverByOpenHubs(int t, int i, int j, Variable h) {
    Expression row = new Expression().add(h);
    for (int k = 0; k < plan.size(); k++) {
      if (coverage.reaches(i, k, k, j)) {
        row.add(-1, plan.open(t, k));
        continue;
      }
      for (int l = 0; l < k; l++) {
        if (!coverage.reaches(i, l, l, j)
            && (coverage.reaches(i, k, l, j) || coverage.reaches(i, l, k, j))) {
          row.add(-1, bothOpen.computeIfAbsent(new HubPair(t, l, k), this::requireBothOpen));
        }
      }
    }
    model.atMost(HubPlan.name("cover", i, j, t), row, 0);
  }

  private Variable requireBothOpen(HubPair pair) {
    Variable both = model.addBinary(HubPlan.name("w", pair.first(), pair.second(), pair.period()));
    for (int hub : new int[] {pair.first(), pair.second()}) {
      model.atMost(
          HubPlan.name(both.name() + "_needs", hub),
          new Expression().add(both).add(-1, plan.open(pair.period(), hub)),
          0);
    }
    return both;
  }
}
