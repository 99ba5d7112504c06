package org.hubcover.ortools;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SolveWrapper;
import java.util.Optional;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.SolverException;
import org.hubcover.solver.SolverParameterException;
import org.hubcover.solver.SolverUnavailableException;
import org.hubcover.solver.Status;
import org.hubcover.solver.spi.ModelChecks;
import org.hubcover.solver.spi.Watchdog;

/** Solves by CP-SAT, which keeps nothing between solves, and checks what rounding did. */
final class CpSatSession implements Session {
  /** The relative error allowed to rounding: the same as the other solvers' tolerances. */
  private static final double TOLERANCE = 1e-9;

  private final LinearModel model;

  CpSatSession(LinearModel model) {
    this.model = model;
  }

  @Override
  public Solution solve(SolveOptions options) {
    if (ModelChecks.hasCrossedBounds(model)) {
      return without(Status.INFEASIBLE);
    }
    Optional<String> obstacle = WholeModel.obstacle(model);
    if (obstacle.isPresent()) {
      throw refusal(obstacle.get());
    }
    WholeModel whole = new WholeModel(model);
    CpModelProto proto = whole.toProto(options.start(), options.deadline());
    if (options.deadline().isReached()) {
      return without(Status.NO_SOLUTION);
    }
    CpSolverResponse response = run(proto, options);
    return switch (response.getStatus()) {
      case OPTIMAL -> checked(Status.OPTIMAL, response, whole);
      case FEASIBLE -> checked(Status.FEASIBLE, response, whole);
      case INFEASIBLE -> without(Status.INFEASIBLE);
      case UNKNOWN -> without(Status.NO_SOLUTION);
      default -> {
        String message = "CP-SAT rejected the solve: " + response.getSolutionInfo();
        throw options.parameters().isEmpty()
            ? new SolverException(message)
            : new SolverParameterException(message + ". Check " + options.parameters() + ".");
      }
    };
  }

  @Override
  public void close() {}

  private static CpSolverResponse run(CpModelProto proto, SolveOptions options) {
    SolveWrapper solver = new SolveWrapper();
    try {
      solver.setParameters(CpSatParameters.of(options));
      if (options.log()) {
        solver.addLogCallback(System.err::println);
      }
      return Watchdog.guard(options.deadline(), solver::stopSearch, () -> solver.solve(proto));
    } finally {
      solver.delete();
    }
  }

  private Solution checked(Status status, CpSolverResponse response, WholeModel whole) {
    double[] values = response.getSolutionList().stream().mapToDouble(Long::doubleValue).toArray();
    double objective = model.objective().evaluate(variable -> values[variable.index()]);
    double error = whole.objectiveError(objective);
    double bound = whole.bound((double) response.getInnerObjectiveLowerBound(), error);
    Solution solution = Solution.builder(model, status).values(values).bound(bound).build();
    Optional<Row> broken = ModelChecks.brokenRow(model, solution, TOLERANCE, 1);
    if (broken.isPresent()) {
      throw refusal("the coefficients of row " + broken.get() + " span too many digits");
    }
    if (status == Status.OPTIMAL
        && error > TOLERANCE * Math.max(1, Math.abs(solution.objective()))) {
      throw refusal("the coefficients of the objective span too many digits");
    }
    return solution;
  }

  private Solution without(Status status) {
    return Solution.builder(model, status).build();
  }

  private static SolverUnavailableException refusal(String reason) {
    return new SolverUnavailableException(
        "cp-sat works in whole numbers, and rounding could change this model's answer: "
            + reason
            + ". Use --solver scip.");
  }
}
