package org.hubcover.models.internal.multiperiod.search.labeling;

import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.models.internal.multiperiod.search.dominance.FlowStaircase;
import org.hubcover.models.internal.multiperiod.search.dominance.Labels;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;

/**
 * Carries labels within a period's budget, to targets that need not be known beforehand. A source
 * and a target meet at the hubs that are kept. Each kept set holds the labels that arrive for each
 * amount spent on the way, and a target takes those that the rest of the budget pays for. Meeting
 * at fewer hubs than the two share only costs more.
 */
final class KeptSets {
  private record Arrival(double spent, double[] labels) {}

  private final Fares fares;
  private final FlowStaircase cutoffs;
  private final int[] sites;
  private final SetTable[] layers;

  /** By size and number of the kept set. */
  private final List<List<List<Arrival>>> arrivals = new ArrayList<>();

  /** By the size of the kept set, the least that the way from it to a target costs. */
  private final double[] onward;

  /** Takes the sources. No target has fewer than {@code fewest} hubs. */
  KeptSets(
      SearchContext context,
      Fares fares,
      FlowStaircase cutoffs,
      List<CandidateSet> sources,
      double[][] labels,
      int fewest) {
    this.fares = fares;
    this.cutoffs = cutoffs;
    layers = new SetTable[CandidateSet.mostHubs(sources) + 1];
    onward = new double[layers.length];
    sites = context.tables().paths.sites;
    for (int size = 0; size < layers.length; size++) {
      layers[size] = new SetTable(size);
      arrivals.add(new ArrayList<>());
      onward[size] = onward(size, Math.max(fewest, size));
    }
    for (int source = 0; source < labels.length; source++) {
      Stop.at(context.deadline());
      int[] hubs = sources.get(source).hubs;
      leave(hubs, 0, HubCosts.sum(fares.atSource(), hubs), labels[source], fewest);
    }
    for (List<List<Arrival>> layer : arrivals) {
      context.forEach(layer.size(), number -> layer.set(number, accumulated(layer.get(number))));
    }
  }

  /** Returns the labels that arrive at a target. Threads may call it side by side. */
  double[] arrivingAt(int[] hubs) {
    return enter(hubs, 0, HubCosts.sum(fares.atTarget(), hubs), Labels.NONE);
  }

  /** Returns how many sets of a size are kept. */
  int count(int size) {
    return size >= 0 && size < layers.length ? layers[size].size() : 0;
  }

  int[] hubs(int size, int number) {
    return IntStream.range(0, size)
        .map(position -> layers[size].member(number, position))
        .toArray();
  }

  /** Returns all labels that arrive at a kept set, whatever they leave of the budget. */
  double[] labels(int size, int number) {
    List<Arrival> steps = arrivals.get(size).get(number);
    return steps.get(steps.size() - 1).labels();
  }

  /** Returns the least that the way from a kept set to a target costs, by their sizes. */
  double onward(int kept, int target) {
    return (least(fares.enter(), target - kept) + least(fares.atTarget(), target))
        * (1 - SHORT_SUM_ROUNDING);
  }

  private void leave(int[] kept, int first, double spent, double[] labels, int fewest) {
    double least = spent + onward[kept.length];
    double[] useful =
        least > fares.budget() ? Labels.NONE : Labels.exceeding(labels, 0, cutoffs, least);
    if (useful.length > 0) {
      arrive(kept, new Arrival(spent, useful));
    } else if (kept.length <= fewest) {
      // From here down, the way on only gets dearer.
      return;
    }
    for (int position = first; position < kept.length; position++) {
      leave(
          without(kept, position),
          position,
          spent + fares.leave()[kept[position]],
          kept.length <= fewest ? useful : labels,
          fewest);
    }
  }

  private void arrive(int[] kept, Arrival arrival) {
    List<List<Arrival>> layer = arrivals.get(kept.length);
    int number = layers[kept.length].add(kept);
    if (number == layer.size()) {
      layer.add(new ArrayList<>(1));
    }
    List<Arrival> known = layer.get(number);
    if (fares.budget() < Double.POSITIVE_INFINITY) {
      known.add(arrival);
    } else {
      double[] before = known.isEmpty() ? Labels.NONE : known.remove(0).labels();
      known.add(new Arrival(0, Labels.merge(before, arrival.labels(), arrival.spent())));
    }
  }

  /** Returns, by rising amount, all labels that arrive for at most that much, with it added. */
  private static List<Arrival> accumulated(List<Arrival> arrivals) {
    arrivals.sort(Comparator.comparingDouble(Arrival::spent));
    List<Arrival> steps = new ArrayList<>(1);
    double[] sofar = Labels.NONE;
    for (Arrival arrival : arrivals) {
      double[] merged = Labels.merge(sofar, arrival.labels(), arrival.spent());
      if (merged != sofar) {
        steps.add(new Arrival(arrival.spent(), merged));
      }
      sofar = merged;
    }
    return steps;
  }

  private double[] enter(int[] kept, int first, double spent, double[] sofar) {
    double[] labels = sofar;
    int number = kept.length < layers.length ? layers[kept.length].find(kept) : -1;
    List<Arrival> steps = number < 0 ? List.of() : arrivals.get(kept.length).get(number);
    for (int at = steps.size() - 1; at >= 0; at--) {
      if (steps.get(at).spent() + spent <= fares.budget()) {
        labels = Labels.merge(labels, steps.get(at).labels(), spent);
        break;
      }
    }
    for (int position = first; position < kept.length; position++) {
      double more = spent + fares.enter()[kept[position]];
      if (more <= fares.budget()) {
        labels = enter(without(kept, position), position, more, labels);
      }
    }
    return labels;
  }

  private static int[] without(int[] hubs, int position) {
    int[] fewer = Arrays.copyOf(hubs, hubs.length - 1);
    System.arraycopy(hubs, position + 1, fewer, position, fewer.length - position);
    return fewer;
  }

  private double least(double[] fare, int count) {
    return Arrays.stream(sites)
        .mapToDouble(site -> fare[site])
        .sorted()
        .limit(Math.max(0, count))
        .sum();
  }
}
