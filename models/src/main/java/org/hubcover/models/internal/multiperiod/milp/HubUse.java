package org.hubcover.models.internal.multiperiod.milp;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.solver.Expression;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Variable;

/**
 * The variables that let a node use a hub: its allocation to that hub or, with multiple allocation,
 * just that the hub is open. Every node has one for every hub, fixed at 0 where rules forbid the
 * allocation, so that with single allocation they sum to 1.
 */
public final class HubUse {
  private final HubPlan plan;
  private final boolean single;
  private final Variable[][][] uses;

  /**
   * Adds the variables and rows.
   *
   * @param everyNode whether each node must be allocated, which (46) needs and (3) does not ask.
   *     With capacities it must be in any case
   */
  public HubUse(HubPlan plan, boolean everyNode) {
    this.plan = plan;
    single = isSingle(plan.instance());
    uses = new Variable[plan.periods()][plan.size()][plan.size()];
    for (int t = 0; t < plan.periods(); t++) {
      Optional<Vector> capacity = plan.instance().periods().get(t).capacity();
      for (int i = 0; i < plan.size(); i++) {
        for (int k = 0; k < plan.size(); k++) {
          uses[t][i][k] = single && i != k ? allocateToOpenHub(t, i, k) : plan.open(t, k);
        }
        if (single) {
          allocateOnce(t, i, everyNode || capacity.isPresent());
        }
      }
      if (capacity.isPresent()) {
        keepCapacities(t, capacity.get());
      }
    }
  }

  public static boolean isSingle(MultiPeriodInstance instance) {
    return instance.allocation() == org.hubcover.instances.multiperiod.Allocation.SINGLE;
  }

  public HubPlan plan() {
    return plan;
  }

  public boolean isSingle() {
    return single;
  }

  public Variable uses(int period, int node, int hub) {
    return uses[period][node][hub];
  }

  /** Returns the variables that settle both objectives. */
  public List<Variable> decisions() {
    return Arrays.stream(uses).flatMap(Arrays::stream).flatMap(Arrays::stream).distinct().toList();
  }

  /**
   * Reads a design. A node that the solution leaves out goes to the nearest hub that it may use.
   */
  public MultiPeriodDesign design(Solution solution) {
    List<Allocation> periods = new ArrayList<>();
    for (int t = 0; t < plan.periods(); t++) {
      int[] hubs = plan.hubs(t, solution::value);
      int[] hubOf = plan.nearest(t, hubs).toArray();
      for (int i = 0; single && i < plan.size(); i++) {
        for (int k : hubs) {
          hubOf[i] = solution.value(uses[t][i][k]) > 0.5 ? k : hubOf[i];
        }
      }
      periods.add(Allocation.of(hubOf));
    }
    return new MultiPeriodDesign(periods);
  }

  public void describe(MultiPeriodDesign design, Map<Variable, Double> values) {
    plan.describe(design, values);
    for (int t = 0; single && t < plan.periods(); t++) {
      for (int i = 0; i < plan.size(); i++) {
        for (int k = 0; k < plan.size(); k++) {
          values.put(uses[t][i][k], design.periods().get(t).hubOf(i) == k ? 1.0 : 0.0);
        }
      }
    }
  }

  /** (5) and (41). (42), which forces a spoke on every hub, cuts off optima and is left out. */
  private Variable allocateToOpenHub(int t, int i, int k) {
    if (!plan.choices(t).mayUse(i, k)) {
      return plan.model().addInteger(HubPlan.name("x", i, k, t), 0, 0);
    }
    Variable allocated = plan.model().addBinary(HubPlan.name("x", i, k, t));
    plan.model()
        .atMost(
            HubPlan.name("open", i, k, t),
            new Expression().add(allocated).add(-1, plan.open(t, k)),
            0);
    return allocated;
  }

  private void keepCapacities(int t, Vector capacity) {
    double[] sent = plan.choices(t).sent();
    for (int k = 0; k < plan.size(); k++) {
      List<HardLimit.Term> load = new ArrayList<>();
      for (int i = 0; i < plan.size(); i++) {
        if (plan.choices(t).mayUse(i, k)) {
          load.add(new HardLimit.Term(sent[i], uses[t][i][k]));
        }
      }
      plan.keep(
          new HardLimit(
              HubPlan.name("capacity", k, t), List.of(load), capacity.get(k), plan.open(t, k)));
    }
  }

  /** (3) and (39). */
  private void allocateOnce(int t, int i, boolean everyNode) {
    Expression hubs = new Expression();
    Arrays.stream(uses[t][i]).forEach(hubs::add);
    plan.model().addRow(HubPlan.name("once", i, t), hubs, everyNode ? 1 : NEGATIVE_INFINITY, 1);
  }
}
