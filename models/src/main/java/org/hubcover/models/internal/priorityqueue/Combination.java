package org.hubcover.models.internal.priorityqueue;

import static org.hubcover.solver.spi.Tolerances.CLEAR_DIFFERENCE;
import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubcover.epsilon.Point;
import org.hubcover.models.Allocation;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.internal.layouts.Bits;
import org.hubcover.models.internal.layouts.Probe;

/** A plan for each product, put together: what they really cost, and what they ask of the hubs. */
final class Combination {
  private static final int HALVINGS = 12;

  private final HubState state;
  private final QueueNetwork data;
  private final int[] hubs;
  private final List<ProductPlan> plans;

  /** By hub and product. */
  private final double[][] loads;

  private final double[][] waits;

  /** By hub: the place of the least level that holds its load, or past the last. */
  private final int[] level;

  private final long[] modes;

  Combination(HubState state, List<ProductPlan> plans) {
    this.state = state;
    this.plans = plans;
    data = state.data;
    hubs = state.hubs;
    loads = new double[hubs.length][data.products];
    waits = new double[hubs.length][];
    level = new int[hubs.length];
    modes = new long[hubs.length];
    for (int k = 0; k < hubs.length; k++) {
      for (ProductPlan plan : plans) {
        loads[k][plan.product] = plan.load[k];
        modes[k] |= plan.modesAt(k);
      }
      waits[k] = data.waits(hubs[k], loads[k], 0);
      while (level[k] < data.levels[hubs[k]].length
          && state.capacity(k, level[k]) < HubState.total(loads[k])) {
        level[k]++;
      }
    }
  }

  /** Returns the longest trip if the waits were as short as the terms allow. */
  double leastTime() {
    return time(state.waits);
  }

  /** Offers the design, if there is one. The evaluator is asked only if it seems to be new. */
  void offerTo(Probe<PriorityQueueDesign> probe) {
    double cost = cost();
    Point<PriorityQueueDesign> point = probe.isNew(cost, time(waits)) ? data.judge(design()) : null;
    if (point != null) {
      probe.offer(point);
    }
  }

  /**
   * Splits the terms where these plans ask more than was counted. In each part they are ruled out,
   * or more is counted. There are no parts if all was counted.
   */
  Terms[] split(double limit, double cutoff) {
    for (int k = 0; k < hubs.length; k++) {
      if (level[k] > state.highestLevel(k)) {
        return byOverload(k);
      }
    }
    // Counting more cost cannot rule out plans that are cheap enough with all of it.
    Terms[] byWait = cost() < cutoff ? byWait(limit) : new Terms[0];
    if (byWait.length > 0) {
      return byWait;
    }
    for (int k = 0; k < hubs.length; k++) {
      if (level[k] > state.level[k]) {
        return state.terms.byLevel(k, level[k] - 1);
      }
    }
    int dearestHub = -1;
    int dearestMode = -1;
    for (int k = 0; k < hubs.length; k++) {
      for (long left = modes[k] & ~state.terms.paid[k]; left != 0; left = Bits.rest(left)) {
        if (dearestHub < 0
            || data.connectCost(hubs[k], Bits.first(left))
                > data.connectCost(hubs[dearestHub], dearestMode)) {
          dearestHub = k;
          dearestMode = Bits.first(left);
        }
      }
    }
    return dearestHub >= 0 ? state.terms.byConnection(dearestHub, dearestMode) : byWait(limit);
  }

  /** Returns infinity if a hub is overloaded. */
  private double cost() {
    double cost = 0;
    for (int k = 0; k < hubs.length; k++) {
      if (level[k] == data.levels[hubs[k]].length) {
        return Double.POSITIVE_INFINITY;
      }
      cost += data.fixedCost(hubs[k], data.levels[hubs[k]][level[k]]);
      for (long left = modes[k]; left != 0; left = Bits.rest(left)) {
        cost += data.connectCost(hubs[k], Bits.first(left));
      }
    }
    for (ProductPlan plan : plans) {
      cost += plan.cost;
    }
    return cost;
  }

  /** Splits halfway through the excess, so that either this product or the others must give way. */
  private Terms[] byOverload(int k) {
    int most = 0;
    for (int c = 1; c < data.products; c++) {
      most = uncounted(k, c) > uncounted(k, most) ? c : most;
    }
    double excess = HubState.total(loads[k]) - state.capacity[k];
    boolean clear =
        data.products == 2
            && excess > CLEAR_DIFFERENCE * state.capacity[k]
            && excess < uncounted(k, most);
    return state.terms.byLoad(most, k, loads[k][most] - (clear ? excess / 2 : 0));
  }

  /** Splits the load that adds most to the slowest trip, at about the least that makes it late. */
  private Terms[] byWait(double limit) {
    ProductPlan slowest = plans.get(0);
    int link = 0;
    for (ProductPlan plan : plans) {
      for (int each = 0; each < plan.travel.length; each++) {
        if (plan.time(each, waits) > slowest.time(link, waits)) {
          slowest = plan;
          link = each;
        }
      }
    }
    int hub = -1;
    int product = -1;
    double longest = -1;
    for (int k : new int[] {link / hubs.length, link % hubs.length}) {
      for (int c = 0; c < data.products; c++) {
        double time = uncounted(k, c) > 0 ? timeWith(slowest, link, k, c, loads[k][c]) : -1;
        if (time > longest) {
          longest = time;
          hub = k;
          product = c;
        }
      }
    }
    if (hub < 0 || slowest.time(link, waits) <= limit) {
      return new Terms[0];
    }
    double inTime = state.leastLoad[hub][product];
    double late = loads[hub][product];
    double latest = limit * (1 + TOTAL_ROUNDING);
    for (int step = 0; step < HALVINGS && longest > latest; step++) {
      double middle = (inTime + late) / 2;
      if (timeWith(slowest, link, hub, product, middle) > latest) {
        late = middle;
      } else {
        inTime = middle;
      }
    }
    return state.terms.byLoad(product, hub, late);
  }

  /** Returns a link's longest trip if one more load were counted. */
  private double timeWith(ProductPlan plan, int link, int k, int c, double load) {
    double[] arrivals = state.leastLoad[k].clone();
    arrivals[c] = load;
    double[][] longer = state.waits.clone();
    longer[k] = data.waits(hubs[k], arrivals, 0);
    return plan.time(link, longer);
  }

  private double uncounted(int k, int c) {
    return loads[k][c] - state.leastLoad[k][c];
  }

  private double time(double[][] waiting) {
    double longest = 0;
    for (ProductPlan plan : plans) {
      longest = Math.max(longest, plan.time(waiting));
    }
    return longest;
  }

  private PriorityQueueDesign design() {
    Map<Integer, Integer> levelOf = new HashMap<>();
    for (int k = 0; k < hubs.length; k++) {
      levelOf.put(hubs[k], data.levels[hubs[k]][level[k]]);
    }
    List<Allocation> allocations = new ArrayList<>();
    List<PriorityQueueDesign.Link> links = new ArrayList<>();
    for (ProductPlan plan : plans) {
      allocations.add(Allocation.of(Arrays.stream(plan.hubOf).map(k -> hubs[k]).toArray()));
      for (int link = 0; link < plan.travel.length; link++) {
        int from = hubs[link / hubs.length];
        int to = hubs[link % hubs.length];
        if (from != to && plan.travel[link] >= 0) {
          links.add(new PriorityQueueDesign.Link(plan.product, from, to, plan.mode[link]));
        }
      }
    }
    return new PriorityQueueDesign(allocations, levelOf, links);
  }
}
