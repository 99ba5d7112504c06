package org.hubcover.ortools;

import java.util.Map;
import org.hubcover.solver.Solver;
import org.hubcover.solver.contract.SolverContract;

class ScipContractTest extends SolverContract {
  @Override
  public Solver solver() {
    return new ScipSolver();
  }

  @Override
  public Map<String, String> parametersThatStopEarly() {
    return Map.of("limits/nodes", "10");
  }
}
