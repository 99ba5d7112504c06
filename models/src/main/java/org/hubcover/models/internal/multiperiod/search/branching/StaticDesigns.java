package org.hubcover.models.internal.multiperiod.search.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.allocation.PeriodLayout;
import org.hubcover.models.internal.multiperiod.search.incumbent.EvaluatedDesign;
import org.hubcover.models.internal.multiperiod.search.incumbent.Incumbents;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;

/** Adds the static designs, which keep their hubs in all periods, to the incumbents. */
public final class StaticDesigns implements HubSetVisitor<StaticDesigns> {
  private final HubCosts costs;
  private final Incumbents incumbents;
  private final List<EvaluatedDesign> found = new ArrayList<>();

  public StaticDesigns(HubCosts costs, Incumbents incumbents) {
    this.costs = costs;
    this.incumbents = incumbents;
  }

  @Override
  public double cutoff(double price) {
    return incumbents.cutoffs().flowAt(price);
  }

  @Override
  public boolean visit(AllocationSubproblem subproblem, int[] hubs, double price, double bound) {
    int[][] periods = new int[costs.periods][];
    Arrays.fill(periods, hubs);
    return consider(subproblem, periods, costs.of(periods), AllocationSubproblem.EXACT);
  }

  /** Adds the design with these hubs in each period, if it exceeds the cutoff, and says whether it does. */
  public boolean consider(AllocationSubproblem subproblem, int[][] hubs, double cost, long effort) {
    double cutoff = cost == Double.POSITIVE_INFINITY ? cost : cutoff(cost);
    PeriodLayout[] layouts =
        cutoff == Double.POSITIVE_INFINITY ? null : subproblem.best(hubs, cutoff, effort);
    if (layouts != null) {
      EvaluatedDesign design = EvaluatedDesign.of(layouts, costs);
      incumbents.offer(design);
      found.add(design); }
return layouts != null;
  }

  @Override
  public StaticDesigns fork() {
    return new StaticDesigns(costs, incumbents.copy());
  }

  @Override
  public void join(StaticDesigns fork) {
    fork.found.forEach(incumbents::offer);
  }
}
