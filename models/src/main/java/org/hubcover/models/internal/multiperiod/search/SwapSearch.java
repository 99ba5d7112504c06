package org.hubcover.models.internal.multiperiod.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hubcover.models.internal.multiperiod.search.branching.HubSetVisitor;
import org.hubcover.models.internal.multiperiod.search.heuristic.PeriodTabu;
import org.hubcover.models.internal.multiperiod.search.incumbent.EvaluatedDesign;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.labeling.SetTable;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairScale;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import org.hubcover.models.internal.multiperiod.search.pricing.SetPrices;

/** Finds most of the hub sets that a visitor takes, by swapping hubs in those that it has taken. */
final class SwapSearch {
  private static final int MOST_SETS_SWAPPED = 1000;

  private final SearchContext context;

  /** The sets that any visitor has taken, and the incumbents' own. */
  private final Set<int[]> seeds = new TreeSet<>(Arrays::compare);

  /** The sizes of set for which seeds have been looked for further afield. */
  private final Set<Integer> walked = new HashSet<>();

  SwapSearch(SearchContext context) {
    this.context = context;
    for (EvaluatedDesign design : context.incumbents().designs()) {
      Arrays.stream(design.periods()).forEach(layout -> seeds.add(layout.hubs()));
    }
  }

  /** Returns the sets that it has looked at, or nothing if the visitor took too many to follow. */
  <V extends HubSetVisitor<V>> Optional<SetTable> explore(int t, SetPrices sets, V visitor) {
    if (walked.add(sets.hubs())) {
      List<EvaluatedDesign> designs = context.incumbents().designs();
      int[] top =
          designs.isEmpty() ? new int[0] : designs.get(designs.size() - 1).periods()[t].hubs();
      if (top.length == sets.hubs()) {
        seeds.addAll(new PeriodTabu(context, t, sets).from(top));
      }
    }
    SetTable seen = new SetTable(sets.hubs());
    List<int[]> waiting =
        new ArrayList<>(seeds.stream().filter(hubs -> hubs.length == sets.hubs()).toList());
    Set<int[]> swapped = new TreeSet<>(Arrays::compare);
    swapped.addAll(waiting);
    while (!waiting.isEmpty() && swapped.size() <= MOST_SETS_SWAPPED) {
      for (int[] hubs :
          taken(t, sets, visitor, neighbours(waiting.remove(waiting.size() - 1), sets, seen))) {
        seeds.add(hubs);
        if (swapped.add(hubs)) {
          waiting.add(hubs);
        }
      }
    }
    return waiting.isEmpty() ? Optional.of(seen) : Optional.empty();
  }

  /** Returns a set and those one swap from it, but none that has been seen. */
  private static List<int[]> neighbours(int[] hubs, SetPrices sets, SetTable seen) {
    List<int[]> neighbours = new ArrayList<>();
    for (int place = 0; place < hubs.length; place++) {
      for (int node : sets.nodes) {
        if (node == hubs[place] || Arrays.binarySearch(hubs, node) < 0) {
          int[] other = hubs.clone();
          other[place] = node;
          Arrays.sort(other);
          if (seen.find(other) < 0) {
            seen.add(other);
            neighbours.add(other);
          }
        }
      }
    }
    return neighbours;
  }

  /** Shows some sets to the visitor, and returns those that it takes. */
  private <V extends HubSetVisitor<V>> List<int[]> taken(
      int t, SetPrices sets, V visitor, List<int[]> candidates) {
    PairScale scale = context.covers().scale(context.tables().periods[t]);
    List<V> forks = candidates.stream().map(hubs -> visitor.fork()).toList();
    boolean[] taken = new boolean[forks.size()];
    context
        .workers()
        .run(
            taken.length,
            (subproblem, at) -> {
              Stop.at(context.deadline());
              int[] hubs = candidates.get(at);
              if (context.costs().admits(t, hubs)) {
                double price = sets.of(hubs);
                double cutoff = forks.get(at).cutoff(price);
                double bound = scale.flowAtMost(context.covers().pairs.of(hubs), cutoff);
                taken[at] = bound > cutoff && forks.get(at).visit(subproblem, hubs, price, bound);
              }
            });
    forks.forEach(visitor::join);
    return IntStream.range(0, taken.length)
        .filter(at -> taken[at])
        .mapToObj(candidates::get)
        .toList();
  }
}
