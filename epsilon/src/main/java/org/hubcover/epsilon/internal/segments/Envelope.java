package org.hubcover.epsilon.internal.segments;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hubcover.epsilon.Mixer;
import org.hubcover.epsilon.Point;

/**
 * The best first objective that some points and segments reach within each limit on the second. It
 * never rises with the limit, and is made of sloped pieces, flat pieces and drops.
 */
final class Envelope<D> {
  /** The facet that is best from the limit {@code low} up to, but not at, {@code high}. */
  record Piece<D>(double low, double high, Facet<D> facet) {}

  private final TreeMap<Double, Facet<D>> facets = new TreeMap<>();
  private final Leeway noise;
  private final Mixer<D> mixer;
  private int improvements;

  Envelope(Leeway noise, Mixer<D> mixer) {
    this.noise = noise;
    this.mixer = mixer;
  }

  void add(Point<D> point) {
    lay(new Facet<>(point, point), POSITIVE_INFINITY);
  }

  /** Adds a segment. If one end is as good as the other in both objectives, only that counts. */
  void add(Point<D> upper, Point<D> lower) {
    if (isSloped(upper, lower)) {
      add(upper);
      lay(new Facet<>(upper, lower), upper.second());
    } else {
      add(lower);
      add(upper);
    }
  }

  boolean isSloped(Point<D> upper, Point<D> lower) {
    return lower.first() - upper.first() > noise.first(lower.first())
        && upper.second() - lower.second() > noise.second(upper.second());
  }

  /** Returns a count that grows whenever an addition improves anything. */
  int improvements() {
    return improvements;
  }

  /** Returns whether some design is as good as these values in both objectives. */
  boolean reaches(double first, double second) {
    double limit = second + noise.second(second);
    Map.Entry<Double, Facet<D>> entry = facets.floorEntry(limit);
    return entry != null && entry.getValue().firstAt(limit) <= first + noise.first(first);
  }

  /** Returns the pieces, from the lowest limit up. The last is flat, and has no end. */
  List<Piece<D>> pieces() {
    List<Piece<D>> pieces = new ArrayList<>();
    facets.forEach((low, facet) -> pieces.add(new Piece<>(low, after(low), facet)));
    return pieces;
  }

  /** Returns both ends of every facet that has a piece. */
  Stream<Point<D>> corners() {
    return facets.values().stream().flatMap(facet -> Stream.of(facet.lower, facet.upper));
  }

  /** Returns the non-dominated point that is best within a limit that some design meets. */
  Point<D> bestWithin(double limit) {
    Map.Entry<Double, Facet<D>> entry =
        Objects.requireNonNullElse(
            facets.floorEntry(limit + noise.second(limit)), facets.firstEntry());
    double low = entry.getKey();
    Map.Entry<Double, Facet<D>> below = facets.lowerEntry(low);
    boolean onOpenEnd =
        limit <= low + noise.second(low)
            && below != null
            && below.getValue().isFlat()
            && meet(below.getValue(), entry.getValue(), low);
    return below != null && onOpenEnd ? below.getValue().lower : pointAt(entry.getValue(), limit);
  }

  /** Returns the ends and the isolated points from a floor up, as a front lists them. */
  List<Point<D>> points(double floor) {
    List<Piece<D>> pieces = pieces();
    List<Point<D>> points = new ArrayList<>();
    double least = floor + noise.second(floor);
    for (int index = pieces.size() - 1; index >= 0 && pieces.get(index).high > least; index--) {
      Piece<D> piece = pieces.get(index);
      boolean meetsBelow = index > 0 && meet(pieces.get(index - 1).facet, piece.facet, piece.low);
      if (!piece.facet.isFlat()) {
        boolean lowerOpen =
            meetsBelow && pieces.get(index - 1).facet.isFlat() && piece.low >= floor;
        Point<D> lower = end(piece.facet, Math.max(floor, piece.low), lowerOpen);
        append(points, piece, pieces.get(index + 1).facet, lower);
      } else if (piece.low >= floor && !(meetsBelow && piece.low > least)) {
        points.add(piece.facet.lower.withMarks(false, false));
      }
    }
    return points;
  }

  private void append(List<Point<D>> points, Piece<D> piece, Facet<D> above, Point<D> lower) {
    Point<D> upper = end(piece.facet, piece.high, !meet(piece.facet, above, piece.high));
    int last = points.size() - 1;
    if (above.isFlat()
        || upper.open()
        || !mixer.mixAlike(points.get(last).design(), upper.design())) {
      points.add(upper.withMarks(true, upper.open()));
    } else if (liesOn(new Facet<>(points.get(last - 1), lower), points.get(last))) {
      points.remove(last);
    } else {
      points.set(last, points.get(last).withMarks(true, false));
    }
    points.add(lower);
  }

