package org.hubcover.models.internal.multiperiod.search.allocation;

import java.util.Arrays;
import org.hubcover.models.internal.multiperiod.search.preprocessing.CoveredPaths;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairWeights;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SearchTables;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SetCoverage;

/**
 * A lower bound on the flow that any single allocation loses, between multiple and single
 * allocation: each spoke picks one hub, while its partners take whichever hub suits the pair.
 *
 * <p>A pair is charged to at most one of its ends, so the spokes' least losses add up. This is
 * directed arc consistency (Larrosa and Schiex, 2003), with the direction chosen pair by pair.
 */
final class LossBound {
  /** At {@code spoke * hubs + a}: at least how much the bound rises if the spoke takes hub a. */
  final double[] regret;

  /** Each active spoke's hub of least regret. */
  final int[] bestHub;

  /** What a unit of load costs at each hub, as if it were lost flow. All 0 without capacities. */
  final double[] tolls;

  /** What each node sends. */
  final double[] loads;

  private final CoveredPaths paths;
  private final SetCoverage set;
  private final int[] order;
  private final long[] charged;
  private final long[] missed;
  private final int[] options;
  private final double[] toSettled;
  private final double[] toAll;

  LossBound(SearchTables tables, SetCoverage set, int mostHubs) {
    order = tables.byFlow;
    paths = tables.paths;
    this.set = set;
    regret = new double[paths.size * mostHubs];
    bestHub = new int[paths.size];
    tolls = new double[mostHubs];
    loads = new double[paths.size];
    charged = new long[paths.size * paths.lanes];
    missed = new long[mostHubs * paths.lanes];
    options = new int[mostHubs];
    toSettled = new double[mostHubs];
    toAll = new double[mostHubs];
  }

  /** Closes the pairs that are decided, and returns the bound, or as much as reaches the cutoff. */
  double of(AllocationDomains domains, PairWeights weights, double cutoff) {
    Arrays.fill(charged, 0);
    double least = 0;
    for (int i : order) {
      if (!domains.isActive(i)) {
        continue;
      }
      set.loadRows(i);
      int count = domains.options(i, options);
      long open = 0;
      for (int lane = 0; lane < paths.lanes; lane++) {
        open |= settle(domains, weights, i, lane, count);
      }
      if (count == 1 || open == 0) {
        // Its open pairs, if any, have a partner with a choice, which answers for them.
        int hub = options[0];
        for (int option = 1; option < count; option++) {
          hub = tolls[options[option]] < tolls[hub] ? options[option] : hub;
        }
        domains.fix(i, hub);
        domains.lost += toll(i, hub);
        domains.retire(i);
      } else {
        least += charge(domains, weights, i, count);
      }
      if (domains.lost + least >= cutoff) {
        break;
      }
    }
    return domains.lost + least;
  }

  double toll(int spoke, int a) {
    return tolls[a] * loads[spoke];
  }

  /** Finds what each option surely misses in one lane, and returns the pairs that stay open. */
  private long settle(AllocationDomains domains, PairWeights weights, int i, int lane, int count) {
    int lanes = paths.lanes;
    long open = domains.open[i * lanes + lane];
    if (open == 0) {
      return 0;
    }
    int p = set.hubs.length;
    long[] covered = set.covered;
    long[] allowed = domains.allowed;
    long anyCovers = 0;
    long anyMisses = 0;
    for (int option = 0; option < count; option++) {
      int row = set.row(i, options[option], lane);
      long covers = 0;
      for (int b = 0; b < p; b++) {
        long there = allowed[lane * p + b];
        covers |= there & covered[row + b];
        anyMisses |= there & ~covered[row + b];
      }
      missed[option * lanes + lane] = ~covers;
      anyCovers |= covers;
    }
    long lost = open & ~anyCovers;
    domains.lost += weights.weigh(i, lane, lost);
    mirror(domains.open, i, lane, lost & domains.active[lane], false);
    open &= anyCovers & anyMisses;
    domains.open[i * lanes + lane] = open;
    return open;
  }

  /** Returns a spoke's least loss. It claims pairs with active partners only if that adds to it. */
  private double charge(AllocationDomains domains, PairWeights weights, int i, int count) {
    int lanes = paths.lanes;
    int likeliest = 0;
    int fewest = Integer.MAX_VALUE;
    for (int option = 0; option < count; option++) {
      int misses = 0;
      for (int lane = 0; lane < lanes; lane++) {
        int at = i * lanes + lane;
        missed[option * lanes + lane] &= domains.open[at] & ~charged[at];
        misses += Long.bitCount(missed[option * lanes + lane]);
      }
      likeliest = misses < fewest ? option : likeliest;
      fewest = Math.min(fewest, misses);
    }
    weigh(domains, weights, i, likeliest, Double.POSITIVE_INFINITY);
    int bestToSettled = likeliest;
    int bestToAll = likeliest;
    for (int option = 0; option < count; option++) {
      if (option != likeliest) {
        weigh(domains, weights, i, option, toAll[bestToAll]);
        bestToSettled = toSettled[option] < toSettled[bestToSettled] ? option : bestToSettled;
        bestToAll = toAll[option] < toAll[bestToAll] ? option : bestToAll;
      }
    }
    bestHub[i] = options[bestToAll];
    boolean claims = toAll[bestToAll] > toSettled[bestToSettled];
    for (int lane = 0; claims && lane < lanes; lane++) {
      long bits = 0;
      for (int option = 0; option < count; option++) {
        bits |= missed[option * lanes + lane];
      }
      mirror(charged, i, lane, bits & domains.active[lane], true);
    }
    double[] losses = claims ? toAll : toSettled;
    double least = losses[claims ? bestToAll : bestToSettled];
    for (int option = 0; option < count; option++) {
      regret[i * set.hubs.length + options[option]] = losses[option] - least;
    }
    return least;
  }

  /** Adds up what an option misses. Sums that reach {@code enough} are left as lower bounds. */
  private void weigh(
      AllocationDomains domains, PairWeights weights, int i, int option, double enough) {
    int lanes = paths.lanes;
    double sum = toll(i, options[option]);
    for (int lane = 0; lane < lanes; lane++) {
      sum =
          weights.add(sum, i, lane, missed[option * lanes + lane] & ~domains.active[lane], enough);
    }
    toSettled[option] = sum;
    for (int lane = 0; lane < lanes; lane++) {
      sum = weights.add(sum, i, lane, missed[option * lanes + lane] & domains.active[lane], enough);
    }
    toAll[option] = sum;
  }

  /** Sets or clears node i in the rows of some of its partners. */
  private void mirror(long[] rows, int i, int lane, long partners, boolean on) {
    int start = paths.firstNode(lane) * paths.lanes + paths.mirrorLane(i, lane);
    for (long rest = partners; rest != 0; rest &= rest - 1) {
      int at = start + Long.numberOfTrailingZeros(rest) * paths.lanes;
      rows[at] = on ? rows[at] | 1L << i : rows[at] & ~(1L << i);
    }
  }
}
