package org.hubcover.epsilon.internal;

import java.util.List;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Runs both stages for one limit at a time, and notes what they prove.
 *
 * @param <D> the type of design
 */
public final class Stepper<D> {
  private final BiObjectiveProblem<D> problem;
  private final Deadline deadline;
  private final List<Step<D>> known;
  private final Findings<D> findings;

  public Stepper(
      BiObjectiveProblem<D> problem, Deadline deadline, List<Step<D>> known, Findings<D> findings) {
    this.problem = problem;
    this.deadline = deadline;
    this.known = known;
    this.findings = findings;
  }

  /** Returns the best point within a limit, or null if there is none or no time to find one. */
  public @Nullable Point<D> bestWithin(double limit) {
    for (Step<D> step : known) {
      if (step.answers(limit)) {
        return record(step.point(), limit, step.point().first());
      }
    }
    if (limit < problem.leastSecond() || outOfTime()) {
      return null;
    }
    Outcome<D> first = firstStage(limit);
    Point<D> point = first.best().orElse(null);
    if (!first.finished()) {
      return record(point == null ? null : point.withProven(false), limit, first.bound());
    }
    if (point == null) {
      return null;
    }
    Point<D> polished = secondStage(point);
    if (!polished.proven()) {
      return record(polished, limit, point.first());
    }
    findings.bound(limit, point.first());
    findings.prove(new Step<>(limit, polished));
    return polished;
  }

  /** Returns the point with the least second objective, or null if there is no time to find it. */
  public @Nullable Point<D> farEnd(Point<D> start) {
    if (isLeast(start)) {
      return start;
    }
    if (outOfTime()) {
      return null;
    }
    Outcome<D> least = problem.minimizeSecond(Double.POSITIVE_INFINITY, start, deadline);
    Point<D> end = least.best().orElse(start);
    if (Double.isFinite(least.bound())) {
      findings.bound(problem.tolerance().below(least.bound()), Double.POSITIVE_INFINITY);
    }
    if (!least.finished()) {
      findings.stop();
      findings.list(end.withProven(false));
      return null;
    }
    if (problem.tolerance().same(end.second(), start.second())) {
      return start;
    }
    Point<D> best = bestWithin(problem.tolerance().above(end.second()));
    if (best == null) {
      findings.stop();
      findings.list(end.withProven(false));
    }
    return best;
  }

  /** Returns whether every stage so far ended with a proof. */
  public boolean allFinished() {
    return findings.allFinished();
  }

  /** Returns the points so far. {@code exhausted} says that every limit has been covered. */
  public Front<D> front(boolean exhausted) {

    return findings.front(exhausted);
  }

  /** Returns whether the problem's own bound shows that no second objective is lower. */
  public boolean isLeast(Point<D> point) {
    return problem.tolerance().below(point.second()) < problem.leastSecond();
  }

  Outcome<D> firstStage(double limit) {
    Outcome<D> first = problem.minimizeFirst(limit, deadline);
    first.best().ifPresent(point -> requireWithin(point.second(), limit));
    if (!first.finished()) {
      findings.stop();
    }
    return first;
  }

  Point<D> secondStage(Point<D> optimum) {
    if (isLeast(optimum)) {
      return optimum.withProven(true);
    }
    if (outOfTime()) {
      return optimum.withProven(false);
    }
    double firstLimit = problem.firstTolerance().above(optimum.first());
    Outcome<D> second = problem.minimizeSecond(firstLimit, optimum, deadline);
    Point<D> found = second.best().orElse(optimum);
    requireWithin(found.first(), firstLimit);
    // The first stage's design is within the limit, so an answer that is worse than it, or none,
    // is a numerical failure. So is a design that beats the first stage's optimum.
    boolean consistent =
        second.best().isPresent()
            && found.second() <= problem.tolerance().above(optimum.second())
            && problem.firstTolerance().same(found.first(), optimum.first());
    boolean proven = second.finished() && consistent;
    if (!proven) {
      findings.stop();
    }
    return (found.second() < optimum.second() ? found : optimum).withProven(proven);
  }

  private @Nullable Point<D> record(@Nullable Point<D> point, double limit, double bound) {
    if (point != null) {
      findings.list(point);
    }
    if (Double.isFinite(bound)) {
      findings.bound(limit, bound);
    }
    return point;
  }

  boolean outOfTime() {
    boolean reached = deadline.isReached();
    if (reached) {
      findings.stop();
    }
    return reached;
  }

  private static void requireWithin(double value, double limit) {
    if (value > limit) {
      throw new IllegalStateException(
          "A stage returned " + value + ", which breaks its hard limit of " + limit + ".");
    }
  }
}
