package org.hubcover.models.internal.multiperiod.benders;

import static java.lang.Double.POSITIVE_INFINITY;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.hubcover.decomposition.MasterPoint;
import org.hubcover.decomposition.Subproblem;
import org.hubcover.decomposition.SubproblemResult;
import org.hubcover.models.internal.multiperiod.milp.HubPlan;
import org.hubcover.models.internal.multiperiod.milp.OutOfTime;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Variable;

/** One period's subproblem: the least flow that its open hubs must leave uncovered. */
final class PeriodOracle implements Subproblem {
  private static final int MOST_NEIGHBOURS = 100;

  /** A hub set, and the flow that it loses even with multiple allocation. */
  private record Neighbour(int[] hubs, double leastLost) {}

  private final HubPlan plan;
  private final int period;
  private final List<Variable> estimates;
  private final LostDemands demands;
  private final HubSetValues values;
  private final FeasibilityCuts feasibility;

  PeriodOracle(
      HubPlan plan,
      int period,
      List<Variable> estimates,
      LostDemands demands,
      HubSetValues values) {
    this.plan = plan;
    this.period = period;
    this.estimates = estimates;
    this.demands = demands;
    this.values = values;
    feasibility = new FeasibilityCuts(plan, values);
  }

  @Override
  public SubproblemResult evaluate(MasterPoint point, SolveOptions options) {
    int[] hubs = plan.hubs(period, point::value);
    try {
      Optional<Expression> refusal = feasibility.against(period, hubs, options.deadline());
      if (refusal.isPresent()) {
        return SubproblemResult.infeasible(refusal.get());
      }
      double lost = values.of(period, hubs, options.deadline()).lost();
      return SubproblemResult.feasible(
          lost,
          lostIfJustThese(period, hubs, lost),
          extraCuts(hubs, lost, point, options.deadline()));
    } catch (OutOfTime e) {
      return SubproblemResult.stopped();
    }
  }

  private List<Expression> extraCuts(
      int[] hubs, double lost, MasterPoint point, Deadline deadline) {
    List<Expression> cuts = new ArrayList<>();
    // Half of the time that is left, so that the other periods can still be valued.
    Deadline share = deadline.within(Duration.ofMillis((long) (500 * deadline.remainingSeconds())));
    try {
      demands.addCuts(period, hubs, point, cuts, share);
      if (lost > demands.lostWithAnyPath(period, hubs)) {
        addNeighbourCuts(hubs, cuts, share);
      }
      return cuts;
    } catch (OutOfTime e) {
      return cuts;
    }
  }

  /**
   * The master sees only what multiple allocation loses, so next it would try, one by one, the
   * nearby sets that look better than the best here. This values them now, best first.
   */
  private void addNeighbourCuts(int[] hubs, List<Expression> cuts, Deadline deadline) {
    PriorityQueue<Neighbour> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Neighbour::leastLost));
    Set<List<Integer>> seen = new HashSet<>(List.of(Arrays.stream(hubs).boxed().toList()));
    queue.add(new Neighbour(hubs, 0));
    double best = POSITIVE_INFINITY;
    for (int valued = 0;
        valued < MOST_NEIGHBOURS && !queue.isEmpty() && queue.element().leastLost() < best;
        valued++) {
      int[] centre = queue.remove().hubs();
      addExactCuts(centre, cuts, deadline);
      best = Math.min(best, values.of(period, centre, deadline).lost());
      for (int[] swapped : oneSwapAway(centre)) {
        OutOfTime.check(deadline);
        if (plan.choices(period).admits(swapped)
            && seen.add(Arrays.stream(swapped).boxed().toList())) {
          queue.add(new Neighbour(swapped, demands.lostWithAnyPath(period, swapped)));
        }
      }
    }
  }

  private List<int[]> oneSwapAway(int[] hubs) {
    List<int[]> sets = new ArrayList<>();
    for (int k = 0; k < plan.size(); k++) {
      for (int out = 0; out < hubs.length && Arrays.binarySearch(hubs, k) < 0; out++) {
        int[] swapped = hubs.clone();
        swapped[out] = k;
        Arrays.sort(swapped);
        sets.add(swapped);
      }
    }
    return sets;
  }

  /**
   * Tells each period that admits these hubs what they lose, where single allocation loses more.
   */
  private void addExactCuts(int[] hubs, List<Expression> cuts, Deadline deadline) {
    for (int t = 0; t < plan.periods(); t++) {
      if (plan.choices(t).admits(hubs)) {
        HubSetValues.Value value = values.of(t, hubs, deadline);
        if (!value.exists()) {
          feasibility.against(t, hubs, deadline).ifPresent(cuts::add);
        } else if (value.lost() > demands.lostWithAnyPath(t, hubs)) {
          cuts.add(lostIfJustThese(t, hubs, value.lost()).add(-1, estimates.get(t)));
        }
      }
    }
  }

  /** Is {@code lost} for exactly these hubs, and at most 0 for any other set. */
  private Expression lostIfJustThese(int t, int[] hubs, double lost) {
    return new Expression().addConstant(lost).add(-lost, plan.changesFrom(t, hubs));
  }
}
