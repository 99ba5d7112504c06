package org.hubcover.solver.spi;

import java.util.Optional;
import java.util.Set;
import org.hubcover.solver.Availability;
import org.hubcover.solver.Capability;
import org.hubcover.solver.SizeLimit;
import org.hubcover.solver.Solver;

/** A solver that changes how another one's sessions solve, and goes by its name. */
public interface ForwardingSolver extends Solver {
  /** Returns the solver that does the work. */
  Solver solver();

  @Override
  default String name() {
    return solver().name();
  }

  @Override
  default Set<Capability> capabilities() {
    return solver().capabilities();
  }

  @Override
  default Availability availability() {
    return solver().availability();
  }

  @Override
  default Optional<SizeLimit> sizeLimit() {
    return solver().sizeLimit();
  }
}
