package org.hubcover.epsilon;

/**
 * A feasible design with its two objective values, both minimised.
 *
 * @param first the objective that is optimised
 * @param second the objective that is limited
 * @param proven whether no design dominates this one, by proof
 * @param design what reaches these values
 * @param <D> the type of design
 */
public record Point<D>(double first, double second, boolean proven, D design) {
  /** Checks that the values are finite. */
  public Point {
    if (!Double.isFinite(first) || !Double.isFinite(second)) {
      throw new IllegalArgumentException("Objectives must be finite: " + first + ", " + second);
    }
  }

  /** Returns a point that claims no proof. */
  public static <D> Point<D> of(double first, double second, D design) {
    return new Point<>(first, second, false, design);
  }

  /** Returns this point with another claim of proof. */
  public Point<D> withProven(boolean isProven) {
    return new Point<>(first, second, isProven, design);
  }
}
