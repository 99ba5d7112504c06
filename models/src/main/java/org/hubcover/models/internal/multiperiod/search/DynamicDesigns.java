package org.hubcover.models.internal.multiperiod.search;

import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.hubcover.models.internal.multiperiod.search.allocation.PeriodLayout;
import org.hubcover.models.internal.multiperiod.search.bound.PeriodBound;
import org.hubcover.models.internal.multiperiod.search.dominance.Labels;
import org.hubcover.models.internal.multiperiod.search.incumbent.EvaluatedDesign;
import org.hubcover.models.internal.multiperiod.search.incumbent.Incumbents;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.labeling.CandidateListing;
import org.hubcover.models.internal.multiperiod.search.labeling.CandidateSet;
import org.hubcover.models.internal.multiperiod.search.labeling.LabelingRounds;
import org.hubcover.models.internal.multiperiod.search.pricing.SetPrices;

/**
 * Searches the dynamic designs, whose hubs change between periods.
 *
 * <p>One branch and bound a period gives an upper bound on its flow at each cost. A set can then
 * matter only if its flow, with the bounds of the other periods, exceeds the cutoff. A second one
 * lists those sets for the {@link LabelingRounds}.
 */
final class DynamicDesigns {

  /** The bounds of the periods take most of a gap, and leave some for what no design attains. */
  private static final double SHARE_OF_GAP = 0.75;

  private final SearchContext context;
  private final PeriodScan scanner;
  private final Incumbents incumbents;
  private final List<List<SetPrices>> prices = new ArrayList<>();
  private final List<PeriodBound> periodBounds = new ArrayList<>();
  private final double leastCost;

  DynamicDesigns(SearchContext context, PeriodScan scanner) {
    this.scanner = scanner;
    this.context = context;
    incumbents = context.incumbents();
    double least = 0;
    for (int t = 0; t < context.periods(); t++) {
      prices.add(context.prices().ofChangingDesigns(t));
      least =
          Math.max(
              least,
              prices.get(t).stream()
                  .mapToDouble(SetPrices::least)
                  .min()
                  .orElse(Double.POSITIVE_INFINITY));
    }
    leastCost = least * (1 - SHORT_SUM_ROUNDING);
  }

  /** Returns a lower bound on the cost of these designs, which is infinite if there are none. */
  double leastCost() {
    return leastCost;
  }

  boolean mayMatter() {
    return leastCost < Double.POSITIVE_INFINITY && leastCost <= incumbents.cutoffs().ceiling();
  }

  /** Improves the incumbents by mixing their hub sets, and those that attain a period's bound. */
  void recombine() {
    List<int[]> sets = new ArrayList<>();
    for (EvaluatedDesign design : incumbents.designs()) {
      for (PeriodLayout layout : design.periods()) {
        sets.add(layout.hubs());
      }
    }
    periodBounds.forEach(periodBound -> sets.addAll(periodBound.maximizers()));
    List<List<CandidateSet>> periods = new ArrayList<>();
    Set<int[]> distinct = new TreeSet<>(Arrays::compare);
    distinct.addAll(sets);
    for (int t = 0; t < context.periods(); t++) {
      List<CandidateSet> candidates = new ArrayList<>();
      for (int[] hubs : distinct) {
        if (context.costs().admits(t, hubs)) {
          candidates.add(new CandidateSet(hubs, 0));
        }
      }
      periods.add(candidates);
    }
    double[] mostFrom = new double[periods.size() + 1];
    for (int t = periods.size() - 1; t >= 0; t--) {
      int period = t;
      List<CandidateSet> candidates = periods.get(t);
      context
          .workers()
          .run(
              candidates.size(),
              (subproblem, at) -> {
                CandidateSet candidate = candidates.get(at);
                candidate.flow = subproblem.bound(period, candidate.hubs, Double.NEGATIVE_INFINITY);
              });
      mostFrom[t] =
          mostFrom[t + 1] + candidates.stream().mapToDouble(each -> each.flow).max().orElse(0);
    }
    LabelingRounds labeling = new LabelingRounds(context, periods, t -> limit -> mostFrom[t]);
    while (labeling.round().length > 0) {
      context.listener().onProgress("mixing good designs", Double.NaN);
    }
  }

