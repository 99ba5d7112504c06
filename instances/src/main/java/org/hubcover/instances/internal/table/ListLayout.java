package org.hubcover.instances.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.instances.spi.Words;

/**
 * The columns of an origin-destination list.
 *
 * @param skip how many rows stand above the first pair
 * @param groups the column of the period or product, or those of a year and its parts; may be empty
 * @param width how many columns a row has
 */
record ListLayout(
    int skip, int origin, int destination, int value, List<Integer> groups, int width) {
  private static final List<String> CALENDAR = List.of("year", "quarter", "month", "week", "day");

  /** The layout, if the table is a list. {@code chosen} names the column of values, or is "". */
  static Optional<ListLayout> find(
      Table table, Quantity quantity, String chosen, KnownNodes known, Notes notes) {
    List<TableRow> head = table.head();
    for (int h = 0; h < head.size(); h++) {
      TableRow row = head.get(h);
      // Below the first pair, "I" and "J" are nodes.
      if (isPair(row) && row.cell(row.first()).length() == 1) {
        break;
      }
      if (titlesPairs(row) && !labelsRows(row, head.subList(h + 1, head.size()))) {
        return Optional.of(titled(table, h, quantity, chosen, known, notes));
      }
    }
    return chosen.isEmpty() ? untitled(table, quantity, notes) : Optional.empty();
  }

  private static boolean titlesPairs(TableRow row) {
    long filled = row.filled().count();
    return filled >= 3
        && filled <= 200
        && !columns(row, Vocabulary::isOrigin).isEmpty()
        && !columns(row, Vocabulary::isDestination).isEmpty();
  }

  /** A matrix may have nodes named I and J, but then its rows carry the same names. */
  private static boolean labelsRows(TableRow row, List<TableRow> below) {
    Set<String> labels =
        below.stream()
            .map(
                other ->
                    Names.key(
                        other.cell(
                            other.isNumber(other.first()) && other.isText(row.width())
                                ? row.width()
                                : other.first())))
            .collect(Collectors.toSet());
    long matches =
        row.filled().filter(column -> labels.contains(Names.key(row.cell(column)))).count();
    return matches >= 2 && 2 * matches >= Math.min(labels.size(), row.filled().count());
  }

  private static ListLayout titled(
      Table table, int h, Quantity quantity, String chosen, KnownNodes known, Notes notes) {
    TableRow header = table.head().get(h);
    int named = chosen.isEmpty() ? -1 : header.columnTitled(chosen);
    EndColumns ends = EndColumns.of(table, h, named, known);
    List<Integer> groups = groupColumns(table, header, named);
    List<Integer> others = new ArrayList<>(header.filled().boxed().toList());
    others.removeIf(
        column ->
            column == ends.origin() || column == ends.destination() || groups.contains(column));
    if (!chosen.isEmpty() && !others.isEmpty() && !others.contains(named)) {
      throw table.error(
          header,
          "no column of values is titled "
              + Words.quote(chosen)
              + ". "
              + Spelling.suggestOr(
                  chosen,
                  others.stream().map(header::cell).toList(),
                  "Choose from " + titles(header, others) + "."));
    }
    if (keep(others, column -> Names.key(header.cell(column)).equals(Names.key(chosen))).size()
        > 1) {
      throw table.error(
          header,
          "several columns are titled " + Words.quote(chosen) + ". Give each its own title.");
    }
    int value = others.contains(named) ? named : valueColumn(table, h, others, quantity);
    others.remove(Integer.valueOf(value));
    if (others.stream().map(header::cell).anyMatch(ListLayout::describesEnd)) {
      notes.add(
          table.name()
              + ": took the pairs from the columns "
              + titles(header, List.of(ends.origin(), ends.destination()))
              + ".");
    }
    if (!others.isEmpty()) {
      notes.add(
          table.name()
              + ": took the "
              + quantity
              + " from the column "
              + Words.quote(header.cell(value))
              + ", and ignored "
              + titles(header, others)
              + ".");
    }
    return new ListLayout(h + 1, ends.origin(), ends.destination(), value, groups, header.width());
  }

  private static boolean describesEnd(String title) {
    return Vocabulary.isOrigin(title) || Vocabulary.isDestination(title);
  }

  /** A year and its parts together name one period, the largest unit first. */
  private static List<Integer> groupColumns(Table table, TableRow header, int value) {
    List<Integer> groups = keep(columns(header, Vocabulary::isGroup), column -> column != value);
    Function<Integer, Integer> unit =
        column -> CALENDAR.indexOf(Vocabulary.squash(header.cell(column)));
    if (groups.size() > 1 && groups.stream().map(unit).anyMatch(rank -> rank < 0)) {
      throw table.error(
          header,
          "the columns " + titles(header, groups) + " may each be the period. Join them into one.");
    }
    return groups.stream().sorted(Comparator.comparing(unit)).toList();
  }

  private static int valueColumn(Table table, int h, List<Integer> others, Quantity quantity) {
    TableRow header = table.head().get(h);
    List<TableRow> body = table.head().subList(h + 1, table.head().size());
    if (others.isEmpty()) {
      throw table.error(
          header, "no column holds the " + quantity + ". Add one, titled " + quantity + ".");
    }
    List<Integer> fitting = keep(others, column -> quantity.isNamedBy(header.cell(column)));
    if (fitting.isEmpty()) {
      fitting =
          keep(
              others,
              column ->
                  !Vocabulary.isId(header.cell(column))
                      && (others.size() == 1
                          || !describesEnd(header.cell(column))
                          || header.cell(column).length() == 1)
                      && (!Quantity.isOfNetwork(header.cell(column))
                          || (quantity == Quantity.RADIUS
                              && others.size() == 1
                              && !Quantity.FLOW.isNamedBy(header.cell(column))))
                      && (others.size() == 1
                          || body.stream().anyMatch(row -> row.isNumber(column))));
    }
    if (fitting.size() != 1 && fitting.stream().map(header::cell).distinct().count() == 1) {
      throw table.error(
          header, "the columns " + titles(header, fitting) + " have one title. Give each its own.");
    }
    if (fitting.size() != 1) {
      String example = header.cell((fitting.isEmpty() ? others : fitting).get(0));
      throw table.error(
          header,
          "cannot tell which of "
              + titles(header, others)
              + " holds the "
              + quantity
              + ". Name the column after the file, as in "
              + Words.printable(table.name() + "#" + example)
              + ".");
    }
    return fitting.get(0);
  }

  /** Three columns without known titles: two names and a number, or too many rows for a matrix. */
  private static Optional<ListLayout> untitled(Table table, Quantity quantity, Notes notes) {
    List<TableRow> head = table.head();
    int skip = 0;
    while (skip < head.size() && !isPair(head.get(skip))) {
      skip++;
    }
    if (skip == head.size()) {
      return Optional.empty();
    }
    List<TableRow> body = head.subList(skip, head.size());
    int first = body.get(0).first();
    long pairs = body.stream().filter(ListLayout::isPair).count();
    boolean named = body.get(0).isText(first) && body.get(0).isText(first + 1);
    boolean narrow =
        head.stream()
            .allMatch(row -> row.width() <= first + 3 || row.filled().noneMatch(row::isNumber));
    if (!narrow || 2 * pairs <= body.size() || !(named || pairs > 4)) {
      return Optional.empty();
    }
    notes.add(
        table.name() + ": read the three columns as origin, destination and " + quantity + ".");
    return Optional.of(new ListLayout(skip, first, first + 1, first + 2, List.of(), first + 3));
  }

  private static boolean isPair(TableRow row) {
    return row.width() == row.first() + 3
        && !row.isEmpty(row.first() + 1)
        && row.isNumber(row.first() + 2);
  }

  private static List<Integer> columns(TableRow row, Predicate<String> fits) {
    return row.filled().filter(column -> fits.test(row.cell(column))).boxed().toList();
  }

  private static List<Integer> keep(List<Integer> columns, Predicate<Integer> fits) {
    return columns.stream().filter(fits).toList();
  }

  private static String titles(TableRow header, List<Integer> columns) {
    return Words.quoteAll(columns.stream().map(header::cell).toList());
  }
}
