package org.hubcover.instances.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.hubcover.instances.InputException;

/**
 * What the user wrote in a cell or a flag.
 *
 * @param text empty for a blank cell or a dash
 * @param place the file, row and column, or the flag
 */
public record TextCell(String text, String place) {
  static TextCell of(Table table, TableRow row, int column) {
    return new TextCell(
        row.isEmpty(column) ? "" : row.cell(column), table.name() + ", " + row.place(column));
  }

  public InputException error(String message) {
    return new InputException(place + ": " + message);
  }

  /** The names in it, with semicolons or else commas between. A known name may hold either. */
  public List<TextCell> names(Predicate<String> isKnown) {
    List<String> parts = split(",");
    if (isKnown.test(text)) {
      parts = List.of(text);
    } else if (text.contains(";") && !parts.stream().allMatch(isKnown)) {
      parts = split(";");
    }
    return parts.stream().map(part -> new TextCell(part, place)).toList();
  }

  private List<String> split(String mark) {
    return Arrays.stream(text.split(mark, -1))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
