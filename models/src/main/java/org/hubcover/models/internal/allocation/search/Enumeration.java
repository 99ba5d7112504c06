package org.hubcover.models.internal.allocation.search;

import static org.hubcover.solver.spi.Tolerances.CLEAR_DIFFERENCE;
import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Capacity;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.LoadRegion;
import org.hubcover.models.internal.allocation.TimeBudget;
import org.hubcover.models.internal.allocation.search.LoadWindows.Move;
import org.jspecify.annotations.Nullable;

/**
 * Lists the allocations to known hubs whose penalties add up to less than the gap, which are all
 * that can beat a cutoff. Where limits are tight, prices say little about the last nodes, and a
 * step of this is hundreds of times quicker than tuning them.
 *
 * <p>It starts from each node at its cheapest hub, and moves the heaviest nodes first.
 */
final class Enumeration {
  /** It is tried if about this many allocations, or fewer, are within the gap. */
  private static final double MOST_WITHIN_GAP = 30_000;

  private static final int MOST_STEPS = 100_000;
  private static final int BUCKETS = 24;

  private final CutoffSource goal;
  private final AllocationTask task;
  private final CostSplit split;
  private final double lowest;
  private final int[] hubs;
  private final int[] hubOf;
  private final Move[][] moves;
  private final LoadWindows[] windows;
  private final @Nullable HubTimes times;

  /** By rank, the node's place in the split. */
  private final int[] ranked;

  /** By rank and move, what it adds to the split's cost. */
  private final double[][] rise;

  /** By rank, the least penalty of a move from there on. */
  private final double[] cheapest;

  /** By rank, the two loads of each window before that node moved. */
  private final double[][] before;

  private final int[] places;
  private double spare;
  private double linear;
  private int steps;

  /**
   * @param domains narrowed, within those of the split, with every hub decided
   * @param penalties in the split's order; they add up
   * @param size how much each node matters
   */
  Enumeration(
      CutoffSource goal,
      AllocationTask task,
      CostSplit split,
      Domains domains,
      double[][] penalties,
      Corners corners,
      double[] size) {
    this.goal = goal;
    this.task = task;
    this.split = split;
    lowest = corners.lowest();
    spare = corners.widestGap();
    linear = split.constant();
    times = HubTimes.of(task);
    hubs = domains.candidates();
    hubOf = new int[task.size()];
    Arrays.setAll(hubOf, node -> domains.of(node)[0]);
    places = new int[split.free.length];
    for (int f = 0; f < split.free.length; f++) {
      int node = split.free[f];
      for (int hub : domains.of(node)) {
        if (penalties[f][placeIn(f, hub)] < penalties[f][placeIn(f, hubOf[node])]) {
          hubOf[node] = hub;
        }
      }
      spare -= penalties[f][placeIn(f, hubOf[node])];
      linear += split.cost[f][placeIn(f, hubOf[node])];
    }
    ranked =
        IntStream.range(0, split.free.length)
            .filter(f -> !domains.isFixed(split.free[f]))
            .boxed()
            .sorted((f, g) -> Double.compare(size[split.free[g]], size[split.free[f]]))
            .mapToInt(Integer::intValue)
            .toArray();
    moves = new Move[ranked.length][];
    rise = new double[ranked.length][];
    cheapest = new double[ranked.length + 1];
    cheapest[ranked.length] = Double.POSITIVE_INFINITY;
    for (int rank = ranked.length - 1; rank >= 0; rank--) {
      listMoves(rank, domains, penalties[ranked[rank]]);
      cheapest[rank] = Math.min(cheapest[rank + 1], moves[rank][0].penalty());
    }
    windows = windows();
    before = new double[ranked.length][2 * windows.length];
  }

  /** Returns whether a count of the allocations within the gap, by rounded penalties, is small. */
  static boolean isWorthTrying(double[][] penalties, double gap) {
    double[] count = new double[BUCKETS];
    count[0] = 1;
    double[] next = new double[BUCKETS];
    double all = 1;
    for (int f = 0; f < penalties.length && all <= MOST_WITHIN_GAP; f++) {
      Arrays.fill(next, 0);
      all = 0;
      for (double penalty : penalties[f]) {
        int shift = (int) Math.min(BUCKETS, BUCKETS * penalty / gap + 0.5);
        for (int bucket = shift; bucket < BUCKETS; bucket++) {
          next[bucket] += count[bucket - shift];
          all += count[bucket - shift];
        }
      }
      System.arraycopy(next, 0, count, 0, BUCKETS);
    }
    return all <= MOST_WITHIN_GAP;
  }

  /** Offers every design that may be wanted, or returns false if that takes too long. */
  boolean offerAll() {
    visit(0, spare * (1 + CLEAR_DIFFERENCE), linear);
    return steps <= MOST_STEPS;
  }

  int steps() {
    return steps;
  }

