package org.hubcover.models.internal.allocation.search;

import java.util.Arrays;
import org.hubcover.models.internal.allocation.PairCosts;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.spi.WorkerPool;
import org.jspecify.annotations.Nullable;

/**
 * Improves a {@link CostSplit} pair by pair, as message passing does: Kolmogorov (2006), doi
 * 10.1109/TPAMI.2006.200.
 *
 * <p>The pairs are cut into square tiles. Tiles on one antidiagonal share no node, and each node
 * meets its pairs in the same order whoever works on them, so threads do not change the result.
 */
final class Diffusion {
  private static final int TILE = 12;

  /** With fewer shares than this, threads would cost more than they save. */
  private static final long FEWEST_SHARED = 200_000;

  /** A pair with this many times the mean flow is visited in every sweep. */
  private static final double HEAVY = 2;

  private final PairUpdate own;
  private final @Nullable WorkerPool<PairUpdate> pool;
  private final Deadline deadline;

  /** The pool, if given, must be idle. */
  Diffusion(PairUpdate own, @Nullable WorkerPool<PairUpdate> pool, Deadline deadline) {
    this.own = own;
    this.pool = pool;
    this.deadline = deadline;
  }

  /**
   * Visits the pairs once, or as many as the deadline allows. The shares stay feasible, even of a
   * pair that is left out.
   *
   * @param belief what each hub seems to cost each node, all told; it follows the shares
   * @param turn says which light pairs of a large split are visited; all are if it is negative
   */
  void sweep(PairCosts pairs, CostSplit split, double[][] belief, double cap, int turn) {
    int[] free = split.free;
    double[] flow = new double[free.length];
    for (int f = 0; f < free.length; f++) {
      for (int g = 0; g < f; g++) {
        double between = pairs.flow(free[f], free[g]);
        flow[f] += between;
        flow[g] += between;
      }
    }
    // Only where cost goes with flow do light pairs matter little.
    boolean thinned = turn >= 0 && split.shareCount() >= FEWEST_SHARED && pairs.savings() != null;
    double heavy = thinned ? HEAVY * Arrays.stream(flow).sum() / free.length / free.length : 0;
    PairUpdate.Pass pass = new PairUpdate.Pass(pairs, split, belief, flow, cap, heavy, turn);
    int tiles = (free.length + TILE - 1) / TILE;
    for (int diagonal = 0; diagonal < 2 * tiles - 1 && !deadline.isReached(); diagonal++) {
      int sum = diagonal;
      int first = (sum + 1) / 2;
      int count = Math.min(sum, tiles - 1) - first + 1;
      if (pool != null && split.shareCount() >= FEWEST_SHARED) {
        pool.run(count, (update, at) -> visit(update, pass, first + at, sum - first - at));
      } else {
        for (int at = 0; at < count; at++) {
          visit(own, pass, first + at, sum - first - at);
        }
      }
    }
    split.addUp();
  }

  private static void visit(PairUpdate update, PairUpdate.Pass pass, int row, int column) {
    for (int f = row * TILE; f < Math.min(pass.flow().length, (row + 1) * TILE); f++) {
      for (int g = column * TILE; g < Math.min(f, (column + 1) * TILE); g++) {
        if (pass.visits(f, g)) {
          update.improve(pass, f, g);
        }
      }
    }
  }
}
