package org.hubcover.models.internal.multiperiod.search.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcover.models.internal.multiperiod.search.preprocessing.CoveredPaths;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairWeights;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SearchTables;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SetCoverage;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import org.hubcover.solver.Deadline;

/**
 * Branch and bound for the single allocation of a hub set that loses least of the flow that
 * multiple allocation covers.
 */
final class AllocationBranching {
  private final CoveredPaths paths;
  private final SetCoverage set;
  private final int mostHubs;
  private final Deadline deadline;
  private final LossBound bound;
  private final List<AllocationDomains> stack = new ArrayList<>();
  private final int[] options;
  private final int[] best;
  private final long[] sureLosses;
  private double cutoff;
  private boolean found;
  private long branchesLeft;

  AllocationBranching(SearchTables tables, SetCoverage set, int mostHubs, Deadline deadline) {
    paths = tables.paths;
    this.set = set;
    this.mostHubs = mostHubs;
    this.deadline = deadline;
    bound = new LossBound(tables, set, mostHubs);
    options = new int[mostHubs];
    best = new int[paths.size];
    sureLosses = new long[paths.lanes];
  }

  /** Returns a quick lower bound on the loss, or as much of it as reaches the limit. */
  double lowerBound(PairWeights weights, double limit) {
    startWithoutTolls(weights);
    return bound.of(level(0), weights, limit);
  }

  /** Returns the best lower bound on the loss that needs no branch, or infinity at the limit. */
  double tightBound(PairWeights weights, double limit) {
    startWithoutTolls(weights);
    cutoff = limit;
    return tighten(level(0), weights);
  }

  /**
   * Returns the least loss, or infinity if none is below the limit.
   *
   * @param effort the most branches to try; the answer is exact unless they run out
   */
  double leastLoss(PairWeights weights, double limit, long effort) {
    startWithoutTolls(weights);
    return search(weights, limit, effort);
  }

  /**
   * Returns the least sum of loss and the spokes' tolls within some domains, or infinity if none is
   * below the limit.
   */
  double leastTolledLoss(
      AllocationDomains domains,
      PairWeights weights,
      double[] tolls,
      double[] loads,
      double limit) {
    charge(tolls, loads);
    level(0).copy(domains);
    return search(weights, limit, AllocationSubproblem.EXACT);
  }

  /**
   * Drops each hub that costs a spoke at least {@code room} more than another, with tolls, whatever
   * its partners do.
   */
  void dropDearHubs(
      AllocationDomains domains, PairWeights weights, double[] tolls, double[] loads, double room) {
    charge(tolls, loads);
    for (int i = domains.nextActive(0); i >= 0; i = domains.nextActive(i + 1)) {
      for (int a = 0; a < tolls.length; a++) {
        for (int rival = 0; rival < tolls.length && domains.allows(i, a); rival++) {
          if (rival != a
              && domains.allows(i, rival)
              && isWorseBy(domains, weights, i, a, rival, room)) {
            domains.toggle(i, a);
          }
        }
      }
    }
  }

  /** Returns each node's hub in the allocation that was last found. */
  int[] allocation() {
    return Arrays.stream(best).map(a -> set.hubs[a]).toArray();
  }

  /** Returns the same by places in the set. */
  int[] positions() {
    return best.clone();
  }

  private void startWithoutTolls(PairWeights weights) {
    Arrays.fill(bound.tolls, 0);
    level(0).reset(set, weights);
  }

  private void charge(double[] tolls, double[] loads) {
    System.arraycopy(tolls, 0, bound.tolls, 0, tolls.length);
    System.arraycopy(loads, 0, bound.loads, 0, loads.length);
  }

  private double search(PairWeights weights, double limit, long effort) {
    cutoff = limit;
    found = false;
    branchesLeft = effort;
    explore(0, weights);
    return found ? cutoff : Double.POSITIVE_INFINITY;
  }

