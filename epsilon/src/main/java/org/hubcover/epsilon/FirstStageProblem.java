package org.hubcover.epsilon;

import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * A problem that can only minimise its first objective. The second stage lowers the limit until the
 * first objective worsens. That last solve is the sweep's next, so it is remembered and not redone.
 *
 * @param <D> the type of design
 */
public abstract class FirstStageProblem<D> implements BiObjectiveProblem<D> {
  private double lastLimit = Double.NaN;
  private @Nullable Outcome<D> lastOutcome;

  /** For subclasses. */
  protected FirstStageProblem() {}

  /** Minimises the first objective over designs with {@code second <= secondLimit}. */
  protected abstract Outcome<D> solve(double secondLimit, Deadline deadline);

  @Override
  public final Outcome<D> minimizeFirst(double secondLimit, Deadline deadline) {
    if (secondLimit < leastSecond()) {
      return Outcome.infeasible();
    }
    Outcome<D> outcome = lastOutcome;
    if (outcome == null || secondLimit != lastLimit || !outcome.finished()) {
      outcome = solve(secondLimit, deadline);
      lastOutcome = outcome;
      lastLimit = secondLimit;
    }
    return outcome;
  }

  @Override
  public final Outcome<D> minimizeSecond(
      double firstLimit, @Nullable Point<D> start, Deadline deadline) {
    Point<D> best = start;
    while (true) {
      double limit = best == null ? Double.POSITIVE_INFINITY : tolerance().below(best.second());
      Outcome<D> next = minimizeFirst(limit, deadline);
      Point<D> found = next.best().orElse(null);
      if (found != null && found.second() > limit) {
        throw new IllegalStateException(found.second() + " breaks its limit of " + limit);
      }
      if (found != null && found.first() <= firstLimit) {
        best = found;
      } else if (next.finished() || next.bound() > firstLimit) {
        return best == null ? Outcome.infeasible() : Outcome.optimal(best, best.second());
      } else {
        return Outcome.stopped(best, leastSecond());
      }
    }
  }
}
