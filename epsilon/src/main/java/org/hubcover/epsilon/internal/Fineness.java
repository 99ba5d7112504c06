package org.hubcover.epsilon.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Resolution;
import org.hubcover.epsilon.Tolerance;

/**
 * How finely a problem tells its values apart.
 *
 * @param <D> the type of design
 */
public record Fineness<D>(
    Tolerance first, Tolerance second, Function<List<Point<D>>, Optional<Resolution>> resolution) {
  /** Twenty times a solver's tolerance: for a second objective that does not vary continuously. */
  public static final Tolerance FINE = new Tolerance(2e-8, 2e-8);

  public static <D> Fineness<D> of(BiObjectiveProblem<D> problem) {
    return new Fineness<>(problem.firstTolerance(), problem.tolerance(), problem::resolution);
  }

  /** Returns whether no other value can hide within the tolerances of a point. */
  boolean isExactAt(Point<D> point) {
    return resolution.apply(List.of(point)).isEmpty();
  }

  Front<D> front(List<Point<D>> found, Front.Ending ending) {
    Tolerance inFirst = finer(first, found.stream().map(Point::first));
    Tolerance inSecond = finer(second, found.stream().map(Point::second));
    return Front.of(found, ending, inFirst, inSecond).withResolution(resolution.apply(found));
  }

  /** Values on a grid may lie closer than rounding, and still be different. */
  private static Tolerance finer(Tolerance tolerance, Stream<Double> values) {
    return values.anyMatch(value -> tolerance.above(value) < Tolerance.ROUNDING.above(value))
        ? tolerance
        : Tolerance.ROUNDING;
  }
}
