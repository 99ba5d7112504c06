package org.hubcover.models.internal.multiperiod.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hubcover.decomposition.MasterPoint;
import org.hubcover.models.Allocation;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.internal.multiperiod.milp.Coverage;
import org.hubcover.models.internal.multiperiod.milp.HubPlan;
import org.hubcover.models.internal.multiperiod.milp.OutOfTime;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The master's view of which demands no open hubs can cover, even with multiple allocation.
 *
 * <p>Join two hubs if a path through them covers a demand. The demand is lost just if no two open
 * hubs are joined. So for any set of nodes with no two joined, it is lost unless a hub outside that
 * set is open. These cuts are added as they are needed; together they are the exact
 * multiple-allocation model, and no single allocation covers more.
 */
final class LostDemands {
  /** Keeps an iteration short, and the master small, on a large network. */
  private static final int MOST_DEMANDS_CUT = 300;

  private final HubPlan plan;
  private final Coverage coverage;
  private final FlowUnit unit;
  private final List<List<Coverage.Demand>> demands = new ArrayList<>();
  private final @Nullable Variable[][] lost;

  LostDemands(HubPlan plan, Coverage coverage, FlowUnit unit) {
    this.plan = plan;
    this.coverage = coverage;
    this.unit = unit;
    lost = new Variable[plan.periods()][plan.size() * plan.size()];
    for (int t = 0; t < plan.periods(); t++) {
      demands.add(coverage.merged(t));
      for (Coverage.Demand demand : demands.get(t)) {
        lost[t][index(demand)] =
            plan.model().addBinary(HubPlan.name("u", demand.from(), demand.to(), t));
      }
    }
  }

  double total(int period) {
    return unit.count(demands.get(period));
  }

  /** Returns the units of flow of the demands that the master counts as lost. */
  Expression lost(int period) {
    Expression sum = new Expression();
    demands
        .get(period)
        .forEach(demand -> sum.add(unit.count(demand.flow()), variable(period, demand)));
    return sum;
  }

  double lost(int period, Allocation single) {
    return sum(
        period,
        d -> !coverage.reaches(d.from(), single.hubOf(d.from()), single.hubOf(d.to()), d.to()));
  }

  double lostWithAnyPath(int period, int[] hubs) {
    return sum(period, demand -> !coverage.anyPath(demand, hubs));
  }

  /**
   * Adds, for all periods, cuts for the largest demands that the hubs lose and the point does not.
   */
  void addCuts(
      int period, int[] hubs, MasterPoint point, List<Expression> cuts, Deadline deadline) {
    List<Coverage.Demand> overlooked =
        demands.get(period).stream()
            .filter(
                demand ->
                    point.value(variable(period, demand)) < 0.5 && !coverage.anyPath(demand, hubs))
            .sorted(Comparator.comparingDouble(Coverage.Demand::flow).reversed())
            .limit(MOST_DEMANDS_CUT)
            .toList();
    for (Coverage.Demand demand : overlooked) {
      OutOfTime.check(deadline);
      int[] rescuers = rescuers(demand, hubs);
      for (int t = 0; t < plan.periods(); t++) {
        Variable isLost = lost[t][index(demand)];
        if (isLost != null) {
          Expression cut = new Expression().addConstant(1).add(-1, isLost);
          for (int k : rescuers) {
            cut.add(-1, plan.open(t, k));
          }
          cuts.add(cut);
        }
      }
    }
  }

  void describe(MultiPeriodDesign design, Map<Variable, Double> values) {
    plan.describe(design, values);
    complete(values);
  }

  /** Adds to the hubs' values those of the demands. */
  void complete(Map<Variable, Double> values) {
    for (int t = 0; t < plan.periods(); t++) {
      int[] hubs = plan.hubs(t, hub -> values.getOrDefault(hub, 0.0));
      for (Coverage.Demand demand : demands.get(t)) {
        values.put(variable(t, demand), coverage.anyPath(demand, hubs) ? 0.0 : 1.0);
      }
    }
  }

  /**
   * Grows the hubs, which lose the demand, into a maximal such set, and returns the other nodes.
   */
  private int[] rescuers(Coverage.Demand demand, int[] hubs) {
    int n = plan.size();
    int[] partners = new int[n];
    Arrays.setAll(
        partners, k -> (int) IntStream.range(0, n).filter(l -> joined(demand, k, l)).count());
    List<Integer> useless = new ArrayList<>(Arrays.stream(hubs).boxed().toList());
    // Nodes with few partners shut few others out, so the cut names few hubs and is strong.
    for (int k :
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingInt(node -> partners[node]))
            .toList()) {
      if (!joined(demand, k, k)
          && useless.stream().noneMatch(l -> l == k || joined(demand, k, l))) {
        useless.add(k);
      }
    }
    return IntStream.range(0, n).filter(k -> !useless.contains(k)).toArray();
  }

  private boolean joined(Coverage.Demand demand, int k, int l) {
    return coverage.reaches(demand.from(), k, l, demand.to())
        || coverage.reaches(demand.from(), l, k, demand.to());
  }

  private double sum(int period, Predicate<Coverage.Demand> counted) {
    return demands.get(period).stream()
        .filter(counted)
        .mapToDouble(demand -> unit.count(demand.flow()))
        .sum();
  }

  private Variable variable(int period, Coverage.Demand demand) {
    return Objects.requireNonNull(lost[period][index(demand)]);
  }

  private int index(Coverage.Demand demand) {
    return demand.from() * plan.size() + demand.to();
  }
}
