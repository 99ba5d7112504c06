package org.hubcover.epsilon.internal.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hubcover.epsilon.internal.tree.DesignStaircase.Stair;
import org.jspecify.annotations.Nullable;

/**
 * The limits whose best design is known, in steps. A design is on the front once it is the best at
 * its own second objective, and the best a step lower is worse. Two trees may each show a half.
 */
final class SettledLimits {
  /** Limits from low to high that have the same best design, or none. */
  record Piece(double low, double high, @Nullable Stair best) {
    double first() {
      return best == null ? Double.POSITIVE_INFINITY : best.first;
    }

    /** Returns whether its design is new, and lies at its foot. */
    boolean holdsDesign() {
      return best != null && best.second == low && best.values.length > 0;
    }
  }

  private final TreeMap<Double, Piece> pieces = new TreeMap<>();
  private final Set<Double> reported = new HashSet<>();

  /**
   * Adds a piece, and returns those that it proves, each with the highest limit that it answers.
   */
  List<Piece> add(Piece piece) {
    pieces.merge(key(piece.low), piece, (old, other) -> old.high >= other.high ? old : other);
    List<Piece> proven = new ArrayList<>();
    addIfProven(piece, proven);
    Piece above = pieces.get(key(piece.high + 1));
    if (above != null) {
      addIfProven(above, proven);
    }
    return proven;
  }

  /** Returns a piece that was added, if its design was shown by other means to be on the front. */
  List<Piece> confirm(Stair design) {
    Piece piece = pieces.get(key(design.second));
    return piece != null && piece.holdsDesign() && reported.add(key(piece.low))
        ? List.of(piece)
        : List.of();
  }

  /** Returns the runs of limits from low to high that are not settled. */
  List<Piece> open(double low, double high) {
    List<Piece> open = new ArrayList<>();
    double next = low;
    for (Piece piece : pieces.values()) {
      if (next < piece.low && next <= high) {
        open.add(new Piece(next, Math.min(high, piece.low - 1), null));
      }
      next = Math.max(next, piece.high + 1);
    }
    if (next <= high) {
      open.add(new Piece(next, high, null));
    }
    return open;
  }

  /** Returns the piece that holds a limit, or null if that is not settled. */
  @Nullable Piece at(double limit) {
    Map.Entry<Double, Piece> entry = pieces.floorEntry(key(limit));
    return entry != null && entry.getValue().high >= limit ? entry.getValue() : null;
  }

  /** Returns the highest limit whose best design waits for an open run to be settled. */
  double reach(Piece open) {
    Piece above = pieces.get(key(open.high + 1));
    return above != null && above.holdsDesign() && !reported.contains(key(above.low))
        ? above.high
        : open.high;
  }

  private void addIfProven(Piece piece, List<Piece> proven) {
    Map.Entry<Double, Piece> below = pieces.lowerEntry(key(piece.low));
    if (piece.holdsDesign()
        && below != null
        && below.getValue().high >= piece.low - 1
        && below.getValue().first() > piece.first()
        && reported.add(key(piece.low))) {
      Piece above = pieces.get(key(piece.high + 1));
      boolean goesOn = above != null && above.first() == piece.first();
      proven.add(above != null && goesOn ? new Piece(piece.low, above.high, piece.best) : piece);
    }
  }

  /** A map tells -0.0 from 0.0. */
  private static double key(double limit) {
    return limit + 0.0;
  }
}
