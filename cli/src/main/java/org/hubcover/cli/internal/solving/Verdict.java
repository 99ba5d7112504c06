package org.hubcover.cli.internal.solving;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Destination;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.engine.Provenance;
import org.hubcover.engine.Question;
import org.hubcover.engine.Result;
import org.hubcover.engine.ResultRow;
import org.hubcover.engine.StopCause;
import org.hubcover.instances.spi.Heap;
import org.hubcover.instances.spi.Words;
import org.hubcover.reports.Format;
import org.hubcover.reports.Report;

/** Writes a result, says what it amounts to, and picks the exit code. */
public record Verdict(Arguments arguments, Terminal terminal, Destination destination) {
  /** Returns the sentence that says how complete a complete front is. */
  public static String completeness(Result<?> result) {
    return result
        .resolution()
        .map(
            resolution ->
                "The front is complete to a resolution of "
                    + result.question().inWords(resolution)
                    + (result.segments() > 0
                        ? ": a point that close to it may be missing."
                        : ": a point that close to a listed one may be missing."))
        .orElse("The front is complete.");
  }

  ExitCode infeasible(Question question, String why) {
    String within =
        question.limit().isEmpty()
            ? ""
            : " within a "
                + question.second().name()
                + " of "
                + Words.readable(question.limit().getAsDouble());
    return end(
        ExitCode.INFEASIBLE,
        question.instance()
            + " is infeasible"
            + within
            + ": "
            + why
            + (why.endsWith(".") ? "" : "."));
  }

  ExitCode outOfMemory(String consequence) {
    return end(ExitCode.STOPPED, Heap.advice() + " " + consequence);
  }

  ExitCode end(ExitCode code, String message) {
    terminal.say("hubcover: " + message);
    return code;
  }

  ExitCode deliver(Result<?> result) {
    if (result.whyInfeasible().isPresent()) {
      // Scripts that read standard output get an empty result. A file is left as it is.
      if (destination.file().isEmpty()
          && List.of(Format.CSV, Format.JSON).contains(destination.format())) {
        destination.write(terminal, Report.of(result));
      }
      return infeasible(result.question(), result.whyInfeasible().get());
    }
    int found = result.rows().size();
    int written = writeWhatFits(result, found);
    if (written < found) {
      return outOfMemory(
          "Only " + written + " of the " + found + " points found could be written.");
    }
    try {
      arguments
          .path(Flags.REPORT)
          .ifPresent(file -> destination.drawn(Report.of(result)).write(file, Format.HTML));
    } catch (RuntimeException | Error e) {
      Heap.rethrowUnlessRanOut(e);
      return outOfMemory("The result is written, but not the report.");
    }
    return sumUp(result);
  }

  /** Writes the front or, if that does not fit in memory, fewer of its points. Returns how many. */
  private int writeWhatFits(Result<?> result, int points) {
    try {
      destination.write(terminal, Report.of(result.spread(Math.max(1, points))));
      return points;
    } catch (RuntimeException | Error e) {
      if (!Heap.ranOut(e) || points < 2) {
        throw e;
      }
      return writeWhatFits(result, points / 2);
    }
  }

  private ExitCode sumUp(Result<?> result) {
    Provenance ran = result.provenance();
    Optional<StopCause> cause = ran.stopCause();
    if (cause.equals(Optional.of(StopCause.OUT_OF_MEMORY))) {
      return outOfMemory(
          ran.method()
              + " stopped with "
              + Words.count(result.rows().size(), "point")
              + "."
              + gap(result));
    }
    if (result.rows().isEmpty() && (result.stopped() || result.shard().isEmpty())) {
      return end(
          ExitCode.STOPPED,
          ran.method()
              + " found no feasible design"
              + (cause.isPresent() ? " before it stopped" : "")
              + ". One may still exist. Allow more time, or try another --method.");
    }
    boolean hasSecond = result.question().hasSecond();
    String found =
        String.format(
            Locale.ROOT,
            "%s, by %s%s in %.1f s%s.",
            tally(result),
            ran.method(),
            ran.solver().map(name -> " on " + name).orElse(""),
            ran.seconds(),
            ran.assistedBy().isEmpty() ? "" : ", with " + String.join(" and ", ran.assistedBy()));
    if (cause.isPresent()) {
      String doubt =
          hasSecond ? "points may be missing" + whereMissing(result) : "a better design may exist";
      return end(
          ExitCode.STOPPED, inWords(cause.get()) + ", so " + doubt + ". " + found + gap(result));
    }
    if (!arguments.has(Flags.QUIET)) {
      terminal.say(
          found
              + (result.complete() && hasSecond && result.question().evaluatedHubs().isEmpty()
                  ? " " + completeness(result)
                  : "")
              + gap(result)
              + untilMerged(result));
    }
    return ExitCode.DONE;
  }

  /** Returns what the bounds show, and whether that is the gap asked for, each after a blank. */
  public static String gap(Result<?> result) {
    String shown = result.gap().map(gap -> " " + result.question().inWords(gap)).orElse("");
    if (result.askedGap().isEmpty() || (shown.isEmpty() && !result.stopped())) {
      return shown;
    }
    String asked = Words.readable(100 * result.askedGap().getAsDouble()) + "%";
    return shown
        + (result.stopped()
            ? " A gap of " + asked + " was asked for."
            : " The gap of " + asked + " is met.");
  }

  private static String untilMerged(Result<?> result) {
    return result
        .shard()
        .filter(shard -> !result.rows().stream().allMatch(row -> row.proven() || row.open()))
        .map(
            shard -> " Another shard may beat them. Merge all " + shard.count() + " for the proof.")
        .orElse("");
  }

  /** Rounded up, so that it never promises too much. */
  private static String whereMissing(Result<?> result) {
    return result
        .missingShare()
        .map(
            share ->
                String.format(
                    Locale.ROOT,
                    " in at most %.0f%% of the range of %s",
                    Math.ceil(100 * share.range()),
                    result.question().second().name()))
        .orElse("");
  }

  private static String tally(Result<?> result) {
    int points = result.rows().size();
    long proven = result.rows().stream().filter(ResultRow::proven).count();
    if (!result.question().hasSecond() && points == 1) {
      return proven == 1 ? "One optimum, proven" : "One design, not proven optimal";
    }
    long closed = result.rows().stream().filter(row -> !row.open()).count();
    return (result.segments() > 0 ? pieces(result) : Words.count(points, "point"))
        + ", "
        + (proven == closed
            ? "all"
            : proven == 0
                ? "none"
                : result.segments() > 0 ? Words.count(proven, "row") : Long.toString(proven))
        + " proven";
  }

  private static String pieces(Result<?> result) {
    int isolated = 0;
    boolean endsSegment = false;
    for (ResultRow<?> row : result.rows()) {
      isolated += endsSegment || row.joined() ? 0 : 1;
      endsSegment = row.joined();
    }
    return Words.count(result.segments(), "segment")
        + (isolated == 0 ? "" : " and " + Words.count(isolated, "isolated point"));
  }

  private static String inWords(StopCause cause) {
    return switch (cause) {
      case CANCELLED -> "interrupted";
      case TIME_LIMIT -> "stopped at the time limit";
      case OUT_OF_MEMORY, NO_PROOF -> "stopped without a proof";
    };
  }
}
