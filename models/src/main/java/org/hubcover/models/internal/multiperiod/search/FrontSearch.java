package org.hubcover.models.internal.multiperiod.search;

import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.List;
import org.hubcover.epsilon.Window;
import org.hubcover.models.internal.multiperiod.search.branching.HubBranching;
import org.hubcover.models.internal.multiperiod.search.branching.StaticDesigns;
import org.hubcover.models.internal.multiperiod.search.heuristic.ParetoLocalSearch;
import org.hubcover.models.internal.multiperiod.search.incumbent.EvaluatedDesign;
import org.hubcover.models.internal.multiperiod.search.incumbent.Incumbents;
import org.hubcover.models.internal.multiperiod.search.incumbent.ProofGoal;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.pricing.SetPrices;

/** The steps of the search in order. Each leaves its designs and its bounds with the incumbents. */
final class FrontSearch {
  /** Branching goes by bands of price, so that a stop leaves the cheap points proven. */
  private static final int MOST_BANDS = 4;

  /**
   * A long search first shows these gaps, so that a stop has bounds, while each takes few splits.
   */
  private static final double[] EARLY_GAPS = {0.32, 0.16, 0.08, 0.04, 0.02, 0.01};

  private static final int SPLITS_OF_AN_EARLY_GAP = 300_000;
  private static final int FEW_SPLITS = 10_000;
  private static final int SETS_AN_EARLY_SPLIT = 5000;

  private final SearchContext context;
  private final Incumbents incumbents;
  private final Runnable onProof;

  /** {@code onProof} runs whenever more has been proven. */
  FrontSearch(SearchContext context, Runnable onProof) {
    this.context = context;
    this.onProof = onProof;
    incumbents = context.incumbents();
  }

  /** Finds good designs, with no proof. */
  void start() {
    incumbents.allowFor(context.tables().noise());
    incumbents.prove(
        Double.POSITIVE_INFINITY, context.tables().allPeriods.total + context.tables().noise());
    new ParetoLocalSearch(context).improve();
    DynamicDesigns dynamic = new DynamicDesigns(context, PeriodScan.whole(context));
    if (dynamic.mayMatter()) {
      dynamic.recombine();
    }
  }

  /** Bounds the front with some wider gaps than the goal's, for as long as that is quick. */
  void boundRoughly(ProofGoal goal, double sets) {
    for (double gap : EARLY_GAPS) {
      long before = context.covers().work.effort();
      if (gap >= 2 * goal.gap()) {
        afterStaticDesigns(goal.withGap(gap), 1).bound(gap, onProof);
      }
      if (context.covers().work.effort() - before
          > Math.min(SPLITS_OF_AN_EARLY_GAP, Math.max(FEW_SPLITS, sets / SETS_AN_EARLY_SPLIT))) {
        return;
      }
    }
  }

  /** Shows all that a goal asks for. */
  void reach(ProofGoal goal) {
    afterStaticDesigns(goal, MOST_BANDS).settle(onProof);
    incumbents.proveUpTo(Double.POSITIVE_INFINITY);
  }

  /**
   * Does one of some parts of the work on the whole front. What it leaves with the incumbents as
   * proven holds only once all parts are joined. Changes of hubs start from the incumbents that all
   * parts have in common.
   */
  void doPart(int part, int parts) {
    Incumbents shared = incumbents.copy();
    searchStaticDesigns(Double.NEGATIVE_INFINITY, MOST_BANDS, part, parts);
    boolean split = true;
    try {
      SearchContext common = context.with(shared);
      new DynamicDesigns(common, new SplitScan(common, part, parts)).settle(() -> {});
    } catch (SplitScan.Failure failure) {
      split = false;
    } finally {
      shared.designs().forEach(incumbents::offer);
    }
    if (!split) {
      new DynamicDesigns(context, PeriodScan.whole(context)).settle(() -> {});
    }
    incumbents.proveUpTo(Double.POSITIVE_INFINITY);
  }

  /** Searches the static designs for a goal, and returns the search of the others. */
  private DynamicDesigns afterStaticDesigns(ProofGoal goal, int mostBands) {
    incumbents.aimAt(goal);
    DynamicDesigns dynamic = new DynamicDesigns(context, PeriodScan.whole(context));
    searchStaticDesigns(Math.nextDown(dynamic.leastCost()), mostBands, 0, 1);
    return dynamic;
  }

  /** Searches the designs that keep their hubs. Up to {@code onlyStatic}, there are no others. */
  private void searchStaticDesigns(double onlyStatic, int mostBands, int part, int parts) {
    List<SetPrices> sizes = context.prices().ofStaticDesigns();
    if (sizes.isEmpty() || incumbents.cutoffs().isEmpty()) {
      return;
    }
    StaticDesigns visitor = new StaticDesigns(context);
    double laterFlow =
        parts > 1 || context.periods() == 1
            ? Double.POSITIVE_INFINITY
            : incumbents.cutoffs().flowAt(Math.nextUp(onlyStatic));
    List<HubBranching<StaticDesigns>> branchings =
        sizes.stream()
            .map(
                prices ->
                    new HubBranching<>(
                            context,
                            prices,
                            context.costs().sites.get(0),
                            context.tables().allPeriods,
                            visitor)
                        .notingFor(laterFlow)
                        .only(part, parts))
            .toList();
    double low = Double.NEGATIVE_INFINITY;
    double[] edges = bandEdges(sizes, mostBands);
    for (int band = 0; band < edges.length; band++) {
      for (HubBranching<StaticDesigns> branching : branchings) {
        branching.scan(
            new Window(low, edges[band]),
            context.progress("scanning hub sets", band, edges.length));
      }
      incumbents.proveUpTo(Math.min(edges[band] * (1 - SHORT_SUM_ROUNDING), onlyStatic));
      onProof.run();
      low = edges[band];
    }
  }

  /**
   * Returns rising prices that end at infinity. The others lie among the designs that are known.
   */
  private double[] bandEdges(List<SetPrices> sizes, int mostBands) {
    double least = sizes.stream().mapToDouble(SetPrices::least).min().orElseThrow();
    double most = sizes.stream().mapToDouble(SetPrices::most).max().orElseThrow();
    double known = least;
    for (EvaluatedDesign design : incumbents.designs()) {
      known = design.cost() <= most ? Math.max(least, design.cost()) : known;
    }
    int bands =
        (int)
            Math.min(
                mostBands,
                Math.max(2, Math.log10(sizes.stream().mapToDouble(SetPrices::sets).sum()) - 2));
    double[] edges = new double[bands];
    for (int band = 1; band < bands; band++) {
      edges[band - 1] = least + (known - least) * band / bands;
    }
    edges[bands - 1] = Double.POSITIVE_INFINITY;
    return edges;
  }
}