  private int placeIn(int f, int hub) {
    return split.domains.position(split.free[f], hub);
  }

  private void listMoves(int rank, Domains domains, double[] penalty) {
    int f = ranked[rank];
    int node = split.free[f];
    int first = placeIn(f, hubOf[node]);
    int from = Arrays.binarySearch(hubs, hubOf[node]);
    Move[] list = new Move[domains.of(node).length - 1];
    int count = 0;
    for (int hub : domains.of(node)) {
      if (hub != hubOf[node]) {
        double added = penalty[placeIn(f, hub)] - penalty[first];
        list[count++] = new Move(rank, node, from, Arrays.binarySearch(hubs, hub), added);
      }
    }
    Arrays.sort(list, Comparator.comparingDouble(Move::penalty));
    moves[rank] = list;
    rise[rank] = new double[count];
    for (int option = 0; option < count; option++) {
      rise[rank][option] =
          split.cost[f][placeIn(f, hubs[list[option].to()])] - split.cost[f][first];
    }
  }

  /** The window of time, if there is one, comes last. */
  private LoadWindows[] windows() {
    int[] placeOf = new int[hubOf.length];
    Arrays.setAll(placeOf, node -> Arrays.binarySearch(hubs, hubOf[node]));
    List<LoadWindows> all = new ArrayList<>();
    for (Capacity capacity : task.capacities()) {
      all.add(
          new LoadWindows(
              capacity.weight(), byHub(hub -> 0), byHub(capacity::room), placeOf, moves));
    }
    TimeBudget budget = task.budget();
    if (budget != null) {
      LoadRegion region = new LoadRegion(budget, hubs);
      all.add(
          new LoadWindows(
              budget.load(), byHub(region::leastLoad), byHub(region::mostLoad), placeOf, moves));
    }
    return all.toArray(LoadWindows[]::new);
  }

  private double[] byHub(IntToDoubleFunction value) {
    double[] values = new double[hubs.length];
    Arrays.setAll(values, h -> value.applyAsDouble(hubs[h]));
    return values;
  }

  private void visit(int firstRank, double left, double cost) {
    steps++;
    boolean met = true;
    for (LoadWindows window : windows) {
      met = met && window.areMet();
    }
    if (met) {
      consider(cost);
    }
    for (int rank = firstRank; cheapest[rank] < left && steps <= MOST_STEPS; rank++) {
      Move[] options = moves[rank];
      if (options[0].penalty() >= left) {
        continue;
      }
      for (int w = 0; w < windows.length && !met; w++) {
        if (windows[w].leastPenalty(rank) >= left) {
          return;
        }
      }
      for (int option = 0; option < options.length && options[option].penalty() < left; option++) {
        Move move = options[option];
        make(move);
        visit(rank + 1, left - move.penalty(), cost + rise[rank][option]);
        undo(move);
      }
    }
  }

  private void make(Move move) {
    hubOf[move.node()] = hubs[move.to()];
    double[] kept = before[move.rank()];
    for (int w = 0; w < windows.length; w++) {
      double[] loads = windows[w].loads;
      kept[2 * w] = loads[move.from()];
      kept[2 * w + 1] = loads[move.to()];
      loads[move.from()] -= windows[w].weight[move.node()];
      loads[move.to()] += windows[w].weight[move.node()];
    }
  }

  private void undo(Move move) {
    hubOf[move.node()] = hubs[move.from()];
    double[] kept = before[move.rank()];
    for (int w = 0; w < windows.length; w++) {
      windows[w].loads[move.from()] = kept[2 * w];
      windows[w].loads[move.to()] = kept[2 * w + 1];
    }
  }

  /** A design costs what the split says, and what each pair costs beyond its shares. */
  private void consider(double splitCost) {
    double time = 0;
    for (int h = 0; h < hubs.length && times != null; h++) {
      LoadWindows last = windows[windows.length - 1];
      time = times.with(time, hubs[h], Math.max(0, last.loads[h] - last.rounding));
    }
    TimeBudget budget = task.budget();
    if (budget != null && time > budget.room()) {
      return;
    }
    double cutoff = goal.cutoff(Math.max(lowest, time)) * (1 + LONG_SUM_ROUNDING);
    double cost = splitCost;
    for (int f = 0; f < places.length && cost < cutoff; f++) {
      int i = split.free[f];
      places[f] = placeIn(f, hubOf[i]);
      for (int g = 0; g < f; g++) {
        int j = split.free[g];
        double beyond =
            task.pairs().cost(i, hubOf[i], j, hubOf[j])
                - split.share(f, g, places[f])
                - split.share(g, f, places[g]);
        cost += beyond;
      }
      steps += 1 + f / 8;
    }
    if (cost < cutoff) {
      steps += hubOf.length * hubOf.length;
      goal.offer(hubOf);
    }
  }
}
