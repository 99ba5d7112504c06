package org.hubcover.epsilon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hubcover.epsilon.internal.Fineness;
import org.hubcover.epsilon.internal.LimitRow;
import org.hubcover.epsilon.internal.Multiples;
import org.hubcover.solver.Capability;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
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
 * not called optimal. Where objectives are held in variables, or have large coefficients, pass the
 * formulation's {@link DirectForm}.
 *
 * @param <D> the type of design
 */
public final class LinearProblem<D> implements BiObjectiveProblem<D> {
  private static final double FREE = Double.POSITIVE_INFINITY;

  private static final Tolerance FINE = Fineness.FINE;

  /** How far a value that only the solver can give may pass a limit, and count as on it. */
  private static final Tolerance NOISE = new Tolerance(1e-9, 5e-10);

  /** How many of the other solutions of a search are looked at. */
  private static final int POOL = 10;

  private record Goal<D>(LimitRow row, ToDoubleFunction<Point<D>> value) {}

  private final Formulation<D> formulation;
  private final boolean hasPool;
  private final Goal<D> first;
  private final Goal<D> second;
  private final Session session;
  private SolveOptions options;
  private double lowestSecond = FREE;
  private List<Point<D>> starts = List.of();

  /** Opens a session on the formulation's model. The options' gap and deadline are replaced. */
  public LinearProblem(Formulation<D> formulation, Solver solver, SolveOptions options) {
    this.formulation = formulation;
    this.options = options.withGap(0);
    first = new Goal<>(limitRow(formulation, 0), Point::first);
    second = new Goal<>(limitRow(formulation, 1), Point::second);
    hasPool = solver.capabilities().contains(Capability.SOLUTION_POOL);
    session = solver.open(formulation.model());
  }

  /** Starts each first stage from the best of these feasible designs that is within its limit. */
  public LinearProblem<D> startingFrom(List<Point<D>> designs) {
    starts = List.copyOf(designs);
    return this;
  }

  /**
   * Also keeps, as starts, the other solutions that each search meets, if the solver has a pool.
   */
  public LinearProblem<D> keepingPools() {
    options = hasPool ? options.withPool(POOL) : options;
    return this;
  }

  @Override
  public void offer(List<Point<D>> designs) {
    List<Point<D>> all = Stream.concat(starts.stream(), designs.stream()).toList();
    starts = Front.of(all, Front.Ending.PARTIAL, Tolerance.LAST_DIGITS).points();
  }

  @Override
  public List<Point<D>> designsMet() {
    return starts;
  }

  @Override
  public Outcome<D> minimizeFirst(double secondLimit, Deadline deadline) {
    formulation.limitSecond(secondLimit);
    double aim = aim(second, secondLimit, lowestSecond);
    SolveOptions timed = options.withDeadline(deadline);
    SolveOptions started =
        starts.stream()
            .filter(start -> start.second() <= secondLimit)
            .min(Comparator.comparingDouble(Point::first))
            .map(start -> timed.withStart(formulation.start(start.design())))
            .orElse(timed);
    return minimize(first, second, aim, secondLimit, FREE, started);
  }

  @Override
  public Outcome<D> minimizeSecond(double firstLimit, @Nullable Point<D> start, Deadline deadline) {
    formulation.limitSecond(start == null ? FREE : tolerance().above(start.second()));
    SolveOptions timed = options.withDeadline(deadline);
    if (start != null) {
      timed = timed.withStart(formulation.start(start.design()));
    }
    double aim = aim(first, firstLimit, start == null ? FREE : start.first());
    Outcome<D> outcome =
        minimize(second, first, aim, firstLimit, start == null ? FREE : start.second(), timed);
    if (firstLimit == FREE && outcome.finished()) {
      lowestSecond = outcome.bound();
    }
    return outcome;
  }

  @Override
  public double leastSecond() {
    return formulation.leastSecond();
  }

  @Override
  public Tolerance tolerance() {
    return tolerance(second);
  }

  @Override
  public Tolerance firstTolerance() {
    return tolerance(first);
  }

  /** With decisions, values are the formulation's own. With one objective, there is no step. */
  @Override
  public Optional<Resolution> resolution(List<Point<D>> points) {
    if (!formulation.decisions().isEmpty() || second.row.cost().size() == 0) {
      return Optional.empty();
    }
    if (points.stream()
        .allMatch(p -> first.row.separates(p.first()) && second.row.separates(p.second()))) {
      return Optional.empty();
    }
    return Resolution.of(points, value -> doubt(first, value), value -> doubt(second, value));
  }

  /** A front that has a resolution is filtered by rounding, which may exceed a very fine step. */
  private double doubt(Goal<D> goal, double value) {
    if (!goal.row.separates(value)) {
      return Math.max(tolerance(goal).margin(value), FINE.margin(value));
    }
    double rounding = Tolerance.ROUNDING.margin(value);
    return goal.row.step() > 0 && goal.row.step() <= 2 * rounding ? rounding : 0;
  }

  private Tolerance tolerance(Goal<D> goal) {
    return goal.row.halfStep().orElseGet(this::toleranceOffGrid);
  }

