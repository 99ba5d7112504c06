package org.hubcover.decomposition;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Sense;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Variable;

/**
 * A model split into a master of its integer variables, and blocks that share no other variable.
 */
final class Split {
  private final LinearModel whole;
  private final ModelPart master;
  private final Map<Integer, Block> blocks = new LinkedHashMap<>();
  private final Map<Variable, Block> byEstimate = new LinkedHashMap<>();
  private final int[] parent;

  private record Block(ModelPart part, Expression cost) {}

  Split(LinearModel whole) {
    this.whole = whole;
    master = new ModelPart(whole);
    parent = IntStream.range(0, whole.variables().size()).toArray();
    List<Row> rows = whole.rows().stream().filter(this::isOn).toList();
    rows.forEach(this::join);
    for (Variable variable : whole.variables()) {
      if (variable.isInteger()) {
        master.model().setInteger(master.variable(variable), true);
      } else {
        block(variable).part().variable(variable);
      }
    }
    for (Row row : rows) {
      firstContinuous(row).map(variable -> block(variable).part()).orElse(master).add(row);
    }
    splitObjective();
  }

  LinearModel master() {
    return master.model();
  }

  /** Returns the blocks by their estimates. */
  Map<Variable, Subproblem> subproblems(Solver solver) {
    Map<Variable, Subproblem> subproblems = new LinkedHashMap<>();
    byEstimate.forEach(
        (estimate, block) -> {
          Map<Variable, Variable> copies = new HashMap<>();
          block
              .part()
              .variables()
              .forEach(
                  (original, copy) -> {
                    if (original.isInteger()) {
                      copies.put(copy, master.variable(original));
                    }
                  });
          subproblems.put(estimate, new LinearSubproblem(block.part().model(), copies, solver));
        });
    return subproblems;
  }

  /** Restates values of the whole model's variables for the master. */
  Map<Variable, Double> inMaster(Map<Variable, Double> values) {
    Map<Variable, Double> restated = new LinkedHashMap<>();
    master
        .variables()
        .forEach(
            (original, own) -> {
              if (values.containsKey(original)) {
                restated.put(own, values.get(original));
              }
            });
    return restated;
  }

  /** Puts the master's solution and those of the blocks together. */
  Solution inWhole(BendersResult result) {
    Solution found = result.solution();
    Solution.Builder solution = Solution.builder(whole, found.status()).bound(found.bound());
    if (!found.hasValues()) {
      return solution.build();
    }
    double[] values = new double[parent.length];
    master.variables().forEach((original, own) -> values[original.index()] = found.value(own));
    int index = 0;
    for (Block block : byEstimate.values()) {
      Solution part =
          ((SubproblemResult.Feasible) result.evaluations().get(index++)).solution().orElseThrow();
      block
          .part()
          .variables()
          .forEach((original, own) -> values[original.index()] = part.value(own));
    }
    return solution.values(values).build();
  }

  private void splitObjective() {
    double sign = whole.sense() == Sense.MINIMIZE ? 1 : -1;
    Expression objective = whole.objective();
    Expression ofMaster = new Expression().addConstant(objective.constant());
    for (int k = 0; k < objective.size(); k++) {
      Variable variable = objective.variable(k);
      if (variable.isInteger()) {
        ofMaster.add(objective.coefficient(k), master.variable(variable));
      } else {
        Block block = block(variable);
        block.cost().add(sign * objective.coefficient(k), block.part().variable(variable));
      }
    }
    for (Block block : blocks.values()) {
      block.part().model().minimize(block.cost());
      Variable estimate =
          master().addContinuous("block" + byEstimate.size(), leastCost(block), POSITIVE_INFINITY);
      byEstimate.put(estimate, block);
      ofMaster.add(sign, estimate);
    }
    master().setObjective(whole.sense(), ofMaster);
  }

  private static double leastCost(Block block) {
    LinearModel model = block.part().model();
    Expression cost = block.cost();
    double least = 0;
    for (int k = 0; k < cost.size(); k++) {
      double each = cost.coefficient(k);
      least += each * (each > 0 ? model.lower(cost.variable(k)) : model.upper(cost.variable(k)));
    }
    return least;
  }

  private boolean isOn(Row row) {
    return Double.isFinite(whole.lower(row)) || Double.isFinite(whole.upper(row));
  }

  private void join(Row row) {
    int first = firstContinuous(row).map(Variable::index).orElse(-1);
    for (int k = 0; k < row.size(); k++) {
      if (!row.variable(k).isInteger()) {
        int root = root(row.variable(k).index());
        parent[root] = root(first);
      }
    }
  }

  private int root(int index) {
    while (parent[index] != index) {
      parent[index] = parent[parent[index]];
      index = parent[index];
    }
    return index;
  }

  private Block block(Variable continuous) {
    return blocks.computeIfAbsent(
        root(continuous.index()), root -> new Block(new ModelPart(whole), new Expression()));
  }

  private static Optional<Variable> firstContinuous(Row row) {
    return IntStream.range(0, row.size())
        .mapToObj(row::variable)
        .filter(v -> !v.isInteger())
        .findFirst();
  }
}
