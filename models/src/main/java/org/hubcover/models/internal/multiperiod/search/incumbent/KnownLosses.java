package org.hubcover.models.internal.multiperiod.search.incumbent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubcover.models.internal.multiperiod.search.labeling.SetTable;
import org.jspecify.annotations.Nullable;

/**
 * For some families of hub sets, what every period loses to single allocation. The scan of the
 * static designs finds them, and they spare the scans of each period most of their bounds. Threads
 * may read it while none adds.
 */
public final class KnownLosses {
  /**
   * A lower bound on a loss.
   *
   * @param share the share of a period's total
   * @param isWhole false if the bound was cut short, as it had shown enough
   */
  public record Loss(double share, boolean isWhole) {}

  private static final int BYTES_A_FAMILY = 128;

  private final Map<Integer, SetTable> families = new HashMap<>();
  private final Map<Integer, List<Loss>> losses = new HashMap<>();
  private long room;

  /** Forgets what does not fit so many bytes. */
  public KnownLosses(long bytes) {
    room = bytes / BYTES_A_FAMILY;
  }

  public void add(int[] key, Loss loss) {
    if (room-- > 0) {
      int number = families.computeIfAbsent(key.length, SetTable::new).add(key);
      List<Loss> known = losses.computeIfAbsent(key.length, any -> new ArrayList<>());
      if (number == known.size()) {
        known.add(loss);
      } else if (loss.isWhole || loss.share > known.get(number).share) {
        known.set(number, loss);
      }
    }
  }

  public @Nullable Loss of(int[] key) {
    SetTable table = families.get(key.length);
    int number = table == null ? -1 : table.find(key);
    return number < 0 ? null : Objects.requireNonNull(losses.get(key.length)).get(number);
  }
}
