package org.hubcover.models.internal.multiperiod.search.branching;

import java.util.Arrays;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairCover;
import org.hubcover.models.internal.multiperiod.search.pricing.SetPrices;
import org.hubcover.models.spi.Sites;

/**
 * The innermost loop of branching: the multiple-allocation bound for each choice of the last hub.
 */
public final class LastHubBound {
  private static final int WORDS_A_FILL = 4;

  private final PairCover cover;
  private final SetPrices prices;
  private final Sites rules;
  private final double[] sums;
  private final double total;
  private final double above;
  private final double upTo;
  private final int[] hubs;
  private final long[][] rows;

  /** For each number of placed hubs, the pairs that they leave uncovered. */
  private final long[][] uncovered;

  /** How many words of each are up to date. Most sets fail within a few, so they fill on demand. */
  private final int[] filled;

  public LastHubBound(
      PairCover cover,
      SetPrices prices,
      Sites rules,
      double[] sums,
      double total,
      double above,
      double upTo) {
    this.cover = cover;
    this.prices = prices;
    this.rules = rules;
    this.sums = sums;
    this.total = total;
    this.above = above;
    this.upTo = upTo;
    hubs = new int[prices.hubs()];
    rows = new long[prices.hubs() - 1][];
    uncovered = new long[prices.hubs()][cover.words];
    Arrays.fill(uncovered[0], -1L);
    filled = new int[prices.hubs()];
    filled[0] = cover.words;
  }

  public void place(int depth, int hub) {
    hubs[depth] = hub;
    rows[depth] = cover.row(hub);
    Arrays.fill(filled, depth + 1, filled.length, 0);
  }

  /** Tries each node from a rank on beside the placed hubs, whose price is given. */
  public void tryEach(
      int firstRank,
      double placedPrice,
      HubSetVisitor<?> visitor,
      AllocationSubproblem subproblem) {
    for (int rank = firstRank; rank < prices.nodes.length; rank++) {
      double price = placedPrice + prices.sorted[rank];
      if (price <= above) {
        continue;
      }
      double slack = total - visitor.cutoff(price);
      if (price > upTo || slack <= 0) {
        return;
      }
      int hub = prices.nodes[rank];
      if (rows.length == 0 || losesLessThan(hub, slack)) {
        int[] set = hubs.clone();
        set[rows.length] = hub;
        Arrays.sort(set);
        if (rules.admits(set)) {
          visitor.visit(subproblem, set, price);
        }
      }
    }
  }

  /** Brings a few more words up to date for some number of placed hubs. */
  private void fill(int placed) {
    int from = filled[placed];
    int to = Math.min(cover.words, from + WORDS_A_FILL);
    if (filled[placed - 1] < to) {
      fill(placed - 1);
    }
    long[] row = rows[placed - 1];
    for (int word = from; word < to; word++) {
      long pairs = uncovered[placed - 1][word];
      for (int depth = 0; depth < placed; depth++) {
        pairs &= ~row[hubs[depth] * cover.words + word];
      }
      uncovered[placed][word] = pairs;
    }
    filled[placed] = to;
  }

  /** A pair that no two of the hubs cover is lost under every allocation. */
  private boolean losesLessThan(int hub, double slack) {
    long[] open = uncovered[rows.length];
    int start = hub * open.length;
    double lost = 0;
    for (int word = 0; word < open.length; word++) {
      if (word == filled[rows.length]) {
        fill(rows.length);
      }
      long pairs = open[word];
      for (long[] row : rows) {
        pairs &= ~row[start + word];
      }
      lost += PairCover.weigh(sums, word, pairs);
      if (lost >= slack) {
        return false;
      }
    }
    return true;
  }
}
