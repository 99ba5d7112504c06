package org.hubcover.models.internal.multiperiod.search.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.allocation.PeriodLayout;
import org.hubcover.models.internal.multiperiod.search.incumbent.EvaluatedDesign;
import org.hubcover.models.internal.multiperiod.search.incumbent.Incumbents;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;

/** Adds the static designs, which keep their hubs in all periods, to the incumbents. */
public final class StaticDesigns implements HubSetVisitor<StaticDesigns> {
  private final SearchContext context;
  private final Incumbents incumbents;

  private final List<EvaluatedDesign> found = new ArrayList<>();

  public StaticDesigns(SearchContext context) {
    this(context, context.incumbents());
  }

  private StaticDesigns(SearchContext context, Incumbents incumbents) {
    this.context = context;
    this.incumbents = incumbents;
  }

  @Override
  public double cutoff(double price) {
    return incumbents.cutoffs().flowAt(price);
  }

  @Override
  public boolean visit(AllocationSubproblem subproblem, int[] hubs, double price, double bound) {
    int[][] periods = new int[context.periods()][];
    Arrays.fill(periods, hubs);
    double cost = context.costs().of(periods);
    double cutoff = cost == Double.POSITIVE_INFINITY ? cost : cutoff(cost);
    if (bound <= cutoff) {
      return false;
    }
    PeriodLayout[] layouts = subproblem.best(periods, cutoff, AllocationSubproblem.EXACT);
    if (layouts != null) {
      add(layouts);
    }
    return layouts != null;
  }

  /** Offers a design to the incumbents. */
  public void add(PeriodLayout[] layouts) {
    EvaluatedDesign design = EvaluatedDesign.of(layouts, context.costs());
    incumbents.offer(design);
    found.add(design);
  }

  @Override
  public String describeCutoffs() {
    return incumbents.cutoffs().describe();
  }

  @Override
  public StaticDesigns fork() {
    return new StaticDesigns(context, incumbents.copy());
  }

  @Override
  public void join(StaticDesigns fork) {
    fork.found.forEach(incumbents::offer);
  }
}
