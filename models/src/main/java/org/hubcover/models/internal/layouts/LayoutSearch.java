package org.hubcover.models.internal.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.instances.InputException;
import org.hubcover.models.Run;
import org.hubcover.models.internal.layouts.Probe.Open;
import org.hubcover.models.spi.ParetoArchive;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.spi.WorkerPool;
import org.jspecify.annotations.Nullable;

/**
 * One tree for a whole front of cost against time, with no solver.
 *
 * <p>A region whose bound has reached the cost of a known design matters only at times below that
 * design's. The lower limit on time removes choices, which raises the bound, which lowers the limit
 * again. Regions are taken by rising bound, so the front is proven from its cheap end. They are
 * explored in rounds whose results are merged in order, so threads change nothing.
 *
 * @param <D> the model's type of design
 */
final class LayoutSearch<D> {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double MOST_HUB_SETS = 3e7;
  private static final double MOST_LAYOUTS = 1e10;
  private static final int MOST_ITEMS = 600;
  private static final int SMALLEST_ROUND = 16;
  private static final int LARGEST_ROUND = 256;
  private static final int PLACES_OF_A_LONG_STEP = 16;
  private static final int FEWEST_STEPS = 4;

  /** Below this many layouts times items, the search is over before a heuristic could help. */
  private static final double WORTH_STARTS = 1e5;

  private final LayoutSpace<D> space;
  private final Run<D> run;
  private final List<Step<D>> proven;
  private ParetoArchive<Point<D>> known = ParetoArchive.exact();
  private boolean wantsStarts;

