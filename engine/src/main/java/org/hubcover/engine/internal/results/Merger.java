package org.hubcover.engine.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hubcover.engine.internal.results.Splits.ShardSplit;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Resolution;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.instances.InputException;

/** Joins results of one instance into one front, and works out whether any point is missing. */
public final class Merger {

  private final List<Answer<Map<String, Object>>> parts;
  private final Splits splits;

  public Merger(List<Answer<Map<String, Object>>> parts) {
    if (parts.isEmpty()) {
      throw new InputException("There is nothing to merge. Give at least one result.");
    }
    this.parts = parts;
    splits = new Splits(parts);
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
        provenByWork(
            segments ? union() : Front.of(points, ending(), tolerance).withResolution(resolution),
            tolerance);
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
            Account.Effort.merged(
                splits.mixture(fullest.heading().second().name()).filter(any -> !front.complete())),
            front.complete() ? List.of() : splits.missing());
    Answer<Map<String, Object>> merged =
        Answer.saved(
                fullest.heading(),
                account,
                front.complete() ? front : front.withBounds(bounds),
                Optional.empty())
            .withBaseline(baseline())
            .withAim(aim())
            .withMergedShards(front.complete() ? List.of() : splits.finishedWork());
    return merged.withFront(merged.gapAudit().settled(merged.front(), false));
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

  private Ending ending() {
    if (parts.stream().anyMatch(Answer::complete) || !splits.whole().isEmpty()) {
      return Ending.COMPLETE;
    }
    return parts.stream().anyMatch(Answer::stopped) || !splits.isEmpty()
        ? Ending.STOPPED
        : Ending.PARTIAL;
  }

  /** No shard of work can prove a point, but all of one split together prove the front. */
  private Front<Map<String, Object>> provenByWork(
      Front<Map<String, Object>> front, Tolerance tolerance) {
    List<ShardSplit> whole =
        splits.whole().stream().filter(split -> split.work().isPresent()).toList();
    if (whole.isEmpty()) {
      return front;
    }
    Resolution by = front.resolution().orElse(new Resolution(0, 0));
    for (ShardSplit split : whole) {
      List<Front<Map<String, Object>>> own =
          parts.stream().filter(split::isIn).map(Answer::front).toList();
      for (Point<?> point : front.points()) {
        double limit = tolerance.above(point.second()) + by.second();
        if (own.stream()
            .allMatch(
                shard ->
                    shard.bestFirstWithin(limit) > tolerance.above(point.first()) + by.first())) {
          throw new InputException(
              "All "
                  + split.count()
                  + " shards are there, but another result has a design that they rule out. Run 'hubcover check' on each.");
        }
      }
    }
    return new Front<>(
        front.points().stream().map(point -> point.withProven(!point.open())).toList(),
        front.ending(),
        front.bounds(),
        front.resolution());
  }

  /** A gap is still asked for only if every part asked for it. */
  private RunAim aim() {
    List<RunAim> aims = parts.stream().map(part -> part.aim().unclaimed()).distinct().toList();
    return aims.size() == 1 ? aims.get(0) : RunAim.PROOF;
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
