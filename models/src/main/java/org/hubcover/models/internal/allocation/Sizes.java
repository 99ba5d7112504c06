package org.hubcover.models.internal.allocation;

import java.util.Locale;
import org.hubcover.instances.InputException;

/** Refuses a task that a method could not hold or finish setting up. */
public final class Sizes {
  private Sizes() {}

  /** Throws unless {@code needed} of some {@code things} is at most {@code most}. */
  public static void require(
      String method, Task task, long needed, long most, String things, String better) {
    if (needed > most) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "With %,d nodes, %s needs %,d %s, and its limit is %,d. Use --method %s.",
              task.size(),
              method,
              needed,
              things,
              most,
              better));
    }
  }
}
