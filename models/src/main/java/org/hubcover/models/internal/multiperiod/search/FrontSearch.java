package org.hubcover.models.internal.multiperiod.search;

import static org.hubcover.solver.spi.Tolerances.CLEAR_DIFFERENCE;
import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.Arrays;
import java.util.List;
import org.hubcover.models.internal.multiperiod.search.branching.HubBranching;
import org.hubcover.models.internal.multiperiod.search.branching.StaticDesigns;
import org.hubcover.models.internal.multiperiod.search.heuristic.ParetoLocalSearch;
import org.hubcover.models.internal.multiperiod.search.incumbent.EvaluatedDesign;
import org.hubcover.models.internal.multiperiod.search.incumbent.Incumbents;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.pricing.SetPrices;

/** The steps of the search in order. Each leaves its designs and its bounds with the incumbents. */
final class FrontSearch {
  /** Branching goes by bands of price, so that a stop leaves the cheap points proven. */
  private static final int MOST_BANDS = 12;

  private final SearchContext context;
  private final Incumbents incumbents;
  private final Runnable onProof;

  /** {@code onProof} runs whenever more has been proven. */
  FrontSearch(SearchContext context, Runnable onProof) {
    this.context = context;
    this.onProof = onProof;
    incumbents = context.incumbents();
  }

  void run() {
    incumbents.allowFor(context.tables().noise());
    incumbents.prove(
        Double.POSITIVE_INFINITY, context.tables().allPeriods.total + context.tables().noise());
    DynamicDesigns dynamic = new DynamicDesigns(context);
    ParetoLocalSearch local = new ParetoLocalSearch(context);
    local.improve();
    if (dynamic.leastCost() <= incumbents.cutoffs().ceiling() && context.periods() > 1) {
      dynamic.recombine();
    }
    if (incumbents.cutoffs().isEmpty()) {
      return;
    }
    searchStaticDesigns(Math.nextDown(dynamic.leastCost()));
    if (context.periods() > 1 && dynamic.leastCost() <= incumbents.cutoffs().ceiling()) {
      dynamic.settle(onProof);
    }
    incumbents.proveUpTo(Double.POSITIVE_INFINITY);
  }

  /** Searches the designs that keep their hubs. Up to {@code onlyStatic}, there are no others. */
  private void searchStaticDesigns(double onlyStatic) {
    List<SetPrices> sizes = context.prices().ofStaticDesigns();
    if (sizes.isEmpty()) {
      return;
    }
    StaticDesigns visitor = new StaticDesigns(context.costs(), incumbents);
    List<HubBranching<StaticDesigns>> branchings =
        sizes.stream()
            .map(
                prices ->
                    new HubBranching<>(
                        context,
                        prices,
                        context.costs().sites.get(0),
                        context.tables().allPeriods,
                        visitor))
            .toList();
    double low = Double.NEGATIVE_INFINITY;
    double[] edges = bandEdges(sizes);
    for (int band = 0; band < edges.length; band++) {
      for (HubBranching<StaticDesigns> branching : branchings) {
        branching.between(
            low, edges[band], context.progress("scanning hub sets", band, edges.length));
      }
      incumbents.proveUpTo(Math.min(edges[band] * (1 - SHORT_SUM_ROUNDING), onlyStatic));
      onProof.run();
      low = edges[band];
    }
  }

  /** Returns rising prices that end at infinity. Most lie among the designs that are known. */
  private double[] bandEdges(List<SetPrices> sizes) {
    double least = sizes.stream().mapToDouble(SetPrices::least).min().orElseThrow();
    double most = sizes.stream().mapToDouble(SetPrices::most).max().orElseThrow();
    double known = least;
    for (EvaluatedDesign design : incumbents.designs()) {
      known = design.cost() <= most ? design.cost() * (1 + CLEAR_DIFFERENCE) : known;
    }
    int bands =
        (int) Math.min(MOST_BANDS, Math.log10(sizes.stream().mapToDouble(SetPrices::sets).sum()));
    int among = bands - bands / 3;
    double[] edges = new double[bands + 1];
    for (int band = 1; band <= bands; band++) {
      edges[band - 1] =
          band <= among
              ? least + (known - least) * band / among
              : known + (most - known) * (band - among) / bands;
    }
    edges[bands] = Double.POSITIVE_INFINITY;
    Arrays.sort(edges);
    return edges;
  }
}
