package org.hubcover.models.internal.multiperiod.search;

import java.util.List;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Window;
import org.hubcover.instances.InputException;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Method;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.heuristic.InitialIncumbents;
import org.hubcover.models.internal.multiperiod.search.incumbent.IncumbentReport;
import org.hubcover.models.internal.multiperiod.search.incumbent.Incumbents;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.CoveredPaths;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairCover;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SearchTables;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import org.hubcover.models.internal.multiperiod.search.pricing.DesignPrices;
import org.hubcover.solver.spi.WorkerPool;

/**
 * The exact method {@code search}: branch and bound on hub sets and allocations, with dynamic
 * programming over the periods. {@code docs/search.md} explains its steps.
 */
public final class SearchMethod implements Method<MultiPeriodDesign> {
  private final MultiPeriodInstance instance;
  private final long heap;

  public SearchMethod(MultiPeriodInstance instance) {
    this(instance, Runtime.getRuntime().maxMemory());
  }

  SearchMethod(MultiPeriodInstance instance, long heap) {
    this.instance = instance;
    this.heap = heap;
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
  public Front<MultiPeriodDesign> pareto(Run<MultiPeriodDesign> run) {
    int most = run.points().orElse(Integer.MAX_VALUE);
    return search(run, most == 1).spread(most);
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
    HubCosts costs = new HubCosts(instance);
    Incumbents incumbents = new Incumbents(run.window(), bestOnly);
    InitialIncumbents initial = new InitialIncumbents(instance, costs, incumbents);
    initial.addSteps(run.known());
    initial.addTrivialDesignAndBounds();
    IncumbentReport report = new IncumbentReport(instance, run, incumbents);
    try {
      if (!incumbents.cutoffs().isEmpty()) {
        prove(run, costs, incumbents, report);
      }
    } catch (Stop stop) {
      stop.notice().ifPresent(notice -> sayOutOfMemory(run, notice));
    } catch (OutOfMemoryError e) {
      // The steps' estimates can fall short. Their data is garbage now, and the incumbents are
      // whole.
      Stop.forMemory("its next step").notice().ifPresent(notice -> sayOutOfMemory(run, notice));
    }
    report.reportSteps(true);
    return report.front(bestOnly);
  }

  private static void sayOutOfMemory(Run<MultiPeriodDesign> run, String notice) {
    run.listener().onOutOfMemory(List.of());
    run.listener().onNotice(notice);
  }

  private void prove(
      Run<MultiPeriodDesign> run, HubCosts costs, Incumbents incumbents, IncumbentReport report) {
    SearchTables tables = new SearchTables(instance, run.deadline());
    PairCover cover = new PairCover(tables, costs.most[0], run.deadline());
    try (WorkerPool<AllocationSubproblem> workers =
        new WorkerPool<>(
            run.threads(), () -> new AllocationSubproblem(instance, tables, run.deadline()))) {
      SearchContext context =
          new SearchContext(
              tables,
              cover,
              costs,
              new DesignPrices(costs),
              incumbents,
              workers,
              run.deadline(),
              run.listener(),
              heap / 3);
      new FrontSearch(context, () -> report.reportSteps(false)).run();
    }
  }

  private void refuseIfTooLarge(int threads) {
    double n = instance.size();
    double lanes = (CoveredPaths.isSymmetric(instance) ? 1 : 2) * Math.ceil(n / 64);
    double rows = 0;
    for (var period : instance.periods()) {
      // The rows are most at two thirds of the nodes.
      double hubs = Math.max(period.minHubs(), Math.min(period.hubs(), Math.ceil(2 * n / 3)));
      rows = Math.max(rows, (n - hubs + 1) * hubs * hubs);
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
