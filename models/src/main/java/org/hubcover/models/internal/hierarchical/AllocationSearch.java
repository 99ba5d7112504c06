package org.hubcover.models.internal.hierarchical;

import static org.hubcover.solver.spi.Tolerances.SEARCH_GAP;

import org.hubcover.epsilon.Point;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.internal.layouts.Bits;
import org.hubcover.models.internal.layouts.Capacities;
import org.hubcover.models.internal.layouts.PairBound;
import org.hubcover.models.internal.layouts.Probe;

/** Depth-first branch and bound over the allocations of one layout, within one limit on time. */
final class AllocationSearch {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int SCREEN_STEPS = 20;

  private static final int HARD_BRANCHES = 4;

  private final TreeLayout layout;
  private final Probe<HierarchicalDesign> probe;
  private final Hierarchy data;
  private final int hubs;
  private final PairBound pairs;
  private final Capacities capacities;

  /** A bound this high shows that no design is left, even if none is known. */
  private final double ceiling;

  private final long[] open;
  private double cutoff;
  private long branchesLeft;

  AllocationSearch(TreeLayout layout, Probe<HierarchicalDesign> probe) {
    this.layout = layout;
    this.probe = probe;
    data = layout.set.data;
    hubs = layout.set.size;
    pairs = probe.pairs();
    capacities = layout.capacities();
    ceiling = 1.001 * layout.greatestCost() + Double.MIN_NORMAL;
    open = layout.set.choices();
  }

  /**
   * Returns a bound without branching. It stops once that reaches the aim.
   *
   * @param quickFirst whether to try a bound that is cheap but weak
   */
  double bound(double aim, boolean quickFirst) {
    if (!layout.narrow(open) || !capacities.narrow(open)) {
      return NONE;
    }
    double target = Math.min(ceiling, aim);
    double bound =
        quickFirst ? capacities.raise(layout.optimisticCosts(open), open, target, SCREEN_STEPS) : 0;
    if (bound < target) {
      pairs.reset(data.nodes, hubs);
      bound = Math.max(bound, pairs.tighten(layout, capacities, open, target, probe.deadline()));
    }
    return bound >= ceiling ? NONE : bound;
  }

  /**
   * Goes on from a {@link #bound} that fell short. It offers the designs that it meets, and returns
   * a new bound, which is the least cost or at least the aim unless the branches ran out.
   *
   * @param branches how many may be followed for each node. One is enough for a dive
   */
  double search(double bound, double aim, long branches) {
    cutoff = Math.min(ceiling, aim);
    branchesLeft = branches * open.length;
    double raised = Math.max(bound, branch(open, bound, branches > 1));
    return raised >= ceiling ? NONE : raised;
  }

  /**
   * Returns a lower bound on the designs within these choices, after searching them. Where they
   * have proved hard, it pays to find the best prices.
   */
  private double branch(long[] choices, double known, boolean isHard) {
    if (branchesLeft-- <= 0 || probe.deadline().isReached()) {
      return known;
    }
    if (!capacities.narrow(choices) || !layout.narrow(choices)) {
      return NONE;
    }
    double bound = pairs.tighten(layout, capacities, choices, cutoff, probe.deadline());
    if (isHard && bound < cutoff) {
      bound = pairs.reprice(capacities, choices, cutoff);
    }
    if (bound >= cutoff) {
      return bound;
    }
    double dropped = pairs.dropDearChoices(choices, bound, cutoff);
    int node = heaviestOpen(choices);
    return Math.min(dropped, node < 0 ? leaf(choices) : split(choices, node, bound, known));
  }

  private double split(long[] choices, int node, double bound, double known) {
    double[] costs = new double[hubs];
    System.arraycopy(pairs.costs(), node * hubs, costs, 0, hubs);
    double least = costs[Bits.cheapest(costs, 0, choices[node])];
    double[] prices = capacities.prices();
    double lowest = NONE;
    long atStart = branchesLeft;
    for (long left = choices[node]; left != 0; ) {
      int hub = Bits.cheapest(costs, 0, left);
      left &= ~(1L << hub);
      double forced = Math.max(known, bound + (costs[hub] - least));
      if (forced < cutoff) {
        long[] child = choices.clone();
        child[node] = 1L << hub;
        capacities.setPrices(prices);
        forced = Math.max(forced, branch(child, forced, atStart - branchesLeft > HARD_BRANCHES));
      }
      lowest = Math.min(lowest, forced);
    }
    return lowest;
  }

  private double leaf(long[] choices) {
    Point<HierarchicalDesign> point = layout.complete(choices);
    if (point == null) {
      return NONE;
    }
    probe.offer(point);
    cutoff = Math.min(cutoff, point.first() * (1 - SEARCH_GAP));
    return point.first();
  }

  private int heaviestOpen(long[] choices) {
    int heaviest = -1;
    for (int node = 0; node < choices.length; node++) {
      if (Bits.rest(choices[node]) != 0
          && (heaviest < 0 || data.weight(node) > data.weight(heaviest))) {
        heaviest = node;
      }
    }
    return heaviest;
  }
}
