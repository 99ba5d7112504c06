package org.hubcover.cli.internal.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.AtomicFile;

/**
 * Where a command's output goes, and in which format. It is checked before the work starts.
 *
 * @param file absent for standard output
 * @param format one of those that the command offers
 */
public record Destination(Optional<Path> file, String format) {
  public static final String TABLE = "table";
  public static final String CSV = "csv";
  public static final String JSON = "json";

  /** The formats that every command with a result offers. */
  public static final List<String> TEXT_FORMATS = List.of(TABLE, CSV, JSON);

  public static Destination of(Arguments arguments, List<String> formats) {
    Optional<Path> file = arguments.path(Flags.OUTPUT);
    file.ifPresent(AtomicFile::checkWritable);
    Optional<String> asked =
        arguments.text(Flags.FORMAT).map(text -> text.toLowerCase(Locale.ROOT));
    String format = asked.or(() -> file.map(Destination::formatOf)).orElse(TABLE);
    if (!formats.contains(format)) {
      String choices = "one of " + String.join(", ", formats);
      throw asked.isPresent()
          ? arguments.refusal(Flags.FORMAT, choices)
          : new InputException(
              "The extension of "
                  + file.orElseThrow()
                  + " names no format of this command. Add --format with "
                  + choices
                  + ".");
    }
    if (file.isEmpty() && format.equals("xlsx")) {
      throw new InputException("A workbook needs a file. Add -o FILE.xlsx.");
    }
    return new Destination(file, format);
  }

  /** Refuses to let one of a command's files overwrite another. Only outputs must differ. */
  public static void requireDistinct(List<Path> inputs, List<Path> outputs) {
    List<Path> taken = new ArrayList<>(inputs);
    for (Path output : outputs) {
      for (Path other : taken) {
        if (sameFile(output, other)) {
          throw new InputException(
              output
                  + " is named twice, so one use would overwrite the other. Choose another path.");
        }
      }
      taken.add(output);
    }
  }

  public void write(Terminal terminal, String text) {
    write(terminal, text.getBytes(StandardCharsets.UTF_8));
  }

  public void write(Terminal terminal, byte[] bytes) {
    if (file.isPresent()) {
      AtomicFile.write(file.get(), bytes);
    } else {
      terminal.out().writeBytes(bytes);
      terminal.out().flush();
    }
  }

  private static boolean sameFile(Path a, Path b) {
    try {
      return (Files.exists(a) && Files.exists(b))
          ? (Files.isRegularFile(a) && Files.isSameFile(a, b))
          : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    } catch (IOException e) {
      throw new InputException("Cannot read " + a + ": " + e.getMessage(), e);
    }
  }

  private static String formatOf(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    return dot < 0 || name.endsWith(".txt") ? TABLE : name.substring(dot + 1);
  }
}
