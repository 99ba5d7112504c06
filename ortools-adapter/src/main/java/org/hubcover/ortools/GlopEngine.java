package org.hubcover.ortools;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.PresolveValues;
import com.google.ortools.linearsolver.MPVariable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.SolverException;
import org.hubcover.solver.Status;
import org.hubcover.solver.spi.Outcome;

/** GLOP, the simplex solver. It starts from its last basis, for which presolve must be off. */
final class GlopEngine extends MpEngine {
  private static final String SEPARATOR = ": ";

  private record Attempt(boolean dual, boolean presolve, double tolerance) {}

  private static final Attempt WARM = new Attempt(true, false, 1e-9);

  /** GLOP checks its own optimum; when that fails, another algorithm usually succeeds. */
  private static final List<Attempt> COLD =
      List.of(new Attempt(false, true, 1e-9), new Attempt(true, true, 1e-8));

  private boolean used;

  GlopEngine() {
    super(MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
  }

  static void checkParameters(Map<String, String> parameters) {
    try (GlopEngine engine = new GlopEngine()) {
      engine.check(parameters, SEPARATOR, "GLOP takes the fields of GlopParameters.");
    }
  }

  @Override
  public Outcome minimize(Request request) {
    SolveOptions options = request.options();
    Optional<Outcome> outcome = attempt(WARM, request);
    if (used) {
      // From an old basis GLOP can call a feasible model infeasible, and it checks only optima.
      outcome = outcome.filter(warm -> warm.values() != null);
    }
    used = true;
    for (Attempt attempt : COLD) {
      if (outcome.isEmpty() && !options.deadline().isReached()) {
        try (GlopEngine fresh = new GlopEngine()) {
          fresh.copyFrom(this);
          outcome = fresh.attempt(attempt, request);
        }
      }
    }
    if (outcome.isEmpty() && !options.deadline().isReached()) {
      throw new SolverException(
          "GLOP could not solve a linear program precisely. Narrow the range of the data, or try"
              + " cplex or gurobi.");
    }
    return outcome.orElse(Outcome.of(Status.NO_SOLUTION));
  }

  private Optional<Outcome> attempt(Attempt attempt, Request request) {
    configure(attempt, request);
    return switch (run(request.options())) {
      case OPTIMAL -> {
        double[] reduced = variables.stream().mapToDouble(MPVariable::reducedCost).toArray();
        yield Optional.of(Outcome.optimalBasis(values(), duals(), reduced));
      }
      case FEASIBLE -> Optional.of(Outcome.searched(false, Double.NEGATIVE_INFINITY, values()));
      case INFEASIBLE -> Optional.of(Outcome.of(Status.INFEASIBLE));
      case UNBOUNDED -> Optional.of(Outcome.of(Status.UNBOUNDED));
      case NOT_SOLVED -> Optional.of(Outcome.of(Status.NO_SOLUTION));
      default -> Optional.empty();
    };
  }

  private void configure(Attempt attempt, Request request) {
    PresolveValues presolve =
        attempt.presolve() ? PresolveValues.PRESOLVE_ON : PresolveValues.PRESOLVE_OFF;
    common.setIntegerParam(IntegerParam.PRESOLVE, presolve.swigValue());
    common.setDoubleParam(DoubleParam.PRIMAL_TOLERANCE, attempt.tolerance());
    common.setDoubleParam(DoubleParam.DUAL_TOLERANCE, attempt.tolerance());
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("use_dual_simplex", String.valueOf(attempt.dual()));
    parameters.put("allow_simplex_algorithm_change", String.valueOf(!attempt.presolve()));
    parameters.put("primal_feasibility_tolerance", String.valueOf(attempt.tolerance()));
    parameters.put("dual_feasibility_tolerance", String.valueOf(attempt.tolerance()));
    parameters.put("random_seed", String.valueOf(request.seed()));
    parameters.putAll(request.options().parameters());
    solver.setSolverSpecificParametersAsString(lines(parameters, SEPARATOR));
  }
}
