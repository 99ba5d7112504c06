package org.hubcover.instances.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.spi.Words;

/**
 * Reads a value for each node from a table: by name if the table has labels, or else in order.
 *
 * @param labels the nodes' names, and then each other way to label them
 * @param nodesRead the number of nodes before any were cut from the end
 */
public record NodeValues(
    List<List<String>> labels, int nodesRead, TableOptions options, Notes notes) {
  /** Numbers that are 0 or more, and NaN for a blank at a node that may have one. */
  public double[] amounts(TableFile file, String field, Predicate<String> mayBeBlank) {
    return file.read(
        sheet -> fits(sheet, field),
        options,
        notes,
        (table, column) -> {
          List<ValueLine.Cell> cells =
              ofNodes(
                  table, ValueLine.find(table, column, field, keys(), TableRow::hasNumber, notes));
          Numbers numbers = new Numbers(table);
          for (int node = 0; node < size(); node++) {
            ValueLine.Cell cell = cells.get(node);
            String meaning = field + " of " + Words.quote(labels.get(0).get(node));
            if (cell.row().isEmpty(cell.column()) && !mayBeBlank.test(labels.get(0).get(node))) {
              throw table.error(
                  cell.row(), cell.column(), "the " + meaning + " is blank. Fill it in.");
            }
            numbers.addAmount(cell.row(), cell.column(), () -> meaning);
          }
          return Arrays.copyOf(numbers.settle(options, notes), size());
        });
  }

  /**
   * The names of the nodes that a column of yes and no marks; with {@code mustStay}, it may mark no
   * others.
   */
  public List<String> marked(TableFile file, String field, boolean mustStay) {
    return file.read(
        sheet -> fits(sheet, field),
        options,
        notes,
        (table, column) -> {
          ValueLine line =
              ValueLine.find(table, column, field, keys(), NodeTable::hasAnswer, notes);
          List<ValueLine.Cell> cells = ofNodes(table, line);
          Set<ValueLine.Cell> kept = new HashSet<>(cells.subList(0, size()));
          for (ValueLine.Cell cell : line.cells()) {
            if (mustStay
                && !kept.contains(cell)
                && NodeTable.isYes(cell.row().cell(cell.column()))) {
              throw table.error(
                  cell.row(),
                  cell.column(),
                  "this marks a hub that is not among the nodes. Keep that node, or remove the mark.");
            }
          }
          return IntStream.range(0, size())
              .filter(
                  node -> NodeTable.isYes(table, cells.get(node).row(), cells.get(node).column()))
              .mapToObj(labels.get(0)::get)
              .toList();
        });
  }

  private int size() {
    return labels.get(0).size();
  }

  private Set<String> keys() {
    return Names.keys(labels.stream().flatMap(List::stream).toList());
  }

  private static boolean fits(String sheet, String field) {
    String title = Vocabulary.squash(sheet);
    String wanted = Vocabulary.squash(field);
    return title.startsWith(wanted) || (title.length() > 3 && wanted.startsWith(title));
  }

  private List<ValueLine.Cell> ofNodes(Table table, ValueLine line) {
    List<String> bestNodes = labels.get(0);
    List<String> bestRows = List.of();
    long most = 0;
    for (List<String> all : labels) {
      List<String> nodes = all.subList(0, size());
      Set<String> keys = Names.keys(nodes);
      for (ValueLine.Labels rows : line.labels()) {
        long found =
            occurrences(rows.texts()).entrySet().stream()
                .filter(label -> !label.getKey().isEmpty() && keys.contains(label.getKey()))
                .mapToLong(label -> label.getValue() == 1 ? 2 : 1)
                .sum();
        if (found > most) {
          most = found;
          bestNodes = nodes;
          bestRows = rows.texts();
        }
      }
    }
    // Row numbers, as pandas writes them from 0, are no labels.
    boolean rowNumbers =
        most < 2L * size()
            && Names.countUp(bestRows)
            && Names.countUp(bestNodes)
            && fitsInOrder(line);
    if (most > 0 && !rowNumbers) {
      return byLabel(table, line, bestNodes, bestRows);
    }
    for (ValueLine.Labels rows : line.labels()) {
      boolean namesThem =
          rows.texts().size() > 1
              && Names.keys(rows.texts()).size() > 1
              && !Names.countUp(rows.texts());
      if (namesThem && !Names.countUp(labels.get(0))) {
        throw table.error(
            "its labels, such as "
                + Words.quote(rows.texts().get(0))
                + ", are not those of the nodes, such as "
                + Words.quote(labels.get(0).get(0))
                + ". Use the same names, or remove the labels to take the values in order.");
      }
    }
    ValueLine.Cell first = line.cells().get(0);
    if (!fitsInOrder(line)
        && line.cells().size() == nodesRead + 1
        && first.row().filled().count() == 1
        && first.row().cell(first.column()).equals(Integer.toString(nodesRead))) {
      notes.add(
          table.name()
              + ": took its first number for the count of nodes, and the others in their order.");
      return line.cells().subList(1, line.cells().size());
    }
    if (!fitsInOrder(line)) {
      throw table.error(
          Words.count(line.cells().size(), "value")
              + " for "
              + Words.count(size(), "node")
              + ". Give one for each.");
    }
    notes.add(table.name() + ": took its values in the order of the nodes.");
    return line.cells();
  }

  private boolean fitsInOrder(ValueLine line) {
    return line.cells().size() == size() || line.cells().size() == nodesRead;
  }

  private List<ValueLine.Cell> byLabel(
      Table table, ValueLine line, List<String> nodes, List<String> rows) {
    Set<String> wanted = Names.keys(nodes);
    Map<String, ValueLine.Cell> cellOf = new HashMap<>();
    List<String> others = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      String key = Names.key(rows.get(k));
      ValueLine.Cell cell = line.cells().get(k);
      if (key.isEmpty() || !wanted.contains(key)) {
        others.add(rows.get(k));
      } else if (cellOf.put(key, cell) != null) {
        throw table.error(
            cell.row(),
            "the node " + Words.quote(rows.get(k)) + " is repeated. Give it one value.");
      }
    }
    if (wanted.size() < nodes.size()) {
      throw table.error(
          "its labels, such as "
              + Words.quote(rows.get(0))
              + ", do not tell all nodes apart. Use the nodes' names.");
    }
    List<ValueLine.Cell> cells = new ArrayList<>();
    for (String node : nodes) {
      ValueLine.Cell cell = cellOf.get(Names.key(node));
      if (cell == null) {
        throw table.error(
            "no value for the node "
                + Words.quote(node)
                + ". "
                + (others.isEmpty()
                    ? "Add one."
                    : "Add one, or correct its name among " + Words.quoteAll(others) + "."));
      }
      cells.add(cell);
    }
    if (!others.isEmpty()) {
      notes.add(table.name() + ": left out the values of " + Words.quoteAll(others) + ".");
    }
    return cells;
  }

  private static Map<String, Long> occurrences(List<String> texts) {
    return texts.stream().collect(Collectors.groupingBy(Names::key, Collectors.counting()));
  }
}
