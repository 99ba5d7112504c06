package org.hubcover.models.internal.multiperiod.search.labeling;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.hubcover.models.internal.multiperiod.search.dominance.FlowStaircase;
import org.hubcover.models.internal.multiperiod.search.dominance.Labels;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;

/**
 * Dynamic programming over the periods, on the candidates' bounds. It removes each candidate that
 * lies on no design that exceeds the cutoff, and gives the others their labels and margins.
 */
final class LabelPass {

  private final SearchContext context;
  private final List<List<CandidateSet>> periods;
  private final IntFunction<DoubleUnaryOperator> flowFrom;

  /** {@code flowFrom} bounds the flow from a period on, given a limit on the whole cost. */
  LabelPass(
      SearchContext context,
      List<List<CandidateSet>> periods,
      IntFunction<DoubleUnaryOperator> flowFrom) {
    this.context = context;
    this.periods = periods;
    this.flowFrom = flowFrom;
  }

  /** Returns the front of the bounds, as far as it exceeds the cutoff. */
  double[] run(FlowStaircase cutoffs) {
    forward(cutoffs);
    backward(cutoffs);
    double[] front = Labels.NONE;
    for (CandidateSet last : periods.get(periods.size() - 1)) {
      front = Labels.merge(front, last.labels, 0);
    }
    return front;
  }

  private void forward(FlowStaircase cutoffs) {
    List<CandidateSet> before = CandidateSet.start(context.costs());
    double[][] labels = {before.get(0).labels};
    long bytes = 0;
    for (int t = 0; t < periods.size(); t++) {
      List<CandidateSet> now = periods.get(t);
      now.removeIf(candidate -> candidate.flow == Double.NEGATIVE_INFINITY);
      // A label is useless if the best that the later periods can add leaves it under the cutoff.
      FlowStaircase arriving = cutoffs.forPart(context.prices().after(t), flowFrom.apply(t));
      FlowStaircase leaving = cutoffs.forPart(0, flowFrom.apply(t + 1));
      labels = Transition.into(context, t, arriving).carry(before, labels, now);
      for (int at = 0; at < labels.length; at++) {
        CandidateSet candidate = now.get(at);
        candidate.labels =
            Labels.exceeding(
                labels[at], candidate.flow, leaving, context.prices().after(t, candidate.hubs));
        bytes += Double.BYTES * (long) candidate.labels.length;
      }
      if (bytes > context.memory()) {
        throw Stop.forMemory("the ways to change hubs between periods");
      }
      now.removeIf(candidate -> candidate.labels.length == 0);
      before = now;
      labels = CandidateSet.labelsOf(now);
    }
  }

  /** Carries the negated cutoffs back as labels, adding the cost and flow of each period passed. */
  private void backward(FlowStaircase cutoffs) {
    double[][] backwardLabels = new double[periods.get(periods.size() - 1).size()][];
    Arrays.fill(backwardLabels, cutoffs.backwardLabels());
    for (int t = periods.size() - 1; t >= 0; t--) {
      List<CandidateSet> now = periods.get(t);
      int kept = 0;
      for (int at = 0; at < backwardLabels.length; at++) {
        double[] extendable = extendable(now.get(at), backwardLabels[at]);
        if (extendable.length > 0) {
          backwardLabels[kept++] = extendable;
        }
      }
      now.removeIf(candidate -> candidate.margin <= 0);
      if (t > 0) {
        backwardLabels =
            Transition.backFrom(context, t)
                .carry(now, Arrays.copyOf(backwardLabels, kept), periods.get(t - 1));
      }
    }
  }

  /**
   * Sets a candidate's margin. Returns the backward labels that one of its own completes, with its
   * flow added.
   */
  private static double[] extendable(CandidateSet candidate, double[] backwardLabels) {
    double[] kept = new double[backwardLabels.length];
    int size = 0;
    candidate.margin = 0;
    for (int at = 0; at < backwardLabels.length; at += 2) {
      double flow = Labels.flowWithin(candidate.labels, -backwardLabels[at]);
      if (flow > -backwardLabels[at + 1]) {
        candidate.margin = Math.max(candidate.margin, flow + backwardLabels[at + 1]);
        kept[size++] = backwardLabels[at];
        kept[size++] = backwardLabels[at + 1] + candidate.flow;
      }
    }
    return Arrays.copyOf(kept, size);
  }
}
