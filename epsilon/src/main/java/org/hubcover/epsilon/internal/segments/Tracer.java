package org.hubcover.epsilon.internal.segments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcover.epsilon.Formulation;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.solver.Expression;
import org.hubcover.solver.Variable;

/**
 * Searches the longest unproven zones until none is left, so that a stopped run has the outline of
 * the whole front. Its limits and values leave out the objectives' constants.
 *
 * @param <D> the type of design
 */
public final class Tracer<D> implements AutoCloseable {
  /** For each point of a sample: how many zones are searched to get the front's outline. */
  private static final int OUTLINE_SEARCHES = 2;

  /** For each point of a sample: into how many chords the outline's slices are cut, at least. */
  private static final int OUTLINE_CHORDS = 8;

  /** Proving a sample's points corrects the outline, so they are placed this many times. */
  private static final int PLACINGS = 2;

  /**
   * A new slice makes searches of the zones near it useless, so only one in so many is searched.
   */
  private static final int ZONES_A_SEARCH = 4;

  private final SegmentRequest<D> request;
  private final double constant;
  private final double floor;
  private final Leeway noise;
  private final Envelope<Placement> envelope;
  private final ZoneProofs proofs;
  private final LimitRanges abandoned;
  private final SearchLanes whole;
  private final WeightedModel fixed;
  private final Slices slices;
  private final ZoneSearch search;
  private final TraceReport<D> report;

  /** Chords shorter than this share of the front are searched only where a proof needs it. */
  private double shortestChord;

  private double firstRange;
  private double secondRange;

  public Tracer(SegmentRequest<D> request) {
    this.request = request;
    Formulation<D> formulation = request.formulation();
    constant = formulation.second().constant();
    floor = request.window().floor() - constant;
    double ceiling = request.window().ceiling() - constant;
    noise = new Leeway(Leeway.NOISE, unit(formulation.first()), unit(formulation.second()));
    envelope = new Envelope<>(noise, Placement.MIXER);
    proofs = new ZoneProofs(noise, ceiling);
    abandoned = new LimitRanges(noise);
    whole =
        new SearchLanes(
            () -> new WeightedModel(formulation, ceiling, request.solver()),
            request.options(),
            request.lanes());
    fixed = new WeightedModel(formulation, ceiling, request.sliceSolver());
    slices = new Slices(fixed, request.options(), envelope, proofs, noise);
    search = new ZoneSearch(whole, request.options(), slices, envelope, proofs, noise, ceiling);
    report = new TraceReport<>(request, envelope, proofs, noise);
  }

  /** Returns the whole front. */
  public Front<D> front() {
    begin();
    settle(zone -> true, Integer.MAX_VALUE);
    return report.front(floor, isAllProven() ? Ending.COMPLETE : Ending.STOPPED);
  }

  /** Returns points at even distances along the front's outline, each with its own proof. */
  public Front<D> sample(int count) {
    shortestChord = 1.0 / OUTLINE_CHORDS / count;
    begin();
    settle(Zone::isEnd, Integer.MAX_VALUE);
    settle(zone -> true, count > 2 ? OUTLINE_SEARCHES * Math.min(count, 1 << 20) : 0);
    List<Double> limits = List.of();
    for (int placing = 0; placing < PLACINGS; placing++) {
      limits = EvenSpread.limits(envelope.points(floor), count);
      limits.forEach(this::settleAt);
    }
    List<Point<Placement>> points = new ArrayList<>();
    List<Zone> zones = zones();
    for (double limit : limits) {
      Point<Placement> point = envelope.bestWithin(limit);
      boolean repeats =
          !points.isEmpty() && point.second() >= points.get(points.size() - 1).second();
      if (!repeats && point.second() >= floor - noise.second(floor)) {
        points.add(
            point.withProven(
                zones.stream().filter(zone -> borders(zone, point)).allMatch(proofs::hold)));
      }
    }
    List<Point<Placement>> all = envelope.points(floor);
    if (isAllProven() && points.size() == all.size() && all.stream().noneMatch(Point::joined)) {
      return report.of(points, Ending.COMPLETE);
    }
    boolean done =
        points.stream().allMatch(Point::proven)
            && zones.stream().filter(Zone::isEnd).allMatch(proofs::hold);
    return report.of(points, done ? Ending.PARTIAL : Ending.STOPPED);
  }

  @Override
  public void close() {
    try {
      whole.close();
    } finally {
      fixed.close();
    }
  }

  private void begin() {
    request.known().forEach(this::resume);
    if (!request.formulation().model().hasIntegers()) {
      Slice only = slices.open(List.of());
      measure(Zone.of(envelope));
      slices.refine(only, this::isWanted);
    }
    report.tellSteps(Zone.of(envelope));
  }

