package org.hubcover.models.internal.multiperiod.search.labeling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hubcover.models.internal.layouts.Subsets;
import org.hubcover.models.internal.multiperiod.search.dominance.FlowStaircase;
import org.hubcover.models.internal.multiperiod.search.dominance.Labels;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;

/**
 * Carries labels from one period's hub sets to another's, and adds the cost of the change and of
 * operating. It takes the way that has least work: {@link SubsetLattice}, {@link KeptSets}, or pair
 * by pair.
 */
final class Transition {
  private static final FlowStaircase NO_CUTOFF =
      new FlowStaircase(new double[] {0}, new double[] {Double.NEGATIVE_INFINITY});

  /** It does not follow the heap, as the parts of a split search must take the same way. */
  private static final double MOST_LINKS = 1e8;

  private static final int MOST_SUBSETS_A_TARGET = 1024;

  private final SearchContext context;
  private final Fares fares;
  private final FlowStaircase cutoffs;

  private Transition(SearchContext context, Fares fares, FlowStaircase cutoffs) {
    this.context = context;
    this.fares = fares;
    this.cutoffs = cutoffs;
  }

  /**
   * Returns the step into a period. Labels on the way may be dropped unless they exceed the cutoff.
   */
  static Transition into(SearchContext context, int t, FlowStaircase cutoffs) {
    HubCosts costs = context.costs();
    return new Transition(
        context,
        new Fares(
            new double[costs.nodes()],
            costs.close[t],
            costs.open[t],
            costs.operate[t],
            costs.budget[t]),
        cutoffs);
  }

  /** Returns the step from a period back to the one before. */
  static Transition backFrom(SearchContext context, int t) {
    HubCosts costs = context.costs();
    return new Transition(
        context,
        new Fares(
            costs.operate[t],
            costs.open[t],
            costs.close[t],
            new double[costs.nodes()],
            costs.budget[t]),
        NO_CUTOFF);
  }

  /** Returns the labels that arrive at each target, given those of each source. */
  double[][] carry(List<CandidateSet> sources, double[][] labels, List<CandidateSet> targets) {
    if (sources.isEmpty() || targets.isEmpty()) {
      return Labels.none(targets.size());
    }
    boolean budgeted = fares.budget() < Double.POSITIVE_INFINITY;
    double links =
        budgeted
            ? sources.size() * subsets(CandidateSet.mostHubs(sources), fares.leave())
                + targets.size() * subsets(CandidateSet.mostHubs(targets), fares.enter())
            : links(sources) + links(targets);
    if (links >= (double) sources.size() * targets.size() || links >= MOST_LINKS) {
      return each(targets, hubs -> pairByPair(sources, labels, hubs));
    }
    if (!budgeted) {
      return new SubsetLattice(context, fares, cutoffs).carry(sources, labels, targets);
    }
    KeptSets kept =
        new KeptSets(
            context,
            fares,
            cutoffs,
            sources,
            labels,
            targets.stream().mapToInt(set -> set.hubs.length).min().orElseThrow());
    return each(targets, kept::arrivingAt);
  }

  /**
   * Returns the subsets that some sources may keep on their way to targets of these sizes, unless
   * they are too many.
   */
  Optional<KeptSets> keptSets(List<CandidateSet> sources, int fewest, int most) {
    return subsets(most, fares.enter()) >= MOST_SUBSETS_A_TARGET
            || sources.size() * subsets(CandidateSet.mostHubs(sources), fares.leave()) >= MOST_LINKS
        ? Optional.empty()
        : Optional.of(
            new KeptSets(context, fares, cutoffs, sources, CandidateSet.labelsOf(sources), fewest));
  }

  /** Returns at most how many links join these sets and their subsets. */
  private double links(List<CandidateSet> sets) {
    int hubs = CandidateSet.mostHubs(sets);
    double ofNetwork = 1;
    double ofSets = sets.size();
    double links = 0;
    for (int size = 1; size <= hubs; size++) {
      ofNetwork = ofNetwork * (context.tables().paths.sites.length - size + 1) / size;
      ofSets = ofSets * (hubs - size + 1) / size;
      links += size * Math.min(ofNetwork, ofSets);
    }
    return links;
  }

  /** Returns about how many subsets of so many hubs the budget can reach. */
  private double subsets(int hubs, double[] perHub) {
    double[] fewest =
        Arrays.stream(context.tables().paths.sites)
            .mapToDouble(site -> perHub[site])
            .sorted()
            .toArray();
    double subsets = 1;
    double spent = 0;
    for (int changed = 1; changed <= Math.min(hubs, fewest.length); changed++) {
      spent += fewest[changed - 1];
      subsets += spent <= fares.budget() ? Subsets.count(hubs, changed) : 0;
    }
    return subsets;
  }

  private double[][] each(List<CandidateSet> targets, Function<int[], double[]> arriving) {
    double[][] arrived = new double[targets.size()][];
    context.forEach(
        arrived.length, target -> arrived[target] = arriving.apply(targets.get(target).hubs));
    return arrived;
  }

  /** Returns the labels that arrive at one target. */
  double[] pairByPair(List<CandidateSet> sources, double[][] labels, int[] target) {
    Stop.at(context.deadline());
    double[] arrived = Labels.NONE;
    for (int source = 0; source < labels.length; source++) {
      double cost = fares.between(sources.get(source).hubs, target);
      if (cost <= fares.budget()) {
        arrived = Labels.merge(arrived, labels[source], cost);
      }
    }
    return arrived;
  }
}
