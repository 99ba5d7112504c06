package org.hubcover.instances.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubcover.instances.internal.Limits;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.Words;

/**
 * The header of a node table, and the rows that are nodes.
 *
 * @param idColumn a column of codes besides the names, or -1
 */
record NodeRows(Row header, int nameColumn, int idColumn, List<Row> rows) {
  static NodeRows of(Table table, Notes notes) {
    List<Row> all = table.all();
    int h = headerIndex(table);
    Row header = all.get(h);
    int id =
        header
            .filled()
            .filter(column -> Vocabulary.isId(header.cell(column)))
            .findFirst()
            .orElse(-1);
    int name =
        header
            .filled()
            .boxed()
            .filter(column -> Vocabulary.nameRank(header.cell(column)) >= 0)
            .min(Comparator.comparingInt(column -> Vocabulary.nameRank(header.cell(column))))
            .orElse(id);
    List<Row> rows = new ArrayList<>(all.subList(h + 1, all.size()));
    rows.removeIf(row -> row.cells(0, header.width()).equals(header.cells(0, header.width())));
    if (rows.size() > 1
        && rows.get(0).cell(name).isEmpty()
        && rows.get(0).filled().noneMatch(rows.get(0)::isNumber)) {
      notes.add(
          table.name()
              + ": ignored row "
              + rows.remove(0).number()
              + ", which holds units or a note.");
    }
    while (rows.size() > 1 && isFooter(rows)) {
      notes.add(
          table.name()
              + ": ignored row "
              + rows.remove(rows.size() - 1).number()
              + ", a total or a note.");
    }
    check(table, header, name, rows);
    return new NodeRows(header, name, id == name ? -1 : id, rows);
  }

  /** The fullest row that titles the names, since a title above it may be just "Nodes". */
  private static int headerIndex(Table table) {
    int best = -1;
    for (int h = 0; h < table.head().size(); h++) {
      Row row = table.head().get(h);
      if (best >= 0
          && row.filled().anyMatch(row::isNumber)
          && table.head().get(best).filled().count() > 1) {
        break;
      }
      boolean titlesNames =
          row.filled()
              .mapToObj(row::cell)
              .anyMatch(cell -> Vocabulary.nameRank(cell) >= 0 || Vocabulary.isId(cell));
      if (titlesNames
          && (best < 0 || row.filled().count() > table.head().get(best).filled().count())) {
        best = h;
      }
    }
    if (best < 0) {
      throw table.error("no column is titled \"name\". Add a header row, such as name,lat,lon.");
    }
    return best;
  }

  /** A total, or a lone sentence under rows that have numbers. A lone name is a node. */
  private static boolean isFooter(List<Row> rows) {
    Row last = rows.get(rows.size() - 1);
    String text = last.cell(last.first());
    boolean isNote = last.isNoteAfter(rows.get(rows.size() - 2).number());
    return Vocabulary.isTotal(text) || (isNote && rows.get(0).filled().count() > 1);
  }

  private static void check(Table table, Row header, int name, List<Row> rows) {
    if (rows.isEmpty() || rows.size() > Limits.MAX_NODES) {
      throw table.error(
          Words.count(rows.size(), "node")
              + ". Give from 1 to the limit of "
              + Words.count(Limits.MAX_NODES, "node")
              + ", one in each row.");
    }
    Map<String, Row> seen = new HashMap<>();
    for (Row row : rows) {
      if (row.cell(name).isEmpty()) {
        throw table.error(row, name, "the name is missing. Fill it in.");
      }
      if (row.width() > header.width()) {
        throw table.error(
            row,
            "more cells than the header has. Put a number or name that holds the delimiter in double quotes.");
      }
      Row earlier = seen.put(Names.key(row.cell(name)), row);
      if (earlier != null) {
        throw table.error(
            row,
            "the node "
                + Words.quote(row.cell(name))
                + " is repeated from row "
                + earlier.number()
                + ". Give each node one row.");
      }
    }
  }
}
