package org.hubcover.engine.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hubcover.engine.Gap;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.MissingShare;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Window;
import org.hubcover.models.Problem;

/**
 * All that a result holds, with objectives as ones to minimise.
 *
 * @param heading the question
 * @param account what ran
 * @param front the designs; for a shard, complete means that the shard is
 * @param stretch which part this is, if the front was split
 * @param problem absent if the result was read or merged
 * @param describer gives a design as it stands in JSON
 * @param baseline the network that the designs are compared with
 * @param aim how much was to be found, and how closely
 * @param mergedShards the finished shards of work that an incomplete merge holds
 * @param <D> the model's type of design
 */
public record Answer<D>(
    Heading heading,
    Account account,
    Front<D> front,
    Optional<Stretch> stretch,
    Optional<Problem<D>> problem,
    Function<D, Map<String, Object>> describer,
    Optional<Answer<D>> baseline,
    RunAim aim,
    List<Stretch> mergedShards) {
  private static final String NO_DESIGN = "no design meets every rule at once";
  private static final String NO_ALLOCATION =
      "no allocation meets all the limits that still bind: any capacities, radii, time bound and allowedHubs";

  public Answer {
    heading = front.hasSegments() ? heading.besideSegments() : heading;
  }

  public static <D> Answer<D> of(
      Problem<D> problem,
      Heading heading,
      Account account,
      Front<D> front,
      Optional<Stretch> stretch) {
    return new Answer<>(
        heading,
        account,
        front,
        stretch,
        Optional.of(problem),
        problem::describe,
        Optional.empty(),
        RunAim.PROOF,
        List.of());
  }

  /** Returns an answer that stands without its problem. */
  static Answer<Map<String, Object>> saved(
      Heading heading,
      Account account,
      Front<Map<String, Object>> front,
      Optional<Stretch> stretch) {
    return new Answer<>(
        heading,
        account,
        front,
        stretch,
        Optional.empty(),
        design -> design,
        Optional.empty(),
        RunAim.PROOF,
        List.of());
  }

  public boolean complete() {
    return front.complete() && stretch.map(part -> part.shard().count() == 1).orElse(true);
  }

  public boolean stopped() {
    return front.ending() == Front.Ending.STOPPED;
  }

  public Optional<String> whyInfeasible() {
    return complete() && front.points().isEmpty()
        ? account
            .effort()
            .whyInfeasible()
            .or(() -> Optional.of(heading.whatIf().evaluates() ? NO_ALLOCATION : NO_DESIGN))
            .map(heading.whatIf()::qualify)
        : Optional.empty();
  }

  /** Only a run knows its window, and only a front of points can be measured so. */
  public Optional<MissingShare> missingShare() {
    if (front.ending() != Front.Ending.STOPPED || !heading.hasSecond()) {
      return Optional.empty();
    }
    return problem
        .flatMap(
            known ->
                MissingShare.of(
                    front,
                    stretch.map(Stretch::window).orElse(Window.upTo(heading.ceiling(known)))))
        .filter(share -> share.range() > 0);
  }

  public Optional<Gap> gap() {
    return front.complete() ? Optional.empty() : gapAudit().gap(front);
  }

  /** A shard speaks only for its own points. */
  GapAudit gapAudit() {
    return stretch
        .map(part -> new GapAudit(heading, aim.ofSample(), part.window().ceiling()))
        .orElseGet(() -> new GapAudit(heading, aim, ceiling()));
  }

  /** Only the problem knows its allowance on a limit, so a saved result goes without. */
  private double ceiling() {
    return problem
        .map(heading::ceiling)
        .orElseGet(
            () ->
                heading.limit().stream()
                    .map(heading.second()::signed)
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY));
  }

  public Map<String, Object> describe(Point<D> point) {
    return describer.apply(point.design());
  }

  /** Returns this answer as if it had been saved and read. */
  public Answer<Map<String, Object>> described() {
    return saved(heading, account, mapped(describer), stretch)
        .withAim(aim)
        .withMergedShards(mergedShards)
        .withBaseline(baseline.map(Answer::described));
  }

  /**
   * Returns this answer, without its baseline, in a problem's own designs. They are not checked.
   */
  public <E> Answer<E> restored(Problem<E> own) {
    return of(own, heading, account, described().mapped(own::restore), stretch)
        .withAim(aim)
        .withMergedShards(mergedShards);
  }

  /** With points left out, it is a sample, and stands for no shard that was merged into it. */
  public Answer<D> spread(int count) {
    return front.points().size() <= count && count > 0
        ? this
        : withFront(front.spread(count)).withAim(aim.ofSample()).withMergedShards(List.of());
  }

  Answer<D> withFront(Front<D> other) {
    return new Answer<>(
        heading, account, other, stretch, problem, describer, baseline, aim, mergedShards);
  }

  public Answer<D> withAim(RunAim other) {
    return new Answer<>(
        heading, account, front, stretch, problem, describer, baseline, other, mergedShards);
  }

  Answer<D> withMergedShards(List<Stretch> other) {
    return new Answer<>(heading, account, front, stretch, problem, describer, baseline, aim, other);
  }

  public Answer<D> withBaseline(Optional<Answer<D>> other) {
    return new Answer<>(
        heading, account, front, stretch, problem, describer, other, aim, mergedShards);
  }

  /** Returns this answer with a problem that has the same nodes and designs. */
  public Answer<D> withProblem(Problem<D> other) {
    return new Answer<>(
        heading,
        account,
        front,
        stretch,
        Optional.of(other),
        describer,
        baseline,
        aim,
        mergedShards);
  }

  <E> Front<E> mapped(Function<D, E> design) {
    List<Point<E>> points =
        front.points().stream()
            .map(point -> point.<E>withDesign(design.apply(point.design())))
            .toList();
    return new Front<>(points, front.ending(), front.bounds(), front.resolution());
  }
}
