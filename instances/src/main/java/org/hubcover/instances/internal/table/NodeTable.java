package org.hubcover.instances.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Node;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.Spelling;
import org.hubcover.instances.internal.Words;

/** A table with a row for each node: its name, and any of its position and its own values. */
public final class NodeTable {
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("latitude", "lat"),
          Map.entry("longitude", "lon"),
          Map.entry("long", "lon"),
          Map.entry("lng", "lon"),
          Map.entry("openingcost", "opencost"),
          Map.entry("closingcost", "closecost"),
          Map.entry("fixedhubcost", "fixedcost"),
          Map.entry("hubfixedcost", "fixedcost"),
          Map.entry("xcoordinate", "x"),
          Map.entry("ycoordinate", "y"));
  private static final Set<String> YES = Set.of("1", "yes", "y", "true", "x");
  private static final Set<String> NO = Set.of("0", "no", "n", "false", "", "-");

  private final Table table;
  private final NodeRows body;
  private final TableOptions options;
  private final Notes notes;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Set<String> asked = new LinkedHashSet<>();

  private NodeTable(Table table, TableOptions options, Notes notes) {
    this.table = table;
    this.body = NodeRows.of(table, notes);
    this.options = options;
    this.notes = notes;
    body.header()
        .filled()
        .filter(column -> column != body.nameColumn() && column != body.idColumn())
        .forEach(
            column -> {
              if (columns.put(key(body.header().cell(column)), column) != null) {
                throw table.error(
                    body.header(),
                    column,
                    "the column "
                        + Words.quote(body.header().cell(column))
                        + " is repeated. Keep one.");
              }
            });
  }

  public static NodeTable read(TableFile file, TableOptions options, Notes notes) {
    return file.read(
        Vocabulary::namesNodes,
        options,
        notes,
        (table, column) -> new NodeTable(table, options, notes));
  }

  public String source() {
    return table.name();
  }

  public List<String> names() {
    return body.rows().stream().map(row -> Names.tidy(row.cell(body.nameColumn()))).toList();
  }

  /** The nodes' codes, by which other tables may name them; empty if there is no such column. */
  public List<String> ids() {
    return body.idColumn() < 0
        ? List.of()
        : body.rows().stream().map(row -> row.cell(body.idColumn())).toList();
  }

  /** The nodes, placed by lat and lon if the table has them, or else by x and y. */
  public List<Node> nodes() {
    boolean geographic = columns.containsKey("lat") || columns.containsKey("lon");
    List<String> axes = geographic ? List.of("lat", "lon") : List.of("x", "y");
    Optional<double[]> first = numbers(axes.get(0), true);
    Optional<double[]> second = numbers(axes.get(1), true);
    if (first.isPresent() != second.isPresent()) {
      throw table.error(
          body.header(),
          "a position needs both " + String.join(" and ", axes) + ". Add the missing column.");
    }
    List<Node> nodes = new ArrayList<>();
    for (String name : names()) {
      int i = nodes.size();
      double a = first.map(values -> values[i]).orElse(Double.NaN);
      double b = second.map(values -> values[i]).orElse(Double.NaN);
      try {
        if (Double.isNaN(a) != Double.isNaN(b)) {
          throw new InputException(
              Words.quote(name)
                  + " has half a position. Give both "
                  + String.join(" and ", axes)
                  + ".");
        }
        nodes.add(
            Double.isNaN(a)
                ? Node.named(name)
                : geographic ? Node.geographic(name, a, b) : Node.planar(name, a, b));
      } catch (InputException e) {
        throw table.error(body.rows().get(i), e.getMessage());
      }
    }
    return nodes;
  }

  /** A column of values that are 0 or more, if the table has it. */
  public Optional<double[]> amounts(String field) {
    return numbers(field, false);
  }

  /** The names of the nodes that a column of yes and no marks, if the table has it. */
  public Optional<List<String>> marked(String field) {
    return column(field)
        .map(
            column ->
                body.rows().stream()
                    .filter(row -> isYes(row, column))
                    .map(row -> Names.tidy(row.cell(body.nameColumn())))
                    .toList());
  }

  /** Refuses a column that is nearly one that was wanted, and notes any other that was not used. */
  public void reportUnused() {
    List<String> absent =
        asked.stream()
            .filter(field -> field.length() > 3 && !columns.containsKey(key(field)))
            .toList();
    Set<String> used = asked.stream().map(NodeTable::key).collect(Collectors.toSet());
    columns.forEach(
        (key, column) -> {
          if (!used.contains(key)) {
            String title = Words.quote(body.header().cell(column));
            // Neither another model's field nor the cost of a period beyond the last is a slip.
            boolean numbered = used.contains(key.replaceFirst("\\d+$", ""));
            String suggestion = numbered ? "" : Spelling.suggestWithin(2, key, absent);
            if (!suggestion.isEmpty()) {
              throw table.error(
                  body.header(),
                  column,
                  "unknown column " + title + ". " + suggestion + " If not, rename or remove it.");
            }
            notes.add(table.name() + ": ignored the column " + title + ".");
          }
        });
  }

  private Optional<double[]> numbers(String field, boolean isCoordinate) {
    return column(field)
        .map(
            column -> {
              Numbers numbers = new Numbers(table);
              for (Row row : body.rows()) {
                Supplier<String> meaning =
                    () -> field + " of " + Words.quote(row.cell(body.nameColumn()));
                if (isCoordinate) {
                  numbers.add(row, column, meaning);
                } else if (row.isEmpty(column)) {
                  throw table.error(row, column, "the " + meaning.get() + " is blank. Fill it in.");
                } else {
                  numbers.addAmount(row, column, meaning);
                }
              }
              if (numbers.isUndecided()) {
                addOtherColumns(numbers);
              }
              return Arrays.copyOf(numbers.settle(options, notes), body.rows().size());
            });
  }

  /** Another column may show the decimal mark where this one does not. */
  private void addOtherColumns(Numbers numbers) {
    for (Row row : body.rows()) {
      columns.values().stream()
          .filter(row::isNumber)
          .forEach(column -> numbers.add(row, column, () -> body.header().cell(column)));
    }
  }

  private boolean isYes(Row row, int column) {
    String answer = Names.key(row.cell(column));
    if (!YES.contains(answer) && !NO.contains(answer)) {
      throw table.error(
          row, column, Words.quote(row.cell(column)) + " is neither yes nor no. Use one of them.");
    }
    return YES.contains(answer);
  }

  private Optional<Integer> column(String field) {
    asked.add(field);
    return Optional.ofNullable(columns.get(key(field)));
  }

  private static String key(String title) {
    String key = Vocabulary.squash(title);
    return key.isEmpty() ? title : SYNONYMS.getOrDefault(key, key);
  }
}
