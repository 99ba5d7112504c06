package org.hubcover.solver.spi;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcover.solver.Capability;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LazyConstraints;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverException;
import org.hubcover.solver.SolverUnavailableException;
import org.hubcover.solver.Status;
import org.hubcover.solver.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A session on an {@link Engine}. It tracks changes, scales, sets the signs of duals, tells
 * infeasible from unbounded, and checks integer solutions against the model.
 */
public final class EngineSession implements Session {
  /** Far above any solver's tolerance here, so that only a real failure trips the check. */
  private static final double GROSS_ERROR = 1e-5;

  private final Solver solver;
  private final LinearModel model;
  private final Engine engine;
  private final Mirror mirror;
  private double[] lastFound = {};
  private boolean closed;

  /** Takes over an empty engine, and closes it when closed. */
  public EngineSession(Solver solver, LinearModel model, Engine engine) {
    this.solver = solver;
    this.model = model;
    this.engine = engine;
    this.mirror = new Mirror(model, engine);
  }

  /** Refuses options that the solver cannot honour on this model. */
  public static void requireSupport(Solver solver, LinearModel model, SolveOptions options) {
    for (Variable variable : options.start().keySet()) {
      List<Variable> own = model.variables();
      if (variable.index() >= own.size() || !own.get(variable.index()).equals(variable)) {
        throw new IllegalArgumentException("The start's " + variable + " is of another model");
      }
    }
    if (options.lazyConstraints().isEmpty()) {
      return;
    }
    if (!solver.capabilities().contains(Capability.LAZY_CONSTRAINTS)) {
      throw new SolverUnavailableException(
          solver.name()
              + " has no lazy constraints. Choose a solver that has them, such as cplex or gurobi,"
              + " or a method that does not need them.");
    }
    if (!model.hasIntegers()) {
      throw new IllegalArgumentException("Lazy constraints need a model with an integer variable");
    }
  }

  @Override
  public Solution solve(SolveOptions options) {
    if (closed) {
      throw new IllegalStateException("The session is closed");
    }
    requireSupport(solver, model, options);
    if (ModelChecks.hasCrossedBounds(model)) {
      return Solution.builder(model, Status.INFEASIBLE).build();
    }
    if (model.variables().isEmpty()) {
      return solveWithoutVariables();
    }
    if (!mirror.update(options.deadline())) {
      return Solution.builder(model, Status.NO_SOLUTION).build();
    }
    Outcome outcome = minimize(options);
    if (outcome.status() == Status.INFEASIBLE || outcome.status() == Status.UNBOUNDED) {
      outcome = infeasibleOrUnbounded(outcome, options);
    }
    return checked(translate(outcome));
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      engine.close();
    }
  }

  private Outcome minimize(SolveOptions options) {
    Optional<LazyConstraints> lazy = options.lazyConstraints();
    if (lazy.isEmpty()) {
      return engine.minimize(request(options, null));
    }
    Deadline thisSolve = options.deadline().within(ChronoUnit.FOREVER.getDuration());
    Separator separator = new Separator(lazy.get(), thisSolve);
    Outcome outcome = engine.minimize(request(options.withDeadline(thisSolve), separator));
    separator.rethrowFailure();
    return outcome;
  }

  /** A search with no start of its own is offered the values that the last one found. */
  private Engine.Request request(SolveOptions options, @Nullable Separator separator) {
    Map<Variable, Double> start = model.hasIntegers() ? options.start() : Map.of();
    int[] columns = start.keySet().stream().mapToInt(Variable::index).toArray();
    double[] values = start.values().stream().mapToDouble(Double::doubleValue).toArray();
    if (start.isEmpty() && model.hasIntegers() && lastFound.length == model.variables().size()) {
      columns = IntStream.range(0, lastFound.length).toArray();
      values = lastFound;
    }
    return new Engine.Request(options, model.hasIntegers(), columns, values, separator);
  }

  /** Solvers confuse the two. Without an objective, only infeasibility is left. */
  private Outcome infeasibleOrUnbounded(Outcome first, SolveOptions options) {
    if (ModelChecks.boundsLimitObjective(model)) {
      if (first.status() == Status.UNBOUNDED) {
        throw numericalTrouble("called a bounded model unbounded");
      }
      return first;
    }
    mirror.sendObjective(new Expression());
    Outcome second = minimize(options);
    if (second.status() == Status.INFEASIBLE) {
      return second;
    }
    return Outcome.of(second.values() == null ? Status.NO_SOLUTION : Status.UNBOUNDED);
  }

  private Solution translate(Outcome outcome) {
    double factor = mirror.objectiveFactor();
    Solution.Builder solution = Solution.builder(model, outcome.status());
    solution.bound(outcome.bound() / factor);
    double[] values = outcome.values();
    double[] multipliers = outcome.multipliers();
    double[] reducedCosts = outcome.reducedCosts();
    if (values != null) {
      solution.values(values);
      if (model.hasIntegers()) {
        lastFound = values;
      } else if (outcome.status() == Status.OPTIMAL) {
        solution.bound(model.objective().evaluate(variable -> values[variable.index()]));
      }
    }
    if (multipliers != null && reducedCosts != null) {
      for (int column = 0; column < reducedCosts.length; column++) {
        reducedCosts[column] = reducedCosts[column] / factor + 0.0;
      }
      solution.duals(unscaled(multipliers, factor), reducedCosts);
    } else if (multipliers != null) {
      solution.farkas(unscaled(multipliers, 1));
    }
    return solution.build();
  }

  private double[] unscaled(double[] multipliers, double objectiveFactor) {
    for (int row = 0; row < multipliers.length; row++) {
      multipliers[row] = multipliers[row] * mirror.rowFactor(row) / objectiveFactor + 0.0;
    }
    return multipliers;
  }

  private Solution checked(Solution solution) {
    if (solution.hasValues() && model.hasIntegers()) {
      Optional<Row> broken = ModelChecks.brokenRow(model, solution, GROSS_ERROR, 1);
      if (broken.isPresent()) {
        throw numericalTrouble("returned values that break row " + broken.get());
      }
    }
    return solution;
  }

  private SolverException numericalTrouble(String what) {
    return new SolverException(
        solver.name() + " " + what + ". Narrow the range of the data, or try another solver.");
  }

  private Solution solveWithoutVariables() {
    double[] multipliers = new double[model.rows().size()];
    for (Row row : model.rows()) {
      if (row.constant() < model.lower(row) || row.constant() > model.upper(row)) {
        multipliers[row.index()] = row.constant() < model.lower(row) ? 1 : -1;
        return Solution.builder(model, Status.INFEASIBLE).farkas(multipliers).build();
      }
    }
    return Solution.builder(model, Status.OPTIMAL)
        .values(new double[0])
        .duals(multipliers, new double[0])
        .bound(model.objective().constant())
        .build();
  }
}
