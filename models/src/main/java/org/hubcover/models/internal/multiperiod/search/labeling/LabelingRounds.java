package org.hubcover.models.internal.multiperiod.search.labeling;

import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.allocation.PeriodLayout;
import org.hubcover.models.internal.multiperiod.search.dominance.Labels;
import org.hubcover.models.internal.multiperiod.search.incumbent.EvaluatedDesign;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Order;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best designs that can be made of each period's candidates. Each round drops those whose
 * bounds cannot exceed the cutoff, and evaluates the most promising of the others exactly.
 */
public final class LabelingRounds {
  /** Limits the paths of a round times the candidates that each is traced through. */
  private static final int TRACING_WORK = 4_000_000;

  private static final int LEAST_EVALUATED = 64;

  private record Slot(int period, CandidateSet candidate) {}

  private final SearchContext context;
  private final List<List<CandidateSet>> periods;
  private final LabelPass pass;
  private final Map<CandidateSet, PeriodLayout> layouts = new HashMap<>();

  public LabelingRounds(
      SearchContext context,
      List<List<CandidateSet>> periods,
      IntFunction<DoubleUnaryOperator> flowFrom) {
    this.context = context;
    this.periods = periods;
    pass = new LabelPass(context, periods, flowFrom);
  }

  /**
   * Runs one round. Returns the front of the bounds, or no labels once the incumbents attain it.
   */
  public double[] round() {
    double[] front = pass.run(context.incumbents().cutoffs());
    // The pass has dropped these candidates for good.
    layouts.keySet().removeIf(candidate -> candidate.labels.length == 0 || candidate.margin <= 0);
    List<Slot> inexact = new ArrayList<>();
    int size = 1;
    for (int t = 0; t < periods.size(); t++) {
      for (CandidateSet candidate : periods.get(t)) {
        size++;
        if (!candidate.exact) {
          inexact.add(new Slot(t, candidate));
        }
      }
    }
    int stride = inexact.isEmpty() ? 1 : 1 + (int) (front.length / 2L * size / TRACING_WORK);
    List<CandidateSet[]> paths = new ArrayList<>();
    for (int at = front.length - 2; at >= 0; at -= 2 * stride) {
      paths.add(trace(front[at]));
    }
    evaluate(inexact);
    offer(paths);
    return inexact.isEmpty() ? Labels.NONE : front;
  }

  /** Returns the candidates of the design with the highest bound within a cost. */
  private CandidateSet[] trace(double cost) {
    HubCosts costs = context.costs();
    CandidateSet[] path = new CandidateSet[periods.size()];
    double slack = cost * SHORT_SUM_ROUNDING;
    double budget = cost;
    for (int t = path.length - 1; t >= 0; t--) {
      Stop.at(context.deadline());
      double most = Double.NEGATIVE_INFINITY;
      double paid = 0;
      for (CandidateSet candidate : periods.get(t)) {
        double change =
            t == path.length - 1 ? 0 : costs.step(t + 1, candidate.hubs, path[t + 1].hubs);
        double flow = Labels.flowWithin(candidate.labels, budget - change + slack);
        if (flow > most || path[t] == null) {
          most = flow;
          paid = change;
          path[t] = candidate;
        }
      }
      budget -= paid;
    }
    return path;
  }

  /** Evaluates the third with the widest margins, each only as far as its margin allows. */
  private void evaluate(List<Slot> inexact) {
    int[] order =
        Order.ascending(inexact.stream().mapToDouble(slot -> -slot.candidate().margin).toArray());
    context
        .workers()
        .run(
            Math.min(order.length, LEAST_EVALUATED + order.length / 3),
            (subproblem, task) -> {
              Slot slot = inexact.get(order[task]);
              CandidateSet candidate = slot.candidate();
              double cutoff = candidate.flow - candidate.margin;
              PeriodLayout layout =
                  subproblem.best(
                      slot.period(), candidate.hubs, cutoff, AllocationSubproblem.EXACT);
              candidate.flow = layout == null ? Double.NEGATIVE_INFINITY : layout.flow();
              candidate.exact = true;
            });
  }

  private void offer(List<CandidateSet[]> paths) {
    Map<CandidateSet, Integer> seen = new HashMap<>();
    List<Slot> missing = new ArrayList<>();
    for (CandidateSet[] path : paths) {
      for (int t = 0; t < path.length; t++) {
        if (!layouts.containsKey(path[t]) && seen.put(path[t], t) == null) {
          missing.add(new Slot(t, path[t]));
        }
      }
    }
    @Nullable PeriodLayout[] solved = new PeriodLayout[missing.size()];
    context
        .workers()
        .run(
            solved.length,
            (subproblem, task) ->
                solved[task] =
                    subproblem.best(
                        missing.get(task).period(), missing.get(task).candidate().hubs));
    for (int task = 0; task < solved.length; task++) {
      CandidateSet candidate = missing.get(task).candidate();
      candidate.exact = true;
      if (solved[task] == null) {
        candidate.flow = Double.NEGATIVE_INFINITY;
      } else {
        candidate.flow = solved[task].flow();
        layouts.put(candidate, solved[task]);
      }
    }
    for (CandidateSet[] path : paths) {
      if (Arrays.stream(path).allMatch(layouts::containsKey)) {
        PeriodLayout[] design = Arrays.stream(path).map(layouts::get).toArray(PeriodLayout[]::new);
        context.incumbents().offer(EvaluatedDesign.of(design, context.costs()));
      }
    }
  }
}
