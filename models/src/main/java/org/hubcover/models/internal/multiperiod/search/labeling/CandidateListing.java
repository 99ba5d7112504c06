package org.hubcover.models.internal.multiperiod.search.labeling;

import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.branching.HubSetVisitor;
import org.hubcover.models.internal.multiperiod.search.dominance.FlowStaircase;
import org.hubcover.models.internal.multiperiod.search.dominance.Labels;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairScale;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import org.hubcover.models.internal.multiperiod.search.pricing.SetPrices;
import org.jspecify.annotations.Nullable;

/**
 * Lists one period's candidates: the sets that some way through the earlier periods' candidates
 * reaches with a chance to exceed the cutoff. Each gets its labels, for the next period's list.
 *
 * <p>Sets that open at most one hub are tried from the hubs that they keep. The others have paid
 * for two, which raises the cutoff for the branching that must find them.
 */
public final class CandidateListing {
  private static final int BYTES_A_CANDIDATE = 160;

  public final List<CandidateSet> candidates = new ArrayList<>();

  private final SearchContext context;
  private final int period;
  private final DoubleUnaryOperator most;
  private final DoubleUnaryOperator later;
  private final FlowStaircase cutoffs;
  private final FlowStaircase ofLabels;
  private final @Nullable KeptSets kept;
  private final Function<int[], double[]> arriving;

  /** The labels of the period before, each with the least that is still to pay. */
  private double[] earlier = Labels.NONE;

  private long bytesLeft;

  /**
   * Starts an empty list.
   *
   * @param before the candidates of the period before, with their labels
   * @param most bounds this period's flow at a price
   * @param flowFrom bounds the flow from a period on, given a limit on the whole cost
   */
  public CandidateListing(
      SearchContext context,
      int t,
      List<CandidateSet> before,
      DoubleUnaryOperator most,
      IntFunction<DoubleUnaryOperator> flowFrom,
      long bytes) {
    this.context = context;
    this.most = most;
    period = t;
    bytesLeft = bytes;
    cutoffs = context.incumbents().cutoffs();
    later = flowFrom.apply(t + 1);
    ofLabels = cutoffs.forPart(0, later);
    for (CandidateSet source : before) {
      earlier =
          Labels.merge(
              earlier, source.labels, t == 0 ? 0 : context.prices().after(t - 1, source.hubs));
    }
    Transition transition =
        Transition.into(context, t, cutoffs.forPart(context.prices().after(t), flowFrom.apply(t)));
    double[][] labels = CandidateSet.labelsOf(before);
    kept =
        transition
            .keptSets(before, context.costs().fewest[t], context.costs().most[t])
            .orElse(null);
    arriving =
        kept == null ? hubs -> transition.pairByPair(before, labels, hubs) : kept::arrivingAt;
  }

  /** Returns how much of the memory that it was given is left. */
  public long bytesLeft() {
    return bytesLeft;
  }

  /**
   * Lists those of some sets that open at most one hub, and returns the visitor that lists the
   * rest.
   */
  public Lister afterNearSets(SetPrices sets) {
    int size = sets.hubs();
    SetTable seen = new SetTable(size);
    if (kept == null) {
      return new Lister(cutoffsAfter(earlier), seen);
    }
    List<int[]> near = new ArrayList<>();
    double[] far = Labels.NONE;
    for (int keeps = 0; keeps <= size; keeps++) {
      if (keeps >= size - 1) {
        promising(kept, keeps, sets).stream()
            .filter(hubs -> seen.add(hubs) == near.size())
            .forEachOrdered(near::add);
      } else {
        double toPay = kept.onward(keeps, size) + context.prices().after(period);
        for (int number = 0; number < kept.count(keeps); number++) {
          far = Labels.merge(far, kept.labels(keeps, number), toPay);
        }
      }
    }
    @Nullable CandidateSet[] found = new CandidateSet[near.size()];
    context
        .workers()
        .run(
            found.length,
            (subproblem, at) ->
                found[at] =
                    candidate(
                        subproblem, near.get(at), sets.of(near.get(at)), Double.POSITIVE_INFINITY));
    Arrays.stream(found).filter(Objects::nonNull).forEachOrdered(this::add);
    return new Lister(cutoffsAfter(far), seen);
  }

