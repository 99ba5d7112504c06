package org.hubcover.models.internal.layouts;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Window;
import org.hubcover.models.Run;
import org.hubcover.solver.Deadline;

/**
 * Sketches the part of the front that a proof will not reach before its time limit, by passes with
 * ever smaller gaps. It has a search of its own, so a proof that does finish is the same as without
 * a limit.
 *
 * @param <D> the model's type of design
 */
final class Scout<D> {

  /** It sets out when this share of the time is left, but not before the last seconds. */
  private static final double LEFT = 0.55;

  private static final double LAST_SECONDS = 20;

  /** A proof whose bound is within this gap of every known design may well finish. */
  private static final double NEARLY_DONE = 0.1;

  /** So it is left alone until this share of the scout's seconds remains. */
  private static final double LEFT_IF_NEARLY_DONE = 0.4;

  /** The share of the time then left that it may take. */
  private static final double TAKEN = 0.85;

  private static final double[] GAPS = {0.5, 0.25, 0.12};

  private final LayoutSpace<D> space;
  private final Run<D> run;
  private final double secondsLeft;
  private final List<Bound> bounds = new ArrayList<>();
  private List<Point<D>> found = List.of();
  private boolean done;

  Scout(LayoutSpace<D> space, Run<D> run) {
    this.space = space;
    this.run = run;
    secondsLeft = Math.min(LAST_SECONDS, LEFT * run.deadline().remainingSeconds());
  }

  List<Point<D>> found() {
    return found;
  }

  List<Bound> bounds() {
    return bounds;
  }

  /** Once it is time, sketches the front up to a limit, within which the proof has some bound. */
  void lookIfDue(List<Point<D>> known, double limit, double bound) {
    if (done || known.isEmpty() || limit < run.window().floor()) {
      return;
    }
    boolean nearlyDone = bound >= (1 - NEARLY_DONE) * known.get(0).first();
    double remaining = run.deadline().remainingSeconds();
    if (Double.isInfinite(remaining)
        || remaining > secondsLeft * (nearlyDone ? LEFT_IF_NEARLY_DONE : 1)) {
      return;
    }
    done = true;
    look(known, limit, run.deadline().within(Duration.ofNanos((long) (TAKEN * remaining * 1e9))));
  }

  void look(List<Point<D>> known, double limit, Deadline end) {
    LayoutSearch<D> search = new LayoutSearch<>(space, run.withStarts(List::of));
    known.forEach(search::remember);
    for (int pass = 0; pass < GAPS.length && !end.isReached(); pass++) {
      Goal goal = Goal.front(new Window(run.window().floor(), limit), GAPS[pass]);
      double reached = search.pursue(goal, end, any -> {});
      bounds.addAll(goal.bounds(search.known().members(), reached, goal.tooDear(search.known())));
    }
    found = search.known().members();
  }
}
