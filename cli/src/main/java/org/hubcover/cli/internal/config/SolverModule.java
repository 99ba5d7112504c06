package org.hubcover.cli.internal.config;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import java.util.ServiceLoader;
import org.hubcover.solver.Solver;

/** Binds the configuration, and every solver on the class path as it configures them. */
final class SolverModule extends AbstractModule {
  private final Configuration configuration;

  SolverModule(Configuration configuration) {
    this.configuration = configuration;
  }

  @Override
  protected void configure() {
    bind(Configuration.class).toInstance(configuration);
    Multibinder<Solver> solvers = Multibinder.newSetBinder(binder(), Solver.class);
    for (Solver solver : ServiceLoader.load(Solver.class)) {
      solvers.addBinding().toInstance(solver.configured(configuration.settings()));
    }
  }
}
