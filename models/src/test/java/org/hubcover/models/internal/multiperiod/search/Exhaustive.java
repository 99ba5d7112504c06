package org.hubcover.models.internal.multiperiod.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Limits;

/** Answers with no pruning: every allocation, and every two hub sets of neighbouring periods. */
final class Exhaustive {
  private Exhaustive() {}

  static List<Point<Integer>> front(MultiPeriodInstance instance) {
    int[] all = IntStream.range(0, instance.size()).toArray();
    return front(instance, (t, hubs) -> flow(instance, t, hubs, all));
  }

  /** Returns the front, given what a hub set is worth in a period. */
  static List<Point<Integer>> front(
      MultiPeriodInstance instance, ToDoubleBiFunction<Integer, int[]> worth) {
    int n = instance.size();
    Map<Integer, List<Point<Integer>>> reached = Map.of(0, List.of(Point.of(0, 0, 0)));
    for (int t = 0; t < instance.periods().size(); t++) {
      Period period = instance.periods().get(t);
      Map<Integer, List<Point<Integer>>> next = new HashMap<>();
      for (int mask = 1; mask < 1 << n; mask++) {
        int set = mask;
        if (Integer.bitCount(set) == period.hubs()) {
          double flow =
              worth.applyAsDouble(
                  t, IntStream.range(0, n).filter(k -> (set >> k & 1) == 1).toArray());
          List<Point<Integer>> ways = new ArrayList<>();
          reached.forEach(
              (before, points) -> {
                double cost = change(period, n, before, set);
                points.forEach(
                    way -> ways.add(Point.of(way.first() - flow, way.second() + cost, set)));
              });
          next.put(set, Front.of(ways, Front.Ending.COMPLETE).points());
        }
      }
      reached = next;
    }
    return Front.of(reached.values().stream().flatMap(List::stream).toList(), Front.Ending.COMPLETE)
        .points();
  }

  /** Returns the most flow that some hubs cover among some nodes, which include them. */
  static double flow(MultiPeriodInstance instance, int t, int[] hubs, int[] nodes) {
    int[][] choices = new int[instance.size()][];
    Arrays.fill(choices, hubs);
    if (instance.allocation() == Allocation.MULTIPLE) {
      return covered(instance, t, nodes, choices);
    }
    int[] spokes =
        IntStream.of(nodes).filter(i -> IntStream.of(hubs).noneMatch(k -> k == i)).toArray();
    IntStream.of(hubs).forEach(hub -> choices[hub] = new int[] {hub});
    double most = 0;
    for (int code = (int) Math.pow(hubs.length, spokes.length) - 1; code >= 0; code--) {
      int digits = code;
      for (int spoke : spokes) {
        choices[spoke] = choices[hubs[digits % hubs.length]];
        digits /= hubs.length;
      }
      most = Math.max(most, covered(instance, t, nodes, choices));
    }
    return most;
  }

  private static double covered(MultiPeriodInstance instance, int t, int[] nodes, int[][] choices) {
    Matrix d = instance.distance();
    Matrix flow = instance.periods().get(t).flow();
    double sum = 0;
    for (int i : nodes) {
      for (int j : nodes) {
        boolean covered = false;
        for (int a : choices[i]) {
          for (int b : choices[j]) {
            covered |=
                Limits.meets(
                    d.get(i, a) + instance.alpha() * d.get(a, b) + d.get(b, j), instance.radius());
          }
        }
        sum += covered && i != j ? flow.get(i, j) : 0;
      }
    }
    return sum;
  }

  private static double change(Period period, int n, int before, int after) {
    double cost = 0;
    for (int k = 0; k < n; k++) {
      cost += ((after & ~before) >> k & 1) * period.openCost().get(k);
      cost += ((before & ~after) >> k & 1) * period.closeCost().get(k);
    }
    return cost;
  }
}
