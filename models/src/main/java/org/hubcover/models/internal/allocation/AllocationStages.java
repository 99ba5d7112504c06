package org.hubcover.models.internal.allocation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.models.Allocation;
import org.hubcover.models.Run;
import org.hubcover.models.internal.Assistance;
import org.hubcover.models.spi.ParetoArchive;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Both stages of the ε-constraint method, from an optimizer that only minimises cost. The second
 * stage lowers the limit on time until the cost would rise.
 *
 * @param <D> the model's type of design
 */
final class AllocationStages<D> implements BiObjectiveProblem<D> {
  private static final int RECENT = 4;

  /**
   * A model is scaled for the cost known beforehand. An answer this much cheaper is solved for
   * again.
   */
  private static final double RESCALE_BELOW = 0.05;

  private record Found(int[] hubOf, double time) {}

  private final Reduction<D> reduction;
  private final TaskOptimizer optimizer;
  private final boolean sweeping;
  private final Run<D> run;

  /** By time, the designs met so far that no other beats. They start later tasks. */
  private ParetoArchive<Found> archive = ParetoArchive.exact();

  private final List<int[]> recent = new ArrayList<>();
  private double lastLimit = Double.NaN;
  private Outcome<D> lastOutcome = Outcome.infeasible();

  /** In a sweep, the solve that ends one second stage is the next first stage, and is done once. */
  AllocationStages(Reduction<D> reduction, TaskOptimizer optimizer, Run<D> run) {
    this.reduction = reduction;
    this.optimizer = optimizer;
    this.run = run;
    sweeping = run.points().isEmpty();
  }

  @Override
  public double leastSecond() {
    return 0;
  }

  @Override
  public Outcome<D> minimizeFirst(double timeLimit, Deadline deadline) {
    if (timeLimit != lastLimit || !lastOutcome.finished()) {
      lastOutcome = solve(timeLimit, POSITIVE_INFINITY, false, deadline);
      lastLimit = timeLimit;
    }
    return lastOutcome;
  }

  @Override
  public Outcome<D> minimizeSecond(double costLimit, @Nullable Point<D> start, Deadline deadline) {
    Point<D> best = start;
    double tooLow = 0;
    for (int round = 0; ; round++) {
      double justUnder = best == null ? POSITIVE_INFINITY : tolerance().below(best.second());
      // Where many times go with one cost, halving the range passes over most of them.
      double limit = round % 3 == 0 ? justUnder : Math.min(justUnder, (tooLow + justUnder) / 2);
      Outcome<D> next =
          sweeping && round == 0
              ? minimizeFirst(limit, deadline)
              : solve(limit, costLimit, true, deadline);
      Point<D> found = next.best().orElse(null);
      if (found != null && found.first() <= costLimit) {
        best = found;
      } else if (!next.finished() && next.bound() <= costLimit) {
        return Outcome.stopped(best, tooLow);
      } else if (limit < justUnder) {
        tooLow = limit;
      } else {
        return best == null ? Outcome.infeasible() : Outcome.optimal(best, best.second());
      }
    }
  }

  private Outcome<D> solve(double limit, double costLimit, boolean anyWillDo, Deadline deadline) {
    try {
      return solveTask(limit, costLimit, anyWillDo, deadline);
    } catch (OutOfMemoryError e) {
      run.listener().onOutOfMemory(archivedPoints());
      throw e;
    }
  }

  private List<Point<D>> archivedPoints() {
    return archive.members().stream()
        .map(found -> reduction.judge().point(Allocation.of(found.hubOf()), found.time()))
        .flatMap(Optional::stream)
        .toList();
  }

  private Outcome<D> solveTask(
      double limit, double costLimit, boolean anyWillDo, Deadline deadline) {
    if (limit < 0) {
      return Outcome.infeasible();
    }
    AllocationTask task = reduction.tasks().apply(limit);
    Domains domains = Domains.toPossibleHubs(task);
    if (domains.leavesNoChoice() || (run.assisted() && !narrow(task, domains))) {
      return Outcome.infeasible();
    }
    optimizer.checkSize(task, domains);
    Incumbent incumbent =
        new Incumbent(
            task,
            hubOf -> admits(hubOf, limit, costLimit),
            Math.nextUp(costLimit * Capacity.ROUNDING),
            anyWillDo);
    start(task, domains, incumbent, limit, deadline);
    double bound = 0;
    if (anyWillDo && incumbent.isEnough()) {
      bound = TaskOptimizer.PROVEN;
    } else if (!deadline.isReached()) {
      bound = improve(new Attempt(task, limit, domains, incumbent, List.copyOf(recent), deadline));
    }
    int[] hubOf = incumbent.design();
    Point<D> point = hubOf == null ? null : point(hubOf, limit);
    if (hubOf != null) {
      remember(hubOf);
    }
    if (!(bound >= incumbent.cutoff())) {
      return Outcome.stopped(point, Math.max(0, bound));
    }
    return point == null ? Outcome.infeasible() : Outcome.optimal(point, point.first());
  }

  private double improve(Attempt attempt) {
    Incumbent incumbent = attempt.incumbent();
    while (true) {
      double scaledFor = incumbent.dearest();
      double bound = optimizer.improve(attempt);
      if (incumbent.isEnough() || incumbent.cost() >= RESCALE_BELOW * scaledFor) {
        return bound;
      }
      if (attempt.deadline().isReached()) {
        return 0;
      }
    }
  }

  private boolean narrow(AllocationTask task, Domains domains) {
    long before = domains.count();
    boolean possible = Propagation.narrow(task, domains);
    if (!possible || domains.count() < before) {
      Assistance.PRESOLVE.tell(run);
    }
    return possible;
  }

  private void start(
      AllocationTask task, Domains domains, Incumbent incumbent, double limit, Deadline deadline) {
    int inTime = archive.countWithin(limit);
    List<int[]> known = new ArrayList<>(recent);
    if (inTime > 0) {
      known.add(0, archive.members().get(inTime - 1).hubOf());
      incumbent.offer(known.get(0));
    }
    if (!run.assisted()) {
      return;
    }
    double before = incumbent.cost();
    known.forEach(design -> Reallocation.from(task, design, incumbent));
    if (recent.isEmpty() || (incumbent.design() == null && !incumbent.isLimited())) {
      new HubExchange(task, domains, incumbent, deadline).search();
    }
    if (incumbent.cost() < before) {
      Assistance.STARTS.tell(run);
    }
  }

  private boolean admits(int[] hubOf, double limit, double costLimit) {
    Point<D> point = point(hubOf, limit);
    if (point == null) {
      return false;
    }
    archive = archive.with(new Found(hubOf.clone(), point.second()), point.first(), point.second());
    return point.first() <= costLimit;
  }

  private @Nullable Point<D> point(int[] hubOf, double limit) {
    return reduction.judge().point(Allocation.of(hubOf), limit).orElse(null);
  }

  private void remember(int[] hubOf) {
    recent.removeIf(design -> Arrays.equals(design, hubOf));
    recent.add(0, hubOf);
    if (recent.size() > RECENT) {
      recent.remove(RECENT);
    }
  }
}
