package org.hubcover.gurobi.internal;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import org.hubcover.solver.SolverException;
import org.hubcover.solver.SolverUnavailableException;
import org.hubcover.solver.spi.Engine;

/** Starts Gurobi, and explains its errors. */
public final class GurobiBinding implements Binding {
  /** Called by reflection, in the class loader that holds Gurobi's jar. */
  public GurobiBinding() {}

  /** By reflection, since the compiler would copy in the constants of the jar that it saw. */
  @Override
  public String version() {
    try {
      return GRB.class.getField("VERSION_MAJOR").get(null)
          + "."
          + GRB.class.getField("VERSION_MINOR").get(null)
          + "."
          + GRB.class.getField("VERSION_TECHNICAL").get(null);
    } catch (ReflectiveOperationException absent) {
      return "";
    }
  }

  @Override
  public Engine open() {
    GRBEnv environment = null;
    try {
      // An empty environment can be silenced before it prints its licence banner.
      environment = new GRBEnv(true);
      environment.set(GRB.IntParam.OutputFlag, 0);
      environment.start();
      return new GurobiEngine(environment, new GRBModel(environment));
    } catch (GRBException failure) {
      if (environment != null) {
        dispose(environment);
      }
      throw unlicensed(failure);
    } catch (LinkageError failure) {
      throw new SolverUnavailableException(
          "Gurobi's native library did not load (%s). Use the jar of an installation for %s on %s, and put its lib folder on the library path."
              .formatted(
                  failure.getMessage(),
                  System.getProperty("os.name"),
                  System.getProperty("os.arch")),
          failure);
    }
  }

  static void dispose(GRBEnv environment) {
    try {
      environment.dispose();
    } catch (GRBException failure) {
      throw translate(failure);
    }
  }

  static RuntimeException translate(GRBException failure) {
    return switch (failure.getErrorCode()) {
      case GRB.Error.NO_LICENSE -> unlicensed(failure);
      case GRB.Error.SIZE_LIMIT_EXCEEDED ->
          new SolverUnavailableException(
              "This Gurobi licence is too small for the model. Use a full one, or --solver scip.",
              failure);
      case GRB.Error.OUT_OF_MEMORY ->
          new SolverUnavailableException(
              "Gurobi ran out of memory on this model. Use fewer threads, or another method.",
              failure);
      default -> new SolverException("Gurobi failed: " + describe(failure), failure);
    };
  }

  private static SolverUnavailableException unlicensed(GRBException failure) {
    return new SolverUnavailableException(
        "Gurobi did not start: "
            + describe(failure)
            + ". Get or renew a licence, and save it as gurobi.lic in your home folder or name it"
            + " with GRB_LICENSE_FILE. The licence inside pip's gurobipy is for Python only.",
        failure);
  }

  private static String describe(GRBException failure) {
    String message = String.valueOf(failure.getMessage()).strip().replaceAll("\\s+", " ");
    return message + " (error " + failure.getErrorCode() + ")";
  }
}
