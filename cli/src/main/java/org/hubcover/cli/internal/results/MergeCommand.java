package org.hubcover.cli.internal.results;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Command;
import org.hubcover.cli.internal.Destination;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.cli.internal.solving.Delivery;
import org.hubcover.cli.internal.solving.Verdict;
import org.hubcover.engine.Result;
import org.hubcover.engine.Shard;
import org.hubcover.instances.spi.Words;
import org.hubcover.reports.Report;

/** {@code merge}: joins shards, or any results of one instance. */
public final class MergeCommand implements Command {
  @Override
  public String name() {
    return "merge";
  }

  @Override
  public String operands() {
    return "RESULT...";
  }

  @Override
  public String summary() {
    return "Join JSON results of one instance, such as shards, into one front.";
  }

  @Override
  public List<String> examples() {
    return List.of("part-1.json part-2.json -o front.json");
  }

  @Override
  public List<Option> flags() {
    return List.of(Flags.FORMAT, Flags.OUTPUT);
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) {
    List<Path> files =
        arguments.operands(1, Integer.MAX_VALUE).stream().map(Arguments::path).toList();
    Destination destination = Destination.of(arguments, Destination.TEXT_FORMATS);
    Result<?> result = Result.merge(files.stream().map(Result::read).toList());
    destination.write(terminal, Report.of(result));
    Delivery.compare(result, arguments, terminal, destination);
    if (result.complete() && result.resolution().isPresent()) {
      terminal.say(Verdict.completeness(result));
    }
    if (!arguments.has(Flags.QUIET)) {
      result.whyInfeasible().ifPresent(why -> terminal.say("The front is empty: " + why + "."));
    }
    String gap = Verdict.gap(result);
    if (!result.stopped()) {
      if (!gap.isEmpty() && !arguments.has(Flags.QUIET)) {
        terminal.say(gap.strip());
      }
      return ExitCode.DONE;
    }
    List<String> missing = result.missingShards().stream().map(Shard::toString).toList();
    terminal.say(
        "hubcover: the merged front is not complete. "
            + (missing.isEmpty()
                ? "Its parts leave a gap, or were stopped early."
                : "These shards are missing or unfinished: " + String.join(", ", missing) + ".")
            + gap);
    result.provenance().notices().forEach(notice -> terminal.say(Words.printable(notice)));
    return ExitCode.STOPPED;
  }
}
