package org.hubcover.engine.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Resolution;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Objective;
import org.hubcover.models.Problem;
import org.hubcover.solver.spi.Tolerances;

/** Holds claimed points against the plain evaluator, and against each other. */
public final class Audit {
  public static final Tolerance BETWEEN_METHODS =
      new Tolerance(Tolerances.RELAXATION_GAP, Tolerances.RELAXATION_GAP);

  private static final Tolerance TEN_DIGITS =
      new Tolerance(Tolerances.TEN_DIGITS, Tolerances.TEN_DIGITS / 2);

  private Audit() {}

  /**
   * Returns a method's point with the evaluator's values.
   *
   * @throws IllegalStateException if the evaluator disagrees with the method
   */
  public static <D> Point<D> recomputed(Problem<D> problem, Point<D> point) {
    Evaluation evaluation = problem.evaluate(point.design());
    List<String> faults = faults(problem, point, evaluation);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("A design fails its check: " + String.join("; ", faults));
    }
    return evaluation.point(point.design()).withProven(point.proven());
  }

  /** Returns a method's front with the evaluator's values, and without what they show dominated. */
  public static <D> Front<D> recomputed(Problem<D> problem, Heading heading, Front<D> front) {
    List<Point<D>> points =
        front.points().stream().map(point -> recomputed(problem, point)).toList();
    // Segments keep their own values, which passed the check, so that ends which meet stay equal.
    return front.hasSegments()
        ? front
        : Front.of(points, front.ending(), heading.tolerance(front.resolution()))
            .withBounds(front.bounds())
            .withResolution(front.resolution());
  }

  /** Returns what is wrong with a whole result. */
  public static List<String> faults(Problem<?> problem, Answer<?> answer) {
    Heading heading = answer.heading();
    if (!heading.model().equals(problem.model())) {
      return List.of("it is of the " + heading.model() + " model, not " + problem.model());
    }
    List<Point<Map<String, Object>>> points = answer.described().front().points();
    Tolerance tolerance = heading.tolerance(answer.front().resolution());
    SegmentAudit segments =
        points.stream().anyMatch(point -> point.joined() || point.open())
            ? new SegmentAudit(points, answer.complete())
            : null;
    List<String> faults = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      Point<Map<String, Object>> point = points.get(index);
      String place = "point " + (index + 1) + ": ";
      faultsOfSaved(problem, point).forEach(fault -> faults.add(place + fault));
      if (point.second() > heading.ceiling(problem)) {
        faults.add(place + "its " + heading.second().name() + " breaks the result's limit");
      }
      if (segments != null) {
        segments.faults(problem, index).forEach(fault -> faults.add(place + fault));
        continue;
      }
      for (int other = 0; other < points.size(); other++) {
        boolean repeats = covers(point, points.get(other), tolerance);
        if (covers(points.get(other), point, tolerance) && (!repeats || other < index)) {
          faults.add(
              place + (repeats ? "it repeats" : "it is dominated by") + " point " + (other + 1));
          break;
        }
      }
    }
    faults.addAll(answer.gapAudit().faults(answer.front()));
    return faults;
  }

  /** Returns what is wrong with a saved point, whose design may not even be one of the problem. */
  public static <D> List<String> faultsOfSaved(
      Problem<D> problem, Point<Map<String, Object>> saved) {
    try {
      Point<D> point = restore(problem, saved);
      return faults(problem, point, problem.evaluate(point.design()));
    } catch (InputException e) {
      return List.of(e.getMessage());
    }
  }

  public static <D> Point<D> restore(Problem<D> problem, Point<Map<String, Object>> saved) {
    return saved.withDesign(problem.restore(saved.design()));
  }

  /** Returns whether an exact method's front says that a point cannot exist. */
  public static boolean rulesOut(Front<?> proof, Point<?> found) {
    // Errs towards agreement, as a solver resolves values only so finely.
    Predicate<Point<?>> explains = own -> covers(own, found, Tolerance.SOLVER);
    Predicate<Point<?>> isBeaten =
        own ->
            found.first() <= own.first() && found.second() <= own.second() && !explains.test(own);
    return (proof.complete() && !reaches(proof, found))
        || proof.points().stream().filter(Point::proven).anyMatch(isBeaten);
  }

  /** Returns whether a point or a segment of a front is as good as a point, for a solver. */
  static boolean reaches(Front<?> front, Point<?> point) {
    Resolution by =
        front.resolution().filter(any -> front.hasSegments()).orElse(new Resolution(0, 0));
    return front.bestFirstWithin(Tolerance.SOLVER.above(point.second()) + by.second())
        <= Tolerance.SOLVER.above(point.first()) + by.first();
  }

  /** Returns whether one point is as good as another in both objectives. */
  static boolean covers(Point<?> point, Point<?> other, Tolerance tolerance) {
    return point.first() <= tolerance.above(other.first())
        && point.second() <= tolerance.above(other.second());
  }

  private static <D> List<String> faults(
      Problem<D> problem, Point<D> point, Evaluation evaluation) {
    List<String> faults = new ArrayList<>(evaluation.violations());
    if (faults.isEmpty()) {
      compare(problem.first(), point.first(), evaluation.first(), faults);
      compare(problem.second(), point.second(), evaluation.second(), faults);
    }
    return faults;
  }

  private static void compare(
      Objective objective, double claimed, double found, List<String> faults) {
    if (!TEN_DIGITS.same(claimed, found)) {
      faults.add(
          ("its " + objective.name() + " is given as " + Words.readable(objective.signed(claimed)))
              + (", but its design's is " + Words.readable(objective.signed(found))));
    }
  }
}
