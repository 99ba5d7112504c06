package org.hubcover.models.internal.multiperiod.search;

import static org.hubcover.epsilon.Tolerance.ROUNDING;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.hubcover.models.internal.multiperiod.CheapestPlan;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.heuristic.InitialIncumbents;
import org.hubcover.models.internal.multiperiod.search.incumbent.BranchingWork;
import org.hubcover.models.internal.multiperiod.search.incumbent.Covers;
import org.hubcover.models.internal.multiperiod.search.incumbent.EvaluatedDesign;
import org.hubcover.models.internal.multiperiod.search.incumbent.IncumbentReport;
import org.hubcover.models.internal.multiperiod.search.incumbent.Incumbents;
import org.hubcover.models.internal.multiperiod.search.incumbent.ProofGoal;
import org.hubcover.models.internal.multiperiod.search.incumbent.ScanJournal;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SearchTables;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import org.hubcover.models.internal.multiperiod.search.pricing.DesignPrices;
import org.hubcover.solver.spi.WorkerPool;

/**
 * One call of the search: it works out the goal, sets the search going, and keeps what a stop
 * leaves.
 */
final class PlanSearch {
  /**
   * Early gaps cost a few hundred thousand splits, which shows only in a search of this many times
   * the sets of a long one.
   */
  private static final int LONGER_FOR_EARLY_GAPS = 50;

  private static final int CROWDS_IN_A_LONG_SEARCH = 1000;

  private final MultiPeriodInstance instance;
  private final Run<MultiPeriodDesign> run;
  private final long memory;
  private final double longSearch;
  private final HubCosts costs;
  private final CheapestPlan cheapest;
  private final Incumbents incumbents;
  private final IncumbentReport report;
  private final ScanJournal journal;
  private ProofGoal goal;

  PlanSearch(
      MultiPeriodInstance instance,
      Run<MultiPeriodDesign> run,
      boolean bestOnly,
      long memory,
      double longSearch) {
    this.instance = instance;
    this.run = run;
    this.memory = memory;
    this.longSearch = longSearch;
    costs = new HubCosts(instance);
    cheapest = CheapestPlan.of(instance);
    goal =
        new ProofGoal(
            bestOnly ? List.of(run.window().ceiling()) : List.of(),
            run.parts() > 1 ? 0 : run.gap());
    incumbents = new Incumbents(run.window(), goal.withGap(0));
    journal = new ScanJournal(run);
    report = new IncumbentReport(instance, run, incumbents);
  }

  Front<MultiPeriodDesign> front() {
    InitialIncumbents initial = new InitialIncumbents(instance, costs, incumbents);
    // All parts of a split search must start alike.
    List<Step<MultiPeriodDesign>> known = run.parts() > 1 ? List.of() : run.known();
    int atStart = Math.min(known.size(), journal.stepsAtStart());
    initial.addSteps(known.subList(0, atStart));
    initial.addTrivialDesignAndBounds(cheapest.total());
    try {
      if (!incumbents.cutoffs().isEmpty()) {
        search();
      }
    } catch (Stop stop) {
      stop.notice().ifPresent(this::sayOutOfMemory);
    } catch (OutOfMemoryError e) {
      // The steps' estimates can fall short. Their data is garbage now, and the incumbents are
      // whole.
      Stop.forMemory("its next step").notice().ifPresent(this::sayOutOfMemory);
    }
    journal.tell();
    initial.addSteps(known.subList(atStart, known.size()));
    report.reportSteps(true);
    return report.front(goal);
  }

  private void search() {
    SearchTables tables = new SearchTables(instance, run.deadline());
    try (WorkerPool<AllocationSubproblem> workers =
        new WorkerPool<>(
            run.threads(), () -> new AllocationSubproblem(instance, tables, run.deadline()))) {
      Covers covers =
          new Covers(
              tables,
              costs.most[0],
              memory / 2,
              new BranchingWork((long) (longSearch / CROWDS_IN_A_LONG_SEARCH)),
              workers,
              run.deadline());
      FrontSearch search =
          new FrontSearch(
              new SearchContext(
                  tables,
                  covers,
                  costs,
                  new DesignPrices(costs, cheapest),
                  incumbents,
                  workers,
                  run.deadline(),
                  run.listener(),
                  journal,
                  memory),
              () -> report.reportSteps(false));
      search.start();
      if (run.parts() > 1) {
        search.doPart(run.part(), run.parts());
        return;
      }
      double sets = costs.mostSets();
      if (sets >= longSearch * LONGER_FOR_EARLY_GAPS) {
        search.boundRoughly(goal, sets);
      }
      int wanted = run.points().orElse(Integer.MAX_VALUE);
      if (sets >= longSearch && maySample(wanted)) {
        ProofGoal sample = new ProofGoal(spreadBudgets(wanted), 0);
        search.reach(sample);
        // Two budgets can come to one point, and the front may have no more.
        if (incumbents.designs().stream().filter(incumbents::isProven).count() >= wanted
            && incumbents.designs().size() > wanted) {
          goal = sample;
          return;
        }
      }
      search.reach(goal);
    }
  }

  private boolean maySample(int points) {
    return goal.equals(ProofGoal.FRONT)
        && run.window().floor() == Double.NEGATIVE_INFINITY
        && incumbents.designs().size() > points;
  }

  /**
   * Returns the costs of some incumbents that are spread over the front, with the ceiling for the
   * dearest.
   */
  private List<Double> spreadBudgets(int count) {
    List<Point<EvaluatedDesign>> points =
        incumbents.designs().stream()
            .map(design -> Point.of(-design.flow(), design.cost(), design))
            .toList();
    return DoubleStream.concat(
            Front.of(points, Front.Ending.PARTIAL).spread(count).points().stream()
                .skip(1)
                .mapToDouble(
                    point -> Math.min(run.window().ceiling(), ROUNDING.above(point.second()))),
            DoubleStream.of(run.window().ceiling()))
        .sorted()
        .boxed()
        .toList();
  }

  private void sayOutOfMemory(String notice) {
    run.listener().onOutOfMemory(List.of());
    run.listener().onNotice(notice);
  }
}
