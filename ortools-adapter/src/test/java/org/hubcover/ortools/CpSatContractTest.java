package org.hubcover.ortools;

import java.util.Map;
import org.hubcover.solver.Solver;
import org.hubcover.solver.contract.SolverContract;

class CpSatContractTest extends SolverContract {
  @Override
  public Solver solver() {
    return new CpSatSolver();
  }

  @Override
  public Map<String, String> parametersThatStopEarly() {
    return Map.of("max_number_of_conflicts", "10");
  }
}
