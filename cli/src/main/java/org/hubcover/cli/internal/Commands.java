package org.hubcover.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.hubcover.cli.internal.batch.BatchCommand;
import org.hubcover.cli.internal.create.CreateCommand;
import org.hubcover.cli.internal.results.CheckCommand;
import org.hubcover.cli.internal.results.MergeCommand;
import org.hubcover.cli.internal.solvers.ExportCommand;
import org.hubcover.cli.internal.solvers.SolversCommand;
import org.hubcover.cli.internal.solving.CompareCommand;
import org.hubcover.cli.internal.solving.EvaluateCommand;
import org.hubcover.cli.internal.solving.ParetoCommand;
import org.hubcover.cli.internal.solving.SolveCommand;

/** The list of commands, in the order of the help. */
public final class Commands {
  private Commands() {}

  public static List<Command> all() {
    List<Command> commands = new ArrayList<>();
    commands.add(new ParetoCommand());
    commands.add(new SolveCommand());
    commands.add(new EvaluateCommand());
    commands.add(new CompareCommand());

    commands.add(new CreateCommand());
    commands.add(new CheckCommand());

    commands.add(new BatchCommand());
    commands.add(new MergeCommand());
    commands.add(new ExportCommand());
    commands.add(new SolversCommand());
    commands.add(new CompletionCommand());
    return commands;
  }
}
