package org.hubcover.models.internal.layouts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hubcover.epsilon.FirstStageProblem;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.InputException;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Listener;
import org.hubcover.models.Run;
import org.hubcover.models.spi.ParetoArchive;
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
  private static final double MOST_HUB_SETS = 3e7;
  private static final double MOST_LAYOUTS = 1e10;
  private static final int MOST_ITEMS = 600;
  private static final int FIRST_BATCH = 256;
  private static final int LARGEST_BATCH = 65_536;
  private static final int MOST_WAITING = 2_000;

  private static final long SCREENING_BRANCHES = 20;
  private static final long EVERY_BRANCH = Long.MAX_VALUE / MOST_ITEMS;

  /** Below this many layouts times items, the search is over before a heuristic could help. */
  private static final double WORTH_STARTS = 1e5;

  private record Waiting<D>(Layout<D> layout, int set, double bound) {}

  private final LayoutSpace<D> space;
  private final Listener<D> listener;

  private final HubSets hubSets;

  /**
   * By hub set: a bound that holds for every limit up to {@code lastLimit}, or 0 if none is known.
   */
  private final double[] bounds;

  private ParetoArchive<Point<D>> seen = ParetoArchive.exact();
  private double lastLimit = NONE;

  /** Refuses a problem that does not {@link #fits fit}. */
  public LayoutSearch(LayoutSpace<D> space, Function<D, Evaluation> evaluator, Run<D> run) {
    this.space = space;
    listener = run.listener();
    hubSets = new HubSets(space);
    double sets = hubSets.count();
    if (!fits(space)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "This instance is too large for the method 'search': it has %,d allocations to make,"
                  + " %d hubs, %.2g hub sets and %.2g ways to equip them. The limits are %,d, %d,"
                  + " %.0e and %.0e. Use a heuristic, such as --method tabu.",
              space.weights().length,
              space.hubs(),
              sets,
              space.size(),
              MOST_ITEMS,
              Long.SIZE,
              MOST_HUB_SETS,
              MOST_LAYOUTS));
    }
    bounds = new double[(int) sets];
    if (space.size() * space.weights().length >= WORTH_STARTS) {
      run.starts().forEach(design -> remember(evaluator.apply(design).point(design)));
    }
  }

  /** Returns false for a problem that the search could not hold, or could never finish. */
  static boolean fits(LayoutSpace<?> space) {
    return space.hubs() <= Long.SIZE
        && space.weights().length <= MOST_ITEMS
        && new HubSets(space).count() <= MOST_HUB_SETS
        && space.size() <= MOST_LAYOUTS;
  }

  @Override
  public double leastSecond() {
    return 0;
  }

  @Override
  protected Outcome<D> solve(double timeLimit, Deadline deadline) {
    return new Pass(timeLimit, deadline, EVERY_BRANCH).run();
  }

  /**
   * Settles the layouts that take only a few branches, and leaves the others to a solver.
   *
   * @param shortlist receives the sites of the best design, and of each layout that may beat it. It
   *     is whole only if the deadline has not been reached
   */
  Outcome<D> screen(double timeLimit, Deadline deadline, Set<Site> shortlist) {
    Pass pass = new Pass(timeLimit, deadline, SCREENING_BRANCHES);
    Outcome<D> outcome = pass.run();
    outcome.best().ifPresent(best -> shortlist.addAll(space.sites(best.design())));
    pass.unsettled.values().removeIf(bound -> bound >= pass.incumbent.cutoff());
    shortlist.addAll(pass.unsettled.keySet());
    return outcome;
  }

  private void remember(Point<D> point) {
    seen = seen.with(point, point.first(), point.second());
  }

  /** One pass over the hub sets. At any moment, each entry of {@code bounds} is a true bound. */
  private final class Pass {
    private final double timeLimit;
    private final Deadline deadline;
    private final long branches;
    private final Map<Site, Double> unsettled = new HashMap<>();
    private final LayoutIncumbent<D> incumbent;
    private final AllocationSearch<D> allocations;
    private final List<Waiting<D>> waiting = new ArrayList<>();

    /** By set of this batch: the least bound of its layouts, without those that are waiting. */
    private double[] settled = new double[0];

    Pass(double timeLimit, Deadline deadline, long branches) {
      this.branches = branches;
      this.timeLimit = timeLimit;
      this.deadline = deadline;
      incumbent = new LayoutIncumbent<>(timeLimit);
      allocations = new AllocationSearch<>(space, incumbent, LayoutSearch.this::remember, deadline);
    }

    Outcome<D> run() {
      if (timeLimit > lastLimit) {
        Arrays.fill(bounds, 0);
      }
      lastLimit = timeLimit;
      seen.members().forEach(incumbent::offer);
      try {
        searchBatches();
      } catch (OutOfMemoryError e) {
        waiting.clear();
        listener.onOutOfMemory(seen.members());
        throw e;
      }
      Point<D> best = incumbent.best();
      double bound = Arrays.stream(bounds).min().orElse(NONE);
      if (bound < incumbent.cutoff()) {
        return Outcome.stopped(best, bound);
      }
      return best == null ? Outcome.infeasible() : Outcome.optimal(best, best.first());
    }

    private void searchBatches() {
      int[] subset = hubSets.first();
      for (int start = 0; start < bounds.length && !deadline.isReached(); ) {
        int size =
            Math.min(bounds.length - start, Math.min(LARGEST_BATCH, FIRST_BATCH + 15 * start));
        int[][] sets = new int[size][];
        for (int set = 0; set < size && !deadline.isReached(); set++) {
          if (bounds[start + set] < incumbent.cutoff()) {
            sets[set] = hubSets.hubs(subset);
            if (bounds[start + set] == 0) {
              bounds[start + set] =
                  space.rules().admits(sets[set]) ? space.bound(sets[set], timeLimit) : NONE;
            }
          }
          hubSets.advance(subset);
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
      double bound = allocations.search(layout, 1);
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
          bound = Math.max(bound, allocations.search(next.layout, branches));
        }
        for (Site site : next.layout.sites()) {
          unsettled.merge(site, bound, Math::min);
        }
        settled[next.set] = Math.min(settled[next.set], bound);
      }
      waiting.clear();
    }
  }
}
