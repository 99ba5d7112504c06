package org.example;

import java.util.ArrayList;
import java.util.List;
import org.hubcover.epsilon.Formulation;
import org.hubcover.epsilon.LinearProblem;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Sweep;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Variable;

/**
 * The front of a model that has no hubs: two of four items, for the most value and least weight.
 */
public record Knapsack(LinearModel model, Expression first, Expression second)
    implements Formulation<List<String>> {
  public static void main(String[] args) {
    String[] items = {"tent", "stove", "rope", "map"};
    double[] value = {9, 6, 3, 4};
    double[] weight = {7, 4, 2, 1};
    Knapsack pack = new Knapsack(new LinearModel(), new Expression(), new Expression());
    Expression taken = new Expression();
    for (int item = 0; item < items.length; item++) {
      Variable take = pack.model.addBinary(items[item]);
      pack.first.add(-value[item], take); // Both objectives are minimised.
      pack.second.add(weight[item], take);
      taken.add(take);
    }
    pack.model.equalTo("two_items", taken, 2);

    try (var problem = new LinearProblem<>(pack, new ScipSolver(), SolveOptions.defaults())) {
      for (Point<List<String>> point : Sweep.of(problem).front().points()) {
        System.out.println(point.design() + ": " + -point.first() + " for " + point.second());
      }
    }
  }

  @Override
  public Point<List<String>> read(Solution solution) {
    List<String> chosen = new ArrayList<>();
    for (Variable take : model.variables()) {
      if (solution.value(take) == 1) {
        chosen.add(take.name());
      }
    }
    return Point.of(solution.value(first), solution.value(second), chosen);
  }
}
