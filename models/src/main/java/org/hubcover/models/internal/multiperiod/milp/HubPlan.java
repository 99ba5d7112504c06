package org.hubcover.models.internal.multiperiod.milp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Allocation;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Variable;

/** The part of every formulation that says which hubs are open when, and what that costs. */
public final class HubPlan {
  private final MultiPeriodInstance instance;
  private final LinearModel model = new LinearModel();
  private final Variable[][] open;
  private final Variable[][] opens;
  private final Variable[][] closes;
  private final Expression cost = new Expression();

  public HubPlan(MultiPeriodInstance instance) {
    this.instance = instance;
    open = new Variable[periods()][size()];
    opens = new Variable[periods()][size()];
    closes = new Variable[periods()][size()];
    for (int t = 0; t < periods(); t++) {
      for (int k = 0; k < size(); k++) {
        open[t][k] = model.addBinary(name("x", k, k, t));
        payForChange(t, k);
      }
      countHubs(t);
    }
  }

  /** Returns a name such as {@code x_3_1_2}, whose indices count from 1 as in the paper. */
  public static String name(String symbol, int... indices) {
    StringBuilder name = new StringBuilder(symbol);
    for (int index : indices) {
      name.append('_').append(index + 1);
    }
    return name.toString();
  }

  public MultiPeriodInstance instance() {
    return instance;
  }

  public LinearModel model() {
    return model;
  }

  public int size() {
    return instance.size();
  }

  public int periods() {
    return instance.periods().size();
  }

  public Variable open(int period, int hub) {
    return open[period][hub];
  }

  /** Returns objective (2). */
  public Expression cost() {
    return cost.copy();
  }

  /** Returns a period's open hubs at a point, in node order. */
  public int[] hubs(int period, ToDoubleFunction<Variable> point) {
    return IntStream.range(0, size())
        .filter(k -> point.applyAsDouble(open[period][k]) > 0.5)
        .toArray();
  }

  public List<Variable> decisions() {
    return Arrays.stream(open).flatMap(Arrays::stream).toList();
  }

  /** Returns the allocation of each other node to the nearest of the hubs. */
  public Allocation nearest(int[] hubs) {
    int[] hubOf = new int[size()];
    for (int i = 0; i < size(); i++) {
      hubOf[i] = hubs[0];
      for (int k : hubs) {
        hubOf[i] =
            instance.distance().get(i, k) < instance.distance().get(i, hubOf[i]) ? k : hubOf[i];
      }
    }
    for (int k : hubs) {
      hubOf[k] = k;
    }
    return Allocation.of(hubOf);
  }

  public void describe(MultiPeriodDesign design, Map<Variable, Double> values) {
    for (int t = 0; t < periods(); t++) {
      for (int k = 0; k < size(); k++) {
        boolean is = design.periods().get(t).isHub(k);
        boolean was = t > 0 && design.periods().get(t - 1).isHub(k);
        values.put(open[t][k], is ? 1.0 : 0.0);
        values.put(opens[t][k], is && !was ? 1.0 : 0.0);
        if (t > 0) {
          values.put(closes[t][k], was && !is ? 1.0 : 0.0);
        }
      }
    }
  }

  /** (4) and (40). */
  private void countHubs(int t) {
    Expression hubs = new Expression();
    Arrays.stream(open[t]).forEach(hubs::add);
    model.equalTo(name("hubs", t), hubs, instance.periods().get(t).hubs());
  }

  /** (8), (9), (43) and (44), as equalities: the printed ones let hubs open for free. */
  private void payForChange(int t, int k) {
    Period period = instance.periods().get(t);
    opens[t][k] = model.addBinary(name("r", k, t));
    cost.add(period.openCost().get(k), opens[t][k]);
    Expression balance = new Expression().add(opens[t][k]).add(-1, open[t][k]);
    if (t > 0) {
      closes[t][k] = model.addBinary(name("s", k, t));
      cost.add(period.closeCost().get(k), closes[t][k]);
      balance.add(-1, closes[t][k]).add(open[t - 1][k]);
    }
    model.equalTo(name("change", k, t), balance, 0);
  }
}
