package org.hubcover.models.internal.multiperiod.search.labeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.hubcover.models.internal.multiperiod.search.dominance.FlowStaircase;
import org.hubcover.models.internal.multiperiod.search.dominance.Labels;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;

/**
 * Carries labels within a period's budget. A source and a target meet at the hubs that are kept.
 * Each kept set holds the labels that arrive for each amount spent on the way, and a target takes
 * those that the rest of the budget pays for. Meeting at fewer hubs than the two share only costs
 * more.
 */
final class BudgetedChanges {
  private interface KeptSets {
    void visit(int[] kept, double spent);
  }

  private record Arrival(double spent, double[] labels) {}

  private final SearchContext context;
  private final Fares fares;
  private final FlowStaircase cutoffs;

  BudgetedChanges(SearchContext context, Fares fares, FlowStaircase cutoffs) {
    this.context = context;
    this.fares = fares;
    this.cutoffs = cutoffs;
  }

  double[][] carry(List<CandidateSet> sources, double[][] labels, List<CandidateSet> targets) {
    SetTable[] layers = new SetTable[CandidateSet.mostHubs(targets) + 1];
    Arrays.setAll(layers, SetTable::new);
    for (CandidateSet target : targets) {
      Stop.at(context.deadline());
      forKept(
          target.hubs,
          fares.enter(),
          fares.atTarget(),
          (kept, spent) -> layers[kept.length].add(kept));
    }
    int[] first = new int[layers.length + 1];
    for (int size = 0; size < layers.length; size++) {
      first[size + 1] = first[size] + layers[size].size();
    }
    ToIntFunction<int[]> numbers =
        kept -> {
          int number = kept.length < layers.length ? layers[kept.length].find(kept) : -1;
          return number < 0 ? -1 : first[kept.length] + number;
        };
    List<List<Arrival>> arrivals =
        new ArrayList<>(Collections.nCopies(first[layers.length], List.of()));
    for (int source = 0; source < labels.length; source++) {
      Stop.at(context.deadline());
      double[] own = labels[source];
      forKept(
          sources.get(source).hubs,
          fares.leave(),
          fares.atSource(),
          (kept, spent) -> {
            int number = numbers.applyAsInt(kept);
            if (number >= 0) {
              if (arrivals.get(number).isEmpty()) {
                arrivals.set(number, new ArrayList<>());
              }
              arrivals.get(number).add(new Arrival(spent, own));
            }
          });
    }
    context.forEach(
        arrivals.size(), number -> arrivals.set(number, accumulated(arrivals.get(number))));
    double[][] arrived = Labels.none(targets.size());
    context.forEach(
        arrived.length,
        target ->
            forKept(
                targets.get(target).hubs,
                fares.enter(),
                fares.atTarget(),
                (kept, spent) ->
                    arrived[target] =
                        Labels.merge(
                            arrived[target],
                            within(arrivals.get(numbers.applyAsInt(kept)), spent),
                            spent)));
    return arrived;
  }

  /** Returns, by rising amount, all labels that arrive for at most that much, with it added. */
  private List<Arrival> accumulated(List<Arrival> arrivals) {
    if (arrivals.isEmpty()) {
      return arrivals;
    }
    arrivals.sort(Comparator.comparingDouble(Arrival::spent));
    List<Arrival> steps = new ArrayList<>();
    double[] sofar = Labels.NONE;
    for (Arrival arrival : arrivals) {
      double[] merged =
          Labels.merge(
              sofar,
              Labels.exceeding(arrival.labels(), 0, cutoffs, arrival.spent()),
              arrival.spent());
      if (merged != sofar) {
        steps.add(new Arrival(arrival.spent(), merged));
      }
      sofar = merged;
    }
    return steps;
  }

  private double[] within(List<Arrival> steps, double spent) {
    for (int at = steps.size() - 1; at >= 0; at--) {
      if (steps.get(at).spent() + spent <= fares.budget()) {
        return steps.get(at).labels();
      }
    }
    return Labels.NONE;
  }

  /**
   * Visits each subset of some hubs for which the budget pays the others' fare, and that of all.
   */
  private void forKept(int[] hubs, double[] others, double[] all, KeptSets visitor) {
    drop(hubs, 0, HubCosts.sum(all, hubs), others, visitor);
  }

  private void drop(int[] kept, int first, double spent, double[] fare, KeptSets visitor) {
    if (spent > fares.budget()) {
      return;
    }
    visitor.visit(kept, spent);
    int[] fewer = new int[Math.max(0, kept.length - 1)];
    for (int position = first; position < kept.length; position++) {
      for (int at = 0; at < fewer.length; at++) {
        fewer[at] = kept[at < position ? at : at + 1];
      }
      drop(fewer, position, spent + fare[kept[position]], fare, visitor);
    }
  }
}
