package org.hubcover.cli.internal.solvers;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Command;
import org.hubcover.cli.internal.Destination;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.cli.internal.solving.MethodFlags;
import org.hubcover.cli.internal.solving.Request;
import org.hubcover.engine.Hubcover;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.AtomicFile;
import org.hubcover.models.Problems;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.ModelFiles;

/** {@code export}: the MILP of an instance, for any other solver. */
public final class ExportCommand implements Command {
  private static final String MPS = "mps";
  private static final Option FORMAT =
      Flags.valued("format", "FORMAT", "mps or lp; the default follows the output's extension");

  @Override
  public String name() {
    return "export";
  }

  @Override
  public String operands() {
    return "INSTANCE -o FILE";
  }

  @Override
  public String summary() {
    return "Write the MILP as .mps or .lp, within --budget or --max-time.";
  }

  @Override
  public List<String> examples() {
    return List.of("plan.json --budget 5000 -o plan.mps");
  }

  @Override
  public List<Option> flags() {
    List<Option> flags =
        new ArrayList<>(
            List.of(
                Flags.OUTPUT,
                FORMAT,
                Flags.BUDGET,
                Flags.MAX_TIME,
                Flags.OBJECTIVES,
                Flags.REQUIRE,
                Flags.FORBID));
    flags.addAll(
        MethodFlags.of(
            Problems.models().stream().flatMap(model -> model.exportSettings().stream()).toList()));
    return flags;
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) {
    Path file = Arguments.path(arguments.operands(1, 1).get(0));
    if (!arguments.has(Flags.OUTPUT) && !arguments.has(FORMAT)) {
      throw new InputException("export needs a file to write. Add -o FILE.mps or -o FILE.lp.");
    }
    Destination destination = Destination.of(arguments, List.of(MPS, "lp"));
    Destination.requireDistinct(List.of(file), destination.file().stream().toList());
    Hubcover<?> call =
        Request.withLimitAndSettings(Request.withObjectives(file, arguments), arguments);
    call = Request.withWhatIf(call, arguments);
    Optional<String> contradiction = call.contradiction();
    if (contradiction.isPresent()) {
      terminal.say("hubcover: " + file + " is infeasible: " + contradiction.get() + ".");
      return ExitCode.INFEASIBLE;
    }
    LinearModel model = Request.shown(call, arguments, terminal).export();
    if (destination.file().isEmpty()) {
      try {
        write(model, destination.formatName(), terminal.out());
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    } else {
      AtomicFile.write(
          destination.file().get(), out -> write(model, destination.formatName(), out));
    }
    return ExitCode.DONE;
  }

  private static void write(LinearModel model, String format, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
    if (format.equals(MPS)) {
      ModelFiles.writeMps(model, text);
    } else {
      ModelFiles.writeLp(model, text);
    }
    text.flush();
  }
}
