package org.hubcover.cli.internal.solving;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.hubcover.cli.internal.config.Configuration;
import org.hubcover.cli.internal.config.Solvers;
import org.hubcover.cli.internal.solvers.Fallback;
import org.hubcover.solver.Availability;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverUnavailableException;
import org.jspecify.annotations.Nullable;

/** Hands solvers to one command's methods, wiring them on first need, and remembers which ran. */
public final class SolverUse {
  private final Configuration configuration;
  private final Set<String> used = new ConcurrentSkipListSet<>();
  private @Nullable Solvers solvers;

  SolverUse(Configuration configuration) {
    this.configuration = configuration;
  }

  /** Returns the solver that the user chose, and refuses a name that is not known. */
  Optional<Solver> chosen() {
    return configuration.solver().flatMap(name -> solvers().chosen());
  }

  /** Fails before any work if the chosen solver cannot run. */
  void requireUsable() {
    Optional<Solver> solver = chosen();
    if (solver.isPresent()) {
      Availability availability = solver.get().availability();
      if (!availability.usable()) {
        throw new SolverUnavailableException(
            "The solver " + solver.get().name() + " is not usable. " + availability.detail());
      }
      used.add(solver.get().name());
    }
  }

  /** Loads the solver now, so that the first method of a comparison does not pay for all. */
  void warmUp() {
    solvers().forModel(new LinearModel()).availability();
  }

  Solver forModel(LinearModel model) {
    Solver solver = solvers().forModel(model);
    used.add(solver.name());
    Solver general = solvers().general();
    return chosen().isPresent() || solver.equals(general)
        ? solver
        : new Fallback(solver, general, used::add);
  }

  /** Returns the names of the solvers that were used, if any. */
  Optional<String> used() {
    return used.isEmpty() ? Optional.empty() : Optional.of(String.join("+", used));
  }

  private synchronized Solvers solvers() {
    if (solvers == null) {
      solvers = Solvers.wire(configuration);
    }
    return solvers;
  }
}
