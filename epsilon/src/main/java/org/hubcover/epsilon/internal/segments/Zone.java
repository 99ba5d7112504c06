package org.hubcover.epsilon.internal.segments;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a design would improve on one piece of the envelope: under a segment, in the gap above a
 * point, or beyond an end of the front.
 *
 * @param low the least limit on the second objective that the piece answers
 * @param high the greatest
 * @param facet the piece's, or null under the lowest limit that any known design meets
 * @param firstAbove the envelope's value at {@code high}, after any drop
 */
record Zone(double low, double high, @Nullable Facet<Placement> facet, double firstAbove) {
  /** Returns the zones, from the lowest up. Together they hold every limit. */
  static List<Zone> of(Envelope<Placement> envelope) {
    List<Zone> zones = new ArrayList<>();
    double low = NEGATIVE_INFINITY;
    Facet<Placement> facet = null;
    for (Envelope.Piece<Placement> piece : envelope.pieces()) {
      zones.add(new Zone(low, piece.low(), facet, piece.facet().firstAt(piece.low())));
      low = piece.low();
      facet = piece.facet();
    }
    zones.add(new Zone(low, POSITIVE_INFINITY, facet, NEGATIVE_INFINITY));
    return zones;
  }

  boolean isSloped() {
    return facet != null && !facet.isFlat();
  }

  boolean isEnd() {
    return facet == null || high == POSITIVE_INFINITY;
  }

  /** Returns whether two zones are neighbours, and neither is an end. */
  boolean touches(Zone other) {
    return (low == other.high || high == other.low) && !isEnd() && !other.isEnd();
  }

  double firstAt(double limit) {
    return facet == null ? POSITIVE_INFINITY : facet.firstAt(limit);
  }

  /** Returns how much of the first objective lies between the zone's two ends. */
  double width() {
    return firstAt(low) - (isSloped() ? firstAt(high) : firstAbove);
  }

  /** Returns the sum to search by. Across a gap, it tends to find a design in the middle. */
  Weighting weighting() {
    if (isEnd()) {
      return facet == null ? Weighting.SECOND : Weighting.FIRST;
    }
    // A short piece's own ends would give a less exact slope.
    return facet != null && isSloped()
        ? Weighting.along(facet.slope(), 1)
        : Weighting.along(width(), high - low);
  }

  /** Returns the limit that keeps out the designs beyond the zone's lower end. */
  double firstLimit(Leeway leeway) {
    return firstAt(low) - leeway.first(firstAt(low));
  }

  /** Returns the limit that keeps out the designs beyond its upper end. */
  double secondLimit(Leeway leeway) {
    return high - leeway.second(high);
  }
}
