package org.hubcover.models.internal.multiperiod.milp;

import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Limits;
import org.hubcover.models.Run;
import org.hubcover.solver.Expression;
import org.hubcover.solver.Status;

/** Asks a solver only whether there is any design, which needs no variable for covered flow. */
public final class PlanFeasibility {
  private PlanFeasibility() {}

  /** Returns how the search for a design under the run's ceiling, which is not negative, ended. */
  public static Status of(MultiPeriodInstance instance, Run<?> run) {
    HubPlan plan = new HubPlan(instance);
    double ceiling = run.window().ceiling();
    if (ceiling < Double.POSITIVE_INFINITY) {
      Expression cost = plan.cost();
      List<HardLimit.Term> terms =
          IntStream.range(0, cost.size())
              .mapToObj(at -> new HardLimit.Term(cost.coefficient(at), cost.variable(at)))
              .toList();
      // The evaluator adds these in another order, which must not cost a design.
      double budget = ceiling / Limits.hard(1) * (1 + TOTAL_ROUNDING);
      plan.keep(new HardLimit("budget", List.of(terms), budget, null));
    }
    Status ofHubs = solve(plan, run);
    if (ofHubs == Status.INFEASIBLE
        || instance.periods().stream().allMatch(period -> period.capacity().isEmpty())) {
      return ofHubs;
    }
    return solve(new HubUse(plan, true).plan(), run);
  }

  private static Status solve(HubPlan plan, Run<?> run) {
    try (var session = plan.checked(run.solverFor(plan.model())).open(plan.model())) {
      return session.solve(run.solveOptions()).status();
    }
  }
}
