package org.hubcover.cli.internal.solving;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.epsilon.Point;

/**
 * How one method did in a comparison.
 *
 * @param method its name
 * @param exact false for a heuristic
 * @param finished whether it proved its design optimal, or that there is none
 * @param best its design, which is marked proven when it is optimal
 * @param bound its lower bound on the first objective, as one to minimise
 * @param iterations those of a decomposition, or none
 * @param seconds its wall time
 */
public record Trial(
    String method,
    boolean exact,
    boolean finished,
    Optional<Point<Map<String, Object>>> best,
    double bound,
    List<Iteration> iterations,
    double seconds) {

  public int cuts() {
    return iterations.stream().mapToInt(Iteration::cuts).sum();
  }

  /** Returns the first objective as one to minimise, which is infinite without a design. */
  public double value() {
    return best.map(Point::first).orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns how far the bound is from the design, as a share of the design's value. */
  public double gap() {
    return value() <= bound && best.isPresent() ? 0 : (value() - bound) / Math.abs(value());
  }
}
