package org.hubcover.models.internal.allocation.search;

import static org.hubcover.solver.spi.Tolerances.STEP_ROUNDING;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.PairCosts;

/**
 * A linear cost that no design in some domains exceeds in truth: a constant, plus a cost for each
 * unfixed node and hub.
 *
 * <p>Each pair of unfixed nodes gives each end a share for each of its hubs, such that two shares
 * never add up to more than the pair's cost. These are feasible duals of the pair's transportation
 * problem. A pair with a fixed end is counted exactly.
 */
final class CostSplit {
  final Domains domains;

  /** The unfixed nodes. Other arrays follow this order, and that of each node's hubs. */
  final int[] free;

  final double[][] cost;

  /** By node, its shares of the pair with each other node, one pair after another. */
  final double[][] shares;

  private final PairCosts pairs;

  /** The cost of access and of the pairs with fixed nodes, less what is in the constant of that. */
  private final double[][] exact;

  private final double[] inConstant;
  private long shareCount;
  private double constant;
  private double inherited;
  private double magnitude;

  private CostSplit(PairCosts pairs, Domains domains, int[] free) {
    this.pairs = pairs;
    this.domains = domains;
    this.free = free;
    cost = new double[free.length][];
    shares = new double[free.length][];
    exact = new double[free.length][];
    inConstant = new double[free.length];
    for (int f = 0; f < free.length; f++) {
      int hubs = domains.of(free[f]).length;
      cost[f] = new double[hubs];
      exact[f] = new double[hubs];
      shares[f] = new double[hubs * free.length];
      shareCount += shares[f].length;
    }
  }

  /**
   * Returns the split in which each end pays what it must whatever the other does. Pair costs above
   * {@code cap} count as that.
   */
  static CostSplit of(AllocationTask task, Domains domains, double cap) {
    int[] free = IntStream.range(0, task.size()).filter(node -> !domains.isFixed(node)).toArray();
    CostSplit split = new CostSplit(task.pairs(), domains, free);
    for (int f = 0; f < free.length; f++) {
      int[] hubs = domains.of(free[f]);
      for (int g = 0; g < free.length; g++) {
        for (int h = 0; h < hubs.length && g != f; h++) {
          double paid = task.pairs().atEnd(free[f], hubs[h], free[g]);
          split.shares[f][g * hubs.length + h] = paid < cap / 2 ? paid : cap / 2;
        }
      }
    }
    split.countFixed(task, cap);
    split.addUp();
    return split;
  }

  /** Returns the share that one node has, at a place in its list, of its pair with another. */
  double share(int f, int other, int place) {
    return shares[f][other * cost[f].length + place];
  }

  long shareCount() {
    return shareCount;
  }

  /** Works out the constant and the exact costs anew. */
  private void countFixed(AllocationTask task, double cap) {
    int[] fixed = IntStream.range(0, task.size()).filter(domains::isFixed).toArray();
    constant = 0;
    for (int f = 0; f < free.length; f++) {
      int[] hubs = domains.of(free[f]);
      for (int h = 0; h < hubs.length; h++) {
        exact[f][h] = task.access()[free[f]][hubs[h]] - inConstant[f];
      }
      constant += inConstant[f];
    }
    for (int place = 0; place < fixed.length; place++) {
      int node = fixed[place];
      int hub = domains.of(node)[0];
      constant += task.access()[node][hub] + withEarlier(fixed, place, cap);
      for (int f = 0; f < free.length; f++) {
        charge(node, hub, f, 0, cap);
      }
    }
  }

  /** Returns the cost of the pairs of a fixed node with those before it in a list. */
  private double withEarlier(int[] fixed, int place, double cap) {
    int node = fixed[place];
    int hub = domains.of(node)[0];
    double sum = 0;
    for (int earlier = 0; earlier < place; earlier++) {
      double pair = pairs.cost(node, hub, fixed[earlier], domains.of(fixed[earlier])[0]);
      sum += pair < cap ? pair : cap;
    }
    return sum;
  }

