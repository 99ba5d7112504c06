package org.hubcover.models.internal.multiperiod.search.labeling;

import java.util.Arrays;
import java.util.List;
import org.hubcover.models.internal.layouts.Subsets;
import org.hubcover.models.internal.multiperiod.search.dominance.FlowStaircase;
import org.hubcover.models.internal.multiperiod.search.dominance.Labels;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;

/**
 * Carries labels from one period's hub sets to another's, and adds the cost of the change and of
 * operating. It takes the way that has least work: {@link SubsetLattice}, {@link BudgetedChanges},
 * or pair by pair.
 */
final class Transition {
  private static final FlowStaircase NO_CUTOFF =
      new FlowStaircase(new double[] {0}, new double[] {Double.NEGATIVE_INFINITY});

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
            ? subsets(sources, fares.leave()) + subsets(targets, fares.enter())
            : links(sources) + links(targets);
    if (links >= (double) sources.size() * targets.size()
        || links * (budgeted ? 4 : 16) >= context.memory()) {
      return pairByPair(sources, labels, targets);
    }
    return budgeted
        ? new BudgetedChanges(context, fares, cutoffs).carry(sources, labels, targets)
        : new SubsetLattice(context, fares, cutoffs).carry(sources, labels, targets);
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

  /** Returns about how many subsets of these sets the budget can reach. */
  private double subsets(List<CandidateSet> sets, double[] perHub) {
    int hubs = CandidateSet.mostHubs(sets);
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
    return subsets * sets.size();
  }

  private double[][] pairByPair(
      List<CandidateSet> sources, double[][] labels, List<CandidateSet> targets) {
    double[][] arrived = Labels.none(targets.size());
    context.forEach(
        arrived.length,
        target -> {
          Stop.at(context.deadline());
          for (int source = 0; source < labels.length; source++) {
            double cost = fares.between(sources.get(source).hubs, targets.get(target).hubs);
            if (cost <= fares.budget()) {
              arrived[target] = Labels.merge(arrived[target], labels[source], cost);
            }
          }
        });
    return arrived;
  }
}