  /** An end that came in as open is dominated by a design that may not be here. */
  private Point<D> end(Facet<D> facet, double limit, boolean dominated) {
    Point<D> point = pointAt(facet, limit);
    boolean open = dominated || point.open();
    return point.withProven(point.proven() && !open).withMarks(false, open);
  }

  Point<D> pointAt(Facet<D> facet, double limit) {
    if (facet.isFlat() || limit <= facet.lower.second() + noise.second(limit)) {
      return facet.lower;
    }
    if (limit >= facet.upper.second() - noise.second(limit)) {
      return facet.upper;
    }
    D design = mixer.between(facet.lower.design(), facet.upper.design(), facet.shareAt(limit));
    return Point.of(facet.firstAt(limit), limit, design);
  }

  private boolean liesOn(Facet<D> facet, Point<D> point) {
    return Math.abs(facet.firstAt(point.second()) - point.first())
        <= doubt(facet, facet, point.second());
  }

  /** Returns whether the envelope goes on from one facet to the next without a drop. */
  private boolean meet(Facet<D> below, Facet<D> above, double limit) {
    return below.firstAt(limit) - above.firstAt(limit) <= 2 * doubt(below, above, limit);
  }

  /** On a steep facet, a small error in the limit is a large one in the first objective. */
  private double doubt(Facet<D> one, Facet<D> other, double limit) {
    return noise.first(one.firstAt(limit))
        + Math.max(one.slope(), other.slope()) * noise.second(limit);
  }

  /** Puts a facet in wherever it is better, from its lower end up to a limit. */
  private void lay(Facet<D> facet, double top) {
    double bottom = split(facet.lower.second(), facet);
    double end = Double.isInfinite(top) ? top : split(top, facet);
    double low = bottom;
    while (low < end) {
      double high = after(low);
      Facet<D> old = Objects.requireNonNull(facets.get(low));
      double gainAtLow = old.firstAt(low) - facet.firstAt(low);
      double gainAtHigh = old.firstAt(high) - facet.firstAt(high);
      int atLow = sign(gainAtLow, doubt(old, facet, low));
      int atHigh = sign(gainAtHigh, doubt(old, facet, high));
      if (atLow * atHigh < 0) {
        facets.put(low, atLow > 0 ? facet : old);
        facets.put(
            low + (high - low) * gainAtLow / (gainAtLow - gainAtHigh), atLow > 0 ? old : facet);
      } else if (atLow + atHigh > 0 || (atLow == 0 && atHigh == 0 && spans(facet, old))) {
        facets.put(low, facet);
      } else if (facet.isFlat() && atLow < 0) {
        break;
      }
      improvements += atLow > 0 || atHigh > 0 ? 1 : 0;
      low = high;
    }
    rejoin(bottom, low);
  }

  /** Of two facets on one line, the one that holds the other leaves fewer pieces. */
  private boolean spans(Facet<D> facet, Facet<D> old) {
    double below = old.lower.second() - facet.lower.second();
    double above = facet.upper.second() - old.upper.second();
    int atLow = sign(below, noise.second(old.lower.second()));
    int atHigh = facet.isFlat() ? 0 : sign(above, noise.second(old.upper.second()));
    return facet.isFlat() == old.isFlat() && atLow + atHigh > 0;
  }

  /** Returns the start of a piece at a limit. Under all pieces, the newcomer gets a new one. */
  private double split(double limit, Facet<D> newcomer) {
    Map.Entry<Double, Facet<D>> below = facets.floorEntry(limit);
    double under = below == null ? POSITIVE_INFINITY : limit - below.getKey();
    double over = after(limit) - limit;
    if (Math.min(under, over) <= noise.second(limit)) {
      return below != null && under <= over ? below.getKey() : after(limit);
    }
    facets.put(limit, below == null ? newcomer : below.getValue());
    improvements += below == null ? 1 : 0;
    return limit;
  }

  private void rejoin(double from, double to) {
    Map.Entry<Double, Facet<D>> before = facets.lowerEntry(from);
    Facet<D> previous = before == null ? null : before.getValue();
    Iterator<Facet<D>> each = facets.subMap(from, true, to, true).values().iterator();
    while (each.hasNext()) {
      Facet<D> facet = each.next();
      if (facet.equals(previous)) {
        each.remove();
      }
      previous = facet;
    }
  }

  private double after(double limit) {
    return Objects.requireNonNullElse(facets.higherKey(limit), POSITIVE_INFINITY);
  }

  private static int sign(double value, double doubt) {
    return value > doubt ? 1 : value < -doubt ? -1 : 0;
  }
}
