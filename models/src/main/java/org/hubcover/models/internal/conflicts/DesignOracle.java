package org.hubcover.models.internal.conflicts;

import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Window;
import org.hubcover.instances.Instance;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;
import org.hubcover.models.Run;
import org.hubcover.models.internal.multiperiod.milp.PlanFeasibility;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.SolverException;
import org.hubcover.solver.SolverUnavailableException;

/**
 * Says whether an instance has a design, by its model's {@code search}. The multi-period search
 * goes through hub sets, of which there are too many once their number is free. So on all but small
 * networks a solver answers, if one can.
 */
final class DesignOracle {
  private static final int MOST_NODES_TO_SEARCH = 8;

  enum Finding {
    DESIGN,
    NO_DESIGN,
    UNKNOWN
  }

  private final Run<?> solvers;

  private boolean solverFailed;

  /** Takes a run for its choice of solver alone. */
  DesignOracle(Run<?> solvers) {
    this.solvers = solvers;
  }

  Finding ask(Instance instance, double limit, Deadline until) {
    Problem<?> problem = Problems.of(instance);
    if (problem.contradiction().or(() -> problem.whyInfeasible(limit)).isPresent()) {
      return Finding.NO_DESIGN;
    }
    if (solverFailed
        || instance.size() <= MOST_NODES_TO_SEARCH
        || !(instance instanceof MultiPeriodInstance plan)) {
      return bySearch(problem, limit, until);
    }
    try {
      return switch (PlanFeasibility.of(plan, run(limit, until))) {
        case OPTIMAL, FEASIBLE -> Finding.DESIGN;
        case INFEASIBLE -> Finding.NO_DESIGN;
        case NO_SOLUTION, UNBOUNDED -> Finding.UNKNOWN;
      };
    } catch (SolverUnavailableException | SolverException refusal) {
      solverFailed = true;
      return bySearch(problem, limit, until);
    }
  }

  private <D> Finding bySearch(Problem<D> problem, double limit, Deadline until) {
    Outcome<D> outcome = problem.method("search").optimize(run(limit, until));
    if (outcome.best().isPresent()) {
      return Finding.DESIGN;
    }
    return outcome.finished() ? Finding.NO_DESIGN : Finding.UNKNOWN;
  }

  private <D> Run<D> run(double limit, Deadline until) {
    return Run.<D>defaults()
        .withWindow(Window.upTo(limit))
        .withThreads(1)
        .withDeadline(until)
        .withSolverChoice(solvers::solverFor);
  }
}
