package org.hubcover.models.internal.layouts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hubcover.epsilon.FirstStageProblem;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.InputException;
import org.hubcover.models.Listener;
import org.hubcover.solver.Deadline;

/**
 * Finds the cheapest design within a limit on time, with no solver.
 *
 * <p>Hub sets are taken in batches, the most promising first. Each layout that passes its bounds
 * gets one dive, and is searched in full only after the others have had their chance to lower the
 * incumbent. A lower limit on time only removes designs, so each hub set keeps its bound from one
 * point of the front to the next.
 *
 * @param <D> the model's type of design
 */
public final class LayoutSearch<D> extends FirstStageProblem<D> {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int MOST_HUB_SETS = 30_000_000;
  private static final double MOST_LAYOUTS = 1e10;
  private static final int MOST_ITEMS = 600;
  private static final int FIRST_BATCH = 256;
  private static final int LARGEST_BATCH = 65_536;
  private static final int MOST_WAITING = 2_000;

  private record Waiting<D>(Layout<D> layout, int set, double bound) {}

  private final LayoutSpace<D> space;
  private final Listener<D> listener;
  private final List<Point<D>> seen;
  private final int[] candidates;

  /**
   * By hub set: a bound that holds for every limit up to {@code lastLimit}, or 0 if none is known.
   */
  private final double[] bounds;

  private double lastLimit = NONE;

  /** Takes feasible designs to start from, which may be none. */
  public LayoutSearch(LayoutSpace<D> space, List<Point<D>> starts, Listener<D> listener) {
    this.space = space;
    this.listener = listener;
    seen = new ArrayList<>(starts);
    candidates = space.candidates();
    bounds = new double[(int) Subsets.count(candidates.length, space.hubs())];
  }

  /** Refuses a problem that the search could not hold, or could never finish. */
  public static void requireFit(int items, int candidates, int hubs, double layouts) {
    double sets = Subsets.count(candidates, hubs);
    if (hubs > Long.SIZE || items > MOST_ITEMS || sets > MOST_HUB_SETS || layouts > MOST_LAYOUTS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "This instance is too large for the method 'search': it has %,d allocations to make,"
                  + " %d hubs, %.3g hub sets and %.3g ways to equip them, and the limits are %,d,"
                  + " %d, %.0e and %.0e. Use a heuristic, such as --method tabu.",
              items,
              hubs,
              sets,
              layouts,
              MOST_ITEMS,
              Long.SIZE,
              (double) MOST_HUB_SETS,
              MOST_LAYOUTS));
    }
  }

  @Override
  public double leastSecond() {
    return 0;
  }

  @Override
  protected Outcome<D> solve(double timeLimit, Deadline deadline) {
    if (timeLimit > lastLimit) {
      Arrays.fill(bounds, 0);
    }
    lastLimit = timeLimit;
    Pass pass = new Pass(timeLimit, deadline);
    seen.forEach(pass.incumbent::offer);
    pass.run();
    Point<D> best = pass.incumbent.best();
    double bound = Arrays.stream(bounds).min().orElse(NONE);
    if (bound < pass.incumbent.cutoff()) {
      return Outcome.stopped(best, bound);
    }
    return best == null ? Outcome.infeasible() : Outcome.optimal(best, best.first());
  }

  /** One pass over the hub sets. At any moment, each entry of {@code bounds} is a true bound. */
  private final class Pass {
    private final double timeLimit;
    private final Deadline deadline;
    private final Incumbent<D> incumbent;
    private final AllocationSearch<D> allocations;
    private final List<Waiting<D>> waiting = new ArrayList<>();

    /** By set of this batch: the least bound of its layouts, without those that are waiting. */
    private double[] settled = new double[0];

    Pass(double timeLimit, Deadline deadline) {
      this.timeLimit = timeLimit;
      this.deadline = deadline;
      incumbent = new Incumbent<>(timeLimit);
      allocations = new AllocationSearch<>(space, incumbent, seen::add, deadline);
    }

    void run() {
      int[] subset = Subsets.first(space.hubs());
      for (int start = 0; start < bounds.length && !deadline.isReached(); ) {
        int size =
            Math.min(bounds.length - start, Math.min(LARGEST_BATCH, FIRST_BATCH + 15 * start));
        int[][] sets = new int[size][];
        for (int set = 0; set < size && !deadline.isReached(); set++) {
          if (bounds[start + set] < incumbent.cutoff()) {
            sets[set] = Arrays.stream(subset).map(at -> candidates[at]).toArray();
            if (bounds[start + set] == 0) {
              bounds[start + set] = space.bound(sets[set], timeLimit);
            }
          }
          Subsets.advance(subset, candidates.length);
        }
        searchBatch(start, sets);
        start += size;
        listener.onProgress("hub sets", (double) start / bounds.length);
      }
    }

    private void searchBatch(int start, int[][] sets) {
      settled = Arrays.copyOfRange(bounds, start, start + sets.length);
      List<Integer> order =
          IntStream.range(0, sets.length)
              .filter(set -> settled[set] < incumbent.cutoff())
              .boxed()
              .sorted(Comparator.comparingDouble(set -> settled[set]))
              .toList();
      for (int set : order) {
        if (settled[set] >= incumbent.cutoff() || deadline.isReached()) {
          break;
        }
        settled[set] = NONE;
        space.forEachLayout(sets[set], timeLimit, layout -> dive(layout, set));
        if (deadline.isReached()) {
          settled[set] = 0;
        }
      }
      searchWaiting();
      for (int set = 0; set < sets.length; set++) {
        bounds[start + set] = Math.max(bounds[start + set], settled[set]);
      }
    }

    private boolean dive(Layout<D> layout, int set) {
      double bound = allocations.search(layout, true);
      if (bound >= incumbent.cutoff()) {
        settled[set] = Math.min(settled[set], bound);
      } else {
        waiting.add(new Waiting<>(layout, set, bound));
      }
      if (waiting.size() >= MOST_WAITING) {
        searchWaiting();
      }
      return !deadline.isReached();
    }

    private void searchWaiting() {
      waiting.sort(Comparator.comparingDouble(Waiting::bound));
      for (Waiting<D> next : waiting) {
        double bound = next.bound;
        if (bound < incumbent.cutoff() && !deadline.isReached()) {
          bound = Math.max(bound, allocations.search(next.layout, false));
        }
        settled[next.set] = Math.min(settled[next.set], bound);
      }
      waiting.clear();
    }
  }
}
