package org.hubcover.models.internal.hierarchical;

import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubcover.solver.Deadline;

/**
 * Picks the other hubs under some central hubs, within one box, in all ways that stay below a cost.
 *
 * <p>A piece saves no more once others are open. So if the best savings together are not enough, no
 * layout that begins with the open pieces will do.
 */
final class BranchPicker {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int PRICINGS = 10;

  /** Prices are good enough once the greedy layout costs this many times the cap. */
  private static final double ENOUGH = 1.06;

  private final BranchPrices prices;
  private final Branches branches;
  private final Hierarchy data;
  private final Shortlist shortlist;
  private final Deadline deadline;
  private final int centrals;

  /** By piece. */
  private final double[][] costs;

  private final double[] opening;
  private final int[] hubOf;

  /** The open pieces, and their hubs. */
  private final int[] open;

  private final int[] hubs;

  /** By node, its cost with only the central hubs open. */
  private final double[] atCentrals;

  private double constant;

  /** The least bound of all that has been passed over. */
  private double beyond = NONE;

  BranchPicker(BranchPrices prices, Shortlist shortlist, Deadline deadline) {
    this.prices = prices;
    this.shortlist = shortlist;
    this.deadline = deadline;
    branches = prices.branches;
    data = branches.data;
    centrals = branches.centrals.length;
    open = IntStream.range(0, data.instance.hubs()).toArray();
    hubs = Arrays.copyOf(branches.centrals, open.length);
    costs = new double[prices.pieces.size()][data.nodes];
    opening = new double[costs.length];
    hubOf = new int[costs.length];
    atCentrals = new double[data.nodes];
    for (int piece = 0; piece < costs.length; piece++) {
      opening[piece] = prices.pieces.get(piece).opening();
      hubOf[piece] = branches.hub[prices.pieces.get(piece).branch()];
    }
  }

  /** Hands the layouts to the shortlist, until that is too long. Returns a bound on all others. */
  double pick() {
    int[] rest = IntStream.range(centrals, costs.length).toArray();
    double[] unknown = new double[rest.length];
    Arrays.fill(unknown, NONE);
    takePrices();
    if (data.hasCapacities()) {
      suitPrices();
    }
    extend(centrals, atCentrals, constant, rest, unknown, 0);
    return Math.max(beyond, shortlist.cap);
  }

  private void takePrices() {
    double[] lowest = new double[data.nodes];
    Arrays.fill(lowest, NONE);
    for (int piece = 0; piece < costs.length; piece++) {
      prices.price(piece, costs[piece]);
      lower(lowest, costs[piece], lowest);
      if (piece == centrals - 1) {
        System.arraycopy(lowest, 0, atCentrals, 0, lowest.length);
      }
    }
    // A node with no central hub to use gets a finite cost, which alone is enough to pass the cap.
    double ample = 1.1 * Math.max(0, shortlist.cap - prices.constant() - sum(lowest));
    double magnitude = 0;
    for (int i = 0; i < lowest.length; i++) {
      atCentrals[i] = Math.min(atCentrals[i], lowest[i] + ample);
      magnitude += Math.abs(atCentrals[i]) + Math.abs(lowest[i]);
    }
    constant = prices.constant() - open.length * TOTAL_ROUNDING * magnitude;
  }

  /** Looks for the prices at which a layout that is picked greedily costs most. */
  private void suitPrices() {
    int[] pieceOf = new int[data.nodes];
    double value = greedy(pieceOf);
    double best = value;
    double[] bestPrices = prices.prices();
    double reach = 0.04 * Math.abs(value);
    for (int step = 0;
        step < PRICINGS
            && best < ENOUGH * shortlist.cap
            && prices.step(pieceOf, best + reach - value);
        step++) {
      takePrices();
      value = greedy(pieceOf);
      reach *= value > best + 0.7 * reach ? 1.5 : value > best ? 1 : 0.4;
      if (value > best) {
        best = value;
        bestPrices = prices.prices();
      }
    }
    if (value < best) {
      prices.setPrices(bestPrices);
      takePrices();
    }
  }

