package org.hubcover.instances.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.FileErrors;
import org.hubcover.instances.internal.InputLimits;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.spi.Words;

/**
 * A table as the user names it: {@code flows.csv}, {@code book.xlsx#Sheet} or, to pick a column of
 * a list, {@code list.csv#Column}, {@code book.xlsx#Column} and {@code book.xlsx#Sheet#Column}.
 *
 * @param path the file
 * @param selector what follows the file's name and a {@code #}; may be empty
 */
public record TableFile(Path path, String selector) {
  /** Splits at the {@code #} that ends the name of an existing file, as names may hold one too. */
  public static TableFile of(String argument) {
    try {
      int end = argument.length();
      while (!Files.exists(Path.of(argument.substring(0, end)))
          && argument.lastIndexOf('#', end - 1) > 0) {
        end = argument.lastIndexOf('#', end - 1);
      }
      return new TableFile(
          Path.of(argument.substring(0, end)),
          argument.substring(Math.min(end + 1, argument.length())));
    } catch (InvalidPathException e) {
      throw new InputException(
          Words.quote(argument) + " is not a path that this system can open. Rename the file.", e);
    }
  }

  /** The table, if a value that need not be a path at all names one. */
  public static Optional<TableFile> existing(String argument) {
    try {
      return Optional.of(of(argument))
          .filter(file -> !argument.isEmpty() && Files.exists(file.path()));
    } catch (InputException notAPath) {
      return Optional.empty();
    }
  }

  /** Whether the content is a workbook, whatever the extension says. */
  public boolean isWorkbook() {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      FileErrors.checkSize(path, InputLimits.MAX_TABLE_BYTES);
      String magic = HexFormat.of().formatHex(in.readNBytes(4));
      if (magic.equals("d0cf11e0")) {
        throw new InputException(
            path
                + " is an old .xls workbook, or has a password. Save it as .xlsx without one, or as CSV.");
      }
      return magic.equals("504b0304");
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    }
  }

  /** The titles of a workbook's visible sheets. */
  public List<String> sheets() {
    try (Workbook book = new Workbook(path)) {
      return book.visibleSheets();
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    }
  }

  /** The sheets that hold anything and that no flag has read so far, hidden ones included. */
  public List<String> unreadSheets(Notes notes) {
    try (Workbook book = new Workbook(path)) {
      return book.filledSheets().stream().filter(sheet -> !notes.wasRead(sheetKey(sheet))).toList();
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    }
  }

  private String sheetKey(String sheet) {
    return path.toAbsolutePath().normalize() + "#" + Names.key(sheet);
  }

  /** Gives the reader the table, and the column that the user chose or "". */
  <T> T read(
      Predicate<String> fitsSheet,
      TableOptions options,
      Notes notes,
      BiFunction<Table, String, T> reader) {
    try {
      if (!isWorkbook()) {
        String name = path.toString();
        return reader.apply(
            TextRows.open(name, TableText.decode(bytes(), name, options, notes)), selector);
      }
      try (Workbook book = new Workbook(path)) {
        int split = book.has(selector) ? -1 : selector.lastIndexOf('#');
        String sheet = split < 0 ? selector : selector.substring(0, split);
        String column = split < 0 ? "" : selector.substring(split + 1);
        if (sheet.isEmpty()) {
          List<String> filled = book.filledSheets();
          sheet =
              book.choose(
                  filled.stream().filter(book.visibleSheets()::contains).toList(),
                  fitsSheet,
                  column);
          if (filled.size() > 1) {
            notes.add(
                path + ": of its " + filled.size() + " sheets, took " + Words.quote(sheet) + ".");
          }
        } else if (split < 0 && !book.has(sheet)) {
          List<String> having = book.sheetsWithColumn(selector);
          if (!having.isEmpty()) {
            column = selector;
            sheet = book.choose(having, fitsSheet, column);
          }
        }
        Table table = book.table(sheet);
        notes.markRead(sheetKey(sheet));
        return reader.apply(table, column);
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    } catch (OutOfMemoryError e) {
      throw InputLimits.outOfMemory(path, e);
    }
  }

  private byte[] bytes() throws IOException {
    FileErrors.checkSize(path, InputLimits.MAX_TABLE_BYTES);
    if (Files.isRegularFile(path)) {
      return Files.readAllBytes(path);
    }
    try (InputStream pipe = Files.newInputStream(path)) {
      byte[] bytes = pipe.readNBytes((int) InputLimits.MAX_TABLE_BYTES);
      if (pipe.read() >= 0) {
        throw FileErrors.tooLarge(path, InputLimits.MAX_TABLE_BYTES);
      }
      return bytes;
    }
  }
}
