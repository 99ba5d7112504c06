package org.hubcover.epsilon.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.epsilon.MissingShare;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.epsilon.Window;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep has found and proven. Any thread may add to it, and its listeners hear one call at a
 * time.
 *
 * @param <D> the type of design
 */
public final class Findings<D> {
  private final Window window;
  private final Consumer<Step<D>> onStep;
  private final @Nullable Consumer<MissingShare> onProgress;
  private final List<Point<D>> points = new ArrayList<>();

  /** Designs that were met on the way. They are listed only if the sweep is stopped. */
  private final List<Point<D>> leads = new ArrayList<>();

  private final List<Bound> bounds = new ArrayList<>();
  private Fineness<D> fineness =
      new Fineness<>(Tolerance.ROUNDING, Tolerance.ROUNDING, found -> Optional.empty());
  private double emptyUpTo = Double.NEGATIVE_INFINITY;
  private boolean allFinished = true;
  private int nextReport;

  public Findings(
      Window window, Consumer<Step<D>> onStep, @Nullable Consumer<MissingShare> onProgress) {
    this.window = window;
    this.onStep = onStep;
    this.onProgress = onProgress;
  }

  public synchronized void measureBy(Fineness<D> newFineness) {
    fineness = newFineness;
  }

  /** Lists a point, proven or not. */
  public synchronized void list(Point<D> point) {
    points.add(point);
  }

  /** Keeps a design that a finished sweep would equal or beat. */
  public synchronized void meet(Point<D> point) {
    leads.add(point.withProven(false));
  }

  /** Lists a newly proven point, and tells the listeners. */
  public synchronized void prove(Step<D> step) {
    points.add(step.point());
    onStep.accept(step);
    report();
  }

  /**
   * Notes a lower bound on the first objective within a limit. Infinity says that none is within.
   */
  public synchronized void bound(double limit, double first) {
    if (first == Double.POSITIVE_INFINITY) {
      emptyUpTo = Math.max(emptyUpTo, limit);
    } else if (Double.isFinite(first)) {
      bounds.add(new Bound(limit, first));
    }
  }

  /** Returns whether no point is listed yet. */
  public synchronized boolean isEmpty() {
    return points.isEmpty();
  }

  /** Notes that some proof is missing. */
  public synchronized void stop() {
    allFinished = false;
  }

  public synchronized boolean allFinished() {
    return allFinished;
  }

  /** Returns the points so far. {@code exhausted} says that every limit has been covered. */
  public synchronized Front<D> front(boolean exhausted) {
    if (isContradicted()) {
      // One false proof leaves no reason to trust the others from the same source.
      return fineness.front(all().map(point -> point.withProven(false)).toList(), Ending.STOPPED);
    }
    return allFinished
        ? fineness.front(points, exhausted ? Ending.COMPLETE : Ending.PARTIAL)
        : stopped();
  }

  /** Tells how much may be missing, but less often as that takes longer to work out. */
  synchronized void report() {
    if (onProgress != null && bounds.size() >= nextReport) {
      nextReport = bounds.size() + bounds.size() / 32;
      MissingShare.of(stopped(), window).ifPresent(onProgress);
    }
  }

  private Front<D> stopped() {
    NavigableMap<Double, Point<D>> listed = bySecond(fineness.front(points, Ending.STOPPED));
    List<Point<D>> found = new ArrayList<>(points);
    for (Point<D> lead : leads) {
      Map.Entry<Double, Point<D>> rival = listed.floorEntry(fineness.second().above(lead.second()));
      if (rival == null || fineness.first().below(rival.getValue().first()) > lead.first()) {
        found.add(lead);
      }
    }
    Front<D> front = fineness.front(found, Ending.STOPPED);
    NavigableMap<Double, Point<D>> shown = bySecond(front);
    Stream<Bound> end =
        Double.isFinite(emptyUpTo)
            ? Stream.of(new Bound(emptyUpTo, Double.POSITIVE_INFINITY))
            : Stream.empty();
    return front.withBounds(
        Stream.concat(bounds.stream(), end)
            .map(bound -> widened(bound, shown))
            .distinct()
            .sorted(Comparator.comparingDouble(Bound::limit).reversed())
            .toList());
  }

  /** A limit half a step under a point holds nearly up to it, which leaves no false gap. */
  private Bound widened(Bound bound, NavigableMap<Double, Point<D>> shown) {
    Map.Entry<Double, Point<D>> above = shown.higherEntry(bound.limit());
    if (above == null || !fineness.isExactAt(above.getValue())) {
      return bound;
    }
    double second = above.getKey();
    double margin = second - fineness.second().below(second);
    double near = Math.min(Tolerance.ROUNDING.below(second), second - margin / 500);
    boolean adjoins = second - bound.limit() <= 1.001 * margin;
    return adjoins && near > bound.limit() ? new Bound(near, bound.first()) : bound;
  }

  /** Returns whether a design that was found beats the bound that a stage gave for its limit. */
  private boolean isContradicted() {
    TreeMap<Double, Double> best = new TreeMap<>();
    double least = Double.POSITIVE_INFINITY;
    for (Point<D> point : all().sorted(Comparator.comparingDouble(Point::second)).toList()) {
      least = Math.min(least, point.first());
      best.put(point.second() + 0.0, least);
    }
    for (Bound bound : bounds) {
      Map.Entry<Double, Double> within = best.floorEntry(bound.limit() + 0.0);
      if (within != null && within.getValue() < fineness.first().below(bound.first())) {
        return true;
      }
    }
    return best.floorKey(emptyUpTo) != null;
  }

  private Stream<Point<D>> all() {
    return Stream.concat(points.stream(), leads.stream());
  }

  private static <D> NavigableMap<Double, Point<D>> bySecond(Front<D> front) {
    NavigableMap<Double, Point<D>> map = new TreeMap<>();
    front.points().forEach(point -> map.put(point.second(), point));
    return map;
  }
}
