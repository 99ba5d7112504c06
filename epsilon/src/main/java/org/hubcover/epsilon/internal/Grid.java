package org.hubcover.epsilon.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.hubcover.solver.Expression;

/**
 * The values that an expression can take when its variables are integer and its coefficients are
 * short decimals. A limit halfway between two of them is safe from any solver's tolerance.
 *
 * @param origin one value of the grid
 * @param step the distance between values, or zero if there is no grid
 */
public record Grid(double origin, double step) {
  private static final int MOST_DECIMALS = 6;

  /** Drops the last digits of a double, where a product such as 0.1 × 3 keeps its noise. */
  private static final MathContext SIGNIFICANT = new MathContext(15);

  public static Grid of(Expression expression) {
    Grid none = new Grid(0, 0);
    BigInteger divisor = BigInteger.ZERO;
    for (int term = 0; term < expression.size(); term++) {
      BigDecimal units =
          BigDecimal.valueOf(expression.coefficient(term))
              .round(SIGNIFICANT)
              .movePointRight(MOST_DECIMALS)
              .stripTrailingZeros();
      if (units.signum() != 0 && (!expression.variable(term).isInteger() || units.scale() > 0)) {
        return none;
      }
      divisor = divisor.gcd(units.toBigInteger());
    }
    double step = new BigDecimal(divisor).movePointLeft(MOST_DECIMALS).doubleValue();
    return new Grid(expression.constant(), step);
  }

  /** Returns a right-hand side that admits every value within a hard limit. */
  public double rightHandSide(double limit) {
    if (Double.isInfinite(limit)) {
      return limit;
    }
    double steps = (limit - origin) / step;
    if (step == 0 || Math.abs(steps) > 1e12) {
      // Err on the open side: a design that slips through is caught and ruled out afterwards.
      return limit + 1e-9 * Math.abs(limit);
    }
    return origin + (Math.floor(steps + 1e-14 * Math.abs(steps)) + 0.5) * step;
  }
}
