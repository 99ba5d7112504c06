package org.hubcover.models.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.hubcover.instances.internal.Words;

/** Numbers as text, the same in every locale and never in scientific notation. */
public final class Numbers {
  private static final MathContext READABLE = new MathContext(12);

  private Numbers() {}

  /** Returns text that reads back as exactly this value, and is the same on every JDK. */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? plain(new BigDecimal(Words.number(value)))
        : Double.toString(value);
  }

  /** Returns text for people, without the noise that sums leave in the last digits. */
  public static String readable(double value) {
    if (!Double.isFinite(value) || value == Math.rint(value)) {
      return exact(value);
    }
    return plain(BigDecimal.valueOf(value).round(READABLE));
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
