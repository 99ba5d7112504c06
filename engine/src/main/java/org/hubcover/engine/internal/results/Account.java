package org.hubcover.engine.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcover.engine.IterationBounds;
import org.hubcover.engine.Shard;
import org.hubcover.engine.StopCause;

/**
 * How a result came about.
 *
 * @param source what messages call the result, such as its file
 * @param method the method's name
 * @param solver the names of the solvers that ran
 * @param assistedBy the other methods that did part of the work
 * @param effort what is known only to the run itself
 * @param missingShards those that a merge lacked
 */
public record Account(
    String source,
    String method,
    Optional<String> solver,
    List<String> assistedBy,
    Effort effort,
    List<Shard> missingShards) {
  /** What a run knows of itself, and a saved result does not keep. */
  public record Effort(
      long seed,
      double seconds,
      Optional<StopCause> stopCause,
      Optional<String> whyInfeasible,
      List<IterationBounds> iterations,
      List<String> notices) {
    /** Returns what is known of a merge: at most a remark on its parts. */
    static Effort merged(Optional<String> notice) {
      return new Effort(
          0, Double.NaN, Optional.empty(), Optional.empty(), List.of(), notice.stream().toList());
    }

    /** Returns what is known of a saved run that gave its reason for having no design. */
    static Effort saved(Optional<String> whyInfeasible) {
      return new Effort(0, Double.NaN, Optional.empty(), whyInfeasible, List.of(), List.of());
    }
  }

  /** Returns names such as {@code cp-sat+scip}, each once, or nothing if there are none. */
  public static Optional<String> joined(Stream<String> names) {
    return names
        .flatMap(Pattern.compile("\\+")::splitAsStream)
        .distinct()
        .sorted()
        .reduce((all, next) -> all + "+" + next);
  }
}
