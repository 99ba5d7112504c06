package org.hubcover.models.internal.multiperiod.search.allocation;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;
import static org.hubcover.solver.spi.Tolerances.LP_ROUNDING;
import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcover.models.internal.ColumnMix;
import org.hubcover.models.internal.multiperiod.search.preprocessing.CoveredPaths;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCapacities;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairWeights;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SetCoverage;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Branch and price for the single allocation of least loss that fits the hubs' capacities.
 *
 * <p>A toll on each hub's load takes the place of its capacity. For any tolls, the least tolled
 * loss less the tolls on full hubs is a lower bound, and {@link AllocationBranching} finds it
 * exactly. Dominance between hubs holds there, though not under capacities themselves.
 */
final class CapacityBranching {
  private static final int MOST_TOLLS_A_BRANCH = 30;

  private final CoveredPaths paths;
  private final SetCoverage set;
  private final AllocationBranching tolled;
  private final PairWeights weights;
  private final double[] sent;
  private final double[] capacity;
  private final double allSent;
  private final Deadline deadline;
  private final int[] options;
  private int @Nullable [] best;
  private double cutoff;
  private long solvesLeft;

  /** Prepares one search, for the hubs that {@code set} holds. */
  CapacityBranching(
      CoveredPaths paths,
      SetCoverage set,
      AllocationBranching tolled,
      PairWeights weights,
      HubCapacities capacities,
      Deadline deadline) {
    this.paths = paths;
    this.set = set;
    this.tolled = tolled;
    this.weights = weights;
    this.deadline = deadline;
    sent = capacities.sent();
    allSent = capacities.allSent();
    capacity = Arrays.stream(set.hubs).mapToDouble(hub -> capacities.limits()[hub]).toArray();
    options = new int[capacity.length];
  }

  /**
   * Returns each node's hub in the best allocation, or null if none fits with a loss below the
   * limit.
   *
   * @param effort the most relaxations to solve; the answer is exact unless they run out
   */
  int @Nullable [] best(double limit, long effort) {
    cutoff = Math.min(limit, 2 * weights.total + 1);
    solvesLeft = effort;
    AllocationDomains root = new AllocationDomains(paths, capacity.length);
    root.reset(set, weights);
    explore(root, new ArrayList<>(), new double[capacity.length]);
    return best == null ? null : Arrays.stream(best).map(a -> set.hubs[a]).toArray();
  }

  private void explore(
      AllocationDomains domains, List<ColumnMix.Column> columns, double[] firstTolls) {
    double[] tolls = firstTolls;
    while (dropHubsWithoutRoom(domains)) {
      columns.removeIf(column -> !domains.allows(column.positions()));
      ColumnMix mix = price(domains, columns, tolls);
      if (mix == null) {
        return;
      }
      tolls = mix.tolls;
      int[] leading = columns.get(heaviest(mix.shares)).positions();
      int spoke = mostInDispute(domains, columns, mix.shares, leading);
      if (spoke < 0 || !domains.allows(spoke, leading[spoke])) {
        if (domains.allows(leading)) {
          return;
        }
        continue;
      }
      AllocationDomains fixed = new AllocationDomains(paths, capacity.length);
      fixed.copy(domains);
      fixed.fix(spoke, leading[spoke]);
      explore(fixed, new ArrayList<>(columns), tolls);
      domains.toggle(spoke, leading[spoke]);
    }
  }

