package org.hubcover.models.internal.hierarchical;

import java.util.Arrays;
import org.hubcover.models.internal.hierarchical.TreeVariables.Place;
import org.hubcover.models.internal.layouts.Relaxation;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Variable;

/**
 * The cost above the hubs, by variables for each pair of nodes, as in Skorin-Kapov, Skorin-Kapov
 * and O'Kelly (1996). All flow is charged for the central level, and two nodes of one hub get that
 * back. The model is larger than the paper's, but every variable is 0 or 1.
 */
final class PairRouting {
  private final Hierarchy data;
  private final LinearModel model;
  private final TreeVariables x;
  private final boolean whole;
  private final Deadline deadline;
  private final Expression cost = new Expression();

  PairRouting(
      Hierarchy data, LinearModel model, TreeVariables x, boolean whole, Deadline deadline) {
    this.data = data;
    this.model = model;
    this.x = x;
    this.whole = whole;
    this.deadline = deadline;
  }

  /** Adds the variables and rows, and returns the second and third terms of (1). */
  Expression cost() {
    for (int i = 0; i < data.nodes; i++) {
      double own = data.flow[i][i];
      for (Place at : x.of(i)) {
        cost.add((data.sent[i] - own) * up(at) + (data.received[i] - own) * down(at), at.x());
      }
      for (int r = 0; r < i; r++) {
        Relaxation.checkTime(deadline);
        if (data.flow[i][r] + data.flow[r][i] > 0) {
          sameHub(i, r, centralPair(i, r));
        }
      }
    }
    return cost;
  }

  /** Picks the two nodes' central hubs. Returns, for each, whether it has them both. */
  private Expression[] centralPair(int i, int r) {
    Expression[] first = new Expression[data.nodes];
    Expression[] second = new Expression[data.nodes];
    Expression[] both = new Expression[data.nodes];
    Arrays.setAll(first, l -> x.under(i, l));
    Arrays.setAll(second, l -> x.under(r, l));
    for (int k : x.centrals) {
      for (int l : x.centrals) {
        if (k == l || data.instance.centralHubs() > 1) {
          Variable pair = indicator("c_" + i + "_" + r + "_" + k + "_" + l);
          cost.add(data.flow[i][r] * across(k, l) + data.flow[r][i] * across(l, k), pair);
          first[k].add(-1, pair);
          second[l].add(-1, pair);
          both[k] = k == l ? new Expression().add(pair) : both[k];
        }
      }
    }
    for (int l : x.centrals) {
      model.equalTo("first_" + i + "_" + r + "_" + l, first[l], 0);
      model.equalTo("second_" + i + "_" + r + "_" + l, second[l], 0);
    }
    return both;
  }

  private void sameHub(int i, int r, Expression[] both) {
    for (Place at : x.of(i)) {
      double skipped = up(at) + across(at.central(), at.central()) + down(at);
      Expression other = x.x(r, at.hub(), at.central());
      if (skipped > 0 && other.size() > 0) {
        String name = "s_" + r + "_" + at.x().name();
        Variable same = indicator(name);
        cost.add(-(data.flow[i][r] + data.flow[r][i]) * skipped, same);
        model.atLeast("first_" + name, new Expression().add(at.x()).add(-1, same), 0);
        model.atLeast("second_" + name, other.add(-1, same), 0);
        both[at.central()].add(-1, same);
      }
    }
    for (int l : x.centrals) {
      model.atLeast("same_" + i + "_" + r + "_" + l, both[l], 0);
    }
  }

  private Variable indicator(String name) {
    return whole ? model.addBinary(name) : model.addContinuous(name, 0, 1);
  }

  private double up(Place at) {
    return data.instance.alphaHub() * data.distance[at.hub()][at.central()];
  }

  private double down(Place at) {
    return data.instance.alphaHub() * data.distance[at.central()][at.hub()];
  }

  private double across(int from, int to) {
    return data.instance.alphaCentral() * data.distance[from][to];
  }
}
