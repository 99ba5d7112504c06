package org.hubcover.cli.internal.solvers;

import static java.lang.Double.POSITIVE_INFINITY;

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
import java.util.OptionalDouble;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Command;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.cli.internal.results.Destination;
import org.hubcover.cli.internal.solving.Job;
import org.hubcover.cli.internal.solving.MethodFlags;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.AtomicFile;
import org.hubcover.models.Limits;
import org.hubcover.models.Problem;
import org.hubcover.models.Setting;
import org.hubcover.models.Settings;
import org.hubcover.models.internal.BendersSettings;
import org.hubcover.models.internal.ModelCatalog;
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
  public List<Option> flags() {
    List<Option> flags =
        new ArrayList<>(List.of(Flags.OUTPUT, FORMAT, Flags.BUDGET, Flags.MAX_TIME));
    flags.addAll(MethodFlags.of(formulationSettings()));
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
    Problem<?> problem = ModelCatalog.read(file);
    OptionalDouble limit = Job.limit(arguments, problem);
    LinearModel model =
        problem.export(
            limit.isPresent()
                ? Limits.hard(problem.second().signed(limit.getAsDouble()))
                : POSITIVE_INFINITY,
            settings(arguments, problem));
    if (destination.file().isEmpty()) {
      try {
        write(model, destination.format(), terminal.out());
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    } else {
      AtomicFile.write(destination.file().get(), out -> write(model, destination.format(), out));
    }
    return ExitCode.DONE;
  }

  private static List<Setting> formulationSettings() {
    return ModelCatalog.settings().stream()
        .filter(each -> !BendersSettings.ALL.contains(each))
        .toList();
  }

  private static Settings settings(Arguments arguments, Problem<?> problem) {
    Settings settings = MethodFlags.values(arguments);
    for (String given : settings.values().keySet()) {
      if (problem.method("milp").settings().stream().noneMatch(own -> own.name().equals(given))) {
        throw new InputException(
            "--" + given + " does not change this model's MILP. Leave it out.");
      }
    }
    return settings;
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
