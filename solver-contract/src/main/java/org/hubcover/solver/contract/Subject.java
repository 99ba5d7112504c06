package org.hubcover.solver.contract;

import org.hubcover.solver.Capability;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;

/** The solver under test. */
interface Subject {
  Solver solver();

  default Solution solve(LinearModel model) {
    return solver().solve(model, SolveOptions.defaults());
  }

  default boolean has(Capability capability) {
    return solver().capabilities().contains(capability);
  }
}
