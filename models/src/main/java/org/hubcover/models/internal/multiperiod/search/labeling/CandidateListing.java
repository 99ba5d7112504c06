package org.hubcover.models.internal.multiperiod.search.labeling;

import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import java.util.ArrayList;
import java.util.function.DoubleUnaryOperator;
import org.hubcover.models.internal.multiperiod.search.dominance.FlowStaircase;
import java.util.function.Function;
import org.hubcover.models.internal.multiperiod.search.branching.HubSetVisitor;
import java.util.function.IntFunction;
import org.hubcover.models.internal.multiperiod.search.dominance.Labels;
import java.util.List;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

/**
 * Lists one period's candidates: the sets that some way through the earlier periods' candidates
 * reaches with a chance to exceed the cutoff. Each gets its labels, for the next period's list.
 */
public final class CandidateListing implements HubSetVisitor<CandidateListing> {
  private static final int BYTES_A_CANDIDATE = 160;

  /** What all forks of one period share. */
  private record Stage(SearchContext context, int period, Function<int[], double[]> arriving, FlowStaircase ofSets, FlowStaircase ofLabels, DoubleUnaryOperator most) {}

  public final List<CandidateSet> candidates = new ArrayList<>();

  private final Stage stage;
  private long bytesLeft;

  private CandidateListing(Stage stage, long bytesLeft) {
    this.stage = stage;
    this.bytesLeft = bytesLeft;
  }

  /**
   * Starts an empty list.
   *
   * @param before the candidates of the period before, with their labels
   * @param most bounds this period's flow at a price
   * @param flowFrom bounds the flow from a period on, given a limit on the whole cost
   */
  public static CandidateListing of(SearchContext context, int t, List<CandidateSet> before, DoubleUnaryOperator most, IntFunction<DoubleUnaryOperator> flowFrom, long bytes) {
    FlowStaircase cutoffs = context.incumbents().cutoffs();
    double[] earlier = Labels.NONE;
    for (CandidateSet source : before) { earlier = Labels.merge(earlier, source.labels, t == 0 ? 0 : context.prices().after(t - 1, source.hubs)); }
    double[] sofar = earlier;
    DoubleUnaryOperator later = flowFrom.apply(t + 1);
    FlowStaircase ofSets = cutoffs.forPart(0, limit -> Labels.flowWithin(sofar, limit * (1 + SHORT_SUM_ROUNDING)) + later.applyAsDouble(limit));
    Function<int[], double[]> arriving = Transition.into(context, t, cutoffs.forPart(context.prices().after(t), flowFrom.apply(t)))
        .toAny(before, context.costs().fewest[t], context.costs().most[t]);
    return new CandidateListing(new Stage(context, t, arriving, ofSets, cutoffs.forPart(0, later), most), bytes);
  }

  /** Returns how much of the memory that it was given is left. */
  public long bytesLeft() { return bytesLeft; }

  @Override
  public double cutoff(double price) { return stage.ofSets.flowAt(price); }

  @Override
  public boolean visit(AllocationSubproblem subproblem, int[] hubs, double price, double bound) {
    double most = Math.min(bound, stage.most.applyAsDouble(price));
    if (most <= cutoff(price)) { return false; }
    double[] labels = stage.arriving.apply(hubs);
    double after = stage.context.prices().after(stage.period, hubs);
    double needed = Double.POSITIVE_INFINITY;
    for (int at = 0; at < labels.length; at += 2) { needed = Math.min(needed, stage.ofLabels.flowAt(Math.max(price, labels[at] + after)) - labels[at + 1]); }
    if (most <= needed) { return false; }
CandidateSet candidate = new CandidateSet(hubs, Math.min(most, subproblem.bound(stage.period, hubs, needed)));
candidate.labels = Labels.exceeding(labels, candidate.flow, stage.ofLabels, after);
return candidate.flow > needed && candidate.labels.length > 0 && candidates.add(candidate);
  }

  @Override
  public CandidateListing fork() { return new CandidateListing(stage, 0); }

  @Override
  public void join(CandidateListing fork) {
    candidates.addAll(fork.candidates);
    fork.candidates.forEach(candidate -> bytesLeft -= BYTES_A_CANDIDATE + (long) Double.BYTES * candidate.labels.length);
    if (bytesLeft < 0) { throw Stop.forMemory("the hub sets that may matter where hubs change"); }
  }
}
