package org.hubcover.ortools;

import com.google.ortools.sat.SatParameters;
import com.google.protobuf.TextFormat;
import java.util.Map;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.SolverParameterException;

/** Puts solve options in CP-SAT's terms. */
final class CpSatParameters {
  private CpSatParameters() {}

  static SatParameters of(SolveOptions options) {
    SatParameters.Builder parameters =
        SatParameters.newBuilder()
            // Racing workers would return different optima from run to run.
            .setNumWorkers(1)
            .setLinearizationLevel(2)
            // With large coefficients, the presolve of included rows in 9.15 cuts off optima.
            .setPresolveInclusionWorkLimit(0)
            .setMaxTimeInSeconds(options.deadline().remainingSeconds())
            .setRelativeGapLimit(options.gap())
            .setAbsoluteGapLimit(0)
            .setRandomSeed(Long.hashCode(options.seed()) & 0x7fffffff)
            .setCatchSigintSignal(false)
            .setLogSearchProgress(options.log())
            .setLogToStdout(false);
    merge(options.parameters(), parameters);
    return parameters.build();
  }

  static void check(Map<String, String> parameters) {
    merge(parameters, SatParameters.newBuilder());
  }

  private static void merge(Map<String, String> parameters, SatParameters.Builder target) {
    parameters.forEach(
        (name, value) -> {
          try {
            TextFormat.merge(name + ": " + value, target);
          } catch (TextFormat.ParseException failure) {
            throw new SolverParameterException(
                "The parameter "
                    + name
                    + "="
                    + value
                    + " is unknown or has the wrong type. CP-SAT takes the fields of"
                    + " SatParameters, such as num_workers=8.",
                failure);
          }
        });
  }
}
