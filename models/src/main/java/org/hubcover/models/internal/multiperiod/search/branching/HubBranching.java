package org.hubcover.models.internal.multiperiod.search.branching;

import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairCover;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairWeights;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import org.hubcover.models.internal.multiperiod.search.pricing.SetPrices;
import org.hubcover.models.spi.Sites;

/**
 * Branches on hubs in order of price, and shows a visitor each set that multiple allocation does
 * not rule out. The first hubs of a set make a task, and tasks run in batches, so no sets are
 * listed.
 *
 * @param <V> the type of visitor
 */
public final class HubBranching<V extends HubSetVisitor<V>> {
  private static final int FIRST_BATCH = 4;
  private static final int LARGEST_BATCH = 512;

  private final SearchContext context;
  private final PairCover cover;
  private final SetPrices prices;
  private final Sites rules;
  private final double total;
  private final double[] sums;
  private final V visitor;
  private final List<int[]> batch = new ArrayList<>();
  private int batchSize = FIRST_BATCH;
  private double above;
  private double upTo;
  private DoubleConsumer progress = share -> {};

  public HubBranching(
      SearchContext context, SetPrices prices, Sites rules, PairWeights weights, V visitor) {
    this.context = context;
    cover = context.cover();
    this.prices = prices;
    this.rules = rules;
    this.visitor = visitor;
    total = weights.total;
    sums = cover.byteSums(weights);
  }

  /** Branches over every set, and tells what share of them is done. */
  public void all(DoubleConsumer onProgress) {
    between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, onProgress);
  }

  /** Branches over the sets whose price is above one limit and at most another. */
  public void between(double low, double high, DoubleConsumer onProgress) {
    progress = onProgress;
    progress.accept(0);
    above = low;
    upTo = high;
    int depth = Math.max(0, prices.chosen - 2);
    branch(new int[depth], 0, prices.fixed);
    flush();
  }

  private void branch(int[] ranks, int depth, double price) {
    if (depth == ranks.length) {
      batch.add(ranks.clone());
      if (batch.size() >= batchSize) {
        flush();
        progress.accept(prices.shareBefore(ranks));
      }
      return;
    }
    Stop.at(context.deadline());
    int n = prices.nodes.length;
    int left = prices.chosen - depth;
    for (int rank = depth == 0 ? 0 : ranks[depth - 1] + 1; rank <= n - left; rank++) {
      // The cheapest completion is the next nodes in a row, and later ranks cost no less.
      double least = (price + prices.run(rank, left)) * (1 - SHORT_SUM_ROUNDING);
      if (least > upTo || visitor.cutoff(least) >= total) {
        return;
      }
      double most = price + prices.sorted[rank] + prices.run(n - left + 1, left - 1);
      if (most + SHORT_SUM_ROUNDING * Math.abs(most) >= above) {
        ranks[depth] = rank;
        if (rules.isFree()
            || rules.mayGrow(placed(ranks, depth + 1), prices.given.length + depth + 1, left - 1)) {
          branch(ranks, depth + 1, price + prices.sorted[rank]);
        }
      }
    }
  }

  private int[] placed(int[] ranks, int count) {
    return IntStream.concat(
            Arrays.stream(prices.given),
            Arrays.stream(ranks, 0, count).map(rank -> prices.nodes[rank]))
        .toArray();
  }

  private void flush() {
    List<V> forks = new ArrayList<>();
    for (int task = 0; task < batch.size(); task++) {
      forks.add(visitor.fork());
    }
    try {
      context
          .workers()
          .run(
              forks.size(),
              (subproblem, task) -> finish(batch.get(task), forks.get(task), subproblem));
    } finally {
      forks.forEach(visitor::join);
    }
    batch.clear();
    batchSize = Math.min(LARGEST_BATCH, batchSize + batchSize / 4);
  }

  /** Tries every way to add the last one or two hubs. */
  private void finish(int[] ranks, V fork, AllocationSubproblem subproblem) {
    int[] placed = placed(ranks, ranks.length);
    double price = prices.fixed;
    for (int rank : ranks) {
      price += prices.sorted[rank];
    }
    if (prices.chosen == 0) {
      if (price > above && price <= upTo && rules.admits(placed)) {
        fork.visit(subproblem, placed, price);
      }
      return;
    }
    LastHubBound last = new LastHubBound(cover, prices, rules, sums, total, above, upTo);
    for (int depth = 0; depth < placed.length; depth++) {
      last.place(depth, placed[depth]);
    }
    int first = ranks.length == 0 ? 0 : ranks[ranks.length - 1] + 1;
    if (prices.chosen == 1) {
      last.tryEach(first, price, fork, subproblem);
      return;
    }
    for (int rank = first; rank < prices.nodes.length - 1; rank++) {
      if (price + prices.run(rank, 2) > upTo * (1 + SHORT_SUM_ROUNDING)) {
        return;
      }
      Stop.at(context.deadline());
      last.place(placed.length, prices.nodes[rank]);
      last.tryEach(rank + 1, price + prices.sorted[rank], fork, subproblem);
    }
  }
}
