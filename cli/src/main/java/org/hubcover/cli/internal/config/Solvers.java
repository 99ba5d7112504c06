package org.hubcover.cli.internal.config;

import com.google.inject.Guice;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.Spelling;
import org.hubcover.instances.internal.Words;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solver;

/** The solvers on the class path, and which of them gets a model. */
public final class Solvers {
  private final List<Solver> all;
  private final Configuration configuration;

  @Inject
  Solvers(Set<Solver> all, Configuration configuration) {
    this.all = List.copyOf(all);
    this.configuration = configuration;
  }

  /** Wires the solvers. That takes a moment, so a run that needs none does not call this. */
  public static Solvers wire(Configuration configuration) {
    return Guice.createInjector(new SolverModule(configuration)).getInstance(Solvers.class);
  }

  public List<Solver> all() {
    return all;
  }

  /** Returns the solver that the user chose, which must be a known one. */
  public Optional<Solver> chosen() {
    return configuration.solver().map(this::named);
  }

  /**
   * Returns the chosen solver or else CP-SAT, the faster, where it is exact, and SCIP elsewhere.
   */
  public Solver forModel(LinearModel model) {
    return chosen().orElseGet(() -> named("cp-sat").isExactOn(model) ? named("cp-sat") : general());
  }

  /** Returns the embedded solver that takes any model. */
  public Solver general() {
    return named("scip");
  }

  private Solver named(String name) {
    List<String> names = all.stream().map(Solver::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          ("There is no solver "
                  + Words.quote(name)
                  + " (from "
                  + configuration.solverSource()
                  + "). ")
              + ("The solvers are "
                      + String.join(", ", names)
                      + ". "
                      + Spelling.suggest(name, names))
                  .strip());
    }
    return all.get(names.indexOf(name));
  }
}
