package org.hubcover.models.internal.multiperiod.benders;

import java.util.Optional;
import org.hubcover.models.internal.multiperiod.milp.CheckedSolver;
import org.hubcover.models.internal.multiperiod.milp.HubPlan;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Solver;

/** What a master of hubs alone is told of hub sets that have no allocation. */
record FeasibilityCuts(HubPlan plan, HubSetValues values) {
  /**
   * Returns a cut that is above 0 at these hubs, if they have no allocation.
   *
   * <p>A further hub that can carry its own flow only takes load off the others. So if these hubs
   * lack room, then so does every part of them, and some other hub must open.
   */
  Optional<Expression> against(int period, int[] hubs, Deadline deadline) {
    Expression cut = new Expression().addConstant(1);
    if (!plan.choices(period).admits(hubs)) {
      // A solver may ask about a candidate before it has checked its own rows.
      return Optional.of(cut.add(-1, plan.changesFrom(period, hubs)));
    }
    return values.of(period, hubs, deadline).exists()
        ? Optional.empty()
        : Optional.of(cut.add(-1, plan.openBeyond(period, hubs)));
  }

  /** Returns a solver whose solutions have an allocation, even those let pass at the deadline. */
  Solver checked(Solver solver) {
    boolean capacities =
        plan.instance().periods().stream().anyMatch(period -> period.capacity().isPresent());
    return plan.checked(capacities ? new CheckedSolver(solver, this::ruleOut) : solver);
  }

  private boolean ruleOut(Solution solution) {
    for (int t = 0; t < plan.periods(); t++) {
      Optional<Expression> cut = against(t, plan.hubs(t, solution::value), Deadline.none());
      if (cut.isPresent()) {
        plan.model().atMost("no_room" + plan.model().rows().size(), cut.get(), 0);
        return true;
      }
    }
    return false;
  }
}
