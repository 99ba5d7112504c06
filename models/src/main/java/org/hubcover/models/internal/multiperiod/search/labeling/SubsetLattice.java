package org.hubcover.models.internal.multiperiod.search.labeling;

import java.util.Arrays;
import java.util.List;
import org.hubcover.models.internal.multiperiod.search.dominance.FlowStaircase;
import org.hubcover.models.internal.multiperiod.search.dominance.Labels;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;

/**
 * Carries labels through the lattice of subsets: hubs leave one at a time and then enter one at a
 * time, so no two sets are compared. The way through the sets' common part has the true cost, and
 * any other costs no less. It knows no budget.
 */
final class SubsetLattice {
  private static final int SETS_BETWEEN_STOPS = 256;

  private final SearchContext context;
  private final Fares fares;
  private final FlowStaircase cutoffs;

  SubsetLattice(SearchContext context, Fares fares, FlowStaircase cutoffs) {
    this.context = context;
    this.fares = fares;
    this.cutoffs = cutoffs;
  }

  double[][] carry(List<CandidateSet> sources, double[][] labels, List<CandidateSet> targets) {
    int from = CandidateSet.mostHubs(sources);
    int to = CandidateSet.mostHubs(targets);
    SetTable[] layers = new SetTable[Math.max(from, to) + 1];
    Arrays.setAll(layers, SetTable::new);
    // The targets and their subsets are added first, so they have the lowest numbers of each layer.
    int[] arrivals = numbers(layers, targets);
    int[][] below = new int[to + 1][];
    for (int size = to; size > 0; size--) {
      below[size] = new int[layers[size].size() * size];
      int[] subset = new int[size - 1];
      for (int link = 0; link < below[size].length; link++) {
        below[size][link] = without(layers, size, link / size, link % size, subset);
      }
    }
    int[] departures = numbers(layers, sources);
    double[][][] held = new double[layers.length][][];
    Arrays.setAll(held, size -> Labels.none(layers[size].size()));
    for (int source = 0; source < departures.length; source++) {
      int[] hubs = sources.get(source).hubs;
      held[hubs.length][departures[source]] =
          Labels.dearer(labels[source], HubCosts.sum(fares.atSource(), hubs));
    }
    for (int size = from; size > 0; size--) {
      held[size - 1] = descend(layers, size, held[size], held[size - 1]);
    }
    for (int size = 1; size <= to; size++) {
      ascend(layers[size], size, below[size], held[size - 1], held[size]);
    }
    double[][] arrived = new double[arrivals.length][];
    Arrays.setAll(
        arrived,
        target -> {
          int[] hubs = targets.get(target).hubs;
          return Labels.dearer(
              held[hubs.length][arrivals[target]], HubCosts.sum(fares.atTarget(), hubs));
        });
    return arrived;
  }

  private static int[] numbers(SetTable[] layers, List<CandidateSet> sets) {
    return sets.stream().mapToInt(set -> layers[set.hubs.length].add(set.hubs)).toArray();
  }

  /** Lets one hub leave each set of a layer, and returns the labels of the layer below. */
  private double[][] descend(SetTable[] layers, int size, double[][] labels, double[][] own) {
    double[][] lower = own;
    int[] subset = new int[size - 1];
    for (int set = 0; set < labels.length; set++) {
      for (int position = 0; labels[set].length > 0 && position < size; position++) {
        int number = without(layers, size, set, position, subset);
        if (number == lower.length) {
          lower = Arrays.copyOf(lower, 2 * number + 1);
          Arrays.fill(lower, number, lower.length, Labels.NONE);
        }
        lower[number] =
            Labels.merge(
                lower[number], labels[set], fares.leave()[layers[size].member(set, position)]);
      }
    }
    for (int set = 0; set < lower.length; set++) {
      lower[set] = Labels.exceeding(lower[set], 0, cutoffs, 0);
    }
    return lower;
  }

  /** Lets one hub enter, for each set of a layer that is part of a target. */
  private void ascend(SetTable layer, int size, int[] below, double[][] lower, double[][] labels) {
    context.forEach(
        below.length / size,
        set -> {
          for (int position = 0; position < size; position++) {
            double[] more = lower[below[set * size + position]];
            labels[set] =
                Labels.merge(labels[set], more, fares.enter()[layer.member(set, position)]);
          }
          labels[set] = Labels.exceeding(labels[set], 0, cutoffs, 0);
        });
  }

  private int without(SetTable[] layers, int size, int set, int position, int[] subset) {
    if (position == 0 && set % SETS_BETWEEN_STOPS == 0) {
      Stop.at(context.deadline());
    }
    for (int at = 0; at < subset.length; at++) {
      subset[at] = layers[size].member(set, at < position ? at : at + 1);
    }
    return layers[size - 1].add(subset);
  }
}
