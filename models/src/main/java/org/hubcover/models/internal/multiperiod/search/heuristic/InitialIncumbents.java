package org.hubcover.models.internal.multiperiod.search.heuristic;

import static org.hubcover.epsilon.Tolerance.ROUNDING;
import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.Arrays;
import java.util.List;
import org.hubcover.epsilon.Step;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Allocation;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.internal.multiperiod.MultiPeriodEvaluator;
import org.hubcover.models.internal.multiperiod.search.allocation.PeriodLayout;
import org.hubcover.models.internal.multiperiod.search.incumbent.EvaluatedDesign;
import org.hubcover.models.internal.multiperiod.search.incumbent.Incumbents;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;

/**
 * Starts the incumbents with what is known before any search, so even an early stop has a design.
 */
public final class InitialIncumbents {
  private final MultiPeriodInstance instance;
  private final MultiPeriodEvaluator evaluator;
  private final HubCosts costs;
  private final Incumbents incumbents;

  public InitialIncumbents(MultiPeriodInstance instance, HubCosts costs, Incumbents incumbents) {
    this.instance = instance;
    evaluator = new MultiPeriodEvaluator(instance);
    this.costs = costs;
    this.incumbents = incumbents;
  }

  /**
   * Adds a design of cheap hubs, if it happens to keep the rules, and the limits of cost and flow.
   */
  public void addTrivialDesignAndBounds(double leastCost) {
    double flow = 0;
    for (Period period : instance.periods()) {
      for (int i = 0; i < instance.size(); i++) {
        for (int j = 0; j < instance.size(); j++) {
          flow += i == j ? 0 : period.flow().get(i, j);
        }
      }
    }
    CheapPlans.first(costs, (t, hubs) -> true)
        .map(
            plan ->
                new MultiPeriodDesign(
                    Arrays.stream(plan)
                        .map(
                            hubs ->
                                Allocation.of(
                                    PeriodLayout.nearest(
                                        instance.distance(), costs.sites.get(0), hubs)))
                        .toList()))
        .filter(design -> evaluator.evaluate(design).isFeasible())
        .ifPresent(this::add);
    incumbents.prove(Double.POSITIVE_INFINITY, ROUNDING.above(flow));
    incumbents.prove(Math.nextDown(leastCost * (1 - TOTAL_ROUNDING)), Double.NEGATIVE_INFINITY);
  }

  /** Adds the designs and the bounds of an earlier run. */
  public void addSteps(List<Step<MultiPeriodDesign>> steps) {
    for (Step<MultiPeriodDesign> step : steps) {
      EvaluatedDesign design = add(step.point().design());
      incumbents.prove(step.limit(), design.flow());
      incumbents.prove(ROUNDING.below(design.cost()), Math.nextDown(ROUNDING.below(design.flow())));
    }
  }

  private EvaluatedDesign add(MultiPeriodDesign published) {
    PeriodLayout[] layouts = new PeriodLayout[costs.periods];
    for (int t = 0; t < layouts.length; t++) {
      Allocation allocation = published.periods().get(t);
      double flow = evaluator.coveredFlow(instance.periods().get(t).flow(), allocation);
      layouts[t] = new PeriodLayout(allocation.hubs(), allocation.toArray(), flow);
    }
    EvaluatedDesign design = EvaluatedDesign.of(layouts, costs);
    incumbents.offer(design);
    return design;
  }
}
