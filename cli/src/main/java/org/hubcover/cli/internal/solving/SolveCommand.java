package org.hubcover.cli.internal.solving;

import java.util.List;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Command;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.cli.internal.results.Destination;
import org.hubcover.cli.internal.results.ResultFormats;

/** {@code solve}: one non-dominated design. */
public final class SolveCommand implements Command {
  @Override
  public String name() {
    return "solve";
  }

  @Override
  public String operands() {
    return "INSTANCE";
  }

  @Override
  public String summary() {
    return "Find the most flow within --budget, or the least cost within --max-time.";
  }

  @Override
  public List<Option> flags() {
    return Job.flags(Flags.METHOD, Flags.CHECKPOINT);
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) {
    Destination destination = Destination.of(arguments, ResultFormats.ALL);
    Job<?> job = Job.read(arguments, terminal, Flags.OUTPUT, Flags.REPORT, Flags.CHECKPOINT);
    return new FrontRunner<>(job, destination).solve();
  }
}
