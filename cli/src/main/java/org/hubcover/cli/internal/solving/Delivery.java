package org.hubcover.cli.internal.solving;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Destination;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.engine.Baseline;
import org.hubcover.engine.Hubcover;
import org.hubcover.engine.Result;
import org.hubcover.engine.ResultRow;
import org.hubcover.instances.spi.Words;
import org.hubcover.reports.Format;
import org.hubcover.reports.Report;

/** Makes a command's call, and follows its {@link Verdict} with what a what-if has to say. */
public final class Delivery {
  private Delivery() {}

  /** Makes the call that the flags ask for, and delivers its result. */
  static ExitCode of(
      Arguments arguments, Terminal terminal, Function<Hubcover<?>, Result<?>> call) {
    Destination destination = Destination.of(arguments, Destination.RESULT_FORMATS);
    Hubcover<?> hubcover =
        Request.open(arguments, terminal, Flags.OUTPUT, Flags.REPORT, Flags.CHECKPOINT);
    destination.format().caveat(hubcover.problem()).ifPresent(terminal::say);
    destination.warnOfBackground(terminal, hubcover.problem());
    Result<?> result = call.apply(hubcover);
    ExitCode code = new Verdict(arguments, terminal, destination).deliver(result);
    if (result.whyInfeasible().isPresent()) {
      return code;
    }
    if (!result.question().evaluatedHubs().isEmpty()
        && result.rows().stream().anyMatch(ResultRow::proven)
        && !arguments.has(Flags.QUIET)) {
      terminal.say("Proven means best for these hubs. Other hubs may do better.");
    }
    compare(result, arguments, terminal, destination);
    if (code == ExitCode.DONE && result.baseline().filter(Baseline::stopped).isPresent()) {
      terminal.say("hubcover: the baseline's evaluation was stopped. Allow more time.");
      return ExitCode.STOPPED;
    }
    return code;
  }

  /** Says how a result that was written compares with its baseline. A table ends with that. */
  public static void compare(
      Result<?> result, Arguments arguments, Terminal terminal, Destination destination) {
    if (result.baseline().isEmpty()) {
      return;
    }
    String lines =
        result.baseline().get().sentences().stream()
            .map(Words::printable)
            .collect(Collectors.joining("\n"));
    if (destination.format() == Format.TABLE) {
      String table = destination.file().isPresent() ? Report.of(result).text(Format.TABLE) : "";
      destination.write(terminal, table + "\n" + lines + "\n");
    }
    boolean shown = destination.format() == Format.TABLE && destination.file().isEmpty();
    if (!shown && !arguments.has(Flags.QUIET)) {
      terminal.say(lines);
    }
  }
}
