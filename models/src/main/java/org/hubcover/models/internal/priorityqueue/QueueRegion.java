package org.hubcover.models.internal.priorityqueue;

import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.internal.layouts.Probe;
import org.hubcover.models.internal.layouts.Region;
import org.hubcover.models.internal.layouts.Site;
import org.jspecify.annotations.Nullable;

/**
 * The designs of one set of hubs, under some terms and between two times.
 *
 * <p>Each product is planned alone, with the shortest waits and the most room that the terms allow.
 * The sum is a bound. Where the plans together ask more of a hub than was counted, the terms are
 * split. So the products' trees are added, where one tree over all of them would multiply them.
 */
final class QueueRegion implements Region<PriorityQueueDesign> {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** How far above the cutoff the bound aims, and by how much one pass tries to raise it. */
  private static final double AIM = 0.03;

  private static final double STEP = 0.04;

  /** With fewer open nodes, branching is quicker than a pair bound. */
  private static final int WORTH_PAIRS = 18;

  /** After this many splits, screening leaves a region to the solver. */
  private static final int HARD = 24;

  /** A bound on one product's cost, and the plan that meets it if that is known. */
  private record Share(double bound, @Nullable ProductPlan plan) {}

  private final QueueNetwork data;
  private final int[] hubs;
  private final Terms terms;
  private final List<Share> shares;
  private final double earliest;
  private final double latest;
  private final int depth;

  QueueRegion(QueueNetwork data, int[] hubs, Terms terms) {
    this.data = data;
    this.hubs = hubs;
    this.terms = terms;
    shares = List.of();
    earliest = -NONE;
    latest = NONE;
    depth = 0;
  }

  private QueueRegion(
      QueueRegion whole, Terms terms, Share[] shares, double earliest, double latest) {
    data = whole.data;
    hubs = whole.hubs;
    this.terms = terms;
    this.shares = List.of(shares);
    this.earliest = earliest;
    this.latest = latest;
    depth = whole.depth + (terms.equals(whole.terms) ? 0 : 1);
  }

  @Override
  public double earliest() {
    return earliest;
  }

  @Override
  public double latest() {
    return latest;
  }

  @Override
  public void explore(Probe<PriorityQueueDesign> probe) {
    double limit = probe.limit(probe.bound());
    HubState state = new HubState(data, hubs, terms);
    if (state.cost == NONE) {
      return;
    }
    Share[] now = new Share[data.products];
    for (int c = 0; c < now.length; c++) {
      Share share = shares.isEmpty() ? new Share(0, null) : shares.get(c);
      now[c] =
          share.plan == null || share.plan.fits(state, limit)
              ? share
              : new Share(share.bound, null);
    }
    double bound = raise(now, state, limit, probe);
    if (bound < probe.cutoff(limit) && !probe.deadline().isReached()) {
      Combination together =
          new Combination(
              state, Arrays.stream(now).map(share -> Objects.requireNonNull(share.plan)).toList());
      together.offerTo(probe);
      if (bound < probe.cutoff(limit)) {
        // The split helps only while these plans are in time. Below that, the terms stay whole.
        double faster =
            Math.min(limit, together.leastTime()) * (1 - TOTAL_ROUNDING) - Double.MIN_NORMAL;
        for (Terms part : together.split(limit, probe.cutoff(limit))) {
          probe.leave(new QueueRegion(this, part, now, Math.max(earliest, faster), limit), bound);
        }
        limit = faster;
      }
    }
    probe.leave(new QueueRegion(this, terms, now, earliest, limit), bound);
  }

  @Override
  public List<Site> sitesIfHard() {
    List<Site> sites = new ArrayList<>();
    for (int k = 0; depth >= HARD && k < hubs.length; k++) {
      for (int level : data.levels[hubs[k]]) {
        sites.add(new Site(hubs[k], level));
      }
    }
    return sites;
  }

  /**
   * Raises the products' bounds until their sum reaches the aim, or each has its plan. The last
   * part of a proof is by far the dearest, so the product that has cost least goes next.
   */
  private double raise(
      Share[] now, HubState state, double limit, Probe<PriorityQueueDesign> probe) {
    double aim = probe.aim(limit, AIM);
    @Nullable ProductSearch[] searches = new ProductSearch[now.length];
    long[] effort = new long[now.length];
    double[] step = new double[now.length];
    Arrays.fill(step, STEP);
    while (true) {
      double bound = state.cost;
      int c = -1;
      int unplanned = 0;
      for (int each = 0; each < now.length; each++) {
        bound += now[each].bound;
        if (now[each].plan == null) {
          unplanned++;
          c = c < 0 || effort[each] < effort[c] ? each : c;
        }
      }
      if (bound >= aim || c < 0 || probe.deadline().isReached()) {
        return bound;
      }
      ProductSearch search = searches[c];
      if (search == null) {
        search = new ProductSearch(state, c, limit, WORTH_PAIRS, probe.pairs(), probe.deadline());
        searches[c] = search;
      }
      double own = now[c].bound;
      double enough = own + (aim - bound) + aim * TOTAL_ROUNDING;
      boolean inSteps = own > 0 ? unplanned > 1 : effort[c] == 0;
      double raised = search.search(inSteps ? Math.min(enough, own * (1 + step[c])) : enough);
      now[c] = new Share(Math.max(own, raised), search.best());
      step[c] *= search.branches < 2 * effort[c] ? 2 : 1;
      effort[c] = search.branches;
    }
  }
}
