package org.hubcover.models.internal.layouts;

import static org.hubcover.solver.spi.Tolerances.RELAXATION_GAP;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hubcover.epsilon.FirstStageProblem;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.InputException;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Run;
import org.hubcover.models.Setting;
import org.hubcover.models.Settings;
import org.hubcover.models.internal.Assistance;
import org.hubcover.models.internal.allocation.milp.Purpose;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Solves a relaxation and cuts off its answer, until the evaluator accepts one. That one is
 * optimal, since no feasible design was ever cut off: Hooker and Ottosson (2003), "Logic-based
 * Benders decomposition". Each limit on time gets a new relaxation, with cuts for the designs tried
 * before.
 *
 * <p>The LP relaxations of these models are weak, mostly in the choice of hubs. So, with
 * assistance, the bounds of {@link LayoutSearch} first screen out each site that cannot be part of
 * a better design.
 *
 * @param <D> the model's type of design
 */
public final class RelaxationLoop<D> extends FirstStageProblem<D> {
  public static final Setting SCREENING =
      Setting.toggle(
          "screening",
          "hierarchical, priority-queue: let search rule out hubs first (default, but not in compare)");

  private record Tried<D>(D design, Evaluation evaluation) {
    boolean isWithin(double limit) {
      return evaluation.isFeasible() && evaluation.second() <= limit;
    }
  }

  private final Relaxation.Maker<D> maker;
  private final @Nullable LayoutSearch<D> screening;
  private final Function<D, Evaluation> evaluator;
  private final Run<D> run;
  private final List<Tried<D>> tried = new ArrayList<>();
  private final List<Point<D>> feasible = new ArrayList<>();

  /** Refuses a model that is too large, unless screening may shrink it. */
  public RelaxationLoop(
      Relaxation.Maker<D> maker,
      LayoutSpace<D> space,
      Function<D, Evaluation> evaluator,
      Run<D> run) {
    this.maker = maker;
    this.evaluator = evaluator;
    this.run = run;
    boolean screen = Assistance.isWanted(SCREENING, run) && LayoutSearch.fits(space);
    screening = screen ? new LayoutSearch<>(space, run) : null;
    if (!screen) {
      requireFit(
          maker,
          LayoutSearch.fits(space) ? "--method search" : "a heuristic, such as --method tabu");
      run.starts().forEach(design -> feasible.add(evaluator.apply(design).point(design)));
    }
  }

  /** Returns whether a switch that is on by default has been left on. */
  public static boolean isKept(Setting setting, Settings settings) {
    return settings.text(setting).isEmpty() || settings.isOn(setting);
  }

  /** Refuses a model that is too large with all its sites. */
  public static void requireFit(Relaxation.Maker<?> maker, String better) {
    Optional<String> excess = maker.excess(site -> true);
    if (excess.isPresent()) {
      throw new InputException(
          "This instance is too large for a MILP: " + excess.get() + ". Use " + better + ".");
    }
  }

  @Override
  public double leastSecond() {
    return 0;
  }

  @Override
  protected Outcome<D> solve(double limit, Deadline deadline) {
    Predicate<Site> allowed = site -> true;
    double bound = 0;
    if (screening != null) {
      Assistance.SCREENING.tell(run);
      Set<Site> shortlist = new HashSet<>();
      Outcome<D> screened = screening.screen(limit, deadline, shortlist);
      screened.best().ifPresent(feasible::add);
      bound = screened.bound();
      allowed = shortlist::contains;
    }
    try {
      Relaxation.checkTime(deadline);
      Optional<String> excess = maker.excess(allowed);
      if (excess.isPresent()) {
        run.listener()
            .onNotice(
                "Even after screening the MILP is too large: "
                    + excess.get()
                    + ". Use --method search.");
        return Outcome.stopped(cheapestWithin(limit), bound);
      }
      Relaxation<D> relaxation = maker.make(limit, allowed, deadline);
      for (Tried<D> earlier : tried) {
        Relaxation.checkTime(deadline);
        if (!earlier.isWithin(limit)) {
          relaxation.cutOff(earlier.design);
        }
      }
      Outcome<D> outcome = iterate(relaxation, limit, deadline);
      return new Outcome<>(outcome.finished(), outcome.best(), Math.max(bound, outcome.bound()));
    } catch (CancellationException outOfTime) {
      return Outcome.stopped(cheapestWithin(limit), bound);
    } catch (OutOfMemoryError e) {
      run.listener().onOutOfMemory(feasible);
      throw e;
    }
  }

