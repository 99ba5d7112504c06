package org.hubcover.models.internal.multiperiod.search.allocation;

import java.util.Optional;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.internal.multiperiod.search.incumbent.EvaluatedDesign;
import org.hubcover.models.internal.multiperiod.search.preprocessing.CoveredPaths;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCapacities;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairWeights;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SearchTables;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SetCoverage;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Bounds or solves the allocation to a hub set, and gives up as soon as its flow cannot exceed the
 * cutoff. Every node must have a hub that it may use. Each thread has its own.
 */
public final class AllocationSubproblem {
  /** The effort of an allocation search that runs to its end. */
  public static final long EXACT = Long.MAX_VALUE;

  /**
   * What holds for some hubs in all periods.
   *
   * @param share every period loses at least this share of its total to single allocation
   * @param flow an upper bound on their flow if they are kept throughout
   */
  public record Screening(double share, double flow) {}

  private final MultiPeriodInstance instance;
  private final SearchTables tables;
  private final Deadline deadline;
  private final SetCoverage set;
  private final AllocationBranching search;

  public AllocationSubproblem(
      MultiPeriodInstance instance, SearchTables tables, Deadline deadline) {
    this.instance = instance;
    this.tables = tables;
    this.deadline = deadline;
    int mostHubs = 0;
    for (var period : instance.periods()) {
      mostHubs = Math.max(mostHubs, period.hubs());
    }
    set = new SetCoverage(tables);
    search = new AllocationBranching(tables, set, mostHubs, deadline);
  }

  /** Returns a period's flow with multiple allocation. */
  public double multipleFlow(int t, int[] hubs) {
    Stop.at(deadline);
    set.load(hubs);
    return set.multipleFlow(tables.periods[t]);
  }

  /** Returns an upper bound on a period's flow. It is refined only while it exceeds the cutoff. */
  public double bound(int t, int[] hubs, double cutoff) {
    if (!mayCarry(t, hubs)) {
      return Double.NEGATIVE_INFINITY;
    }
    double most = multipleFlow(t, hubs);
    if (most <= cutoff || !tables.single) {
      return most;
    }
    return most - search.lowerBound(tables.periods[t], most - cutoff);
  }

  /** Returns a period's best layout, or null if none fits and exceeds the cutoff. */
  public @Nullable PeriodLayout best(int t, int[] hubs, double cutoff, long effort) {
    double most = mayCarry(t, hubs) ? multipleFlow(t, hubs) : Double.NEGATIVE_INFINITY;
    if (most <= cutoff) {
      return null;
    }
    if (!tables.single) {
      return layout(t, PeriodLayout.nearest(instance.distance(), tables.paths.rules, hubs));
    }
    HubCapacities capacities = tables.capacities.get(t).orElse(null);
    if (capacities != null) {
      int[] hubOf =
          new CapacityBranching(tables.paths, set, search, tables.periods[t], capacities, deadline)
              .best(most - cutoff, effort);
      return hubOf == null ? null : layout(t, hubOf);
    }
    double loss = search.leastLoss(tables.periods[t], most - cutoff, effort);
    return loss == Double.POSITIVE_INFINITY ? null : layout(t, search.allocation());
  }

  /** Returns a period's best layout, or null if none fits. */
  public @Nullable PeriodLayout best(int t, int[] hubs) {
    return best(t, hubs, Double.NEGATIVE_INFINITY, EXACT);
  }

  /** Returns the best layouts of all periods, or null if together they do not exceed the cutoff. */
  public PeriodLayout @Nullable [] best(int[][] hubs, double cutoff, long effort) {
    if (hubs.length == 1) {
      PeriodLayout only = best(0, hubs[0], cutoff, effort);
      return only == null ? null : new PeriodLayout[] {only};
    }
    for (int t = 0; t < hubs.length; t++) {
      if (!mayCarry(t, hubs[t])) {
        return null;
      }
    }
    double share = 0;
    if (EvaluatedDesign.keepsHubs(hubs)) {
      Screening screening = screen(hubs[0], cutoff, effort);
      if (screening.flow() <= cutoff) {
        return null;
      }
      share = screening.share();
    }
    double[] most = new double[hubs.length];
    double slack = -cutoff;
    for (int t = 0; t < hubs.length; t++) {
      most[t] =
          share > 0
              ? multipleFlow(t, hubs[t]) - share * tables.periods[t].total
              : bound(t, hubs[t], Double.NEGATIVE_INFINITY);
      slack += most[t];
    }
    PeriodLayout[] layouts = new PeriodLayout[hubs.length];
    for (int t = hubs.length - 1; t >= 0; t--) {
      // The other periods cannot exceed their bounds, so this one may fall short by the slack only.
      PeriodLayout layout = slack > 0 ? best(t, hubs[t], most[t] - slack, effort) : null;
      if (layout == null) {
        return null;
      }
      layouts[t] = layout;
      slack -= most[t] - layout.flow();
    }
    return layouts;
  }

  /**
   * Bounds what some hubs lose in every period by one search, as far as needed for a cutoff on
   * their flow over all periods.
   */
  public Screening screen(int[] hubs, double cutoff, long effort) {
    double total = tables.allPeriods.total;
    Stop.at(deadline);
    set.load(hubs);
    double most = set.multipleFlow(tables.allPeriods);
    if (!tables.single || total == 0 || most <= cutoff) {
      return new Screening(0, most);
    }
    double enough = (most - cutoff) / total;
    double share = search.leastLoss(tables.leastShares, enough, effort);
    return screening(share, enough, most - share * total, cutoff);
  }

  /** Returns false if the capacities of some hubs plainly fall short. */
  public boolean mayCarry(int t, int[] hubs) {
    Optional<HubCapacities> capacities = tables.capacities.get(t);
    return capacities.isEmpty() || capacities.get().mayCarry(hubs);
  }

  /** Adds up the covered flow afresh, since a total less its losses is coarse for small flows. */
  private PeriodLayout layout(int t, int[] hubOf) {
    CoveredPaths paths = tables.paths;
    double flow = 0;
    for (int i = 0; i < hubOf.length; i++) {
      double sent = 0;
      for (int j = paths.symmetric ? i : 0; j < hubOf.length; j++) {
        if (tables.single ? paths.covers(i, hubOf[i], hubOf[j], j) : set.reaches(i, j)) {
          sent += tables.periods[t].pair(i, j);
        }
      }
      flow += sent;
    }
    return new PeriodLayout(set.hubs, hubOf, flow);
  }

  public void load(int[] hubs) {
    set.load(hubs);
  }

  /** Loads a family, as {@link SetCoverage#load(int[], long[][])} does. */
  public void load(int[] hubs, long[][] blocks) {
    set.load(hubs, blocks);
  }

  /** Bounds the loaded hubs without branching, for the flows of one period or of all. */
  public Screening screenLoaded(PairWeights flows, double cutoff) {
    Stop.at(deadline);
    double most = set.multipleFlow(flows);
    if (most <= cutoff || flows.total == 0) {
      return new Screening(0, most);
    }
    double enough = (most - cutoff) / flows.total;
    double share =
        flows == tables.allPeriods
            ? search.tightBound(tables.leastShares, enough)
            : search.tightBound(flows, most - cutoff) / flows.total;
    return screening(share, enough, most - share * flows.total, cutoff);
  }

  /** A search gives up at the share that is enough, and has then shown only the cutoff. */
  private static Screening screening(double share, double enough, double flow, double cutoff) {
    return share < enough ? new Screening(share, flow) : new Screening(enough, cutoff);
  }
}
