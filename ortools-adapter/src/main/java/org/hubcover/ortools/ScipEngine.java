package org.hubcover.ortools;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.SolverException;
import org.hubcover.solver.Status;
import org.hubcover.solver.spi.Outcome;

/** SCIP. Each solve is a new search. */
final class ScipEngine extends MpEngine {
  private static final String SEPARATOR = " = ";
  private static final double TOLERANCE = 1e-9;
  private static final double SCIP_INFINITY = 1e20;

  ScipEngine() {
    super(MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
  }

  static String version() {
    try (ScipEngine engine = new ScipEngine()) {
      return engine.solver.solverVersion().replaceFirst("^SCIP (\\S+).*", "$1");
    }
  }

  static void checkParameters(Map<String, String> parameters) {
    try (ScipEngine engine = new ScipEngine()) {
      engine.check(parameters, SEPARATOR, "SCIP's parameters look like limits/nodes=1000.");
    }
  }

  @Override
  public Outcome minimize(Request request) {
    SolveOptions options = request.options();
    configure(options, request.seed());
    solver.setHint(
        Arrays.stream(request.startColumns()).mapToObj(variables::get).toArray(MPVariable[]::new),
        request.startValues());
    try {
      return read(run(options), options);
    } finally {
      // A used SCIP keeps its clock running, and keeps treating 0-1 variables as binary after
      // their bounds widen. MPSolver holds the model, and builds a new SCIP from it.
      solver.reset();
    }
  }

  private Outcome read(MPSolver.ResultStatus status, SolveOptions options) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> {
        double bound = solver.objective().bestBound();
        yield Outcome.searched(
            status == MPSolver.ResultStatus.OPTIMAL,
            bound <= -SCIP_INFINITY ? Double.NEGATIVE_INFINITY : bound,
            values());
      }
      case INFEASIBLE -> Outcome.of(Status.INFEASIBLE);
      case UNBOUNDED -> Outcome.of(Status.UNBOUNDED);
      case NOT_SOLVED -> Outcome.of(Status.NO_SOLUTION);
      default -> {
        // MPSolver calls an interrupt, and most limits, abnormal if nothing was found by then.
        if (options.deadline().isReached()
            || options.parameters().keySet().stream().anyMatch(n -> n.startsWith("limits/"))) {
          yield Outcome.of(Status.NO_SOLUTION);
        }
        throw new SolverException(
            "SCIP ended with status "
                + status
                + ". Narrow the range of the data, or try another solver.");
      }
    };
  }

  private void configure(SolveOptions options, int seed) {
    common.setDoubleParam(DoubleParam.RELATIVE_MIP_GAP, options.gap());
    common.setDoubleParam(DoubleParam.PRIMAL_TOLERANCE, TOLERANCE);
    common.setDoubleParam(DoubleParam.DUAL_TOLERANCE, TOLERANCE);
    Map<String, String> parameters = new LinkedHashMap<>();
    // Ctrl-C belongs to the JVM, which answers it by cancelling the deadline.
    parameters.put("misc/catchctrlc", "FALSE");
    parameters.put("randomization/randomseedshift", String.valueOf(seed));
    parameters.putAll(options.parameters());
    solver.setSolverSpecificParametersAsString(lines(parameters, SEPARATOR));
  }
}
