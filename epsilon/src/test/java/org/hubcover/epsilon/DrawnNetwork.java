package org.hubcover.epsilon;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hubcover.ortools.HighsSolver;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Variable;

/**
 * A seeded network whose arcs carry flow only as far as their switches allow. One objective counts
 * the switches, and the other the flows, or now and then the switches at prices off any grid. A
 * design is every variable's value.
 */
final class DrawnNetwork implements Formulation<List<Double>> {
  private static final int NODES = 4;

  private final LinearModel model = new LinearModel();
  private final List<Variable> switches = new ArrayList<>();
  private final Expression priced = new Expression();
  private final Expression counted = new Expression();
  private final boolean swapped;

  DrawnNetwork(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    swapped = random.nextInt(3) == 0;
    boolean flowsCost = random.nextInt(6) > 0;
    double amount = new double[] {1, 0.1, 1 / 3.0, 50}[random.nextInt(4)];
    double price = new double[] {1, 1, 0.01, Math.PI}[random.nextInt(4)];
    priced.addConstant(random.nextInt(3) * -20);
    counted.addConstant(random.nextInt(3));
    List<Expression> inflows = Stream.generate(Expression::new).limit(NODES).toList();
    for (int designs = 1; designs < 100; ) {
      int most = random.nextInt(5) == 0 ? 2 : 1;
      designs *= most + 1;
      Variable open = model.addInteger("open", 0, most);
      Variable flow =
          model.addContinuous("flow", 0, random.nextBoolean() ? POSITIVE_INFINITY : 30 * amount);
      switches.add(open);
      double capacity = amount * (random.nextBoolean() ? 200 : random.nextInt(4, 25));
      model.atMost("capacity", new Expression().add(flow).add(-capacity, open), 0);
      if (random.nextInt(5) == 0) {
        model.atLeast("batch", new Expression().add(flow).add(-3 * amount, open), 0);
      }
      int head = switches.size() % NODES;
      inflows.get(head).add(flow);
      if (random.nextInt(3) == 0) {
        inflows.get((head + random.nextInt(1, NODES)) % NODES).add(-1, flow);
      }
      counted.add(random.nextInt(1, 9), open);
      if (flowsCost) {
        priced.add(price * random.nextInt(-1, 9), flow).add(price * random.nextInt(3), open);
      } else {
        priced.add(random.nextDouble(-30, 5), open);
      }
    }
    for (int node = 0; node < NODES; node++) {
      Expression inflow = inflows.get(node);
      if (node > 0) {
        Variable stock = model.addContinuous("stock", 0, 60 * amount);
        inflows.get(node - 1).add(-1, stock);
        inflow.add(stock);
        priced.add(flowsCost ? price * random.nextInt(1, 6) : 0, stock);
      }
      if (flowsCost && random.nextInt(3) == 0) {
        Variable unmet = model.addContinuous("unmet", 0, POSITIVE_INFINITY);
        inflow.add(unmet);
        priced.add(price * 40, unmet);
      }
    }
    for (Expression inflow : inflows) {
      double demand = amount * random.nextInt(1, 12);
      model.addRow("demand", inflow, demand, random.nextInt(4) == 0 ? POSITIVE_INFINITY : demand);
    }
  }

  /** Returns the best design for each setting of the switches, each by a linear program. */
  List<Point<List<Double>>> designs() {
    List<Point<List<Double>>> designs = new ArrayList<>();
    model.minimize(priced);
    switches.forEach(open -> model.setInteger(open, false));
    try (Session session = new HighsSolver().open(model)) {
      enumerate(0, session, designs);
    }
    return designs;
  }

  private void enumerate(int fixed, Session session, List<Point<List<Double>>> designs) {
    if (fixed == switches.size()) {
      Solution solution = session.solve(SolveOptions.defaults());
      if (solution.hasValues()) {
        designs.add(read(solution));
      }
      return;
    }
    Variable open = switches.get(fixed);
    double most = model.upper(open);
    for (int value = 0; value <= most; value++) {
      model.setBounds(open, value, value);
      enumerate(fixed + 1, session, designs);
    }
    model.setBounds(open, 0, most);
  }

  @Override
  public LinearModel model() {
    return model;
  }

  @Override
  public Expression first() {
    return swapped ? counted : priced;
  }

  @Override
  public Expression second() {
    return swapped ? priced : counted;
  }

  @Override
  public Point<List<Double>> read(Solution solution) {
    return Point.of(
        solution.value(first()),
        solution.value(second()),
        model.variables().stream().map(solution::value).toList());
  }
}
