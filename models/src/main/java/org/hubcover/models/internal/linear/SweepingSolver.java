package org.hubcover.models.internal.linear;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Variable;
import org.hubcover.solver.spi.ForwardingSolver;

/**
 * A solver set up for the many solves of a whole front. The row of a limit is dense, so SCIP finds
 * weak cuts in it round after round, and does so again after each restart. Without restarts it is
 * up to five times as fast. Fewer rounds would cost as much on integer models that need their cuts,
 * but a mixed model gains from them or stays as it is.
 */
record SweepingSolver(Solver solver) implements ForwardingSolver {
  private static final Map<String, String> SCIP = Map.of("presolving/maxrestarts", "0");

  private static final Map<String, String> FEW_ROUNDS =
      Map.of("separating/maxroundsroot", "5", "separating/maxrounds", "0");

  @Override
  public Session open(LinearModel model) {
    Session session = solver.open(model);
    if (!name().equals("scip") || !model.hasIntegers()) {
      return session;
    }
    boolean mixed = !model.variables().stream().allMatch(Variable::isInteger);
    return new Session() {
      @Override
      public Solution solve(SolveOptions options) {
        Map<String, String> parameters = new LinkedHashMap<>(SCIP);
        parameters.putAll(mixed ? FEW_ROUNDS : Map.of());
        parameters.putAll(options.parameters());
        return session.solve(options.withParameters(parameters));
      }

      @Override
      public void close() {
        session.close();
      }
    };
  }
}
