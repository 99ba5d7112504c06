package org.hubcover.models.internal.multiperiod.search;

import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.hubcover.models.internal.multiperiod.search.incumbent.EvaluatedDesign;
import org.hubcover.models.internal.multiperiod.search.branching.HubBranching;
import org.hubcover.models.internal.multiperiod.search.branching.HubSetVisitor;
import java.util.stream.IntStream;
import java.util.List;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairScale;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import java.util.Set;
import org.hubcover.models.internal.multiperiod.search.pricing.SetPrices;
import org.hubcover.models.internal.multiperiod.search.labeling.SetTable;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import java.util.TreeSet;
import org.hubcover.epsilon.Window;
/**
 * One part's share of a {@link PeriodScan}. A design that changes hubs may have sets in several parts,
 * so each part must know every set that matters. All parts find the same ones by swapping hubs, and each
 * then branches over its own share, to show that there are no others. A part that finds another fails, and must
 * search all changes of hubs by itself. Either way, some part has every design that matters.
 */
final class SplitScan implements PeriodScan {
  /** Swapping is every part's work, so beyond this many sets a split would gain nothing. */
  private static final int MOST_SETS_SWAPPED = 1000;

  /** Says that the split has not held. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final SearchContext context;
  private final int part;
  private final int parts;

  /** The sets that have mattered in any scan, and the incumbents' own. */
  private final Set<int[]> seeds = new TreeSet<>(Arrays::compare);

  SplitScan(SearchContext context, int part, int parts) {
    this.context = context;
    this.part = part;
    this.parts = parts;
    for (EvaluatedDesign design : context.incumbents().designs()) {
      Arrays.stream(design.periods()).forEach(layout -> seeds.add(layout.hubs()));
    }
  }

  @Override
  public <V extends HubSetVisitor<V>> void scan(int t, SetPrices sets, V visitor, DoubleConsumer progress) {
    SetTable seen = new SetTable(sets.hubs());
    List<int[]> waiting = new ArrayList<>(seeds.stream().filter(hubs -> hubs.length == sets.hubs()).toList());
    Set<int[]> swapped = new TreeSet<>(Arrays::compare);
    swapped.addAll(waiting);
    for (int next = 0; next < waiting.size(); next++) {
      if (next > MOST_SETS_SWAPPED) { throw new Failure(); }
      for (int[] hubs : taken(t, sets, visitor, neighbours(waiting.get(next), sets, seen))) {
        seeds.add(hubs);
        if (swapped.add(hubs)) { waiting.add(hubs); }
      }
    }
    HubBranching.ofPeriod(context, t, sets, new Others<>(visitor, seen)).only(part, parts).scan(Window.ALL, progress);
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
  private <V extends HubSetVisitor<V>> List<int[]> taken(int t, SetPrices sets, V visitor, List<int[]> candidates) {
    PairScale scale = context.covers().scale(context.tables().periods[t]);
    List<V> forks = candidates.stream().map(hubs -> visitor.fork()).toList();
    boolean[] taken = new boolean[forks.size()];
    context.workers().run(taken.length, (subproblem, at) -> {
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
    return IntStream.range(0, taken.length).filter(at -> taken[at]).mapToObj(candidates::get).toList();
  }

  /** Fails at the first set that a visitor would take and has not seen. */
  private record Others<V extends HubSetVisitor<V>>(V visitor, SetTable seen) implements HubSetVisitor<Others<V>> {
    @Override
    public double cutoff(double price) { return visitor.cutoff(price); }

    @Override
    public boolean visit(AllocationSubproblem subproblem, int[] hubs, double price, double bound) {
      if (seen.find(hubs) < 0 && visitor.visit(subproblem, hubs, price, bound)) { throw new Failure(); }
      return false;
    }

    @Override
    public Others<V> fork() { return new Others<>(visitor.fork(), seen); }

    @Override
    public void join(Others<V> fork) {
      // A fork that has not failed holds nothing.
    }
  }
}
