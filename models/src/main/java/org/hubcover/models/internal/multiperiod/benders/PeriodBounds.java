package org.hubcover.models.internal.multiperiod.benders;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hubcover.models.Allocation;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Sense;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.spi.ForwardingSolver;

/**
 * Solves the improved master, after finding the most flow that it allows in each period alone.
 *
 * <p>Only the budget ties the periods together, yet one search over all of them proves each
 * period's limit again under every choice for the others. The limits are found once, with no
 * budget, so they hold for every later solve. If the periods' best designs fit the budget together,
 * they are the optimum.
 */
record PeriodBounds(Solver solver, CoveredFlow covered) implements ForwardingSolver {
  @Override
  public Session open(LinearModel master) {
    Session session = solver.open(master);
    return new Session() {
      private boolean bounded;

      @Override
      public Solution solve(SolveOptions options) {
        if (bounded || !master.hasIntegers()) {
          return session.solve(options);
        }
        bounded = true;
        List<Allocation> best = new ArrayList<>();
        for (int t = 0; t < covered.periods(); t++) {
          Solution alone =
              solveAlone(t, master, session, share(options, covered.periods() - t + 1));
          if (alone.hasValues()) {
            covered.limit(t, alone.bound());
            best.add(covered.allocation(t, alone));
          }
        }
        boolean starts = options.start().isEmpty() && best.size() == covered.periods();
        return session.solve(
            starts ? options.withStart(covered.start(new MultiPeriodDesign(best))) : options);
      }

      @Override
      public void close() {
        session.close();
      }
    };
  }

  private Solution solveAlone(
      int period, LinearModel master, Session session, SolveOptions options) {
    Expression objective = master.objective();
    Sense sense = master.sense();
    List<Runnable> undo = new ArrayList<>();
    for (Row row : covered.rowsBeyond(period)) {
      double lower = master.lower(row);
      double upper = master.upper(row);
      undo.add(() -> master.setBounds(row, lower, upper));
      master.setBounds(row, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    }
    try {
      master.maximize(covered.flow(period));
      return session.solve(options);
    } finally {
      undo.forEach(Runnable::run);
      master.setObjective(sense, objective);
    }
  }

  /** Options for one of the solves that are left, without the caller's start and callbacks. */
  private static SolveOptions share(SolveOptions options, int solves) {
    Deadline deadline = options.deadline();
    double seconds = deadline.remainingSeconds() / solves;
    return SolveOptions.defaults()
        .withDeadline(
            Double.isInfinite(seconds)
                ? deadline
                : deadline.within(Duration.ofMillis((long) (seconds * 1000))))
        .withThreads(options.threads())
        .withSeed(options.seed())
        .withLog(options.log())
        .withParameters(options.parameters());
  }
}
