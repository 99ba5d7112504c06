package org.hubcover.solver.contract;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Sense;
import org.hubcover.solver.Variable;

/**
 * Small assignment models with real-valued costs of many digits, in rows as well as in the
 * objective. Presolvers have cut off the optima of such models.
 */
final class Assignments {
  final LinearModel model = new LinearModel();
  private final Variable[] open;
  private final Variable[][] assign;

  Assignments(Random random) {
    int sites = 3 + random.nextInt(2);
    open = Stream.generate(() -> model.addBinary("open")).limit(sites).toArray(Variable[]::new);
    assign = new Variable[4 + random.nextInt(3)][sites];
    for (Variable[] choices : assign) {
      Expression one = new Expression();
      for (int site = 0; site < sites; site++) {
        choices[site] = model.addBinary("assign");
        one.add(choices[site]);
        model.atMost("link", new Expression().add(choices[site]).add(-1, open[site]), 0);
      }
      model.equalTo("one", one, 1);
    }
    for (int site = 0; site < sites; site++) {
      Expression used = new Expression().add(-1, open[site]);
      for (Variable[] choices : assign) {
        used.add(choices[site]);
      }
      model.atLeast("used", used, 0);
    }
    for (int row = 1 + random.nextInt(3); row > 0; row--) {
      Expression load = costs(random);
      double[] point = point(random.nextInt(designs()));
      double at = load.evaluate(x -> point[x.index()]);
      // Right on a design, or just short of it, as the limits of a sweep are.
      model.atMost("limit", load, random.nextBoolean() ? at : at * (1 - 1e-7));
    }
    model.setObjective(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE, costs(random));
  }

  /** Returns the best objective of all designs, or nothing if none is feasible. */
  OptionalDouble enumerate() {
    Expression objective = model.objective();
    List<Row> limits = model.rows().stream().filter(row -> row.name().equals("limit")).toList();
    List<Expression> loads = limits.stream().map(Row::expression).toList();
    var feasible =
        IntStream.range(0, designs())
            .mapToObj(this::point)
            .filter(
                point ->
                    IntStream.range(0, loads.size())
                        .allMatch(
                            k ->
                                loads.get(k).evaluate(x -> point[x.index()])
                                    <= model.upper(limits.get(k)) * (1 + 1e-14)))
            .mapToDouble(point -> objective.evaluate(x -> point[x.index()]));
    return model.sense() == Sense.MINIMIZE ? feasible.min() : feasible.max();
  }

  private int designs() {
    return (int) Math.pow(open.length, assign.length);
  }

  private double[] point(int design) {
    double[] point = new double[model.variables().size()];
    int rest = design;
    for (Variable[] choices : assign) {
      point[choices[rest % open.length].index()] = 1;
      point[open[rest % open.length].index()] = 1;
      rest /= open.length;
    }
    return point;
  }

  private Expression costs(Random random) {
    double unit = Math.pow(10, random.nextInt(11));
    boolean whole = unit > 10 && random.nextBoolean();
    double share = random.nextBoolean() ? 1 : 0.6;
    Expression costs = new Expression();
    for (Variable variable : model.variables()) {
      double cost = unit * (0.01 + random.nextDouble());
      costs.add(random.nextDouble() > share ? 0 : whole ? Math.rint(cost) : cost, variable);
    }
    return costs;
  }
}
