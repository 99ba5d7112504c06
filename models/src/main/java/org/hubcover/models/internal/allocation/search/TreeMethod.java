package org.hubcover.models.internal.allocation.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Sweep;
import org.hubcover.models.Method;
import org.hubcover.models.Run;
import org.hubcover.models.internal.allocation.Reduction;

/**
 * The method {@code search} for a model that reduces to single allocation.
 *
 * @param <D> the model's type of design
 */
public final class TreeMethod<D> implements Method<D> {
  private final Supplier<Reduction<D>> reduction;
  private final boolean timed;
  private final long heap;

  /**
   * Creates the method for the heap that there is.
   *
   * @param reduction makes the model's tasks, once for each run
   * @param timed false if every design's time is 0
   */
  public TreeMethod(Supplier<Reduction<D>> reduction, boolean timed) {
    this(reduction, timed, Runtime.getRuntime().maxMemory());
  }

  /** Takes the bytes of the heap as well. */
  public TreeMethod(Supplier<Reduction<D>> reduction, boolean timed, long heap) {
    this.reduction = reduction;
    this.timed = timed;
    this.heap = heap;
  }

  @Override
  public String name() {
    return "search";
  }

  @Override
  public boolean usesSolver() {
    return false;
  }

  @Override
  public boolean takesGap() {
    return true;
  }

  @Override
  public Front<D> pareto(Run<D> run) {
    if (run.points().isEmpty()) {
      return with(run, search -> new WindowSearch<>(search).prove());
    }
    int count = run.points().getAsInt();
    // Nothing short of the whole stretch shows which point is the lowest over a floor.
    return count > 1 && run.window().floor() > Double.NEGATIVE_INFINITY
        ? with(run, search -> new WindowSearch<>(search).prove().spread(count))
        : with(run, search -> sample(search, count));
  }

  @Override
  public Front<D> solve(Run<D> run) {
    return with(run, search -> sample(search, 1));
  }

  @Override
  public Outcome<D> optimize(Run<D> run) {
    double limit = run.window().ceiling();
    return limit < 0
        ? Outcome.infeasible()
        : with(
            run,
            search -> {
              PointStages<D> stages = new PointStages<>(search);
              Outcome<D> outcome = stages.cheapest(TimeRange.at(limit));
              return run.gap() == 0 || outcome.best().isEmpty()
                  ? outcome
                  : Outcome.stopped(outcome.best().get(), stages.bounds().get(0).first());
            });
  }

  private Front<D> sample(TreeRun<D> search, int count) {
    Run<D> run = search.run;
    // The first point may take all the time there is, so the rest of the front is sketched first.
    Front<D> sketch =
        count > 1 && timed && Double.isFinite(run.deadline().remainingSeconds())
            ? with(run, other -> new WindowSearch<>(other).sketch())
            : Front.of(List.of(), Front.Ending.STOPPED);
    PointStages<D> stages = new PointStages<>(search);
    Front<D> front =
        Sweep.of(stages)
            .within(run.window())
            .until(run.deadline())
            .resuming(run.known())
            .onStep(run.gap() == 0 ? run.listener()::onStep : step -> {})
            .sample(count);
    boolean stopped = front.ending() == Front.Ending.STOPPED && run.deadline().isReached();
    if (!stopped && (run.gap() == 0 || front.points().isEmpty())) {
      return front;
    }
    List<Point<D>> points = new ArrayList<>();
    front.points().forEach(point -> points.add(point.withProven(point.proven() && run.gap() == 0)));
    List<Bound> bounds = new ArrayList<>(stages.bounds());
    run.known().forEach(step -> bounds.add(new Bound(step.limit(), step.point().first())));
    if (stopped) {
      sketch.points().forEach(point -> points.add(point.withProven(false)));
      bounds.addAll(sketch.bounds());
    }
    bounds.sort(Comparator.comparingDouble(Bound::limit).reversed());
    return Front.of(points, stopped ? Front.Ending.STOPPED : Front.Ending.PARTIAL)
        .withBounds(bounds)
        .spread(count);
  }

  private <T> T with(Run<D> run, Function<TreeRun<D>, T> work) {
    try (TreeRun<D> search = new TreeRun<>(reduction.get(), run, heap)) {
      try {
        return work.apply(search);
      } catch (OutOfMemoryError e) {
        run.listener().onOutOfMemory(search.collect().all().stream().map(search::point).toList());
        throw e;
      }
    }
  }
}
