package org.hubcover.instances.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.spi.Words;

/** A header, and the rows below it without repeated titles, totals and closing notes. */
record TitledRows(Table table, TableRow header, List<TableRow> rows) {
  /** Takes for the header the fullest of the first rows that has a fitting title. */
  static TitledRows find(Table table, Predicate<String> isTitle, String advice, Notes notes) {
    List<TableRow> all = table.all();
    int header =
        IntStream.range(0, table.head().size())
            .filter(h -> all.get(h).filled().mapToObj(all.get(h)::cell).anyMatch(isTitle))
            .boxed()
            .max(Comparator.comparingLong(h -> all.get(h).filled().count()))
            .orElseThrow(() -> table.error(advice));
    table.reportNumbersIn(all.subList(0, header), notes);
    int start = header + 1;
    if (start + 1 < all.size()
        && all.get(start).isEmpty(all.get(header).first())
        && !all.get(start).hasNumber()) {
      notes.add(
          table.name()
              + ": ignored row "
              + all.get(start++).number()
              + ", which holds units or a note.");
    }
    TitledRows found =
        below(table, all.get(header), all.subList(start, all.size()), name -> false, notes);
    for (TableRow row : found.rows) {
      if (row.width() > found.header.width()) {
        throw table.error(row, "more cells than the header has. " + row.adviceOnExtraCell());
      }
    }
    return found;
  }

  /** A last row that starts with a known name is never a note. */
  static TitledRows below(
      Table table, TableRow header, List<TableRow> body, Predicate<String> isKnown, Notes notes) {
    List<TableRow> rows = new ArrayList<>(body);
    rows.removeIf(row -> row.cells(0, row.width()).equals(header.cells(0, header.width())));
    while (rows.size() > 1) {
      TableRow last = rows.get(rows.size() - 1);
      String text = last.cell(last.first());
      if (isKnown.test(text)
          || !(Vocabulary.isTotal(text) || last.isNoteAfter(rows.get(rows.size() - 2).number()))) {
        break;
      }
      notes.add(table.name() + ": ignored row " + last.number() + ", a total or a note.");
      rows.remove(rows.size() - 1);
    }
    if (rows.isEmpty()) {
      throw table.error("the table has titles but no rows. Add some.");
    }
    return new TitledRows(table, header, rows);
  }

  /** The one column with a fitting title, or -1. */
  int column(Predicate<String> fits) {
    int[] found = header.filled().filter(column -> fits.test(header.cell(column))).toArray();
    if (found.length > 1) {
      throw table.error(
          header,
          "the columns "
              + Words.quoteAll(Arrays.stream(found).mapToObj(header::cell).toList())
              + " mean the same. Keep one.");
    }
    return found.length == 0 ? -1 : found[0];
  }

  void reportOthers(List<Integer> used, Notes notes) {
    header
        .filled()
        .filter(column -> !used.contains(column))
        .forEach(
            column ->
                notes.add(
                    table.name()
                        + ": ignored the column "
                        + Words.quote(header.cell(column))
                        + "."));
  }
}
