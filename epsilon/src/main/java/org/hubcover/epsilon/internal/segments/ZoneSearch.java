package org.hubcover.epsilon.internal.segments;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.internal.segments.SearchLanes.Query;
import org.hubcover.epsilon.internal.segments.SearchLanes.Reply;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Searches a zone with the whole model. The solver only names integer values and a bound: every
 * point comes from the linear program of those values, so none rests on a solver's tolerance.
 */
final class ZoneSearch {
  /** Keeps out the designs at a zone's ends, by as much as a proof allows. */
  private static final double MARGIN = 0.99 * ZoneProofs.WIDEST;

  /** How many slices may slip into one zone before it is left unproven. */
  private static final int MOST_SLIPS = 64;

  private final SearchLanes lanes;
  private final SolveOptions options;
  private final Slices slices;
  private final Envelope<Placement> envelope;
  private final ZoneProofs proofs;
  private final Leeway noise;
  private final double ceiling;

  ZoneSearch(
      SearchLanes lanes,
      SolveOptions options,
      Slices slices,
      Envelope<Placement> envelope,
      ZoneProofs proofs,
      Leeway noise,
      double ceiling) {
    this.lanes = lanes;
    this.options = options;
    this.slices = slices;
    this.envelope = envelope;
    this.proofs = proofs;
    this.noise = noise;
    this.ceiling = ceiling;
  }

  /**
   * Searches some zones at once, and returns those that it could neither prove nor improve.
   *
   * @param wanted the chords of a new slice that are searched at once
   */
  List<Zone> search(List<Zone> zones, Predicate<Facet<Placement>> wanted) {
    List<Query> queries = zones.stream().map(this::query).toList();
    List<Reply> replies = lanes.ask(queries);
    for (int k = 0; k < zones.size(); k++) {
      take(zones.get(k), queries.get(k), replies.get(k), wanted);
    }
    List<Zone> stuck = new ArrayList<>();
    for (int k = 0; k < zones.size(); k++) {
      if (isOpen(zones.get(k)) && !getsPast(zones.get(k), replies.get(k), wanted)) {
        stuck.add(zones.get(k));
      }
    }
    return stuck;
  }

  private boolean isOpen(Zone zone) {
    return !proofs.hold(zone) && Zone.of(envelope).contains(zone);
  }

  /** A design is in the zone only by the solver's tolerance, so its slice is ruled out. */
  private boolean getsPast(Zone zone, Reply first, Predicate<Facet<Placement>> wanted) {
    int before = envelope.improvements();
    Reply reply = first;
    for (int slips = 0; slips < MOST_SLIPS && !options.deadline().isReached(); slips++) {
      Point<Placement> found = reply.found();
      if (found == null || reply.solution().status() != Status.OPTIMAL || proofs.isRefuted()) {
        return false;
      }
      Slice slice = slices.open(found.design().slice.integers);
      slices.refine(slice, chord -> true);
      if (envelope.improvements() > before) {
        return true;
      }
      // Another search of the batch may have ruled the same slice out since.
      if (!exclude(slice) && !(slips == 0 && lanes.excludesAny())) {
        return false;
      }
      Query query = query(zone);
      reply = lanes.ask(List.of(query)).get(0);
      take(zone, query, reply, wanted);
      if (proofs.hold(zone) || envelope.improvements() > before) {
        return true;
      }
    }
    return false;
  }

  /** A slice whose whole front is in the envelope can improve no zone. */
  private boolean exclude(Slice slice) {
    return !slice.doubtful
        && slice.chords.isEmpty()
        && !slice.integers.isEmpty()
        && lanes.exclude(slice);
  }

  private Query query(Zone zone) {
    Leeway leeway = noise.withShare(MARGIN);
    return new Query(
        zone.weighting(),
        zone.isEnd() ? POSITIVE_INFINITY : zone.firstLimit(leeway),
        zone.isEnd() ? POSITIVE_INFINITY : zone.secondLimit(leeway),
        start(zone));
  }

  private void take(Zone zone, Query query, Reply reply, Predicate<Facet<Placement>> wanted) {
    Point<Placement> found = reply.found();
    if (found != null) {
      learn(found, wanted);
    }
    double bound = bound(zone, reply.solution());
    proofs.add(
        new Certificate(query.sum(), query.firstLimit(), query.secondLimit(), bound),
        Zone.of(envelope));
    Stream.concat(Stream.ofNullable(query.start()), envelope.corners()).forEach(proofs::testLatest);
  }

  /** The slices that were ruled out are part of the model still, so their sums count too. */
  private double bound(Zone zone, Solution solution) {
    if (!lanes.excludesAny()) {
      return solution.bound();
    }
    double low = zone.isEnd() ? zone.high() : zone.low();
    return zone.isSloped() || zone.isEnd()
        ? Math.min(solution.bound(), zone.weighting().of(zone.firstAt(low), low))
        : solution.bound();
  }

  private @Nullable Point<Placement> start(Zone zone) {
    if (zone.isSloped()) {
      return envelope.bestWithin((zone.low() + zone.high()) / 2);
    }
    if (zone.isEnd() && !envelope.pieces().isEmpty()) {
      return envelope.bestWithin(zone.facet() == null ? zone.high() : zone.low());
    }
    return null;
  }

  private void learn(Point<Placement> found, Predicate<Facet<Placement>> wanted) {
    if (envelope.reaches(found.first(), found.second())) {
      return;
    }
    Slice slice = slices.open(found.design().slice.integers);
    slices.refine(slice, wanted);
    slices.refine(
        slice,
        chord ->
            chord.lower.second() <= found.second()
                && found.second() <= chord.upper.second()
                && !envelope.reaches(found.first(), found.second()));
    if (options.deadline().isReached() && found.second() <= ceiling) {
      // There may have been no time for its slice.
      envelope.add(found);
    }
  }
}
