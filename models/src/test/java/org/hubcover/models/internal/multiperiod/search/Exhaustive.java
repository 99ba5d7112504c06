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
import org.hubcover.instances.Node;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Limits;
import org.hubcover.models.internal.multiperiod.MultiPeriodEvaluator;
import org.hubcover.models.internal.multiperiod.MultiPeriodOracle;
import org.hubcover.models.spi.SiteJudge;

/** Answers with no pruning: every allocation, and every two hub sets of neighbouring periods. */
final class Exhaustive {
  private Exhaustive() {}

  static List<Point<Integer>> front(MultiPeriodInstance instance) {
    List<Map<List<Integer>, Double>> worth = new ArrayList<>();
    MultiPeriodEvaluator evaluator = new MultiPeriodEvaluator(instance);
    if (!instance.equals(plain(instance))) {
      for (int t = 0; t < instance.periods().size(); t++) {
        worth.add(new HashMap<>());
        for (org.hubcover.models.Allocation best :
            MultiPeriodOracle.bestOfEachHubSet(instance, t)) {
          worth
              .get(t)
              .put(
                  IntStream.of(best.hubs()).boxed().toList(),
                  evaluator.coveredFlow(instance.periods().get(t).flow(), best));
        }
      }
      return front(
          instance,
          (t, hubs) ->
              worth
                  .get(t)
                  .getOrDefault(IntStream.of(hubs).boxed().toList(), Double.NEGATIVE_INFINITY));
    }
    int[] all = IntStream.range(0, instance.size()).toArray();
    return front(instance, (t, hubs) -> flow(instance, t, hubs, all));
  }

  private static MultiPeriodInstance plain(MultiPeriodInstance instance) {
    return RandomInstances.instance(
        instance.name(),
        instance.distance(),
        instance.alpha(),
        instance.radius(),
        instance.allocation(),
        instance.periods().stream()
            .map(
                period ->
                    new Period(period.hubs(), period.flow(), period.openCost(), period.closeCost()))
            .toList());
  }

  /** Returns the front, given what a hub set is worth in a period. */
  static List<Point<Integer>> front(
      MultiPeriodInstance instance, ToDoubleBiFunction<Integer, int[]> worth) {
    int n = instance.size();
    List<String> names = instance.nodes().stream().map(Node::name).toList();
    Map<Integer, List<Point<Integer>>> reached =
        Map.of(
            IntStream.range(0, n)
                .map(k -> instance.existingHubs().contains(names.get(k)) ? 1 << k : 0)
                .sum(),
            List.of(Point.of(0, 0, 0)));
    for (int t = 0; t < instance.periods().size(); t++) {
      Period period = instance.periods().get(t);
      SiteJudge judge = new SiteJudge(instance.nodes(), instance.siteRulesByPeriod().get(t));
      Map<Integer, List<Point<Integer>>> next = new HashMap<>();
      for (int mask = 1; mask < 1 << n; mask++) {
        int set = mask;
        int[] hubs = IntStream.range(0, n).filter(k -> (set >> k & 1) == 1).toArray();
        boolean admitted =
            hubs.length >= period.minHubs()
                && hubs.length <= period.hubs()
                && judge.violations(IntStream.of(hubs).mapToObj(names::get).toList()).isEmpty();
        double flow = admitted ? worth.applyAsDouble(t, hubs) : Double.NEGATIVE_INFINITY;
        if (flow > Double.NEGATIVE_INFINITY) {
          List<Point<Integer>> ways = new ArrayList<>();
          reached.forEach(
              (before, points) -> {
                double cost = change(period, n, before, set);
                if (!Limits.meets(cost, period.budget().orElse(Double.POSITIVE_INFINITY))) {
                  return;
                }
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
    return cost
        + IntStream.range(0, n).mapToDouble(k -> (after >> k & 1) * period.operatingCost(k)).sum();
  }
}
