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
  /**
   * How far a set's flow in one period tends to stray from its mean, as a share of the flow that
   * the best sets cover or miss.
   */
  private static final double STRAY = 0.02;

  private record Loss(int[] hubs, double share) {}

  private final SearchContext context;
  private final Incumbents incumbents;
  private final double laterCutoff;
  private final List<EvaluatedDesign> found = new ArrayList<>();
  private final List<Loss> losses = new ArrayList<>();

  /**
   * Where changes of hubs must later beat some flow, it notes for them what sets lose. That flow
   * may be infinite.
   */
  public StaticDesigns(SearchContext context, double flowToBeatLater) {
    this(
        context,
        context.incumbents(),
        Double.isInfinite(flowToBeatLater)
            ? Double.POSITIVE_INFINITY
            : flowToBeatLater
                - STRAY
                    * Math.max(
                        0,
                        Math.min(
                            flowToBeatLater, context.tables().allPeriods.total - flowToBeatLater)));
  }

  private StaticDesigns(SearchContext context, Incumbents incumbents, double laterCutoff) {
    this.context = context;
    this.incumbents = incumbents;
    this.laterCutoff = laterCutoff;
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
    if (laterCutoff < Double.POSITIVE_INFINITY && context.periods() > 1) {
      AllocationSubproblem.Screening screening =
          subproblem.screen(hubs, Math.min(cutoff, laterCutoff), AllocationSubproblem.EXACT);
      losses.add(new Loss(hubs, screening.share()));
      if (screening.flow() <= cutoff) {
        return false;
      }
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
  public StaticDesigns fork() {
    return new StaticDesigns(context, incumbents.copy(), laterCutoff);
  }

  @Override
  public void join(StaticDesigns fork) {
    fork.found.forEach(incumbents::offer);
    fork.losses.forEach(loss -> context.covers().losses.add(loss.hubs(), loss.share()));
  }
}