  /** Refuses a problem that does not {@link #fits fit}. */
  LayoutSearch(LayoutSpace<D> space, Run<D> run) {
    this.space = space;
    this.run = run;
    if (!fits(space)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "This instance is too large for the method 'search': it has %,d allocations to make,"
                  + " %d hubs, %.2g hub sets and %.2g ways to equip them. The limits are %,d, %d,"
                  + " %.0e and %.0e. Use a heuristic, such as --method tabu.",
              space.items(),
              space.hubs(),
              space.hubSets(),
              space.size(),
              MOST_ITEMS,
              Long.SIZE,
              MOST_HUB_SETS,
              MOST_LAYOUTS));
    }
    wantsStarts = space.size() * space.items() >= WORTH_STARTS;
    proven = run.known();
    proven.forEach(step -> remember(step.point().withProven(false)));
  }

  /** Returns false for a problem that the search could not hold, or could never finish. */
  static boolean fits(LayoutSpace<?> space) {
    return space.hubs() <= Long.SIZE
        && space.items() <= MOST_ITEMS
        && space.hubSets() <= MOST_HUB_SETS
        && space.size() <= MOST_LAYOUTS;
  }

  /** Returns the designs that no other found so far dominates. */
  ParetoArchive<Point<D>> known() {
    return known;
  }

  @Nullable Point<D> cheapestWithin(double limit) {
    int within = known.countWithin(limit);
    return within == 0 ? null : known.members().get(within - 1);
  }

  /**
   * Searches until the goal is met or the deadline is reached.
   *
   * @param onBound hears, after each round, a cost below which no design that matters is unknown
   * @return the last such cost, which is infinite if the goal is met
   */
  double pursue(Goal goal, Deadline deadline, DoubleConsumer onBound) {
    return pursue(goal, deadline, onBound, null);
  }

  /**
   * Settles the layouts that take only a few branches, and leaves the others to a solver.
   *
   * @param shortlist receives the sites of the best design, and of each layout that may beat it. It
   *     is whole only if the deadline has not been reached
   */
  Outcome<D> screen(double limit, Deadline deadline, Set<Site> shortlist) {
    Goal goal = Goal.cheapest(limit, 0);
    List<Open<D>> hard = new ArrayList<>();
    double bound = pursue(goal, deadline, any -> {}, hard);
    for (Open<D> open : hard) {
      if (Probe.matters(open, goal, known)) {
        shortlist.addAll(open.region().sitesIfHard());
        bound = Math.min(bound, open.bound());
      }
    }
    Outcome<D> outcome = outcome(limit, bound);
    outcome.best().ifPresent(best -> shortlist.addAll(space.sites(best.design())));
    return outcome;
  }

  /**
   * Returns what a search for the cheapest design within a limit has shown, from its last bound.
   */
  Outcome<D> outcome(double limit, double bound) {
    Point<D> best = cheapestWithin(limit);
    if (bound < NONE) {
      return Outcome.stopped(best, best == null ? bound : Math.min(bound, best.first()));
    }
    return best == null ? Outcome.infeasible() : Outcome.optimal(best, best.first());
  }

  private double pursue(
      Goal goal, Deadline deadline, DoubleConsumer onBound, @Nullable List<Open<D>> hard) {
    try (WorkerPool<PairBound> pool = new WorkerPool<>(run.threads(), PairBound::new)) {
      OpenRegions<D> agenda = new OpenRegions<>();
      agenda.add(new Open<>(space.root(), 0));
      int size = SMALLEST_ROUND;
      for (List<Open<D>> round = next(agenda, goal, size, hard);
          !round.isEmpty();
          round = next(agenda, goal, size, hard)) {
        if (deadline.isReached()) {
          round.forEach(agenda::add);
          break;
        }
        ParetoArchive<Point<D>> before = known;
        explore(round, goal, pool, deadline).forEach(agenda::add);
        // Short rounds spread new designs sooner, and long ones keep the threads busier.
        size =
            known.equals(before)
                ? Math.min(LARGEST_ROUND, 2 * size)
                : Math.max(SMALLEST_ROUND, size / 2);
        takeStarts();
        onBound.accept(agenda.leastBound());
      }
      return agenda.leastBound();
    } catch (OutOfMemoryError e) {
      run.listener().onOutOfMemory(known.members());
      throw e;
    }
  }

  private List<Open<D>> next(
      OpenRegions<D> agenda, Goal goal, int size, @Nullable List<Open<D>> hard) {
    List<Open<D>> round = new ArrayList<>();
    for (int places = size; (places > 0 || round.size() < FEWEST_STEPS) && !agenda.isEmpty(); ) {
      Open<D> open = raisedBySteps(agenda.take(), goal);
      if (Probe.matters(open, goal, known)) {
        (hard == null || open.region().sitesIfHard().isEmpty() ? round : hard).add(open);
        places -= open.region().isLongStep() ? PLACES_OF_A_LONG_STEP : 1;
      }
    }
    return round;
  }

  /** Within the limit of a step that an earlier run proved, no design is cheaper than its point. */
  private Open<D> raisedBySteps(Open<D> open, Goal goal) {
    double bound = open.bound();
    for (boolean raised = !proven.isEmpty(); raised; ) {
      raised = false;
      double limit = Math.min(open.region().latest(), goal.limit(known, bound));
      for (Step<D> step : proven) {
        if (step.answers(limit) && step.point().first() > bound) {
          bound = step.point().first();
          limit = Math.min(limit, goal.limit(known, bound));
          raised = true;
        }
      }
    }
    return new Open<>(open.region(), bound);
  }

  private List<Open<D>> explore(
      List<Open<D>> round, Goal goal, WorkerPool<PairBound> pool, Deadline deadline) {
    ParetoArchive<Point<D>> before = known;
    List<@Nullable Probe<D>> probes = new ArrayList<>(Collections.nCopies(round.size(), null));
    pool.run(
        round.size(),
        (pairs, task) -> {
          Open<D> open = round.get(task);
          Probe<D> probe = new Probe<>(open, goal, before, pairs, deadline);
          if (!deadline.isReached()) {
            open.region().explore(probe);
          }
          if (deadline.isReached()) {
            probe.left.clear();
            probe.left.add(open);
          }
          probes.set(task, probe);
        });
    List<Open<D>> left = new ArrayList<>();
    for (Probe<D> probe : probes) {
      Objects.requireNonNull(probe).found.forEach(this::remember);
      left.addAll(probe.left);
    }
    return left;
  }

  /**
   * This comes after the first round, so that there is a bound if the heuristic takes all the time.
   */
  private void takeStarts() {
    if (wantsStarts) {
      wantsStarts = false;
      run.starts().stream().map(space::judge).filter(Objects::nonNull).forEach(this::remember);
    }
  }

  /** Takes a feasible design. */
  void remember(Point<D> point) {
    known = known.with(point, point.first(), point.second());
  }
}
