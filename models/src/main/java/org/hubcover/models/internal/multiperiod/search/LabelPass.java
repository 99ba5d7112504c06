package org.hubcover.models.internal.multiperiod.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/**
 * Dynamic programming over the periods, on the candidates' bounds. It removes each candidate that
 * lies on no design that clears the bar, and gives the others their labels and margins.
 */
final class LabelPass {
  private static final Bar NO_BAR =
      new Bar(new double[] {0}, new double[] {Double.NEGATIVE_INFINITY});

  private final Context context;
  private final List<List<Candidate>> periods;
  private final IntFunction<DoubleUnaryOperator> flowFrom;

  /** {@code flowFrom} bounds the flow from a period on, given a limit on the whole cost. */
  LabelPass(
      Context context, List<List<Candidate>> periods, IntFunction<DoubleUnaryOperator> flowFrom) {
    this.context = context;
    this.periods = periods;
    this.flowFrom = flowFrom;
  }

  /** Returns the front of the bounds, as far as it clears the bar. */
  double[] run(Bar bar) {
    forward(bar);
    backward(bar);
    double[] front = Labels.NONE;
    for (Candidate last : periods.get(periods.size() - 1)) {
      front = Labels.merge(front, last.labels, 0);
    }
    return front;
  }

  private void forward(Bar bar) {
    Costs costs = context.costs();
    List<Candidate> before = List.of(new Candidate(new int[0], 0));
    double[][] labels = {{0, 0}};
    long bytes = 0;
    for (int t = 0; t < periods.size(); t++) {
      List<Candidate> now = periods.get(t);
      now.removeIf(candidate -> candidate.flow == Double.NEGATIVE_INFINITY);
      // A label is useless if the best that the later periods can add leaves it under the bar.
      Bar arriving = bar.forPart(costs.forcedAfter(t), flowFrom.apply(t));
      Bar leaving = bar.forPart(costs.forcedAfter(t), flowFrom.apply(t + 1));
      labels =
          new Transition(context, costs.close[t], costs.open[t], arriving)
              .carry(before, labels, now);
      for (int at = 0; at < labels.length; at++) {
        Candidate candidate = now.get(at);
        candidate.labels = Labels.clearing(labels[at], candidate.flow, leaving);
        bytes += Double.BYTES * (long) candidate.labels.length;
      }
      if (bytes > context.memory()) {
        throw Stop.forMemory("the ways to change hubs between periods");
      }
      now.removeIf(candidate -> candidate.labels.length == 0);
      before = now;
      labels = now.stream().map(candidate -> candidate.labels).toArray(double[][]::new);
    }
  }

  /** Carries the bar's corners back as debts, less the cost and flow of the periods passed. */
  private void backward(Bar bar) {
    Costs costs = context.costs();
    double[][] debts = new double[periods.get(periods.size() - 1).size()][];
    Arrays.fill(debts, bar.debts());
    for (int t = periods.size() - 1; t >= 0; t--) {
      List<Candidate> now = periods.get(t);
      int kept = 0;
      for (int at = 0; at < debts.length; at++) {
        double[] payable = payable(now.get(at), debts[at]);
        if (payable.length > 0) {
          debts[kept++] = payable;
        }
      }
      now.removeIf(candidate -> candidate.margin <= 0);
      if (t > 0) {
        debts =
            new Transition(context, costs.open[t], costs.close[t], NO_BAR)
                .carry(now, Arrays.copyOf(debts, kept), periods.get(t - 1));
      }
    }
  }

  /** Sets a candidate's margin. Returns the debts that its labels can pay, with its flow added. */
  private static double[] payable(Candidate candidate, double[] debts) {
    double[] kept = new double[debts.length];
    int size = 0;
    candidate.margin = 0;
    for (int at = 0; at < debts.length; at += 2) {
      double flow = Labels.flowWithin(candidate.labels, -debts[at]);
      if (flow > -debts[at + 1]) {
        candidate.margin = Math.max(candidate.margin, flow + debts[at + 1]);
        kept[size++] = debts[at];
        kept[size++] = debts[at + 1] + candidate.flow;
      }
    }
    return Arrays.copyOf(kept, size);
  }
}
