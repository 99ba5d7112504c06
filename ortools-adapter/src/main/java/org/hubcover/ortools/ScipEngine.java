package org.hubcover.ortools;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import com.google.ortools.linearsolver.MPVariable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.SolverException;
import org.hubcover.solver.Status;
import org.hubcover.solver.Variable;
import org.hubcover.solver.spi.Outcome;
import org.jspecify.annotations.Nullable;

/** SCIP. Each solve is a new search, which is offered the last one's values as a start. */
final class ScipEngine extends MpEngine {
  private static final String SEPARATOR = " = ";
  private static final double TOLERANCE = 1e-9;
  private static final double SCIP_INFINITY = 1e20;

  private double[] lastValues = {};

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
  public Outcome minimize(
      SolveOptions options, @Nullable Function<double[], List<SparseRow>> separator) {
    configure(options);
    suggest(options.start());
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
        lastValues = values();
        double bound = solver.objective().bestBound();
        yield Outcome.searched(
            status == MPSolver.ResultStatus.OPTIMAL,
            bound <= -SCIP_INFINITY ? Double.NEGATIVE_INFINITY : bound,
            lastValues);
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

  private void configure(SolveOptions options) {
    common.setDoubleParam(DoubleParam.RELATIVE_MIP_GAP, options.gap());
    common.setDoubleParam(DoubleParam.PRIMAL_TOLERANCE, TOLERANCE);
    common.setDoubleParam(DoubleParam.DUAL_TOLERANCE, TOLERANCE);
    Map<String, String> parameters = new LinkedHashMap<>();
    // Ctrl-C belongs to the JVM, which answers it by cancelling the deadline.
    parameters.put("misc/catchctrlc", "FALSE");
    parameters.put(
        "randomization/randomseedshift", String.valueOf(Long.hashCode(options.seed()) & 0xfffffff));
    parameters.putAll(options.parameters());
    solver.setSolverSpecificParametersAsString(lines(parameters, SEPARATOR));
  }

  private void suggest(Map<Variable, Double> start) {
    if (start.isEmpty() && lastValues.length == variables.size()) {
      solver.setHint(variables.toArray(MPVariable[]::new), lastValues);
      return;
    }
    solver.setHint(
        start.keySet().stream().map(key -> variables.get(key.index())).toArray(MPVariable[]::new),
        start.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
