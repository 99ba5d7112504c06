package org.hubcover.instances.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.instances.spi.Words;

/** Reads a row for each region or group: its name, its limits and perhaps its nodes. */
public final class GroupTable {
  private static final String MIN = "min minimum least fewest";
  private static final String MAX = "max maximum most";

  /** One group. Its cell of nodes is blank if the node table's regions give them. */
  public record Limits(TextCell name, TextCell nodes, OptionalInt min, OptionalInt max) {}

  private GroupTable() {}

  public static boolean isNamedBy(String title) {
    return Vocabulary.mentions(title, "group groups region regions zone zones");
  }

  public static List<Limits> read(TableFile file, TableOptions options, Notes notes) {
    return file.read(
        GroupTable::isNamedBy,
        options,
        notes,
        (table, column) -> {
          if (!column.isEmpty()) {
            throw table.error(
                "--hub-groups takes a whole table of limits, so leave out #"
                    + Words.printable(column)
                    + ". --region names the column of regions in --nodes.");
          }
          return read(table, notes);
        });
  }

  private static List<Limits> read(Table table, Notes notes) {
    TitledRows body =
        TitledRows.find(
            table,
            title -> Vocabulary.mentions(title, MIN + " " + MAX),
            "no column is titled min or max. Add a header row, such as region,min,max.",
            notes);
    int min = body.column(title -> Vocabulary.mentions(title, MIN));
    int max = body.column(title -> Vocabulary.mentions(title, MAX));
    int nodes = body.column(title -> is(title, "nodes members towns cities sites"));
    int titled = body.column(title -> is(title, "name group region zone groupname regionname"));
    int name = titled >= 0 ? titled : body.header().first();
    if (name == min || name == max || name == nodes) {
      throw table.error(body.header(), "no column names the groups. Add one, titled name.");
    }
    for (int other : body.header().filled().toArray()) {
      String title = body.header().cell(other);
      String meant = Spelling.suggest(title, List.of("min", "max", "nodes"));
      if (!List.of(name, nodes, min, max).contains(other) && !meant.isEmpty()) {
        throw table.error(
            body.header(), other, "unknown column " + Words.quote(title) + ". " + meant);
      }
    }
    body.reportOthers(List.of(name, nodes, min, max), notes);
    List<Limits> groups = new ArrayList<>();
    for (TableRow row : body.rows()) {
      if (row.isEmpty(name)) {
        throw table.error(row, name, "the name is missing. Fill it in.");
      }
      groups.add(
          new Limits(
              TextCell.of(table, row, name),
              TextCell.of(table, row, nodes),
              limit(table, row, min),
              limit(table, row, max)));
    }
    return groups;
  }

  private static boolean is(String title, String known) {
    return List.of(known.split(" ", -1)).contains(Vocabulary.squash(title));
  }

  private static OptionalInt limit(Table table, TableRow row, int column) {
    if (row.isEmpty(column)) {
      return OptionalInt.empty();
    }
    Numeral numeral = row.numeral(column);
    boolean isCount =
        numeral != null
            && numeral.marks() != Numeral.Marks.AMBIGUOUS_POINT
            && numeral.marks() != Numeral.Marks.AMBIGUOUS_COMMA
            && numeral.value() >= 0;
    if (numeral == null || !isCount || numeral.value() != (int) numeral.value()) {
      throw table.error(
          row,
          column,
          Words.quote(row.cell(column))
              + " is not a number of hubs. Give a whole number, or a blank for no limit.");
    }
    return OptionalInt.of((int) numeral.value());
  }
}
