package org.hubcover.ortools;

import com.google.ortools.init.OrToolsVersion;
import java.util.Set;
import org.hubcover.solver.Availability;
import org.hubcover.solver.Capability;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solver;

/**
 * CP-SAT, embedded, with GLOP for a model that has no integer variable. CP-SAT knows only bounded
 * whole numbers, so it refuses a model that cannot be put in them without changing the answer.
 * Native parameters are fields of {@code SatParameters}, or GLOP's after the prefix {@code glop.}.
 */
public final class CpSatSolver implements Solver {
  /** Creates the solver without loading it. */
  public CpSatSolver() {}

  @Override
  public String name() {
    return "cp-sat";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.DUALS);
  }

  @Override
  public Availability availability() {
    return Natives.availability(
        () -> "OR-Tools " + OrToolsVersion.getVersionString(),
        "Embedded. Refuses models that need fractional or unbounded variables beside integers.");
  }

  /** The answer depends on the objective and on the rows' bounds, as well as on their terms. */
  @Override
  public boolean isExactOn(LinearModel model) {
    return !model.hasIntegers() || WholeModel.obstacle(model).isEmpty();
  }

  @Override
  public Session open(LinearModel model) {
    Natives.load();
    return new EmbeddedSession(this, model, () -> new CpSatSession(model), CpSatParameters::check);
  }
}
