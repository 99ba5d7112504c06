package org.hubcover.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.AtomicFile;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Problem;
import org.hubcover.reports.Background;
import org.hubcover.reports.Format;
import org.hubcover.reports.Report;

/**
 * Where a command's output goes, and in which format. It is checked before the work starts.
 *
 * @param file absent for standard output
 * @param formatName one of those that the command offers
 * @param background for every page that the command writes
 */
public record Destination(Optional<Path> file, String formatName, Optional<Background> background) {
  /** The formats that every command with a result offers. */
  public static final List<String> TEXT_FORMATS = List.of("table", "csv", "json");

  /** The formats of a result that has its instance. */
  public static final List<String> RESULT_FORMATS =
      List.of("table", "csv", "json", "xlsx", "geojson", "html");

  public static Destination of(Arguments arguments, List<String> formats) {
    Optional<Path> file = arguments.path(Flags.OUTPUT);
    file.ifPresent(AtomicFile::checkWritable);
    Optional<String> asked =
        arguments.text(Flags.FORMAT).map(text -> text.toLowerCase(Locale.ROOT));
    String format = asked.or(() -> file.map(Destination::formatOf)).orElse("table");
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
    Optional<Path> outlines = arguments.path(Flags.BACKGROUND);
    if (outlines.isPresent() && !arguments.has(Flags.REPORT) && !format.equals("html")) {
      throw new InputException(
          "--background is drawn under the maps of a page. Add --report FILE.html, or leave it out.");
    }
    return new Destination(file, format, outlines.map(Background::read));
  }

  /** Returns a report with the background under its maps. */
  public Report drawn(Report report) {
    return background.map(report::background).orElse(report);
  }

  public void warnOfBackground(Terminal terminal, Problem<?> problem) {
    background.ifPresent(outlines -> outlines.warnings(problem).forEach(terminal::warn));
  }

  public Format format() {
    return Words.choice("--format", formatName, Format.class);
  }

  public void write(Terminal terminal, Report report) {
    write(terminal, (format() == Format.HTML ? drawn(report) : report).bytes(format()));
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

  private void write(Terminal terminal, byte[] bytes) {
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
    return Format.of(file).map(Words::spelling).orElse(name.substring(name.lastIndexOf('.') + 1));
  }
}
