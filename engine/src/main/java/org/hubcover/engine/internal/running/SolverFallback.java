package org.hubcover.engine.internal.running;

import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hubcover.solver.Capability;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverUnavailableException;
import org.hubcover.solver.spi.ForwardingSolver;

/**
 * The choice of a user who named no solver: the faster one, until it refuses a solve. CP-SAT can
 * take a model and refuse it later, under another objective or limit.
 *
 * @param onRefusal hears why the fallback is needed, if it is
 */
record SolverFallback(Solver preferred, Solver fallback, Consumer<String> onRefusal)
    implements ForwardingSolver {
  /** These only save time, so asking for one is no reason to leave the faster solver. */
  private static final Set<Capability> AIDS = Set.of(Capability.SOLUTION_POOL, Capability.CUTOFF);

  @Override
  public Solver solver() {
    return preferred;
  }

  /** Either may get a solve, so an aid needs both. For the rest, the fallback takes over. */
  @Override
  public Set<Capability> capabilities() {
    return fallback.capabilities().stream()
        .filter(each -> !AIDS.contains(each) || preferred.capabilities().contains(each))
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public Session open(LinearModel model) {
    return new Session() {
      private Session session = preferred.open(model);
      private boolean fellBack;

      @Override
      public Solution solve(SolveOptions options) {
        if (!fellBack) {
          try {
            return session.solve(options);
          } catch (SolverUnavailableException refused) {
            session.close();
            session = fallback.open(model);
            fellBack = true;
            onRefusal.accept(String.valueOf(refused.getMessage()));
          }
        }
        // Native parameters were meant for the first solver, and mean nothing to this one.
        return session.solve(options.withParameters(Map.of()));
      }

      @Override
      public void close() {
        session.close();
      }
    };
  }
}
