package org.hubcover.gurobi;

import static org.hubcover.solver.Capability.DUALS;
import static org.hubcover.solver.Capability.FARKAS_RAYS;
import static org.hubcover.solver.Capability.LAZY_CONSTRAINTS;
import static org.hubcover.solver.Capability.MIXED_INTEGER;

import java.util.Map;
import java.util.Set;
import org.hubcover.gurobi.internal.Binding;
import org.hubcover.solver.Availability;
import org.hubcover.solver.Capability;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverUnavailableException;
import org.hubcover.solver.spi.EngineSession;

/**
 * The user's own Gurobi, 11 or later, with the user's licence. Its jar is the one named by the
 * setting {@code gurobi.jar}, else the one under {@code GUROBI_HOME}, else one on the class path.
 * Native parameters are Gurobi's, such as {@code MIPFocus}.
 */
public final class GurobiSolver implements Solver {
  private final JarFinder finder;

  /** Creates the solver without looking for it. */
  public GurobiSolver() {
    this(new JarFinder(Map.of(), System.getenv()));
  }

  GurobiSolver(JarFinder finder) {
    this.finder = finder;
  }

  @Override
  public String name() {
    return "gurobi";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(DUALS, FARKAS_RAYS, LAZY_CONSTRAINTS, MIXED_INTEGER);
  }

  @Override
  public Solver configured(Map<String, String> settings) {
    return new GurobiSolver(new JarFinder(settings, System.getenv()));
  }

  @Override
  public Availability availability() {
    String version = "";
    try {
      Binding binding = finder.binding();
      version = binding.version();
      binding.open().close();
      return Availability.available(version, "");
    } catch (SolverUnavailableException missing) {
      return Availability.unavailable(version, String.valueOf(missing.getMessage()));
    }
  }

  @Override
  public Session open(LinearModel model) {
    return new EngineSession(this, model, finder.binding().open());
  }
}
