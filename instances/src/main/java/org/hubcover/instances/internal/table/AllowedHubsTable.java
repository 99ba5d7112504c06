package org.hubcover.instances.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.spi.Words;

/** Reads the hubs that nodes may use: a list of nodes with hubs, or a matrix of yes and no. */
public final class AllowedHubsTable {
  /** Hubs that a node may use. A row that says nothing gives none of these. */
  public record Permit(TextCell node, List<TextCell> hubs) {}

  private final Table table;
  private final List<TableRow> all;
  private final Predicate<String> isNode;
  private final Notes notes;

  private AllowedHubsTable(Table table, Predicate<String> isNode, Notes notes) {
    this.table = table;
    this.all = table.allPlaces();
    this.isNode = isNode;
    this.notes = notes;
  }

  public static boolean isNamedBy(String title) {
    return Vocabulary.mentions(title, "allowed permitted");
  }

  public static List<Permit> read(
      TableFile file, Predicate<String> isNode, TableOptions options, Notes notes) {
    return file.read(
        AllowedHubsTable::isNamedBy,
        options,
        notes,
        (table, column) -> new AllowedHubsTable(table, isNode, notes).read(column));
  }

  private List<Permit> read(String chosen) {
    int first =
        IntStream.range(0, all.size())
            .filter(r -> namesNode(all.get(r)))
            .findFirst()
            .orElseThrow(
                () ->
                    table.error(
                        "no cell names a node. Give rows of a node and a hub that it may use, under the titles node,hub."));
    int labels = all.stream().filter(this::namesNode).mapToInt(TableRow::first).min().orElseThrow();
    if (chosen.isEmpty() && headsMatrix(first, labels)) {
      return matrix(below(first), labels);
    }
    for (int h = first - 1; h >= 0; h--) {
      TableRow row = all.get(h);
      List<Integer> hubs = hubColumns(row, chosen);
      if (!hubs.isEmpty() && hubs.size() < row.filled().count()) {
        return titledList(below(h), hubs, !chosen.isEmpty());
      }
    }
    if (!chosen.isEmpty()) {
      throw table.error("no column of hubs is titled " + Words.quote(chosen) + ". Name another.");
    }
    int start = first;
    while (start > 0 && all.get(start - 1).filled().count() > 1) {
      start--;
    }
    notes.add(table.name() + ": read each row as a node, and then the hubs that it may use.");
    List<Permit> permits = new ArrayList<>();
    for (TableRow row : all.subList(start, all.size())) {
      addRow(row, labels, row.filled().filter(column -> column > labels), permits);
    }
    return permits;
  }

  private TitledRows below(int header) {
    return TitledRows.below(
        table, all.get(header), all.subList(header + 1, all.size()), isNode, notes);
  }

  private boolean namesNode(TableRow row) {
    return row.filled().mapToObj(row::cell).anyMatch(isNode);
  }

  /** Its corner is no node, and most cells below it say yes or no. */
  private boolean headsMatrix(int header, int labels) {
    TableRow top = all.get(header);
    if (isNode.test(top.cell(labels)) || top.isNumber(labels)) {
      return false;
    }
    Map<Boolean, Long> answers =
        all.subList(header + 1, all.size()).stream()
            .flatMap(row -> row.filled().filter(column -> column > labels).mapToObj(row::cell))
            .collect(Collectors.partitioningBy(NodeTable::isAnswer, Collectors.counting()));
    return top.cell(labels).isEmpty()
        || answers.getOrDefault(true, 0L) > answers.getOrDefault(false, 0L);
  }

  private List<Permit> matrix(TitledRows body, int labels) {
    TableRow header = body.header();
    List<String> corner = Vocabulary.words(header.cell(labels));
    if (corner.size() == 2 && titlesHubs(corner.get(0)) && Vocabulary.namesNodes(corner.get(1))) {
      throw table.error(
          header, labels, "the corner suggests that the rows are hubs. Give each node a row.");
    }
    notes.add(table.name() + ": read the rows as nodes, and the columns as hubs.");
    List<Integer> remarks =
        header
            .filled()
            .filter(
                column ->
                    Vocabulary.titlesRemarks(header.cell(column))
                        && !isNode.test(header.cell(column)))
            .boxed()
            .toList();
    body.reportOthers(
        header.filled().boxed().filter(column -> !remarks.contains(column)).toList(), notes);
    List<Permit> permits = new ArrayList<>();
    for (TableRow row : body.rows()) {
      List<TextCell> hubs = new ArrayList<>();
      int[] answered =
          row.filled().filter(column -> column > labels && !remarks.contains(column)).toArray();
      for (int column : answered) {
        if (header.isEmpty(column)) {
          throw table.error(row, column, "no hub is named above this cell. Name it.");
        }
        if (NodeTable.isYes(table, row, column)) {
          hubs.add(TextCell.of(table, header, column));
        }
      }
      if (answered.length > 0) {
        permits.add(new Permit(node(row, labels), hubs));
      }
    }
    return permits;
  }

  private static List<Integer> hubColumns(TableRow header, String chosen) {
    int named = header.columnTitled(chosen.isEmpty() ? "allowedHubs" : chosen);
    if (named >= 0 || !chosen.isEmpty()) {
      return named < 0 ? List.of() : List.of(named);
    }
    return header.filled().filter(column -> titlesHubs(header.cell(column))).boxed().toList();
  }

  private static boolean titlesHubs(String title) {
    return Vocabulary.mentions(title, "hub hubs") || Vocabulary.isDestination(title);
  }

  private List<Permit> titledList(TitledRows body, List<Integer> hubs, boolean chosen) {
    TableRow header = body.header();
    List<Integer> others = header.filled().boxed().filter(c -> !hubs.contains(c)).toList();
    int node =
        Collections.max(
            others,
            Comparator.comparingLong(
                column ->
                    body.rows().stream().filter(row -> isNode.test(row.cell(column))).count()));
    int answer = chosen ? -1 : body.column(title -> isNamedBy(title) && !titlesHubs(title));
    hubs.forEach(column -> notes.markRead(table.place(column)));
    if (!chosen) {
      body.reportOthers(Stream.concat(hubs.stream(), Stream.of(node, answer)).toList(), notes);
    }
    List<Permit> permits = new ArrayList<>();
    for (TableRow row : body.rows()) {
      if (answer < 0 || NodeTable.isYes(table, row, answer)) {
        addRow(
            row, node, row.filled().filter(c -> hubs.contains(c) || c >= header.width()), permits);
      } else {
        permits.add(new Permit(node(row, node), List.of()));
      }
    }
    return permits;
  }

  private void addRow(TableRow row, int node, IntStream hubColumns, List<Permit> permits) {
    List<TextCell> hubs =
        hubColumns
            .mapToObj(column -> TextCell.of(table, row, column))
            .flatMap(cell -> cell.names(isNode).stream())
            .toList();
    if (!hubs.isEmpty()) {
      permits.add(new Permit(node(row, node), hubs));
    }
  }

  private TextCell node(TableRow row, int column) {
    if (row.isEmpty(column)) {
      throw table.error(row, column, "the node is missing. Fill it in on every row.");
    }
    return TextCell.of(table, row, column);
  }
}
