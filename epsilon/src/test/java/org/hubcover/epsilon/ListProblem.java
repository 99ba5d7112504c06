package org.hubcover.epsilon;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcover.solver.Deadline;

/** A problem whose designs are listed. Among ties, each stage returns the least helpful. */
class ListProblem implements BiObjectiveProblem<Integer> {
  final List<Point<Integer>> designs;
  int solves;

  /** Takes the values as first, second, first, second and so on. */
  ListProblem(double... values) {
    designs =
        IntStream.range(0, values.length / 2)
            .mapToObj(i -> Point.of(values[2 * i], values[2 * i + 1], i))
            .toList();
  }

  @Override
  public Outcome<Integer> minimizeFirst(double secondLimit, Deadline deadline) {
    return best(Point::first, Point::second, secondLimit);
  }

  @Override
  public Outcome<Integer> minimizeSecond(
      double firstLimit, Point<Integer> start, Deadline deadline) {
    return best(Point::second, Point::first, firstLimit);
  }

  /** Returns the non-dominated designs' values, by comparing every pair. */
  List<List<Double>> front() {
    return values(
        designs.stream()
            .filter(p -> designs.stream().noneMatch(q -> dominates(q, p)))
            .sorted(Comparator.comparingDouble(Point::first))
            .toList());
  }

  static <D> List<List<Double>> values(List<Point<D>> points) {
    return points.stream().map(p -> List.of(p.first() + 0.0, p.second() + 0.0)).distinct().toList();
  }

  private static boolean dominates(Point<Integer> a, Point<Integer> b) {
    return a.first() <= b.first()
        && a.second() <= b.second()
        && (a.first() < b.first() || a.second() < b.second());
  }

  private Outcome<Integer> best(
      ToDoubleFunction<Point<Integer>> goal, ToDoubleFunction<Point<Integer>> other, double limit) {
    solves++;
    return designs.stream()
        .filter(p -> other.applyAsDouble(p) <= limit)
        .min(Comparator.comparingDouble(goal).thenComparingDouble(p -> -other.applyAsDouble(p)))
        .map(p -> Outcome.optimal(p, goal.applyAsDouble(p)))
        .orElse(Outcome.infeasible());
  }
}