  private Outcome<D> iterate(Relaxation<D> relaxation, double limit, Deadline deadline) {
    LinearModel model = relaxation.model();
    double scale = scaleObjective(model);
    Point<D> best = cheapestWithin(limit);
    SolveOptions options = Purpose.options(run, model).withDeadline(deadline).withGap(0);
    options = best == null ? options : options.withStart(relaxation.start(best.design()));
    double bound = 0;
    while (!deadline.isReached()) {
      long began = System.nanoTime();
      int cuts = model.rows().size() + relaxation.lazyCuts();
      Solver solver = run.solverFor(model);
      Solution solution = solver.solve(model, relaxation.steer(options, solver));
      long solved = System.nanoTime();
      if (solution.status() == Status.INFEASIBLE) {
        return best == null ? Outcome.infeasible() : distrust(best);
      }
      bound = Math.max(bound, solution.bound() / scale);
      if (!solution.hasValues()) {
        break;
      }

      boolean accepted = judge(relaxation, relaxation.read(solution), limit);
      best = cheapestWithin(limit);
      double upper = best == null ? Double.POSITIVE_INFINITY : best.first();
      run.listener()
          .onIteration(
              bound,
              upper,
              model.rows().size() + relaxation.lazyCuts() - cuts,
              (solved - began) / 1e9,
              (System.nanoTime() - solved) / 1e9);
      if (best != null
          && bound > upper * (1 + RELAXATION_GAP) + (upper == 0 ? RELAXATION_GAP / scale : 0)) {
        return distrust(best);
      }
      if (solution.status() != Status.OPTIMAL) {
        break;
      }
      if (accepted && best != null) {
        return bound >= upper * (1 - RELAXATION_GAP)
            ? Outcome.optimal(best, upper)
            : distrust(best);
      }
    }
    return Outcome.stopped(best, best == null ? bound : Math.min(bound, best.first()));
  }

  private boolean judge(Relaxation<D> relaxation, D design, double limit) {
    Tried<D> next = new Tried<>(design, evaluator.apply(design));
    if (tried.contains(next) && !next.isWithin(limit)) {
      throw new IllegalStateException("The solver returned a design that was cut off: " + design);
    }
    tried.add(next);
    if (next.evaluation.isFeasible()) {
      feasible.add(next.evaluation.point(design));
    }
    if (!next.isWithin(limit)) {
      relaxation.cutOff(design);
    }
    return next.isWithin(limit);
  }

  private Outcome<D> distrust(Point<D> best) {
    run.listener()
        .onNotice(
            "The solver's answer disagrees with a design's recomputed cost, so it is not called"
                + " proven. The data may span too many digits. Try --method search.");
    return Outcome.stopped(best, 0);
  }

  private @Nullable Point<D> cheapestWithin(double limit) {
    Point<D> best = null;
    for (Point<D> point : feasible) {
      if (point.second() <= limit && (best == null || point.first() < best.first())) {
        best = point;
      }
    }
    return best;
  }

  /** Keeps tiny costs clear of a solver's absolute tolerances, and huge ones of its infinity. */
  private static double scaleObjective(LinearModel model) {
    Expression cost = model.objective();
    double largest = 0;
    for (int term = 0; term < cost.size(); term++) {
      largest = Math.max(largest, Math.abs(cost.coefficient(term)));
    }
    double digits = largest == 0 ? 3 : Math.floor(Math.log10(largest));
    double scale = Math.pow(10, Math.max(3, Math.min(11, digits)) - digits);
    model.minimize(new Expression().add(scale, cost));
    return scale;
  }
}
