package org.hubcover.cli.internal.solving;

import java.util.List;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Command;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.FlagGroup;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.engine.Hubcover;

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
  public List<String> examples() {
    return List.of("plan.json --budget 5000", "model.mps --method benders");
  }

  @Override
  public List<Option> flags() {
    return FlagGroup.flatten(groups(List.of()));
  }

  @Override
  public List<FlagGroup> groups(List<String> operands) {
    return Request.groups(List.of(Flags.GAP, Flags.METHOD), Request.WHAT_IF, Flags.CHECKPOINT);
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) {
    return Delivery.of(arguments, terminal, Hubcover::solve);
  }
}
