package org.hubcover.models.internal.multiperiod.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Settles the designs whose hubs change between periods.
 *
 * <p>One scan a period caps its flow at each cost. A set can then matter only if its flow, with the
 * caps of the other periods, clears the bar. A second scan lists those sets for the {@link Pool}.
 */
final class ChangedHubs {
  private static final int BYTES_A_CANDIDATE = 160;

  private final Context context;
  private final Archive archive;
  private final List<Prices> prices = new ArrayList<>();
  private final List<PeriodCap> caps = new ArrayList<>();
  private final double leastCost;

  ChangedHubs(Context context) {
    this.context = context;
    archive = context.archive();
    double least = 0;
    for (int t = 0; t < context.periods(); t++) {
      prices.add(context.costs().changing(t));
      least = Math.max(least, prices.get(t).least());
    }
    leastCost = least * (1 - 1e-14);
  }

  /** Returns a lower bound on the cost of these designs, which is infinite if there are none. */
  double leastCost() {
    return leastCost;
  }

  /** Improves the archive by mixing the hub sets of its designs, and those that lead a period. */
  void recombine() {
    List<int[]> sets = new ArrayList<>();
    for (Design design : archive.designs()) {
      for (Layout layout : design.periods()) {
        sets.add(layout.hubs());
      }
    }
    caps.forEach(cap -> sets.addAll(cap.leaders()));
    List<List<Candidate>> periods = new ArrayList<>();
    for (int count : context.costs().counts) {
      SetTable seen = new SetTable(count);
      List<Candidate> candidates = new ArrayList<>();
      for (int[] hubs : sets) {
        if (hubs.length == count && seen.add(hubs) == candidates.size()) {
          candidates.add(new Candidate(hubs, 0));
        }
      }
      periods.add(candidates);
    }
    double[] mostFrom = new double[periods.size() + 1];
    for (int t = periods.size() - 1; t >= 0; t--) {
      int period = t;
      List<Candidate> candidates = periods.get(t);
      context
          .workers()
          .run(
              candidates.size(),
              (appraiser, at) -> {
                Candidate candidate = candidates.get(at);
                candidate.flow = appraiser.bound(period, candidate.hubs, Double.NEGATIVE_INFINITY);
              });
      mostFrom[t] =
          mostFrom[t + 1] + candidates.stream().mapToDouble(each -> each.flow).max().orElse(0);
    }
    Pool pool = new Pool(context, periods, t -> limit -> mostFrom[t]);
    while (pool.round().length > 0) {
      context.listener().onProgress("mixing good designs", Double.NaN);
    }
  }

  /** Finds every such design that clears the bar. The others must be settled already. */
  void settle(Runnable onProof) {
    for (int t = 0; t < context.periods(); t++) {
      PeriodCap cap = new PeriodCap(t, knownFlows(t), archive.bar().ceiling());
      new Scan<>(context, prices.get(t), context.tables().periods[t], cap)
          .all(context.progress("bounding each period", t, context.periods()));
      caps.add(cap);
    }
    prove(flowFrom(0, -1), onProof);
    if (archive.bar().isEmpty()) {
      return;
    }
    recombine();
    prove(flowFrom(0, -1), onProof);
    Pool pool = new Pool(context, shortlists(), t -> flowFrom(t, -1));
    for (double[] front = pool.round(); front.length > 0; front = pool.round()) {
      context.listener().onProgress("comparing changes of hubs", Double.NaN);
      double[] bounds = front;
      prove(limit -> Labels.flowWithin(bounds, limit * (1 + 1e-14)), onProof);
    }
  }

  private void prove(DoubleUnaryOperator bound, Runnable onProof) {
    archive.proveUpTo(Double.POSITIVE_INFINITY, bound);
    onProof.run();
  }

  private List<List<Candidate>> shortlists() {
    List<List<Candidate>> periods = new ArrayList<>();
    long room = context.memory() / BYTES_A_CANDIDATE;
    for (int t = 0; t < context.periods(); t++) {
      Bar bar = archive.bar().forPart(0, flowFrom(0, t));
      Shortlist list = new Shortlist(t, bar, caps.get(t), context.tables().noise(), room);
      new Scan<>(context, prices.get(t), context.tables().periods[t], list)
          .all(context.progress("listing changes of hubs", t, context.periods()));
      room -= list.candidates.size();
      periods.add(list.candidates);
    }
    return periods;
  }

  /**
   * Returns a period's flow in the archive's designs. A design clears the bar only if it beats one
   * of them in some period, so a cap can start here. Under the first corner one start will do.
   */
  private double[] knownFlows(int t) {
    double firstLimit = archive.bar().limits()[0];
    double[] labels = Labels.NONE;
    for (Design design : archive.designs()) {
      double cost = design.cost() <= firstLimit ? 0 : design.cost();
      labels = Labels.merge(labels, new double[] {cost, design.periods()[t].flow()}, 0);
    }
    return labels;
  }

  /** Returns the sum of the caps from one period on, leaving out another, by limit on cost. */
  private DoubleUnaryOperator flowFrom(int first, int leftOut) {
    return limit -> {
      double flow = limit < leastCost ? Double.NEGATIVE_INFINITY : 0;
      for (int t = first; t < caps.size(); t++) {
        flow += t == leftOut ? 0 : caps.get(t).within(limit * (1 + 1e-14));
      }
      return flow;
    };
  }
}
