package org.hubcover.models.internal.layouts;

import java.time.Duration;
import java.util.List;
import org.hubcover.epsilon.Point;
import org.hubcover.models.Run;
import org.hubcover.solver.Deadline;

/**
 * Looks for designs along the part of the front that a proof will not reach before its time limit.
 * It has a search of its own, so a proof that does finish is the same as without a limit.
 *
 * @param <D> the model's type of design
 */
final class Scout<D> {
  /** It sets out when this share of the time is left, but not before the last seconds. */
  private static final double LEFT = 0.3;

  private static final double LAST_SECONDS = 20;

  /** The share of the time then left that it may take. */
  private static final double TAKEN = 0.8;

  private static final int LIMITS = 4;
  private static final double GAP = 0.02;

  private final LayoutSpace<D> space;
  private final Run<D> run;
  private final double secondsLeft;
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

  /** Once it is time, looks for the fastest design, and for cheap ones between that and a limit. */
  void lookIfDue(List<Point<D>> known, double limit) {
    double remaining = run.deadline().remainingSeconds();
    if (done || remaining > secondsLeft || known.isEmpty()) {
      return;
    }
    done = true;
    LayoutSearch<D> search = new LayoutSearch<>(space, run.withStarts(List::of));
    known.forEach(search::remember);
    double seconds = TAKEN * remaining / 2;
    if (run.window().floor() <= 0) {
      search.pursue(Goal.fastest(Double.POSITIVE_INFINITY), within(seconds), any -> {});
    }
    double low = Math.max(run.window().floor(), search.known().members().get(0).second());
    double high = Math.min(limit, known.get(known.size() - 1).second());
    for (int step = 1; step <= LIMITS && low < high; step++) {
      Goal goal = Goal.cheapest(low + (high - low) * step / (LIMITS + 1), GAP);
      search.pursue(goal, within(seconds / LIMITS), any -> {});
    }
    found = search.known().members();
  }

  private Deadline within(double seconds) {
    return run.deadline().within(Duration.ofNanos((long) (seconds * 1e9)));
  }
}
