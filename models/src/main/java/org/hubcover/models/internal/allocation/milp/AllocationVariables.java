package org.hubcover.models.internal.allocation.milp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubcover.models.Allocation;
import org.hubcover.models.internal.SiteRows;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Capacity;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.Propagation;
import org.hubcover.models.internal.allocation.TimeBudget;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A model with a binary variable for each allocation, and the task's constraints on them. Routing
 * is added by others. Equation numbers are the congestion paper's, and then the multimodal paper's.
 */
public final class AllocationVariables {
  private final LinearModel model = new LinearModel();
  private final AllocationTask task;
  private final Domains domains;
  private final Purpose purpose;
  private final Variable[][] allocated;
  private final @Nullable TotalTimeRows time;

  /** Every hub in the domains must be one of its own. */
  public AllocationVariables(AllocationTask task, Domains domains, Purpose purpose) {
    this.task = task;
    this.domains = domains;
    this.purpose = purpose;
    allocated = new Variable[task.size()][];
    for (int node = 0; node < allocated.length; node++) {
      String prefix = name("x", node);
      allocated[node] =
          Arrays.stream(domains.of(node))
              .mapToObj(hub -> model.addBinary(name(prefix, hub)))
              .toArray(Variable[]::new);
    }
    allocateEachNodeOnce();
    allocateOnlyToHubs();
    countHubs();
    SiteRows.add(
        model,
        task.sites(),
        "",
        hub -> domains.allows(hub, hub) ? new Expression().add(of(hub, hub)) : new Expression());
    task.capacities().forEach(this::keepWithin);
    TimeBudget budget = task.budget();
    time = budget == null ? null : new TotalTimeRows(model, domains, allocated, budget, purpose);
  }

  /** Returns a name such as {@code x_3_7}, with nodes counted from 1. */
  public static String name(String prefix, int... nodes) {
    StringBuilder name = new StringBuilder(prefix);
    for (int node : nodes) {
      name.append('_').append(node + 1);
    }
    return name.toString();
  }

  public LinearModel model() {
    return model;
  }

  public AllocationTask task() {
    return task;
  }

  public Domains domains() {
    return domains;
  }

  public Purpose purpose() {
    return purpose;
  }

  /** Returns a node's variables, in the order of its hubs. */
  public Variable[] of(int node) {
    return allocated[node];
  }

  /** Returns the variable of an allocation that the domains allow. */
  public Variable of(int node, int hub) {
    return allocated[node][domains.position(node, hub)];
  }

  /** Returns the cost that depends on single allocations: access to hubs, and their fixed cost. */
  public Expression accessCost() {
    Expression cost = new Expression();
    for (int node = 0; node < allocated.length; node++) {
      for (int hub : domains.of(node)) {
        cost.add(task.access()[node][hub], of(node, hub));
      }
    }
    return cost;
  }

  public int[] read(Solution solution) {
    int[] hubOf = new int[allocated.length];
    for (int node = 0; node < hubOf.length; node++) {
      for (int hub : domains.of(node)) {
        hubOf[node] = solution.value(of(node, hub)) > 0.5 ? hub : hubOf[node];
      }
    }
    return hubOf;
  }

  /**
   * Returns the values of the allocation variables and those of time, for a design in the model.
   */
  public Map<Variable, Double> start(int[] design) {
    Map<Variable, Double> start = new LinkedHashMap<>();
    for (int node = 0; node < design.length; node++) {
      for (int hub : domains.of(node)) {
        start.put(of(node, hub), hub == design[node] ? 1.0 : 0.0);
      }
    }
    if (time != null) {
      time.start(design, start);
    }
    return start;
  }

  /** Rules out a design, and with it those that overload a hub with the same nodes. */
  public void exclude(int[] design) {
    if (!domains.holds(design)) {
      return;
    }
    Expression same = new Expression();
    for (int node = 0; node < design.length; node++) {
      same.add(of(node, design[node]));
    }
    model.atMost("other_design_" + model.rows().size(), same, design.length - 1);
    for (int hub : Allocation.of(design).hubs()) {
      int[] members =
          IntStream.range(0, design.length).filter(node -> design[node] == hub).toArray();
      task.capacities().forEach(capacity -> separate(members, capacity));
    }
    if (time != null) {
      time.touch(design);
    }
  }

  private void separate(int[] members, Capacity capacity) {
    double weight = Arrays.stream(members).mapToDouble(node -> capacity.weight()[node]).sum();
    for (int hub : domains.candidates()) {
      if (weight > capacity.room(hub)
          && Arrays.stream(members).allMatch(node -> domains.allows(node, hub))) {
        Expression together = new Expression();
        Arrays.stream(members).forEach(node -> together.add(of(node, hub)));
        model.atMost("cover_" + model.rows().size(), together, members.length - 1);
      }
    }
  }

  /** Constraint (7); (3). */
  private void allocateEachNodeOnce() {
    for (int node = 0; node < allocated.length; node++) {
      Expression hubs = new Expression();
      Arrays.stream(allocated[node]).forEach(hubs::add);
      model.equalTo(name("one_hub", node), hubs, 1);
    }
  }

  /** Constraint (8). */
  private void allocateOnlyToHubs() {
    for (int node = 0; node < allocated.length; node++) {
      for (int hub : domains.of(node)) {
        if (hub != node && !domains.isOpen(hub)) {
          model.atMost(
              name("open", node, hub),
              new Expression().add(of(node, hub)).add(-1, of(hub, hub)),
              0);
        }
      }
    }
  }

  /** The multimodal paper's (2). Where the count is free, it is at least what capacity needs. */
  private void countHubs() {
    Expression hubs = new Expression();
    Arrays.stream(domains.candidates()).forEach(hub -> hubs.add(of(hub, hub)));
    int fewest = Math.min(Propagation.fewestHubs(task, domains), task.mostHubs());
    model.addRow("hubs", hubs, fewest, task.mostHubs());
  }

  /** Constraints (10) and (18); (5). */
  private void keepWithin(Capacity capacity) {
    double total = capacity.total();
    double scale = purpose.scale(total);
    boolean whole = Purpose.isWhole(capacity.weight());
    for (int hub : domains.candidates()) {
      if (capacity.limit()[hub] < total) {
        double limit = purpose.limit(capacity.limit()[hub], whole);
        Expression excess = new Expression().add(-scale * limit, of(hub, hub));
        for (int node = 0; node < allocated.length; node++) {
          if (domains.allows(node, hub)) {
            excess.add(scale * capacity.weight()[node], of(node, hub));
          }
        }
        model.atMost(name(capacity.name(), hub), excess, 0);
      }
    }
  }
}
