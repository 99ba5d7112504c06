package org.hubcover.cli.internal.create;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Command;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instances;
import org.hubcover.instances.internal.AtomicFile;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.Words;
import org.hubcover.instances.internal.create.Creation;
import org.hubcover.instances.internal.create.Given;
import org.hubcover.instances.internal.create.ModelGenerator;
import org.hubcover.instances.internal.table.TableFile;

/** Makes an instance file, and says what it understood. */
public final class CreateCommand implements Command {
  @Override
  public String name() {
    return "create";
  }

  @Override
  public String operands() {
    return "MODEL -o FILE";
  }

  @Override
  public String summary() {
    return "Make an instance from tables (CSV, TSV, XLSX), a CAB or AP file, or at random.";
  }

  @Override
  public List<Option> flags() {
    List<Option> flags = new ArrayList<>(List.of(Flags.OUTPUT, Flags.SEED));
    flags.addAll(CreateFlags.all());
    return flags;
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) {
    List<String> operands = arguments.operands(0, 1);
    if (operands.isEmpty()) {
      throw new InputException(
          "create needs a model. Write one of these right after it: "
              + String.join(
                  ", ", Creation.generators().stream().map(ModelGenerator::model).toList())
              + ".");
    }
    Path output =
        arguments
            .path(Flags.OUTPUT)
            .orElseThrow(
                () -> new InputException("create needs a file to write. Add -o instance.json."));
    Map<String, List<String>> given = new HashMap<>();
    CreateFlags.all().stream()
        .filter(arguments::has)
        .forEach(flag -> given.put(flag.getLongOpt(), arguments.texts(flag)));
    given.forEach((flag, values) -> refuseToReplaceInput(output, flag, values));
    AtomicFile.checkWritable(output);

    long seed = arguments.whole(Flags.SEED, Long.MIN_VALUE, Long.MAX_VALUE).orElse(1);
    Creation creation = Creation.of(operands.get(0), new Given(given), seed);
    if (terminal.interrupt().isCancelled()) {
      terminal.say("Stopped. " + output + " was not written.");
      return ExitCode.STOPPED;
    }
    Instances.write(creation.instance(), output);
    if (arguments.has(Flags.QUIET)) {
      creation.notes().stream().filter(note -> note.contains(Notes.WARNING)).forEach(terminal::say);
    } else {
      // Keep the account out of an instance that is itself going to standard output.
      boolean toFile = Files.isRegularFile(output) && !isSameFile(output, Path.of("/dev/stdout"));
      describe(creation, output, seed, toFile ? terminal.out() : terminal.err());
    }
    return ExitCode.DONE;
  }

  private static void describe(Creation creation, Path output, long seed, PrintStream out) {
    out.println(
        "Wrote the "
            + creation.instance().model()
            + " instance "
            + Words.printable(output.toString())
            + ".");
    creation.summary().forEach(line -> out.println(Words.printable(line)));
    if (!creation.notes().isEmpty()) {
      out.println("Assumed or generated (seed " + seed + "):");
      creation.notes().forEach(note -> out.println("  " + Words.printable(note)));
    }
  }

  private static void refuseToReplaceInput(Path output, String flag, List<String> values) {
    if (!flag.equals("name")
        && Files.isRegularFile(output)
        && values.stream().anyMatch(value -> isSameFile(output, TableFile.of(value).path()))) {
      throw new InputException(
          "-o " + output + " would replace the file of --" + flag + ". Choose another name.");
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }
}
