package org.hubcover.engine.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.engine.Shard;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Resolution;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.epsilon.Window;
import org.hubcover.instances.InputException;

/** Joins results of one instance into one front, and works out whether any point is missing. */
public final class Merger {
  private static final int MOST_SHARDS_NAMED = 20;

  private final List<Answer<Map<String, Object>>> parts;

  public Merger(List<Answer<Map<String, Object>>> parts) {
    if (parts.isEmpty()) {
      throw new InputException("There is nothing to merge. Give at least one result.");
    }
    this.parts = parts;
    for (int index = 1; index < parts.size(); index++) {
      requireSameQuestion(index);
    }
    requireOneBaseline();
  }

  public Answer<Map<String, Object>> merge() {
    List<Point<Map<String, Object>>> points =
        parts.stream().flatMap(part -> part.front().points().stream()).toList();
    Optional<Resolution> resolution =
        parts.stream()
            .flatMap(part -> part.front().resolution().stream())
            .reduce(Resolution::coarser);
    Tolerance tolerance = parts.get(0).heading().tolerance(resolution);
    boolean segments = points.stream().anyMatch(Point::joined);
    Front<Map<String, Object>> front =
        segments ? union() : Front.of(points, ending(), tolerance).withResolution(resolution);
    for (int index = 0; index < parts.size(); index++) {
      requireProofsStand(
          index,
          point ->
              segments
                  ? isClearlyBeaten(point, front)
                  : front.points().stream()
                      .noneMatch(kept -> Audit.covers(point, kept, tolerance)));
    }
    List<Bound> bounds = parts.stream().flatMap(part -> part.front().bounds().stream()).toList();
    // An empty part cannot tell whether the instance has a second objective.
    Answer<?> fullest =
        parts.stream()
            .max(Comparator.comparingInt(part -> part.front().points().size()))
            .orElseThrow();
    List<Account> accounts = parts.stream().map(Answer::account).toList();
    Account account =
        new Account(
            "The merged result",
            Account.joined(accounts.stream().map(Account::method)).orElse(""),
            Account.joined(accounts.stream().flatMap(each -> each.solver().stream())),
            accounts.stream()
                .flatMap(each -> each.assistedBy().stream())
                .distinct()
                .sorted()
                .toList(),
            Account.Effort.UNKNOWN,
            front.complete() ? List.of() : missingShards());
    return Answer.saved(
            fullest.heading(),
            account,
            front.complete() ? front : front.withBounds(bounds),
            Optional.empty())
        .withBaseline(baseline());
  }

  /** Of several evaluations of the one baseline, the fullest is kept. */
  private Optional<Answer<Map<String, Object>>> baseline() {
    return parts.stream()
        .flatMap(part -> part.baseline().stream())
        .max(
            Comparator.<Answer<?>, Boolean>comparing(Answer::complete)
                .thenComparing(own -> !own.stopped())
                .thenComparing(own -> own.front().points().size()));
  }

  /** Finished parts come first, so that of two equal segments the proven one is kept. */
  private Front<Map<String, Object>> union() {
    return Front.union(
        parts.stream().map(Answer::front).sorted(Comparator.comparing(Front::ending)).toList(),
        ending(),
        new DescriptionMixer());
  }

  /** Segments are proven to their resolution, so only a design that is better by more refutes. */
  private static boolean isClearlyBeaten(Point<?> point, Front<?> merged) {
    Resolution by = merged.resolution().orElse(new Resolution(0, 0));
    return merged.bestFirstWithin(Tolerance.ROUNDING.below(point.second()) - by.second())
        < Tolerance.ROUNDING.below(point.first()) - by.first();
  }

  /** Returns the shards that are absent or unfinished. */
  private List<Shard> missingShards() {
    List<Shard> done = finished().map(Stretch::shard).toList();
    return shards()
        .map(Shard::count)
        .distinct()
        .flatMap(
            count ->
                IntStream.rangeClosed(1, count)
                    .mapToObj(index -> new Shard(index, count))
                    .filter(shard -> !done.contains(shard))
                    .limit(MOST_SHARDS_NAMED))
        .toList();
  }

  /** Complete only if the finished parts' windows leave no gap, and every shard is there. */
  private Ending ending() {
    if (parts.stream().anyMatch(Answer::complete) || (missingShards().isEmpty() && leaveNoGap())) {
      return Ending.COMPLETE;
    }
    boolean stopped = parts.stream().anyMatch(part -> part.front().ending() == Ending.STOPPED);
    return stopped || shards().findAny().isPresent() ? Ending.STOPPED : Ending.PARTIAL;
  }

  private boolean leaveNoGap() {
    List<Window> windows =
        finished().map(Stretch::window).sorted(Comparator.comparingDouble(Window::floor)).toList();
    double covered = Double.NEGATIVE_INFINITY;
    for (Window window : windows) {
      if (window.floor() > Tolerance.ROUNDING.above(covered)) {
        return false;
      }
      covered = Math.max(covered, window.ceiling());
    }
    return !windows.isEmpty();
  }

  private Stream<Shard> shards() {
    return parts.stream().flatMap(part -> part.stretch().stream()).map(Stretch::shard);
  }

  private Stream<Stretch> finished() {
    return parts.stream()
        .filter(part -> part.front().complete())
        .flatMap(part -> part.stretch().stream());
  }

  private void requireSameQuestion(int index) {
    Heading first = parts.get(0).heading();
    Heading other = parts.get(index).heading();
    String both = parts.get(0).account().source() + " and " + parts.get(index).account().source();
    if (!first.whatIf().asksTheSame(other.whatIf())) {
      throw new InputException(
          "%s answer different questions: one has %s, and the other %s. Merge those of one."
              .formatted(both, first.whatIf().inWords(), other.whatIf().inWords()));
    }
    if (!first.model().equals(other.model()) || !first.fingerprint().equals(other.fingerprint())) {
      throw new InputException(
          both
              + " are results of different instances. Merge those of one instance file, with the same --objectives if any.");
    }
    if (!first.limit().equals(other.limit())) {
      throw new InputException(
          both + " were solved under different limits. Merge those of one limit.");
    }
  }

  private void requireOneBaseline() {
    List<WhatIf> baselines =
        parts.stream()
            .flatMap(part -> part.baseline().stream())
            .map(own -> own.heading().whatIf())
            .toList();
    for (WhatIf other : baselines) {
      if (!other.asksTheSame(baselines.get(0))) {
        throw new InputException(
            "The results have different baselines: %s, and %s. Merge those of one baseline."
                .formatted(baselines.get(0).inWords(), other.inWords()));
      }
    }
  }

  private void requireProofsStand(int index, Predicate<Point<?>> isDominated) {
    for (Point<?> point : parts.get(index).front().points()) {
      if (point.proven() && isDominated.test(point)) {
        throw new InputException(
            parts.get(index).account().source()
                + " calls a point proven that another result dominates. Run 'hubcover check' on each.");
      }
    }
  }
}
