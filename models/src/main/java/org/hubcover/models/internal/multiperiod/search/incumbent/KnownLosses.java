package org.hubcover.models.internal.multiperiod.search.incumbent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.hubcover.models.internal.multiperiod.search.labeling.SetTable;

/**
 * For some hub sets, a share of its total that every period loses to single allocation. The scan of
 * the static designs finds them, and they spare the scans of each period most of their allocations.
 * Threads may read it while none adds.
 */
public final class KnownLosses {
  private static final int BYTES_A_SET = 96;

  private final Map<Integer, SetTable> sets = new HashMap<>();
  private final Map<Integer, double[]> shares = new HashMap<>();
  private long room;

  /** Forgets what does not fit so many bytes. */
  public KnownLosses(long bytes) {
    room = bytes / BYTES_A_SET;
  }

  public void add(int[] hubs, double share) {
    if (share > 0 && room-- > 0) {
      int number = sets.computeIfAbsent(hubs.length, SetTable::new).add(hubs);
      double[] known = shares.getOrDefault(hubs.length, new double[0]);
      if (number == known.length) {
        known = Arrays.copyOf(known, number + number / 2 + 16);
        shares.put(hubs.length, known);
      }
      known[number] = Math.max(known[number], share);
    }
  }

  /** Returns the share of a set, or 0. */
  public double of(int[] hubs) {
    SetTable table = sets.get(hubs.length);
    int number = table == null ? -1 : table.find(hubs);
    return number < 0 ? 0 : Objects.requireNonNull(shares.get(hubs.length))[number];
  }
}
