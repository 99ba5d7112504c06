package org.hubcover.cli.internal;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/** Reads a share. A bare 1 or 5 is none: it most likely lacks its percent sign. */
public final class Shares {
  public static final String WANTED =
      "a percentage under 100 with its sign, such as 1%, or a share under 1, such as 0.01";

  private Shares() {}

  public static OptionalDouble parse(String text) {
    String digits = text.strip().replaceFirst("\\s*%$", "");
    try {
      double share =
          new BigDecimal(digits).scaleByPowerOfTen(text.contains("%") ? -2 : 0).doubleValue();
      return share >= 0 && share < 1 ? OptionalDouble.of(share) : OptionalDouble.empty();
    } catch (NumberFormatException | ArithmeticException e) {
      return OptionalDouble.empty();
    }
  }
}