  private void explore(int depth, PairWeights weights) {
    AllocationDomains domains = level(depth);
    while (tighten(domains, weights) < cutoff) {
      int spoke = mostAtStake(domains, weights);
      if (spoke < 0) {
        keep(domains);
        return;
      }
      if (branchesLeft-- <= 0) {
        return;
      }
      Stop.at(deadline);
      int hub = bound.bestHub[spoke];
      level(depth + 1).copy(domains);
      level(depth + 1).fix(spoke, hub);
      explore(depth + 1, weights);
      domains.toggle(spoke, hub);
    }
  }

  /** Drops hubs from spokes until no rule applies. Returns the bound, or infinity at the cutoff. */
  private double tighten(AllocationDomains domains, PairWeights weights) {
    while (true) {
      double least = bound.of(domains, weights, cutoff);
      if (least >= cutoff) {
        return Double.POSITIVE_INFINITY;
      }
      boolean changed = false;
      for (int i = domains.nextActive(0); i >= 0; i = domains.nextActive(i + 1)) {
        changed |= dropHubs(domains, weights, i, cutoff - least);
      }
      if (!changed) {
        return least;
      }
    }
  }

  private boolean dropHubs(AllocationDomains domains, PairWeights weights, int i, double room) {
    int count = domains.options(i, options);
    int bestHub = bound.bestHub[i];
    boolean changed = false;
    for (int option = 0; option < count; option++) {
      int a = options[option];
      // With this hub the bound alone reaches the cutoff, or another hub is never worse.
      if (a != bestHub
          && (bound.regret[i * set.hubs.length + a] >= room
              || isWorseBy(domains, weights, i, a, bestHub, 0))) {
        domains.toggle(i, a);
        changed = true;
      }
    }
    return changed;
  }

  /**
   * Dead-end elimination (Goldstein, 1994). If all that hub a could gain over its rival is no more
   * than what it is sure to lose, moving the spoke to the rival harms no allocation.
   */
  private boolean isWorseBy(
      AllocationDomains domains, PairWeights weights, int i, int a, int rival, double margin) {
    int p = set.hubs.length;
    set.loadRows(i);
    double gain = margin + bound.toll(i, rival) - bound.toll(i, a);
    for (int lane = 0; lane < paths.lanes; lane++) {
      long open = domains.open[i * paths.lanes + lane];
      int own = set.row(i, a, lane);
      int other = set.row(i, rival, lane);
      long mayGain = 0;
      long mustLose = open;
      for (int b = 0; b < p; b++) {
        long there = domains.allowed[lane * p + b];
        mayGain |= there & set.covered[own + b] & ~set.covered[other + b];
        mustLose &= ~there | (set.covered[other + b] & ~set.covered[own + b]);
      }
      gain += weights.weigh(i, lane, mayGain & open);
      sureLosses[lane] = mustLose;
    }
    double loss = 0;
    for (int lane = 0; lane < paths.lanes; lane++) {
      loss = weights.add(loss, i, lane, sureLosses[lane], gain);
    }
    return loss >= gain;
  }

  private int mostAtStake(AllocationDomains domains, PairWeights weights) {
    int spoke = -1;
    double most = -1;
    for (int i = domains.nextActive(0); i >= 0; i = domains.nextActive(i + 1)) {
      double stake = 0;
      for (int lane = 0; lane < paths.lanes; lane++) {
        stake +=
            weights.weigh(i, lane, domains.open[i * paths.lanes + lane] & domains.active[lane]);
      }
      if (stake > most) {
        most = stake;
        spoke = i;
      }
    }
    return spoke;
  }

  private void keep(AllocationDomains domains) {
    found = true;
    cutoff = domains.lost;
    for (int i = 0; i < best.length; i++) {
      domains.options(i, options);
      best[i] = options[0];
    }
  }

  private AllocationDomains level(int depth) {
    if (depth == stack.size()) {
      stack.add(new AllocationDomains(paths, mostHubs));
    }
    return stack.get(depth);
  }
}
