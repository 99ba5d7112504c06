package org.hubcover.gurobi;

import java.util.Map;
import org.hubcover.solver.Solver;
import org.hubcover.solver.contract.SolverContract;

class GurobiContractTest extends SolverContract {
  private static final Solver SOLVER = new GurobiSolver();

  @Override
  public Solver solver() {
    return SOLVER;
  }

  @Override
  public Map<String, String> parametersThatStopEarly() {
    return Map.of("NodeLimit", "10");
  }
}
