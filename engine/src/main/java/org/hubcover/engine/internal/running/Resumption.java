package org.hubcover.engine.internal.running;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.epsilon.Window;
import org.hubcover.models.Method;
import org.hubcover.models.Run;
import org.hubcover.solver.spi.Tolerances;

/**
 * Runs any exact method on just the part of a front that a checkpoint does not hold.
 *
 * @param <D> the model's type of design
 */
final class Resumption<D> {
  private final Checkpoint<D> checkpoint;
  private final Method<D> method;

  Resumption(Checkpoint<D> checkpoint, Method<D> method) {
    this.checkpoint = checkpoint;
    this.method = method;
  }

  Front<D> solve(Run<D> run) {
    if (checkpoint.isReplayed()) {
      return method.solve(run.withKnown(checkpoint.steps()));
    }
    List<Point<D>> known = unbroken(run.window());
    return known.isEmpty()
        ? method.solve(run)
        : Front.of(known.subList(0, 1), Front.Ending.PARTIAL);
  }

  Front<D> pareto(Run<D> run) {
    if (checkpoint.isReplayed()) {
      return method.pareto(run.withKnown(checkpoint.steps()));
    }
    Window window = run.window();
    List<Point<D>> points = unbroken(window);
    double ceiling = ceilingAfter(points, window);
    if (ceiling <= checkpoint.emptyUpTo() || ceiling < window.floor()) {
      Front<D> whole = Front.of(points, Front.Ending.COMPLETE).within(window);
      return run.points().isPresent() ? whole.spread(run.points().getAsInt()) : whole;
    }
    Run<D> informed = run.withKnown(checkpoint.steps());
    if (run.points().isPresent()) {
      return method.pareto(informed);
    }
    Front<D> rest = method.pareto(informed.withWindow(new Window(window.floor(), ceiling)));
    List<Bound> bounds = new ArrayList<>();
    if (!rest.bounds().isEmpty()) {
      stepsOf(points, window)
          .forEach(step -> bounds.add(new Bound(step.limit(), step.point().first())));
      bounds.addAll(rest.bounds());
    }
    points.addAll(rest.points());
    return Front.of(points, rest.ending())
        .withBounds(bounds)
        .withResolution(rest.resolution())
        .within(window);
  }

  /** Keeps all of a complete front, as a method need not report each step on its way. */
  void finish(Front<D> front, Window window) {
    if (!front.complete() || front.resolution().isPresent() || checkpoint.isReplayed()) {
      return;
    }
    boolean reachesTheEnd = window.floor() == Double.NEGATIVE_INFINITY;
    checkpoint.add(
        stepsOf(front.points(), window),
        reachesTheEnd
            ? OptionalDouble.of(ceilingAfter(front.points(), window))
            : OptionalDouble.empty());
  }

  /** Returns the steps of points that follow each other from a window's ceiling. */
  private List<Step<D>> stepsOf(List<Point<D>> points, Window window) {
    List<Step<D>> steps = new ArrayList<>();
    double limit = window.ceiling();
    for (Point<D> point : points) {
      steps.add(new Step<>(limit, point));
      limit = Tolerance.ROUNDING.below(point.second());
    }
    return steps;
  }

  /** Returns the known points that follow each other, with no gap, from the window's ceiling. */
  private List<Point<D>> unbroken(Window window) {
    List<Step<D>> steps = checkpoint.steps();
    List<Point<D>> points = new ArrayList<>();
    while (true) {
      double ceiling = ceilingAfter(points, window);
      // Two sums of one value differ in their last digits, and so do the limits made from them.
      double least =
          ceiling
              - (Double.isInfinite(ceiling) ? 0 : Tolerances.LONG_SUM_ROUNDING * Math.abs(ceiling));
      var next =
          steps.stream()
              .filter(step -> step.point().second() <= ceiling && step.limit() >= least)
              .findFirst();
      if (next.isEmpty()) {
        return points;
      }
      points.add(next.get().point());
    }
  }

  private static <D> double ceilingAfter(List<Point<D>> points, Window window) {
    return points.isEmpty()
        ? window.ceiling()
        : Tolerance.ROUNDING.below(points.get(points.size() - 1).second());
  }
}
