package org.hubcover.epsilon.internal.segments;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Formulation;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.MissingShare;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Resolution;
import org.hubcover.epsilon.Step;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Status;

/** Turns what a trace knows into the formulation's own designs and values, with their proofs. */
final class TraceReport<D> {
  /** The resolution, which is a little wider than any proof's leeway. */
  private static final double RESOLUTION = 1e-6;

  /** Two ends that share a value show the same one, though their sums round differently. */
  private static final Tolerance SHARED = new Tolerance(1e-10, 1e-10);

  private final SegmentRequest<D> request;
  private final Formulation<D> formulation;
  private final Envelope<Placement> envelope;
  private final ZoneProofs proofs;
  private final Leeway noise;
  private final LimitRanges told;
  private final double constant;
  private int nextReport;

  TraceReport(
      SegmentRequest<D> request, Envelope<Placement> envelope, ZoneProofs proofs, Leeway noise) {
    this.request = request;
    this.envelope = envelope;
    this.proofs = proofs;
    this.noise = noise;
    formulation = request.formulation();
    told = new LimitRanges(noise);
    constant = formulation.second().constant();
  }

  /** Notes limits that the listener has steps for already. */
  void skip(double low, double high) {
    told.add(low, high);
  }

  /** Tells the listener of the zones that are newly proven. */
  void tellSteps(List<Zone> zones) {
    for (int index = 1; index < zones.size(); index++) {
      Zone zone = zones.get(index);
      double top = Math.min(zone.high() + constant, request.window().ceiling());
      if (!proofs.hold(zone) || told.contains(zone.low(), top - constant)) {
        continue;
      }
      Facet<Placement> facet = zone.facet();
      if (facet != null && zone.isSloped()) {
        Point<D> lower = read(envelope.pointAt(facet, zone.low()));
        request.listener().accept(new Step<>(top, lower, true));
        told.add(zone.low(), zone.high());
      } else if (facet != null && proofs.hold(zones.get(index - 1))) {
        Point<D> point = read(facet.lower.withProven(true));
        double limit =
            Math.min(top, zone.secondLimit(noise.withShare(ZoneProofs.WIDEST)) + constant);
        if (point.second() <= limit) {
          request.listener().accept(new Step<>(limit, point));
        }
        told.add(zone.low(), zone.high());
      }
    }
  }

  /** Tells how much may be missing, but less often as that takes longer to work out. */
  void tellMissing(double floor) {
    Consumer<MissingShare> listener = request.missing();
    if (listener == null || proofs.count() < nextReport) {
      return;
    }
    nextReport = proofs.count() + proofs.count() / 32;
    double firstConstant = formulation.first().constant();
    List<Point<Placement>> points = judged(floor, Front.Ending.STOPPED);
    List<Point<Placement>> moved =
        points.stream()
            .map(
                point ->
                    new Point<>(
                        point.first() + firstConstant,
                        point.second() + constant,
                        point.proven(),
                        point.design(),
                        point.joined(),
                        point.open()))
            .toList();
    MissingShare.of(
            new Front<>(moved, Front.Ending.STOPPED, bounds(), resolution(points)),
            request.window())
        .ifPresent(listener);
  }

  /** Returns the whole envelope from a floor up. An end is proven with all that it borders on. */
  Front<D> front(double floor, Front.Ending ending) {
    return of(judged(floor, ending), ending);
  }

  private List<Point<Placement>> judged(double floor, Front.Ending ending) {
    List<Point<Placement>> points = envelope.points(floor);
    List<Point<Placement>> judged = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      Point<Placement> point = points.get(index);
      boolean proven =
          ending == Front.Ending.COMPLETE
              || proofs.hold(
                  neighbour(points, index, 1, floor),
                  neighbour(points, index, -1, POSITIVE_INFINITY));
      judged.add(point.withProven(proven && !point.open()));
    }
    return judged;
  }

  Front<D> of(List<Point<Placement>> points, Front.Ending ending) {
    List<Point<D>> listed = new ArrayList<>();
    for (Point<Placement> point : points) {
      listed.add(
          listed.isEmpty() ? read(point) : after(listed.get(listed.size() - 1), read(point)));
    }
    List<Bound> bounds = ending == Front.Ending.STOPPED ? bounds() : List.of();
    return new Front<>(listed, ending, bounds, resolution(points));
  }

  /** Returns what is proven of the best first objective, and of the top of each zone. */
  private List<Bound> bounds() {
    double firstConstant = formulation.first().constant();
    List<Bound> bounds = new ArrayList<>();
    if (Double.isFinite(proofs.leastFirst())) {
      bounds.add(new Bound(request.window().ceiling(), proofs.leastFirst() + firstConstant));
    }
    Leeway leeway = noise.withShare(ZoneProofs.WIDEST);
    List<Zone> zones = Zone.of(envelope);
    for (int index = zones.size() - 1; index >= 0; index--) {
      Zone zone = zones.get(index);
      double limit = Math.min(zone.secondLimit(leeway) + constant, request.window().ceiling());
      double first = zone.firstAt(zone.high());
      if (proofs.hold(zone) && !(index == zones.size() - 1 && !bounds.isEmpty())) {
        bounds.add(new Bound(limit, first - leeway.first(first) + firstConstant));
      }
    }
    return bounds;
  }

  /** Returns the second objective of the nearest point in one direction that has another one. */
  private double neighbour(List<Point<Placement>> points, int index, int direction, double none) {
    double own = points.get(index).second();
    for (int other = index + direction; other >= 0 && other < points.size(); other += direction) {
      if (Math.abs(points.get(other).second() - own) > 2 * noise.second(own)) {
        return points.get(other).second();
      }
    }
    return none;
  }

  private Point<D> read(Point<Placement> point) {
    Solution solution =
        Solution.builder(formulation.model(), Status.FEASIBLE)
            .values(point.design().values)
            .build();
    return formulation
        .read(solution)
        .withProven(point.proven())
        .withMarks(point.joined(), point.open());
  }

  private static <D> Point<D> after(Point<D> previous, Point<D> point) {
    if (previous.joined()) {
      return point;
    }
    boolean endsMeet = previous.open() || point.joined();
    return new Point<>(
        endsMeet && SHARED.same(previous.first(), point.first()) ? previous.first() : point.first(),
        endsMeet && SHARED.same(previous.second(), point.second())
            ? previous.second()
            : point.second(),
        point.proven(),
        point.design(),
        point.joined(),
        point.open());
  }

  private Optional<Resolution> resolution(List<Point<Placement>> points) {
    Leeway leeway = noise.withShare(RESOLUTION);
    return points.stream()
        .map(
            point ->
                new Resolution(
                    roundedUp(leeway.first(point.first())),
                    roundedUp(leeway.second(point.second()))))
        .reduce(Resolution::coarser);
  }

  private static double roundedUp(double margin) {
    return BigDecimal.valueOf(margin)
        .round(new MathContext(10))
        .round(new MathContext(2, RoundingMode.UP))
        .doubleValue();
  }
}