  /**
   * Adds columns until the tolls are the best. Returns their mix, or null if the branch is done.
   */
  private @Nullable ColumnMix price(
      AllocationDomains domains, List<ColumnMix.Column> columns, double[] firstTolls) {
    double[] tolls = firstTolls;
    for (int round = 0; solvesLeft-- > 0; round++) {
      Stop.at(deadline);
      double onFullHubs = 0;
      for (int a = 0; a < tolls.length; a++) {
        onFullHubs += tolls[a] * (capacity[a] - sent[set.hubs[a]]);
      }
      double known = Double.POSITIVE_INFINITY;
      for (ColumnMix.Column column : columns) {
        known = Math.min(known, column.tolled(tolls));
      }
      double rounding = SHORT_SUM_ROUNDING * allSent * Arrays.stream(tolls).sum();
      double limit =
          known >= cutoff + rounding
              ? cutoff + rounding
              : known - LP_ROUNDING * weights.total - rounding;
      double least =
          tolled.leastTolledLoss(domains, weights, tolls, sent, limit + onFullHubs) - onFullHubs;
      boolean improves = least < Double.POSITIVE_INFINITY;
      if (improves) {
        columns.add(column(tolled.positions()));
      }
      double bound = improves ? least : limit;
      if (bound >= cutoff + rounding) {
        return null;
      }
      ColumnMix mix =
          new ColumnMix(columns, weights.total > 0 ? weights.total : 1, allSent > 0 ? allSent : 1);
      if ((!improves && Arrays.equals(tolls, mix.tolls)) || round >= MOST_TOLLS_A_BRANCH) {
        tolled.dropDearHubs(domains, weights, tolls, sent, cutoff + rounding - bound);
        return mix;
      }
      tolls = mix.tolls;
    }
    return null;
  }

  /** Returns an allocation's column, and keeps the allocation if it fits and is the best so far. */
  private ColumnMix.Column column(int[] positions) {
    double[] excess = new double[capacity.length];
    for (int node = 0; node < positions.length; node++) {
      excess[positions[node]] += sent[node];
    }
    Arrays.setAll(excess, a -> excess[a] - capacity[a]);
    double loss = set.loss(weights, positions);
    if (loss < cutoff && Arrays.stream(excess).allMatch(over -> over <= 0)) {
      best = positions;
      // Ties are not worth a search.
      cutoff = loss - LONG_SUM_ROUNDING * Math.max(Double.MIN_NORMAL, loss);
    }
    return new ColumnMix.Column(positions, loss, excess);
  }

  /** Takes from each spoke the hubs that are too full for it. Returns false if nothing can fit. */
  private boolean dropHubsWithoutRoom(AllocationDomains domains) {
    boolean changed = true;
    while (changed) {
      changed = false;
      double[] room = new double[capacity.length];
      Arrays.setAll(room, a -> capacity[a] * (1 + LONG_SUM_ROUNDING));
      for (int node = 0; node < sent.length; node++) {
        int count = domains.options(node, options);
        if (count == 0) {
          return false;
        }
        room[options[0]] -= count == 1 ? sent[node] : 0;
      }
      if (Arrays.stream(room).anyMatch(left -> left < 0)) {
        return false;
      }
      for (int node = 0; node < sent.length; node++) {
        int count = domains.options(node, options);
        for (int option = 0; count > 1 && option < count; option++) {
          if (sent[node] > room[options[option]]) {
            domains.toggle(node, options[option]);
            changed = true;
          }
        }
      }
    }
    return true;
  }

  /**
   * Returns the largest sender on which the mix disagrees, or else the largest with a choice, or
   * -1.
   */
  private int mostInDispute(
      AllocationDomains domains, List<ColumnMix.Column> columns, double[] shares, int[] leading) {
    int spoke = -1;
    double most = -1;
    for (int node = 0; node < sent.length; node++) {
      boolean disputed = false;
      for (int c = 0; c < shares.length; c++) {
        disputed |= shares[c] > 0 && columns.get(c).positions()[node] != leading[node];
      }
      double stake = sent[node] + (disputed ? allSent : 0);
      if (stake > most && domains.options(node, options) > 1) {
        most = stake;
        spoke = node;
      }
    }
    return spoke;
  }

  private static int heaviest(double[] shares) {
    int heaviest = 0;
    for (int c = 1; c < shares.length; c++) {
      heaviest = shares[c] > shares[heaviest] ? c : heaviest;
    }
    return heaviest;
  }
}
