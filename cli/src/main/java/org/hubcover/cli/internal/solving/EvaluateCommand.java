package org.hubcover.cli.internal.solving;

import java.util.List;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Command;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.FlagGroup;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.instances.InputException;

/** {@code evaluate}: what given hubs can do at best. */
public final class EvaluateCommand implements Command {
  @Override
  public String name() {
    return "evaluate";
  }

  @Override
  public String operands() {
    return "INSTANCE";
  }

  @Override
  public String summary() {
    return "Find what the hubs of --hubs can do at best.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "plan.json --hubs \"Ash; Birch\"",
        "plan.json --hubs \"Ash; Birch | Ash; Cedar\" --report today.html");
  }

  @Override
  public List<Option> flags() {
    return FlagGroup.flatten(groups(List.of()));
  }

  @Override
  public List<FlagGroup> groups(List<String> operands) {
    return Request.groups(
        List.of(Flags.HUBS, ParetoCommand.POINTS, Flags.METHOD), List.of(), Flags.CHECKPOINT);
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) {
    if (!arguments.has(Flags.HUBS)) {
      throw new InputException("evaluate needs a network. Add --hubs \"A; B\".");
    }
    return ParetoCommand.front(arguments, terminal);
  }
}