  private Tolerance toleranceOffGrid() {
    if (first.row.isExact() && second.row.isExact()) {
      return Tolerance.ROUNDING;
    }
    return second.row.isContinuous() ? Tolerance.SOLVER : FINE;
  }

  @Override
  public void close() {
    session.close();
  }

  /**
   * A limit that is a known optimum plus the tolerance is put on that optimum, or the solver would
   * trade the slack away for the other objective.
   */
  private double aim(Goal<D> limited, double limit, double optimum) {
    if (limited.row.halfStep().isPresent()) {
      return limit;
    }
    if (optimum <= limit && limit <= tolerance(limited).above(optimum)) {
      return limited.row.isExact() ? Math.min(limit, Tolerance.ROUNDING.above(optimum)) : optimum;
    }
    return limited.row.aim(limit);
  }

  /** Solves at the aim, and again at the limit if that lost every design, or a known one. */
  private Outcome<D> minimize(
      Goal<D> goal, Goal<D> limited, double aim, double limit, double known, SolveOptions timed) {
    Outcome<D> outcome = solve(goal, limited, aim, limit, timed);
    boolean lost = outcome.best().isEmpty() || outcome.bound() > tolerance(goal).above(known);
    if (aim < limit && outcome.finished() && lost) {
      Outcome<D> again = solve(goal, limited, limit, limit, timed);
      return again.finished() || again.best().isPresent()
          ? again
          : Outcome.stopped(outcome.best().orElse(null), again.bound());
    }
    return outcome;
  }

  private Outcome<D> solve(
      Goal<D> goal, Goal<D> limited, double aim, double limit, SolveOptions timed) {
    goal.row.set(FREE);
    limited.row.set(aim);
    formulation.model().minimize(goal.row.cost());
    Outcome<D> outcome = search(goal, limited, aim, limit, timed);
    // Among large numbers, only the lack of any design a step better proves an optimum.
    while (goal.row.needsConfirming() && outcome.finished() && outcome.best().isPresent()) {
      Point<D> best = outcome.best().get();
      double better = tolerance(goal).below(outcome.bound());
      goal.row.set(better);
      Outcome<D> next = search(goal, limited, aim, limit, timed.withStart(Map.of()));
      if (next.best().isEmpty() && next.finished()) {
        return outcome;
      }
      if (next.best().filter(point -> goal.value.applyAsDouble(point) <= better).isEmpty()) {
        return Outcome.stopped(best, FINE.below(outcome.bound()));
      }
      outcome = next;
    }
    return outcome;
  }

  private Outcome<D> search(
      Goal<D> goal, Goal<D> limited, double aim, double limit, SolveOptions timed) {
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
      if (timed.pool() > 0) {
        keep(point, solution.pool());
      }
      double limitedValue = limited.value.applyAsDouble(point);
      if (limitedValue <= (limited.row.isExact() ? aim : limit)) {
        return judge(solution, point, goal);
      }
      if (!limited.row.isExact() && limitedValue <= NOISE.above(limit)) {
        Point<D> onLimit =
            goal.equals(first)
                ? Point.of(point.first(), limit, point.design())
                : Point.of(limit, point.second(), point.design());
        return judge(solution, onLimit, goal);
      }
      boolean ruledOut =
          limited.row.lowerUnder(limitedValue) || limited.row.exclude(solution, limitedValue);
      if (!ruledOut || timed.deadline().isReached()) {
        return Outcome.stopped(null, goal.row.valueOf(solution.bound()));
      }
    }
  }

  private void keep(Point<D> best, List<Solution> pool) {
    List<Point<D>> met = new ArrayList<>(List.of(best));
    for (Solution other : pool) {
      try {
        met.add(formulation.read(other));
      } catch (SolverException notFeasible) {
        // Nothing rests on a start, so one that only the solver takes for feasible is dropped.
      }
    }
    offer(met);
  }

  private Outcome<D> judge(Solution solution, Point<D> point, Goal<D> goal) {
    double value = goal.value.applyAsDouble(point);
    double share = goal.row.isExact() ? 1e-8 : 1e-7;
    boolean counted = goal.row.halfStep().isPresent() && goal.row.separates(value);
    double slack =
        Math.max(goal.row.step() / 2, counted ? 0 : share * Math.max(1, Math.abs(value)));
    // A true value on either side of the bound means that the solver solved something else.
    double bound = goal.row.valueOf(solution.bound());
    if (solution.status() == Status.OPTIMAL
        && (goal.row.needsConfirming() || Math.abs(value - bound) <= slack)) {
      return Outcome.optimal(point, value);
    }
    return Outcome.stopped(
        point, bound <= tolerance(goal).above(value) ? Math.min(bound, value) : -FREE);
  }

  private static LimitRow limitRow(Formulation<?> formulation, int index) {
    Expression objective = index == 0 ? formulation.first() : formulation.second();
    Optional<Multiples> multiples =
        formulation instanceof DirectForm<?> direct && direct.decisions().isEmpty()
            ? direct.multiples(index)
            : Optional.empty();
    String name = index == 0 ? "first_limit" : "second_limit";
    return new LimitRow(name, formulation.model(), objective, formulation.decisions(), multiples);
  }
}
