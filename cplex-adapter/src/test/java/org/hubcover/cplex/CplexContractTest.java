package org.hubcover.cplex;

import java.util.Map;
import org.hubcover.solver.Solver;
import org.hubcover.solver.contract.SolverContract;

class CplexContractTest extends SolverContract {
  private static final Solver SOLVER = new CplexSolver();

  @Override
  public Solver solver() {
    return SOLVER;
  }

  @Override
  public Map<String, String> parametersThatStopEarly() {
    return Map.of("CPXPARAM_MIP_Limits_Nodes", "10");
  }
}
