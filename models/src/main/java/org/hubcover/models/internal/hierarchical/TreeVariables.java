package org.hubcover.models.internal.hierarchical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hubcover.models.internal.RelaxationLoop;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Variable;
import org.jspecify.annotations.Nullable;

/** The paper's x(i, j, l): node i is at hub j, which is under central hub l. */
final class TreeVariables {
  /** One x(i, j, l). */
  record Place(int node, int hub, int central, Variable x) {}

  private final List<List<Place>> byNode = new ArrayList<>();
  private final @Nullable Variable[][][] variables;

  /** Makes no variable for a place from which the node's own round trip is late. */
  TreeVariables(Hierarchy data, LinearModel model, double latest, Deadline deadline) {
    variables = new Variable[data.nodes][data.nodes][];
    for (int i = 0; i < data.nodes; i++) {
      RelaxationLoop.checkTime(deadline);
      Arrays.fill(variables[i], new Variable[0]);
      List<Place> places = new ArrayList<>();
      for (int j : data.hubSites) {
        variables[i][j] = new Variable[data.nodes];
        for (int l : data.centralSites) {
          if (data.roundTrip(i, j, l) <= latest
              && data.roundTrip(j, j, l) <= latest
              && data.roundTrip(l, l, l) <= latest) {
            Variable x = model.addBinary("x_" + i + "_" + j + "_" + l);
            variables[i][j][l] = x;
            places.add(new Place(i, j, l, x));
          }
        }
      }
      byNode.add(places);
    }
  }

  List<Place> of(int node) {
    return byNode.get(node);
  }

  List<Place> all() {
    return byNode.stream().flatMap(List::stream).toList();
  }

  /** Returns x(i, j, l), or zero if there is no such place. */
  Expression x(int node, int hub, int central) {
    Variable x = variables[node][hub].length == 0 ? null : variables[node][hub][central];
    return x == null ? new Expression() : new Expression().add(x);
  }

  /** Returns whether a node is in any of some places. */
  Expression any(int node, Predicate<Place> wanted) {
    return sum(node, place -> wanted.test(place) ? 1 : 0);
  }

  Expression sum(int node, ToDoubleFunction<Place> coefficient) {
    Expression sum = new Expression();
    for (Place place : of(node)) {
      double value = coefficient.applyAsDouble(place);
      if (value != 0) {
        sum.add(value, place.x);
      }
    }
    return sum;
  }

  /** Returns whether a node is under a central hub. */
  Expression under(int node, int central) {
    return any(node, place -> place.central == central);
  }
}
