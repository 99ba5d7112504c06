package org.hubcover.epsilon;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The result of minimising one objective under a limit on the other.
 *
 * @param finished whether the answer is proven: {@code best} is optimal or, if absent, no design
 *     exists. False after a time-out, whatever was found
 * @param best the best design found, with its values recomputed from the design
 * @param bound a lower bound on the objective that was minimised
 * @param <D> the type of design
 */
public record Outcome<D>(boolean finished, Optional<Point<D>> best, double bound) {
  /** Returns a proven optimum whose minimised objective is {@code value}. */
  public static <D> Outcome<D> optimal(Point<D> point, double value) {
    return new Outcome<>(true, Optional.of(point), value);
  }

  /** Returns the proof that no design meets the limit. */
  public static <D> Outcome<D> infeasible() {
    return new Outcome<>(true, Optional.empty(), Double.POSITIVE_INFINITY);
  }

  /** Returns a search that ended without a proof. An unknown bound is negative infinity. */
  public static <D> Outcome<D> stopped(@Nullable Point<D> best, double bound) {
    return new Outcome<>(false, Optional.ofNullable(best), bound);
  }
}
