package org.hubcover.models.internal.linear;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.MathContext;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.Words;
import org.hubcover.models.Limits;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Both stages, for objectives whose values only the solver can give. An optimum of continuous
 * variables tends to lie right on its limit, so the limit is put where the user meant it, with no
 * margin on either side.
 */
final class FloatingStages implements BiObjectiveProblem<Assignment> {
  private static final double FREE = POSITIVE_INFINITY;

  /** Twenty times the solvers' tolerance, for a second objective of integer variables only. */
  private static final Tolerance FINE = new Tolerance(2e-8, 2e-8);

  /** How far a solver's value may pass a limit and still count as on it. */
  private static final Tolerance NOISE = new Tolerance(1e-9, 5e-10);

  /** How far a value may be from the solver's bound and still count as proven. */
  private static final Tolerance PROOF = new Tolerance(1e-7, 1e-7);

  private final OwnFormulation formulation;
  private final LinearModel model;
  private final SolveOptions options;
  private final Row firstRow;
  private final Row secondRow;
  private final Tolerance tolerance;
  private final Session session;
  private double lowestSecond = FREE;

  FloatingStages(OwnFormulation formulation, Solver solver, SolveOptions options) {
    this.formulation = formulation;
    this.options = options;
    model = formulation.model();
    firstRow = model.atMost("first_limit", formulation.first(), FREE);
    secondRow = model.atMost("second_limit", formulation.second(), FREE);
    tolerance = OwnFormulation.hasContinuous(formulation.second()) ? Tolerance.SOLVER : FINE;
    session = solver.open(model);
  }

  @Override
  public Outcome<Assignment> minimizeFirst(double secondLimit, Deadline deadline) {
    // The far end of the front is asked for with slack, which would be traded away.
    boolean farEnd = lowestSecond <= secondLimit && secondLimit <= tolerance.above(lowestSecond);
    double rightHandSide = farEnd ? lowestSecond : withoutAllowance(secondLimit);
    return minimize(true, rightHandSide, secondLimit, options.withDeadline(deadline));
  }

  @Override
  public Outcome<Assignment> minimizeSecond(
      double firstLimit, @Nullable Point<Assignment> start, Deadline deadline) {
    SolveOptions timed = options.withDeadline(deadline);
    if (start == null || firstLimit == FREE) {
      Outcome<Assignment> least = minimize(false, withoutAllowance(firstLimit), firstLimit, timed);
      if (firstLimit == FREE && least.finished()) {
        lowestSecond = least.bound();
      }
      return least;
    }
    // The limit's slack over the first stage's optimum would be traded away, so hold it back,
    // unless rounding then leaves nothing feasible.
    timed = timed.withStart(formulation.start(start.design()));
    Outcome<Assignment> tight = minimize(false, start.first(), firstLimit, timed);
    boolean lostTheStart =
        tight.best().map(best -> best.second() > tolerance.above(start.second())).orElse(true);
    return tight.finished() && lostTheStart
        ? minimize(false, NOISE.above(start.first()), firstLimit, timed)
        : tight;
  }

  @Override
  public double leastSecond() {
    return formulation.leastSecond();
  }

  @Override
  public Tolerance tolerance() {
    return tolerance;
  }

  @Override
  public void close() {
    session.close();
  }

  private Outcome<Assignment> minimize(
      boolean first, double rightHandSide, double hardLimit, SolveOptions timed) {
    model.setBounds(first ? firstRow : secondRow, -FREE, FREE);
    model.setBounds(first ? secondRow : firstRow, -FREE, rightHandSide);
    model.minimize(first ? formulation.first() : formulation.second());
    Solution solution = session.solve(timed);
    if (solution.status() == Status.UNBOUNDED) {
      throw new InputException(
          "The objective %s is unbounded. Bound its variables, or check OBJSENSE."
              .formatted(Words.quote(formulation.name(first ? 0 : 1))));
    }
    if (!solution.hasValues()) {
      return solution.status() == Status.INFEASIBLE
          ? Outcome.infeasible()
          : Outcome.stopped(null, solution.bound());
    }
    Point<Assignment> point = formulation.read(solution);
    double limited = first ? point.second() : point.first();
    if (limited > NOISE.above(hardLimit)) {
      return Outcome.stopped(null, solution.bound());
    }
    double value = first ? point.first() : point.second();
    double within = Math.min(limited, hardLimit);
    point = Point.of(first ? value : within, first ? within : value, point.design());
    return solution.status() == Status.OPTIMAL && PROOF.same(value, solution.bound())
        ? Outcome.optimal(point, value)
        : Outcome.stopped(point, Math.min(value, solution.bound()));
  }

  /** Undoes {@link Limits#hard}, whose allowance the solver's own tolerance gives again. */
  private static double withoutAllowance(double limit) {
    if (limit == 0 || Double.isInfinite(limit)) {
      return limit;
    }
    double meant = limit / (Limits.hard(limit) / limit);
    return BigDecimal.valueOf(meant).round(new MathContext(15)).doubleValue();
  }
}
