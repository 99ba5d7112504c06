package org.hubcover.models.internal.hierarchical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hubcover.models.internal.layouts.Relaxation;
import org.hubcover.models.internal.layouts.Site;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Variable;
import org.jspecify.annotations.Nullable;

/** The paper's x(i, j, l): node i is at hub j, which is under central hub l. */
final class TreeVariables {
  /** One x(i, j, l). */
  record Place(int node, int hub, int central, Variable x) {}

  final int[] hubs;
  final int[] centrals;
  private final List<List<Place>> byNode = new ArrayList<>();
  private final @Nullable Variable[][][] variables;

  /** Makes no variable for a place that a node may not use, or where its round trip is late. */
  TreeVariables(
      Hierarchy data,
      LinearModel model,
      double latest,
      Predicate<Site> allowed,
      Deadline deadline) {
    hubs = hubs(data, allowed);
    centrals = centrals(data, allowed);
    variables = new Variable[data.nodes][data.nodes][];
    for (int i = 0; i < data.nodes; i++) {
      Relaxation.checkTime(deadline);
      Arrays.fill(variables[i], new Variable[0]);
      List<Place> places = new ArrayList<>();
      for (int j : hubs) {
        variables[i][j] = new Variable[data.nodes];
        for (int l : centrals) {
          if (allowed.test(new Site(j, l))
              && data.rules.allows(i, j)
              && data.roundTrip(i, j, l) <= latest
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

  static int[] hubs(Hierarchy data, Predicate<Site> allowed) {
    return Arrays.stream(data.hubSites)
        .filter(j -> Arrays.stream(data.centralSites).anyMatch(l -> allowed.test(new Site(j, l))))
        .toArray();
  }

  static int[] centrals(Hierarchy data, Predicate<Site> allowed) {
    return Arrays.stream(data.centralSites).filter(l -> allowed.test(new Site(l, l))).toArray();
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
