package org.hubcover.decomposition.example;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcover.decomposition.Benders;
import org.hubcover.decomposition.BendersOptions;
import org.hubcover.decomposition.BendersResult;
import org.hubcover.decomposition.LinearSubproblem;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Variable;

/** Capacitated facility location: which sites to open, so that they can supply every customer. */
public final class FacilityLocation {
  static final double[] OPENING = {90, 60, 75, 40};
  static final double[] CAPACITY = {50, 30, 40, 20};
  static final double[] DEMAND = {22, 18, 27};
  static final double[][] SHIPPING = {{2, 6, 5}, {4, 1, 7}, {6, 5, 1}, {3, 3, 4}};

  private FacilityLocation() {}

  static BendersResult solve(Solver solver, BendersOptions options) {
    LinearModel master = new LinearModel();
    Variable shipping = master.addContinuous("shipping", 0, POSITIVE_INFINITY);
    Expression total = new Expression().add(shipping);

    LinearModel transport = new LinearModel();
    Map<Variable, Variable> copies = new HashMap<>();
    Expression shippingCost = new Expression();
    List<Expression> received = Stream.generate(Expression::new).limit(DEMAND.length).toList();
    for (int site = 0; site < OPENING.length; site++) {
      Variable open = master.addBinary("open" + site);
      total.add(OPENING[site], open);
      Variable isOpen = transport.addContinuous("open" + site, 0, 1);
      copies.put(isOpen, open);
      Expression sent = new Expression();
      for (int customer = 0; customer < DEMAND.length; customer++) {
        Variable amount = transport.addContinuous("amount", 0, POSITIVE_INFINITY);
        shippingCost.add(SHIPPING[site][customer], amount);
        sent.add(amount);
        received.get(customer).add(amount);
      }
      transport.atMost("capacity", sent.add(-CAPACITY[site], isOpen), 0);
    }
    for (int customer = 0; customer < DEMAND.length; customer++) {
      transport.equalTo("demand", received.get(customer), DEMAND[customer]);
    }
    transport.minimize(shippingCost);
    master.minimize(total);

    try (Benders benders = new Benders(master, solver, options)) {
      benders.add(shipping, new LinearSubproblem(transport, copies, solver));
      return benders.solve(SolveOptions.defaults());
    }
  }
}