  /** The step's slice gives its segment again, and only the search of its zone is spared. */
  private void resume(Step<D> step) {
    Map<Variable, Double> values = request.formulation().start(step.point().design());
    List<Variable> integers =
        request.formulation().model().variables().stream().filter(Variable::isInteger).toList();
    double low = step.point().second() - constant;
    double limit = step.limit() - constant;
    if (!values.keySet().containsAll(integers)
        || step.point().second() > request.window().ceiling()
        || limit < floor) {
      return;
    }
    Slice slice =
        slices.open(integers.stream().map(x -> values.getOrDefault(x, 0.0) + 0.0).toList());
    slices.refine(slice, chord -> overlaps(chord, low, limit));
    double first = step.point().first() - request.formulation().first().constant();
    Leeway widest = noise.withShare(ZoneProofs.WIDEST);
    if (!slice.doubtful
        && !isOutOfTime()
        && envelope.reaches(first + widest.first(first), low + widest.second(low))) {
      // A gap's step stops short of the point above it by the leeway that any proof has.
      double high = step.sloped() ? limit : limit + widest.second(limit);
      boolean isTop = !step.sloped() && step.limit() >= request.window().ceiling();
      proofs.add(low, isTop ? Double.POSITIVE_INFINITY : high);
      report.skip(low, high);
    }
  }

  private void settleAt(double limit) {
    settle(zone -> borders(zone, envelope.bestWithin(limit)), Integer.MAX_VALUE);
  }

  /** Searches the wanted zones until all are proven or given up, or so many have been searched. */
  private void settle(Predicate<Zone> wanted, int most) {
    int searches = 0;
    while (searches < most && !isOutOfTime() && !proofs.isRefuted()) {
      List<Zone> zones = zones();
      measure(zones);
      request.progress().accept(provenShare(zones));
      report.tellMissing(floor);
      List<Zone> open =
          zones.stream()
              .filter(zone -> !proofs.hold(zone) && !abandoned.contains(zone.low(), zone.high()))
              .filter(wanted)
              .toList();
      if (open.isEmpty()) {
        return;
      }
      List<Zone> batch = batch(open, most - searches);
      boolean refined = false;
      for (Zone zone : batch) {
        refined |= refine(zone);
      }
      if (!refined) {
        searches += batch.size();
        search
            .search(batch, this::isWanted)
            .forEach(zone -> abandoned.add(zone.low(), zone.high()));
      }
      report.tellSteps(Zone.of(envelope));
    }
  }

  /** Returns the longest zones, but no two that touch: one new slice tends to improve both. */
  private List<Zone> batch(List<Zone> open, int most) {
    int size = Math.min(Math.min(most, request.lanes()), 2 + open.size() / ZONES_A_SEARCH);
    List<Zone> batch = new ArrayList<>();
    for (Zone zone :
        open.stream().sorted(Comparator.comparingDouble((Zone each) -> -length(each))).toList()) {
      if (batch.size() < size && batch.stream().noneMatch(other -> other.touches(zone))) {
        batch.add(zone);
      }
    }
    return batch;
  }

  /** A linear program is cheaper than a search, so the zone's own slice is asked first. */
  private boolean refine(Zone zone) {
    Facet<Placement> facet = zone.facet();
    if (facet == null || facet.isFlat()) {
      return false;
    }
    return slices.refine(
        facet.lower.design().slice,
        chord -> chord.lower.equals(facet.lower) && chord.upper.equals(facet.upper));
  }

  private boolean isWanted(Facet<Placement> chord) {
    double length =
        length(
            chord.lower.first() - chord.upper.first(), chord.upper.second() - chord.lower.second());
    return chord.upper.second() >= floor && !(length < shortestChord);
  }

  private List<Zone> zones() {
    return Zone.of(envelope).stream().filter(zone -> zone.high() >= floor).toList();
  }

  private void measure(List<Zone> zones) {
    firstRange = sum(zones, Zone::width);
    secondRange = sum(zones, zone -> zone.high() - zone.low());
  }

  private double provenShare(List<Zone> zones) {
    return sum(zones.stream().filter(proofs::hold).toList(), this::length)
        / sum(zones, this::length);
  }

  private double length(Zone zone) {
    return zone.isEnd() ? Double.POSITIVE_INFINITY : length(zone.width(), zone.high() - zone.low());
  }

  /** Until the front has a range, only its first slice is known, and any chord of it is long. */
  private double length(double inFirst, double inSecond) {
    if (!(firstRange > 0 && secondRange > 0)) {
      measure(Zone.of(envelope));
    }
    return Math.hypot(inFirst / firstRange, inSecond / secondRange);
  }

  private boolean borders(Zone zone, Point<?> point) {
    double slack = 2 * noise.second(point.second());
    return zone.low() - slack <= point.second() && point.second() <= zone.high() + slack;
  }

  private boolean isAllProven() {
    return zones().stream().allMatch(proofs::hold);
  }

  private boolean isOutOfTime() {
    return request.options().deadline().isReached();
  }

  private static boolean overlaps(Facet<?> chord, double low, double high) {
    return chord.lower.second() <= high && chord.upper.second() >= low;
  }

  private static double sum(List<Zone> zones, ToDoubleFunction<Zone> size) {
    return zones.stream().filter(zone -> !zone.isEnd()).mapToDouble(size).sum();
  }

  /**
   * Rows are scaled to coefficients near 1, so a solver's tolerance grows and shrinks with them.
   */
  private static double unit(Expression objective) {
    DoubleSummaryStatistics sizes =
        IntStream.range(0, objective.size())
            .mapToDouble(k -> Math.abs(objective.coefficient(k)))
            .summaryStatistics();
    return objective.size() == 0 ? 1 : Math.max(sizes.getMin(), Math.min(1, sizes.getMax()));
  }
}
