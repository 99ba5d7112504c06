package org.hubcover.models.internal.multiperiod.search;

import static org.hubcover.epsilon.Tolerance.ROUNDING;

import java.util.Arrays;
import java.util.List;
import org.hubcover.epsilon.Step;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.internal.multiperiod.CheapestPlan;
import org.hubcover.models.internal.multiperiod.MultiPeriodEvaluator;

/** Fills an archive with what is known before any search, so even an early stop has a design. */
final class Seeds {
  private final MultiPeriodInstance instance;
  private final Costs costs;
  private final Archive archive;

  Seeds(MultiPeriodInstance instance, Costs costs, Archive archive) {
    this.instance = instance;
    this.costs = costs;
    this.archive = archive;
  }

  /** Adds the design of the nodes that are cheapest to open, and the limits of cost and flow. */
  void addPlainFacts() {
    int[] nodes = Order.ascending(costs.open[0]);
    Allocation[] periods = new Allocation[costs.counts.length];
    double flow = 0;
    for (int t = 0; t < periods.length; t++) {
      int[] hubs = Arrays.copyOf(nodes, costs.counts[t]);
      periods[t] = Allocation.of(Layout.nearest(instance.distance(), instance.size(), hubs));
      for (int i = 0; i < nodes.length; i++) {
        for (int j = 0; j < nodes.length; j++) {
          flow += i == j ? 0 : instance.periods().get(t).flow().get(i, j);
        }
      }
    }
    add(new MultiPeriodDesign(List.of(periods)));
    archive.prove(Double.POSITIVE_INFINITY, ROUNDING.above(flow));
    archive.prove(
        Math.nextDown(CheapestPlan.cost(instance) * (1 - 1e-12)), Double.NEGATIVE_INFINITY);
  }

  /** Adds the designs and the proofs of an earlier run. */
  void addSteps(List<Step<MultiPeriodDesign>> steps) {
    for (Step<MultiPeriodDesign> step : steps) {
      Design design = add(step.point().design());
      archive.prove(step.limit(), design.flow());
      archive.prove(ROUNDING.below(design.cost()), Math.nextDown(ROUNDING.below(design.flow())));
    }
  }

  private Design add(MultiPeriodDesign published) {
    Layout[] layouts = new Layout[costs.counts.length];
    for (int t = 0; t < layouts.length; t++) {
      Allocation allocation = published.periods().get(t);
      MultiPeriodInstance period =
          new MultiPeriodInstance(
              instance.name(),
              instance.nodes(),
              instance.distance(),
              instance.alpha(),
              instance.radius(),
              instance.allocation(),
              List.of(instance.periods().get(t)));
      double flow =
          -new MultiPeriodEvaluator(period)
              .evaluate(new MultiPeriodDesign(List.of(allocation)))
              .first();
      layouts[t] = new Layout(allocation.hubs(), allocation.toArray(), flow);
    }
    Design design = Design.of(layouts, costs);
    archive.offer(design);
    return design;
  }
}