  /**
   * Returns the sets of the size, kept or with one more hub, that the kept labels give a chance.
   */
  private List<int[]> promising(KeptSets kept, int keeps, SetPrices sets) {
    PairScale scale = context.covers().scale(context.tables().periods[period]);
    HubCosts costs = context.costs();
    List<List<int[]>> byKept = new ArrayList<>(Collections.nCopies(kept.count(keeps), List.of()));
    context.forEach(
        byKept.size(),
        number -> {
          int[] own = kept.hubs(keeps, number);
          byKept.set(
              number,
              (keeps == sets.hubs() ? Stream.of(own) : withOneMore(own))
                  .filter(
                      hubs -> {
                        if (!costs.admits(period, hubs)) {
                          return false;
                        }
                        double price = sets.of(hubs);
                        double needed =
                            needed(
                                kept.labels(keeps, number),
                                costs.step(period, own, hubs)
                                    + context.prices().after(period, hubs),
                                price);
                        return most.applyAsDouble(price) > needed
                            && scale.flowAtMost(context.covers().pairs.of(hubs), needed) > needed;
                      })
                  .toList());
        });
    return byKept.stream().flatMap(List::stream).toList();
  }

  private Stream<int[]> withOneMore(int[] hubs) {
    return Arrays.stream(context.tables().paths.sites)
        .filter(site -> Arrays.binarySearch(hubs, site) < 0)
        .mapToObj(
            site -> {
              int[] more = Arrays.copyOf(hubs, hubs.length + 1);
              more[hubs.length] = site;
              Arrays.sort(more);
              return more;
            });
  }

  /** Returns the cutoffs for this period's flow, if the way to it has one of some labels. */
  private FlowStaircase cutoffsAfter(double[] labels) {
    return cutoffs.forPart(
        0,
        limit -> {
          double within = limit * (1 + SHORT_SUM_ROUNDING);
          return Math.min(Labels.flowWithin(labels, within), Labels.flowWithin(earlier, within))
              + later.applyAsDouble(limit);
        });
  }

  /** Returns the flow that a set must exceed, for one of some labels to exceed its cutoff. */
  private double needed(double[] labels, double toPay, double price) {
    double needed = Double.POSITIVE_INFINITY;
    for (int at = 0; at < labels.length && toPay < Double.POSITIVE_INFINITY; at += 2) {
      needed =
          Math.min(needed, ofLabels.flowAt(Math.max(price, labels[at] + toPay)) - labels[at + 1]);
    }
    return needed;
  }

  private @Nullable CandidateSet candidate(
      AllocationSubproblem subproblem, int[] hubs, double price, double bound) {
    double flow = Math.min(bound, most.applyAsDouble(price));
    double[] labels = arriving.apply(hubs);
    double after = context.prices().after(period, hubs);
    double needed = needed(labels, after, price);
    if (flow <= needed) {
      return null;
    }
    CandidateSet candidate =
        new CandidateSet(hubs, Math.min(flow, subproblem.bound(period, hubs, needed)));
    candidate.labels = Labels.exceeding(labels, candidate.flow, ofLabels, after);
    return candidate.flow > needed && candidate.labels.length > 0 ? candidate : null;
  }

  private void add(CandidateSet candidate) {
    candidates.add(candidate);
    bytesLeft -= BYTES_A_CANDIDATE + (long) Double.BYTES * candidate.labels.length;
    if (bytesLeft < 0) {
      throw Stop.forMemory("the hub sets that may matter where hubs change");
    }
  }

  /** Lists the sets that branching finds, but for those that were tried already. */
  public final class Lister implements HubSetVisitor<Lister> {
    private final FlowStaircase ofSets;
    private final SetTable seen;
    private final List<CandidateSet> found = new ArrayList<>();

    private Lister(FlowStaircase ofSets, SetTable seen) {
      this.ofSets = ofSets;
      this.seen = seen;
    }

    @Override
    public double cutoff(double price) {
      return ofSets.flowAt(price);
    }

    @Override
    public boolean visit(AllocationSubproblem subproblem, int[] hubs, double price, double bound) {
      CandidateSet candidate =
          most.applyAsDouble(price) > cutoff(price) && seen.find(hubs) < 0
              ? candidate(subproblem, hubs, price, bound)
              : null;
      return candidate != null && found.add(candidate);
    }

    @Override
    public String describeCutoffs() {
      return ofSets.describe();
    }

    @Override
    public boolean isChoosy() {
      return true;
    }

    @Override
    public Lister fork() {
      return new Lister(ofSets, seen);
    }

    @Override
    public void join(Lister fork) {
      fork.found.forEach(CandidateListing.this::add);
    }
  }
}
