package org.hubcover.models.internal.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.epsilon.Sweep;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.epsilon.Window;
import org.hubcover.models.Run;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Turns what a {@link LayoutSearch} knows into fronts, with their proofs and bounds.
 *
 * @param <D> the model's type of design
 */
final class LayoutFronts<D> implements BiObjectiveProblem<D> {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Tolerance ROUNDING = Tolerance.ROUNDING;

  /** One tree for the whole front takes less time than this many searches for a point. */
  private static final int MANY_POINTS = 30;

  private final LayoutSearch<D> search;
  private final LayoutSpace<D> space;
  private final Run<D> run;
  private final double gap;
  private final List<Step<D>> steps = new ArrayList<>();
  private final List<Bound> bounds = new ArrayList<>();
  private @Nullable Point<D> lastCheapest;

  LayoutFronts(LayoutSpace<D> space, Run<D> run) {
    search = new LayoutSearch<>(space, run);
    this.space = space;
    this.run = run;
    // Above a floor, a design could be passed over for one below it, which is not listed.
    gap = run.window().floor() > 0 ? 0 : run.gap();
  }

  /** Returns every point in the run's window, from one tree. */
  Front<D> whole() {
    Window window = run.window();
    Goal goal = Goal.front(window, gap);
    Scout<D> scout = new Scout<>(space, run);
    double bound =
        search.pursue(
            goal,
            run.deadline(),
            least -> {
              report(goal, least);
              if (least < NONE) {
                scout.lookIfDue(search.known().members(), goal.limit(search.known(), least), least);
              }
            });
    report(goal, bound);
    List<Point<D>> points = new ArrayList<>();
    steps.forEach(step -> points.add(step.point()));
    if (bound == NONE && (goal.proves() || search.cheapestWithin(window.ceiling()) == null)) {
      return Front.of(points, Ending.COMPLETE).within(window);
    }
    run.known().forEach(step -> points.add(step.point()));
    points.addAll(search.known().members());
    points.addAll(bound < NONE ? scout.found() : List.of());
    points.removeIf(point -> point.second() > window.ceiling());
    Front<D> front = Front.of(points, bound == NONE ? Ending.PARTIAL : Ending.STOPPED);
    List<Point<D>> fastestFirst = new ArrayList<>(front.points());
    Collections.reverse(fastestFirst);
    bounds.addAll(goal.bounds(fastestFirst, bound, goal.tooDear(search.known())));
    bounds.addAll(bound < NONE ? scout.bounds() : List.of());

    bounds.removeIf(each -> each.limit() < window.floor() || each.limit() > window.ceiling());
    return front.withBounds(telling(bounds)).within(window);
  }

  /** Returns the bounds from the highest limit down, but for those that an earlier one implies. */
  private static List<Bound> telling(List<Bound> bounds) {
    List<Bound> telling = new ArrayList<>();
    bounds.stream()
        .sorted(
            Comparator.comparingDouble(Bound::limit).thenComparingDouble(Bound::first).reversed())
        .forEachOrdered(
            bound -> {
              if (telling.isEmpty() || bound.first() > telling.get(telling.size() - 1).first()) {
                telling.add(bound);
              }
            });
    return telling;
  }

  /** Returns at most this many points, each from a search of its own. */
  Front<D> sample(int count) {
    if (count >= MANY_POINTS || (count > 1 && run.window().floor() > -NONE)) {
      return whole().spread(count);
    }
    Sweep<D> sweep =
        Sweep.of(this).within(run.window()).until(run.deadline()).resuming(run.known());
    if (gap == 0) {
      return filled(sweep.onStep(run.listener()::onStep).sample(count), count);
    }
    Front<D> front = sweep.sample(count);
    if (front.points().isEmpty() && front.complete()) {
      return front;
    }
    // The sweep took each point for the best, which it is only within the gap.
    List<Point<D>> points = front.points().stream().map(point -> point.withProven(false)).toList();
    boolean stopped = front.ending() == Ending.STOPPED && run.deadline().isReached();
    return filled(new Front<>(points, stopped ? Ending.STOPPED : Ending.PARTIAL, bounds), count);
  }

  @Override
  public double leastSecond() {
    return 0;
  }

  @Override
  public Outcome<D> minimizeFirst(double limit, Deadline deadline) {
    double bound = search.pursue(Goal.cheapest(limit, gap), deadline, least -> tell(limit, least));
    Outcome<D> outcome = search.outcome(limit, bound);
    bounds.add(new Bound(limit, outcome.bound() * (1 - gap)));
    lastCheapest = outcome.finished() ? outcome.best().orElse(null) : null;
    return outcome;
  }

  @Override
  public Outcome<D> minimizeSecond(double cost, @Nullable Point<D> start, Deadline deadline) {
    // The first stage has settled the designs that cost as much as its own.
    boolean settled =
        lastCheapest != null
            && cost <= ROUNDING.above(lastCheapest.first())
            && lastCheapest.equals(start);
    boolean finished = settled || search.pursue(Goal.fastest(cost), deadline, any -> {}) == NONE;
    Point<D> best =
        search.known().members().stream()
            .filter(point -> point.first() <= cost)
            .findFirst()
            .orElse(null);
    if (!finished) {
      return Outcome.stopped(best, 0);
    }
    return best == null ? Outcome.infeasible() : Outcome.optimal(best, best.second());
  }

  /** Makes up a stopped sample's number from the designs that were met. */
  private Front<D> filled(Front<D> sample, int count) {
    if (sample.ending() != Ending.STOPPED || sample.points().size() >= count) {
      return sample;
    }
    List<Point<D>> points = new ArrayList<>(sample.points());
    points.addAll(
        Front.of(search.known().members(), Ending.STOPPED)
            .within(run.window())
            .spread(count - points.size())
            .points());
    return Front.of(points, Ending.STOPPED).withBounds(sample.bounds());
  }

  /** Passes on each point that costs clearly less than all that is still unknown. */
  private void report(Goal goal, double bound) {
    double limit = run.window().ceiling();
    while (goal.proves()) {
      limit =
          steps.isEmpty() ? limit : ROUNDING.below(steps.get(steps.size() - 1).point().second());
      int within = search.known().countWithin(limit);
      if (within == 0 || limit < run.window().floor()) {
        break;
      }
      List<Point<D>> members = search.known().members();
      double tied = ROUNDING.above(members.get(within - 1).first());
      if (tied >= bound) {
        break;
      }
      Point<D> point =
          members.stream().filter(member -> member.first() <= tied).findFirst().orElseThrow();
      Step<D> step = new Step<>(limit, point.withProven(true));
      steps.add(step);
      if (run.known().stream().noneMatch(earlier -> earlier.answers(step.limit()))) {
        run.listener().onStep(step);
      }
    }
    tell(run.window().floor(), bound);
  }

  /** Tells how far the bound has risen towards the dearest design that is wanted. */
  private void tell(double floor, double bound) {
    List<Point<D>> members = search.known().members();
    if (!members.isEmpty()) {
      double dearest = members.get(Math.max(0, search.known().countWithin(floor) - 1)).first();
      run.listener().onProgress("cost bound", bound < dearest ? bound / dearest : 1);
    }
  }
}
