package org.hubcover.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.engine.internal.results.Answer;
import org.hubcover.engine.internal.results.Heading;
import org.hubcover.engine.internal.results.Merger;
import org.hubcover.engine.internal.results.ResultReader;
import org.hubcover.engine.internal.results.ResultWriter;
import org.hubcover.engine.internal.results.Stretch;
import org.hubcover.epsilon.MissingShare;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Resolution;
import org.hubcover.instances.spi.AtomicFile;
import org.hubcover.models.Problem;

/**
 * Mutually non-dominated designs, what is proven about them, and what found them.
 *
 * @param <D> the model's type of design
 */
public final class Result<D> {
  private final Answer<D> answer;

  Result(Answer<D> answer) {
    this.answer = answer;
  }

  /** Reads a JSON result as it stands. {@link Hubcover#check} tells whether it can be trusted. */
  public static Result<Map<String, Object>> read(Path file) {
    return new Result<>(ResultReader.read(file));
  }

  /** Joins results of one instance and one limit, such as shards, into one front. */
  public static Result<Map<String, Object>> merge(List<? extends Result<?>> parts) {
    return new Result<>(
        new Merger(parts.stream().map(part -> part.answer().described()).toList()).merge());
  }

  /** Returns what was asked. */
  public Question question() {
    return new Question(answer.heading());
  }

  /**
   * Returns the problem, with any added rules. A result that was read or merged does not have it.
   * Evaluated hubs come with the instance's own problem, whose rules they may break.
   */
  public Optional<Problem<D>> problem() {
    return answer.problem();
  }

  /** Returns what ran. */
  public Provenance provenance() {
    return new Provenance(answer.account());
  }

  /** Returns the designs, from the best first objective to the best second. */
  public List<ResultRow<D>> rows() {
    return answer.front().points().stream().map(point -> new ResultRow<>(answer, point)).toList();
  }

  /** Returns the network that the designs are compared with, if one was given. */
  public Optional<Baseline<D>> baseline() {
    return answer.baseline().map(own -> new Baseline<>(answer, own));
  }

  /** Returns how many line segments the front has: one from each {@link ResultRow#joined} row. */
  public int segments() {
    return (int) answer.front().points().stream().filter(Point::joined).count();
  }

  /** Returns whether no point of the front is missing, down to the {@link #resolution}. */
  public boolean complete() {
    return answer.complete();
  }

  /** Returns how close to a listed point a missing one may lie, if that cannot be ruled out. */
  public Optional<Resolution> resolution() {
    return answer.front().resolution();
  }

  /** Returns whether the search ended early. {@link Provenance#stopCause} says why. */
  public boolean stopped() {
    return answer.stopped();
  }

  /** Returns why no design exists, if that is proven. */
  public Optional<String> whyInfeasible() {
    return answer.whyInfeasible();
  }

  /**
   * Returns what is known of the points that a search may have missed, after a stop or within a
   * gap.
   */
  public List<FrontBound> bounds() {
    Heading heading = answer.heading();
    return answer.front().bounds().stream()
        .map(
            bound ->
                new FrontBound(
                    heading.second().signed(bound.limit()), heading.first().signed(bound.first())))
        .toList();
  }

  /** Returns the most that a stopped search can still be missing, if its bounds tell. */
  public Optional<MissingShare> missingShare() {
    return answer.missingShare();
  }

  /**
   * Returns the share that {@link Hubcover#gap} asked for. It is met unless the result is {@link
   * #stopped}.
   */
  public OptionalDouble askedGap() {
    return answer.aim().gap() > 0 ? OptionalDouble.of(answer.aim().gap()) : OptionalDouble.empty();
  }

  /**
   * Returns by how much a design may still beat this result, if it has {@link #bounds} that tell.
   * {@link Question#inWords(Gap)} says it as a sentence.
   */
  public Optional<Gap> gap() {
    return answer.gap();
  }

  /** Returns which part this is, if the front was split. */
  public Optional<Shard> shard() {
    return answer.stretch().map(Stretch::shard);
  }

  /** Returns the first few shards that a merge lacked, or that were unfinished. */
  public List<Shard> missingShards() {
    return answer.account().missingShards();
  }

  /**
   * Returns at most this many of the designs, spread over the front, with both its ends. If that
   * leaves any out, it has no segments.
   */
  public Result<D> spread(int count) {
    return new Result<>(answer.spread(count));
  }

  /** Returns the JSON that {@link #read} reads. */
  public String toJson() {
    return ResultWriter.json(answer);
  }

  /** Writes the JSON, whole or not at all. */
  public void write(Path file) {
    AtomicFile.write(file, toJson().getBytes(UTF_8));
  }

  Answer<D> answer() {
    return answer;
  }
}