  /**
   * Finds every such design that exceeds the cutoff. What it proves takes the others as settled.
   */
  void settle(Runnable onProof) {
    bound(incumbents.gap(), onProof);
    if (incumbents.gap() > 0) {
      // Loose bounds on the other periods would let far too many sets into each list.
      bound(0, onProof);
    }
    if (!mayMatter()) {
      return;
    }
    LabelingRounds labeling = new LabelingRounds(context, candidateSets(), this::flowFrom);
    for (double[] front = labeling.round(); front.length > 0; front = labeling.round()) {
      context.listener().onProgress("comparing changes of hubs", Double.NaN);
      double[] bounds = front;
      prove(limit -> Labels.flowWithin(bounds, limit * (1 + SHORT_SUM_ROUNDING)), onProof);
    }
  }

  /** Bounds each period's flow to within most of a gap, and proves what their sum shows. */
  void bound(double gap, Runnable onProof) {
    if (!mayMatter()) {
      return;
    }
    periodBounds.clear();
    for (int t = 0; t < context.periods(); t++) {
      PeriodBound periodBound =
          new PeriodBound(t, knownFlows(t), incumbents.cutoffs().ceiling(), gap * SHARE_OF_GAP);
      for (SetPrices sets : prices.get(t)) {
        scanner.scan(
            t, sets, periodBound, context.progress("bounding each period", t, context.periods()));
      }
      periodBounds.add(periodBound);
    }
    prove(flowFrom(0), onProof);
    if (mayMatter()) {
      recombine();
      prove(flowFrom(0), onProof);
    }
  }

  private void prove(DoubleUnaryOperator bound, Runnable onProof) {
    incumbents.proveUpTo(Double.POSITIVE_INFINITY, bound);
    onProof.run();
  }

  private List<List<CandidateSet>> candidateSets() {
    List<List<CandidateSet>> periods = new ArrayList<>();
    long bytes = context.memory();
    for (int t = 0; t < context.periods(); t++) {
      PeriodBound bound = periodBounds.get(t);
      // A set's price is summed in other orders here than for the bound, whose step it must not
      // miss.
      double rounding = prices.get(t).stream().mapToDouble(SetPrices::rounding).max().orElse(0);
      CandidateListing list =
          new CandidateListing(
              context,
              t,
              t == 0 ? CandidateSet.start(context.costs()) : periods.get(t - 1),
              price -> bound.within(price + rounding) + context.tables().noise(),
              this::flowFrom,
              bytes);
      for (SetPrices sets : prices.get(t)) {
        scanner.scan(
            t,
            sets,
            list.afterNearSets(sets),
            context.progress("listing changes of hubs", t, context.periods()));
      }
      bytes = list.bytesLeft();
      periods.add(list.candidates);
    }
    return periods;
  }

  /**
   * Returns a period's flow in the incumbents. A design exceeds the cutoff only if it beats one of
   * them in some period, so a bound can start here. Under the first corner one start will do.
   */
  private double[] knownFlows(int t) {
    double firstLimit = incumbents.cutoffs().limits()[0];
    double[] labels = Labels.NONE;
    for (EvaluatedDesign design : incumbents.designs()) {
      double cost = design.cost() <= firstLimit ? 0 : design.cost();
      labels = Labels.merge(labels, new double[] {cost, design.periods()[t].flow()}, 0);
    }
    return labels;
  }

  /** Returns the sum of the bounds from one period on, by limit on cost. */
  private DoubleUnaryOperator flowFrom(int first) {
    return limit -> {
      double flow = limit < leastCost ? Double.NEGATIVE_INFINITY : 0;
      for (int t = first; t < periodBounds.size(); t++) {
        flow += periodBounds.get(t).within(limit * (1 + SHORT_SUM_ROUNDING));
      }
      return flow;
    };
  }
}
