package org.hubcover.models.internal.multiperiod.search;

import java.util.Optional;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Window;
import org.hubcover.instances.InputException;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Method;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.hubcover.models.internal.multiperiod.search.preprocessing.CoveredPaths;

/**
 * The exact method {@code search}: branch and bound on hub sets and allocations, with dynamic
 * programming over the periods. {@code docs/search.md} explains its steps.
 */
public final class SearchMethod implements Method<MultiPeriodDesign> {
  /** Under this many hub sets a proof is too quick for a sample or early bounds to pay. */
  private static final double SETS_OF_A_LONG_SEARCH = 1e6;

  private final MultiPeriodInstance instance;
  private final long heap;
  private final double longSearch;

  public SearchMethod(MultiPeriodInstance instance) {
    this(instance, Runtime.getRuntime().maxMemory(), SETS_OF_A_LONG_SEARCH);
  }

  SearchMethod(MultiPeriodInstance instance, long heap, double longSearch) {
    this.instance = instance;
    this.heap = heap;
    this.longSearch = longSearch;
  }

  @Override
  public String name() {
    return "search";
  }

  @Override
  public boolean usesSolver() {
    return false;
  }

  @Override
  public boolean takesGap() {
    return true;
  }

  @Override
  public Optional<String> splitsWork() {
    return Optional.of("families of hub sets 2");
  }

  @Override
  public Front<MultiPeriodDesign> pareto(Run<MultiPeriodDesign> run) {
    int most = run.points().orElse(Integer.MAX_VALUE);
    return run.parts() > 1 ? search(run, false) : search(run, most == 1).spread(most);
  }

  @Override
  public Front<MultiPeriodDesign> solve(Run<MultiPeriodDesign> run) {
    return search(run, true);
  }

  @Override
  public Outcome<MultiPeriodDesign> optimize(Run<MultiPeriodDesign> run) {
    double limit = run.window().ceiling();
    Front<MultiPeriodDesign> front = solve(run.withWindow(Window.upTo(limit)));
    Point<MultiPeriodDesign> best = front.points().isEmpty() ? null : front.points().get(0);
    if (front.ending() != Front.Ending.STOPPED) {
      return best == null ? Outcome.infeasible() : Outcome.optimal(best, best.first());
    }
    return Outcome.stopped(
        best,
        front.bounds().stream()
            .filter(bound -> bound.limit() >= limit)
            .mapToDouble(bound -> bound.first())
            .max()
            .orElse(Double.NEGATIVE_INFINITY));
  }

  private Front<MultiPeriodDesign> search(Run<MultiPeriodDesign> run, boolean bestOnly) {
    refuseIfTooLarge(run.threads());
    return new PlanSearch(instance, run, bestOnly, heap / 3, longSearch).front();
  }

  private void refuseIfTooLarge(int threads) {
    double n = instance.size();
    double lanes = (CoveredPaths.isSymmetric(instance) ? 1 : 2) * Math.ceil(n / 64);
    double rows = 0;
    for (var period : instance.periods()) {
      rows = Math.max(rows, n * period.hubs() * period.hubs());
    }
    double words = lanes * (n * n + 64 * n * (instance.periods().size() + 3) + threads * rows);
    if (words * Long.BYTES > heap * 0.6 || lanes * rows > Integer.MAX_VALUE) {
      throw new InputException(
          "search needs about "
              + Math.round(words * Long.BYTES / 0.6 / (1 << 20))
              + " MB for "
              + instance.size()
              + " nodes and this many hubs, and Java has "
              + (heap >> 20)
              + " MB. Give it more, as in JAVA_OPTS=-Xmx8g, or use a heuristic such as"
              + " --method mopsa.");
    }
  }
}