  /** Charges an unfixed node for its pair with a fixed one, less the share that this one keeps. */
  private void charge(int node, int hub, int f, double share, double cap) {
    int[] hubs = domains.of(free[f]);
    for (int h = 0; h < hubs.length; h++) {
      double pair = pairs.cost(node, hub, free[f], hubs[h]);
      exact[f][h] += (pair < cap ? pair : cap) - share;
    }
  }

  /** Returns a lower bound on what the fixed nodes cost, with an allowance for rounding. */
  double constant() {
    return constant - STEP_ROUNDING * (inherited + magnitude);
  }

  /**
   * Returns this split for narrower domains, and a task with the same or a lower limit on time. No
   * pair is cheaper under that, so the shares stay feasible.
   */
  CostSplit within(AllocationTask task, Domains narrower, double cap) {
    int[] kept = new int[free.length];
    int[] settled = new int[free.length];
    int count = 0;
    for (int f = 0; f < free.length; f++) {
      if (narrower.isFixed(free[f])) {
        settled[f - count] = f;
      } else {
        kept[count++] = f;
      }
    }
    kept = Arrays.copyOf(kept, count);
    settled = Arrays.copyOf(settled, free.length - count);
    int[] nodes = new int[count];
    for (int c = 0; c < count; c++) {
      nodes[c] = free[kept[c]];
    }
    CostSplit split = new CostSplit(task.pairs(), narrower, nodes);
    split.constant = constant;
    split.inherited = inherited;
    for (int c = 0; c < count; c++) {
      copyTo(split, c, kept);
    }
    int[] fixed = new int[settled.length];
    for (int s = 0; s < settled.length; s++) {
      fixed[s] = free[settled[s]];
      settle(split, settled[s], kept, cap);
      split.constant += split.withEarlier(fixed, s, cap);
    }
    if (!task.pairs().equals(pairs)) {
      split.countFixed(task, cap);
    }
    split.addUp();
    return split;
  }

  /** Recomputes the costs from the shares. */
  void addUp() {
    magnitude = 0;
    for (int f = 0; f < free.length; f++) {
      double[] sum = cost[f];
      double[] own = shares[f];
      double[] size = new double[sum.length];
      System.arraycopy(exact[f], 0, sum, 0, sum.length);
      for (int start = 0; start < own.length; start += sum.length) {
        for (int h = 0; h < sum.length; h++) {
          sum[h] += own[start + h];
          size[h] += Math.abs(own[start + h]);
        }
      }
      double largest = 0;
      for (double each : size) {
        largest = each > largest ? each : largest;
      }
      magnitude += largest;
    }
  }

  private void copyTo(CostSplit split, int c, int[] kept) {
    int f = kept[c];
    int[] before = domains.of(free[f]);
    int[] after = split.domains.of(free[f]);
    int[] places = new int[after.length];
    for (int h = 0, old = 0; h < after.length; old++) {
      if (before[old] == after[h]) {
        split.exact[c][h] = exact[f][old];
        places[h++] = old;
      }
    }
    split.inConstant[c] = inConstant[f];
    double[] from = shares[f];
    double[] to = split.shares[c];
    for (int other = 0, next = 0; other < kept.length; other++) {
      int start = kept[other] * before.length;
      for (int place : places) {
        to[next++] = from[start + place];
      }
    }
  }

  private void settle(CostSplit split, int f, int[] kept, double cap) {
    int node = free[f];
    int hub = split.domains.of(node)[0];
    int place = domains.position(node, hub);
    split.constant += exact[f][place];
    for (int c = 0; c < kept.length; c++) {
      // The node keeps its share, so the other's costs, and the prices tuned to them, barely move.
      double share = shares[f][kept[c] * cost[f].length + place];
      split.constant += share;
      split.inConstant[c] += share;
      split.inherited += Math.abs(share);
      split.charge(node, hub, c, share, cap);
    }
  }
}
