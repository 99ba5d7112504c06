package org.hubcover.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Status;
import org.hubcover.solver.contract.SolverContract;
import org.junit.jupiter.api.Test;

class HighsContractTest extends SolverContract {
  @Override
  public Solver solver() {
    return new HighsSolver();
  }

  @Override
  public Map<String, String> parametersThatStopEarly() {
    return Map.of("mip_max_nodes", "10");
  }

  /** Two limits are moved in by a share, past designs that lie right on them. */
  @Test
  void aDesignThatAllButMeetsARowHidesNoOptimum() {
    double[][] rows = {
      {4, 1, -2, -3, -5, 6},
      {-3, -1, -4, 2, 3, 15},
      {-4, 2, 4, -1, 3, 10},
      {-5, -1, 4, -5, -3, 32},
      {5e4, -5e4, 3e4, -2e4, 7e4, -6e4},
      {-5e6, 1e6, -4e6, 6e6, -8e6, -1.275e7}
    };
    for (double exponent = -8; exponent <= -5; exponent += 0.25) {
      LinearModel model = new LinearModel();
      for (int k = 0; k < 5; k++) {
        model.setInteger(model.addContinuous("x", 0, k < 2 ? 6 : 2), k >= 2);
      }
      for (int row = 0; row < rows.length; row++) {
        double share = row < 4 ? 0 : Math.pow(10, exponent);
        model.atMost("row", sum(model, rows[row]), rows[row][5] * (1 + share));
      }
      model.minimize(new Expression().add(1e6 / 101, sum(model, new double[] {0, -4, -1, 4, -1})));

      Solution solution = solver().solve(model, SolveOptions.defaults());

      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(solution.objective()).isCloseTo(-70e6 / 303, within(1e-3));
    }
  }

  private static Expression sum(LinearModel model, double[] coefficients) {
    Expression sum = new Expression();
    model.variables().forEach(x -> sum.add(coefficients[x.index()], x));
    return sum;
  }
}