  /**
   * Opens the piece that saves most, again and again. Returns the cost, and writes who goes where.
   */
  private double greedy(int[] pieceOf) {
    double[] paid = atCentrals.clone();
    double cost = constant + sum(paid);
    double[] savings = new double[costs.length];
    Arrays.fill(savings, NONE);
    for (int count = centrals; count < open.length; count++) {
      double best = -NONE;
      for (int piece = centrals; piece < costs.length; piece++) {
        if (savings[piece] > best && mayOpen(count, piece)) {
          savings[piece] = saving(paid, piece);
          open[count] = savings[piece] > best ? piece : open[count];
          best = Math.max(best, savings[piece]);
        }
      }
      if (best == -NONE) {
        return NONE;
      }
      cost -= best;
      hubs[count] = hubOf[open[count]];
      lower(paid, costs[open[count]], paid);
    }
    for (int i = 0; i < pieceOf.length; i++) {
      pieceOf[i] = 0;
      for (int piece : open) {
        pieceOf[i] = costs[piece][i] < costs[pieceOf[i]][i] ? piece : pieceOf[i];
      }
    }
    return cost;
  }

  /**
   * Opens one more of the pieces from some place on.
   *
   * @param paid by node, its cost on the open pieces
   * @param earlier what each piece saved before the last was opened, in falling order
   */
  private void extend(
      int count, double[] paid, double fixed, int[] among, double[] earlier, int from) {
    int more = open.length - count;
    if (among.length - from < more) {
      return;
    }
    double cost = fixed + sum(paid);
    double afterOthers = cost - sumOfBest(among, earlier, from, among.length, more - 1);
    int[] rest = new int[among.length - from];
    double[] savings = new double[rest.length];
    int kept = 0;
    for (int at = from; at < among.length && isWithinCap(afterOthers - earlier[at]); at++) {
      if (mayOpen(count, among[at])) {
        double saving = saving(paid, among[at]);
        if (isWithinCap(afterOthers - saving)) {
          int place = kept++;
          for (; place > 0 && savings[place - 1] < saving; place--) {
            savings[place] = savings[place - 1];
            rest[place] = rest[place - 1];
          }
          savings[place] = saving;
          rest[place] = among[at];
        }
      }
    }
    rest = Arrays.copyOf(rest, kept);
    double[] next = new double[paid.length];
    for (int at = 0; at < kept && !shortlist.isTooLong(); at++) {
      if (!isWithinCap(cost - sumOfBest(rest, savings, at, kept, more))) {
        break;
      }
      int piece = rest[at];
      open[count] = piece;
      hubs[count] = hubOf[piece];
      if (more == 1) {
        shortlist.consider(prices, open, cost - savings[at]);
      } else if (!deadline.isReached()) {
        lower(paid, costs[piece], next);
        extend(
            count + 1, next, fixed + opening[piece] + ownLoss(paid, piece), rest, savings, at + 1);
      }
    }
  }

  /** Adds the first savings that are of different hubs, or returns minus infinity for too few. */
  private double sumOfBest(int[] pieces, double[] savings, int from, int to, int wanted) {
    int[] taken = new int[wanted];
    int count = 0;
    double sum = 0;
    for (int at = from; at < to && count < wanted; at++) {
      if (!contains(taken, count, hubOf[pieces[at]])) {
        taken[count++] = hubOf[pieces[at]];
        sum += savings[at];
      }
    }
    return count < wanted ? -NONE : sum;
  }

  private boolean isWithinCap(double bound) {
    boolean within = bound < shortlist.cap;
    beyond = !within && bound < beyond ? bound : beyond;
    return within;
  }

  private boolean mayOpen(int count, int piece) {
    hubs[count] = hubOf[piece];
    return !contains(hubs, count, hubOf[piece])
        && (data.rules.isFree() || data.rules.mayGrow(hubs, count + 1, open.length - count - 1));
  }

  private double saving(double[] paid, int piece) {
    double[] own = costs[piece];
    double saving = 0;
    for (int i = 0; i < paid.length; i++) {
      double gain = paid[i] - own[i];
      if (gain > 0) {
        saving += gain;
      }
    }
    return saving - opening[piece] - ownLoss(paid, piece);
  }

  /** A hub must take its own node, even at a loss. */
  private double ownLoss(double[] paid, int piece) {
    return Math.max(0, costs[piece][hubOf[piece]] - paid[hubOf[piece]]);
  }

  private static boolean contains(int[] values, int count, int value) {
    for (int at = 0; at < count; at++) {
      if (values[at] == value) {
        return true;
      }
    }
    return false;
  }

  private static void lower(double[] paid, double[] offered, double[] lowered) {
    for (int i = 0; i < paid.length; i++) {
      lowered[i] = Math.min(paid[i], offered[i]);
    }
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
