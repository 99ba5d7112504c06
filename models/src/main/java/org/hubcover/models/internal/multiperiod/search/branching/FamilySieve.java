package org.hubcover.models.internal.multiperiod.search.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.incumbent.KnownLosses;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.ClusterBlocks;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairScale;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairWeights;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SetCoverage;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SiteTree;

/**
 * Lowers a family's flow by a bound with single allocation: each spoke picks one of its clusters,
 * and each pair then takes whichever sites of the two clusters suit it. It serves one thread.
 */
final class FamilySieve {
  private record Finding(int[] key, KnownLosses.Loss loss) {}

  private final SearchContext context;
  private final SiteTree tree;
  private final ClusterBlocks blocks;
  private final PairWeights flows;
  private final PairScale scale;
  private final double laterCutoff;
  private final List<Finding> findings = new ArrayList<>();

  /** Later scans will have about {@code laterCutoff}, which is infinite if none will follow. */
  FamilySieve(SearchContext context, PairWeights flows, double laterCutoff) {
    this.context = context;
    this.flows = flows;
    this.laterCutoff = laterCutoff;
    scale = context.covers().scale(flows);
    tree = context.covers().tree();
    blocks = context.covers().blocks();
  }

  /** Returns false if it can help with single sets at most. */
  boolean takesFamilies() {
    return context.tables().single && blocks.areQuick();
  }

  /** Takes off what an earlier scan has shown a family to lose. */
  void recall(Family family) {
    KnownLosses.Loss known = context.covers().losses.of(family.key());
    if (known != null) {
      double loss = known.share() * flows.total;
      family.flow = Math.min(family.flow, family.multipleFlow - loss);
      family.likelyLoss =
          known.isWhole() ? loss * Family.GROWTH : Math.max(loss, family.likelyLoss);
    }
  }

  /** Bounds a family, as far as needed for a cutoff. */
  void bound(Family family, double cutoff, AllocationSubproblem subproblem) {
    int[] hubs = new int[family.size];
    Arrays.setAll(
        hubs,
        at ->
            tree.isLeaf(family.clusters[at])
                ? tree.sites[family.clusters[at]]
                : SetCoverage.UNKNOWN);
    subproblem.load(hubs, blocks.among(family.clusters, family.counts, family.size));
    boundLoaded(family, cutoff, subproblem);
  }

  /** Bounds a family of one set, which has these hubs. */
  void bound(Family set, int[] hubs, double cutoff, AllocationSubproblem subproblem) {
    subproblem.load(hubs);
    boundLoaded(set, cutoff, subproblem);
  }

  /** Returns whether what an earlier scan has shown keeps one set from exceeding a cutoff. */
  boolean isKnownToFail(Family set, int[] hubs, double cutoff) {
    KnownLosses.Loss known = context.covers().losses.of(set.key());
    if (known == null) {
      return false;
    }
    double loss = known.share() * flows.total;
    return set.multipleFlow - loss <= cutoff
        || scale.flow(context.covers().pairs.of(hubs)) - loss <= cutoff;
  }

  /** Passes on what it has found. No other thread may be at work. */
  void report() {
    findings.forEach(finding -> context.covers().losses.add(finding.key, finding.loss));
  }

  private void boundLoaded(Family family, double cutoff, AllocationSubproblem subproblem) {
    double aim = Math.min(cutoff, laterCutoff);
    AllocationSubproblem.Screening screening = subproblem.screenLoaded(flows, aim);
    if (flows == context.tables().allPeriods && screening.share() > 0) {
      findings.add(
          new Finding(
              family.key(), new KnownLosses.Loss(screening.share(), screening.flow() > aim)));
    }
    family.flow = Math.min(family.flow, screening.flow());
    family.likelyLoss = family.multipleFlow - screening.flow();
  }
}
