package org.hubcover.epsilon;

import java.util.function.ToDoubleFunction;
import org.hubcover.epsilon.internal.LimitRow;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverException;
import org.hubcover.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Solves both stages of a {@link Formulation} on any solver, at a gap of zero.
 *
 * <p>A solver's word is not taken as it stands. Each design is recomputed: one that breaks its
 * limit is ruled out and the stage solved again, and one that falls short of the solver's bound is
 * not called optimal.
 *
 * @param <D> the type of design
 */
public final class LinearProblem<D> implements BiObjectiveProblem<D> {
  private static final double FREE = Double.POSITIVE_INFINITY;

  private record Goal<D>(Expression expression, LimitRow row, ToDoubleFunction<Point<D>> value) {}

  private final Formulation<D> formulation;
  private final SolveOptions options;
  private final Goal<D> first;
  private final Goal<D> second;
  private final Session session;

  /** Opens a session on the formulation's model. The options' gap and deadline are replaced. */
  public LinearProblem(Formulation<D> formulation, Solver solver, SolveOptions options) {
    this.formulation = formulation;
    this.options = options.withGap(0);
    first = goal("first_limit", formulation, formulation.first(), Point::first);
    second = goal("second_limit", formulation, formulation.second(), Point::second);
    session = solver.open(formulation.model());
  }

  @Override
  public Outcome<D> minimizeFirst(double secondLimit, Deadline deadline) {
    formulation.limitSecond(secondLimit);
    return minimize(first, second, secondLimit, options.withDeadline(deadline));
  }

  @Override
  public Outcome<D> minimizeSecond(double firstLimit, @Nullable Point<D> start, Deadline deadline) {
    formulation.limitSecond(start == null ? FREE : tolerance().above(start.second()));
    SolveOptions timed = options.withDeadline(deadline);
    return minimize(
        second,
        first,
        firstLimit,
        start == null ? timed : timed.withStart(formulation.start(start.design())));
  }

  @Override
  public double leastSecond() {
    return formulation.leastSecond();
  }

  @Override
  public Tolerance tolerance() {
    return first.row.isExact() && second.row.isExact() ? Tolerance.ROUNDING : Tolerance.SOLVER;
  }

  @Override
  public void close() {
    session.close();
  }

  private Outcome<D> minimize(Goal<D> goal, Goal<D> limited, double limit, SolveOptions timed) {
    goal.row.set(FREE);
    limited.row.set(limit);
    formulation.model().minimize(goal.expression);
    while (true) {
      Solution solution = session.solve(timed);
      if (solution.status() == Status.INFEASIBLE) {
        return Outcome.infeasible();
      }
      if (solution.status() == Status.UNBOUNDED) {
        throw new SolverException("An objective is unbounded, so the front has no end.");
      }
      if (!solution.hasValues()) {
        return Outcome.stopped(null, -FREE);
      }
      Point<D> point = formulation.read(solution);
      double limitedValue = limited.value.applyAsDouble(point);
      if (limitedValue <= limit) {
        return judge(solution, point, goal);
      }
      if (!limited.row.exclude(solution, limitedValue) || timed.deadline().isReached()) {
        return Outcome.stopped(null, solution.bound());
      }
    }
  }

  private Outcome<D> judge(Solution solution, Point<D> point, Goal<D> goal) {
    double value = goal.value.applyAsDouble(point);
    double slack = Math.max(goal.row.step() / 2, 1e-8 * Math.max(1, Math.abs(value)));
    // A true value on either side of the bound means that the solver solved something else.
    if (solution.status() == Status.OPTIMAL && Math.abs(value - solution.bound()) <= slack) {
      return Outcome.optimal(point, value);
    }
    return Outcome.stopped(point, solution.bound() <= value ? solution.bound() : -FREE);
  }

  private static <D> Goal<D> goal(
      String name,
      Formulation<D> formulation,
      Expression expression,
      ToDoubleFunction<Point<D>> value) {
    LinearModel model = formulation.model();
    return new Goal<>(
        expression, new LimitRow(name, model, expression, formulation.decisions()), value);
  }
}
