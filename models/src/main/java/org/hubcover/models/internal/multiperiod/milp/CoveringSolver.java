package org.hubcover.models.internal.multiperiod.milp;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverUnavailableException;
import org.hubcover.solver.Variable;
import org.hubcover.solver.spi.ForwardingSolver;

/**
 * A solver set up for the compact model and the Benders masters. Their LP relaxations say next to
 * nothing, since hubs spread thinly over all nodes cover every pair. CP-SAT is several times faster
 * on them without that relaxation.
 *
 * @param completion corrects a start in place, where later cuts may have made it infeasible
 */
public record CoveringSolver(Solver solver, Consumer<Map<Variable, Double>> completion)
    implements ForwardingSolver {
  private static final Map<String, String> CP_SAT = Map.of("linearization_level", "0");

  public CoveringSolver(Solver solver) {
    this(solver, start -> {});
  }

  @Override
  public Session open(LinearModel model) {
    Session session = solver.open(model);
    return new Session() {
      private boolean tuned = name().equals("cp-sat");

      @Override
      public Solution solve(SolveOptions options) {
        Map<Variable, Double> start = new LinkedHashMap<>(options.start());
        if (!start.isEmpty()) {
          completion.accept(start);
        }
        SolveOptions started = options.withStart(start);
        if (tuned) {
          Map<String, String> parameters = new LinkedHashMap<>(CP_SAT);
          parameters.putAll(options.parameters());
          try {
            return session.solve(started.withParameters(parameters));
          } catch (SolverUnavailableException refused) {
            // Without CP-SAT's parameters, a solver that stands in for it can take over.
            tuned = false;
          }
        }
        return session.solve(started);
      }

      @Override
      public void close() {
        session.close();
      }
    };
  }
}
