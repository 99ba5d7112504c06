package org.hubcover.models.internal.allocation;

import java.util.Locale;
import org.hubcover.instances.InputException;

/** Refuses a task that a method could not hold, or could not set up in good time. */
public final class Sizes {
  /** The most shares of pair costs beside a solver. Each level of a tree may keep a copy. */
  private static final long MOST_SHARES = 16_000_000;

  /** The search keeps one set of shares and works on two, and the collector needs room as well. */
  private static final int HEAP_PER_SHARE = 5 * Double.BYTES;

  private Sizes() {}

  /** Throws unless the Lagrangian bounds of a task fit in memory. */
  public static void requireBounds(String method, AllocationTask task, Domains domains) {
    require(method, task, task.size() * domains.count(), MOST_SHARES, "multipliers");
  }

  /** Returns how many shares of pair costs the search may keep in a heap of so many bytes. */
  public static long mostShares(long heap) {
    return heap / HEAP_PER_SHARE;
  }

  /** Throws unless the search of a task fits a heap of so many bytes. */
  public static void requireSearch(AllocationTask task, Domains domains, long heap) {
    long needed = task.size() * domains.count();
    if (needed > mostShares(heap)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "With %,d nodes, search needs a heap of %,d MB, and has %,d. Give more, as in JAVA_OPTS=-Xmx%dg, list fewer hubCandidates, or solve it with --method tabu.",
              task.size(),
              (needed * HEAP_PER_SHARE) >> 20,
              heap >> 20,
              ((needed * HEAP_PER_SHARE * 9 / 8) >> 30) + 1));
    }
  }

  /** Throws unless the {@code needed} number of some {@code things} is at most {@code most}. */
  public static void require(
      String method, AllocationTask task, long needed, long most, String things) {
    if (needed > most) {
      boolean searchFits =
          task.size() * Domains.of(task).count() <= mostShares(Runtime.getRuntime().maxMemory());
      throw new InputException(
          String.format(
              Locale.ROOT,
              "With %,d nodes, %s needs %,d %s, and its limit is %,d. Solve it with --method %s.",
              task.size(),
              method,
              needed,
              things,
              most,
              searchFits ? "search" : "tabu"));
    }
  }
}
