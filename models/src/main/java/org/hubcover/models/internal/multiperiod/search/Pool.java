package org.hubcover.models.internal.multiperiod.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/**
 * Finds the best designs that can be made of each period's candidates. Each round drops those whose
 * bounds cannot clear the bar, and evaluates the most promising of the others exactly.
 */
final class Pool {
  /** Limits the paths of a round times the candidates that each is traced through. */
  private static final int TRACING_WORK = 4_000_000;

  private static final int LEAST_EVALUATED = 64;

  private record Slot(int period, Candidate candidate) {}

  private final Context context;
  private final List<List<Candidate>> periods;
  private final LabelPass pass;
  private final Map<Candidate, Layout> layouts = new HashMap<>();

  Pool(Context context, List<List<Candidate>> periods, IntFunction<DoubleUnaryOperator> flowFrom) {
    this.context = context;
    this.periods = periods;
    pass = new LabelPass(context, periods, flowFrom);
  }

  /** Plays one round. Returns the front of the bounds, or no labels once the archive has it all. */
  double[] round() {
    double[] front = pass.run(context.archive().bar());
    List<Slot> unsure = new ArrayList<>();
    int size = 1;
    for (int t = 0; t < periods.size(); t++) {
      for (Candidate candidate : periods.get(t)) {
        size++;
        if (!candidate.exact) {
          unsure.add(new Slot(t, candidate));
        }
      }
    }
    int stride = unsure.isEmpty() ? 1 : 1 + (int) (front.length / 2L * size / TRACING_WORK);
    List<Candidate[]> paths = new ArrayList<>();
    for (int at = front.length - 2; at >= 0; at -= 2 * stride) {
      paths.add(trace(front[at]));
    }
    evaluate(unsure);
    offer(paths);
    return unsure.isEmpty() ? Labels.NONE : front;
  }

  /** Returns the candidates of the design with the highest bound within a cost. */
  private Candidate[] trace(double cost) {
    Costs costs = context.costs();
    Candidate[] path = new Candidate[periods.size()];
    double slack = cost * 1e-14;
    double budget = cost;
    for (int t = path.length - 1; t >= 0; t--) {
      Stop.at(context.deadline());
      double most = Double.NEGATIVE_INFINITY;
      double paid = 0;
      for (Candidate candidate : periods.get(t)) {
        double change =
            t == path.length - 1
                ? 0
                : Costs.change(
                    candidate.hubs, path[t + 1].hubs, costs.close[t + 1], costs.open[t + 1]);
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
  private void evaluate(List<Slot> unsure) {
    int[] order =
        Order.ascending(unsure.stream().mapToDouble(slot -> -slot.candidate().margin).toArray());
    context
        .workers()
        .run(
            Math.min(order.length, LEAST_EVALUATED + order.length / 3),
            (appraiser, task) -> {
              Slot slot = unsure.get(order[task]);
              Candidate candidate = slot.candidate();
              double need = candidate.flow - candidate.margin;
              Layout layout = appraiser.best(slot.period(), candidate.hubs, need, Appraiser.EXACT);
              candidate.flow = layout == null ? Double.NEGATIVE_INFINITY : layout.flow();
              candidate.exact = true;
            });
  }

  private void offer(List<Candidate[]> paths) {
    Map<Candidate, Integer> seen = new HashMap<>();
    List<Slot> missing = new ArrayList<>();
    for (Candidate[] path : paths) {
      for (int t = 0; t < path.length; t++) {
        if (!layouts.containsKey(path[t]) && seen.put(path[t], t) == null) {
          missing.add(new Slot(t, path[t]));
        }
      }
    }
    Layout[] solved = new Layout[missing.size()];
    context
        .workers()
        .run(
            solved.length,
            (appraiser, task) ->
                solved[task] =
                    appraiser.best(missing.get(task).period(), missing.get(task).candidate().hubs));
    for (int task = 0; task < solved.length; task++) {
      Candidate candidate = missing.get(task).candidate();
      candidate.flow = solved[task].flow();
      candidate.exact = true;
      layouts.put(candidate, solved[task]);
    }
    for (Candidate[] path : paths) {
      Layout[] design = Arrays.stream(path).map(layouts::get).toArray(Layout[]::new);
      context.archive().offer(Design.of(design, context.costs()));
    }
  }
}
