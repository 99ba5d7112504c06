package org.hubcover.instances.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Node;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.instances.spi.Words;

/** A table with a row for each node: its name, and any of its position and its own values. */
public final class NodeTable {
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("latitude", "lat"),
          Map.entry("longitude", "lon"),
          Map.entry("latitudedeg", "lat"),
          Map.entry("longitudedeg", "lon"),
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

  /** A node's cell in one column. */
  public record Entry(String node, TextCell cell) {}

  private final Table table;
  private final NodeRows body;
  private final NodeCodes codes;
  private final TableOptions options;
  private final Notes notes;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Set<String> asked = new LinkedHashSet<>();

  /** The rows that no flow uses. */
  private final List<TableRow> unused;

  private NodeTable(
      Table table, NodeRows body, List<TableRow> unused, TableOptions options, Notes notes) {
    this.unused = unused;
    this.table = table;
    this.body = body;
    this.codes = new NodeCodes(table, body);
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

  /** Reads every row. {@link #whole} or {@link #usedBy} then settles which are the nodes. */
  public static NodeTable read(TableFile file, TableOptions options, Notes notes) {
    return file.read(
        Vocabulary::namesNodes,
        options,
        notes,
        (table, column) ->
            new NodeTable(table, NodeRows.of(table, column, notes), List.of(), options, notes));
  }

  /** This table, with every row a node. */
  public NodeTable whole() {
    body.check(table, true);
    return this;
  }

  /** The table of only those rows that some table of flows names. */
  public NodeTable usedBy(List<PairTable> flows) {
    BitSet used = new BitSet();
    int code = body.nameColumn();
    for (PairTable flow : flows) {
      Labelling labelling = labelling(flow);
      List<String> keys = labelling.within(Names.keys(flow.names()));
      IntStream.range(0, keys.size()).filter(row -> !keys.get(row).isEmpty()).forEach(used::set);
      code = labelling.column();
    }
    if (used.isEmpty()) {
      throw table.error(
          "no column holds the labels of "
              + flows.get(0).source()
              + ", such as "
              + Words.quoteAll(flows.get(0).names())
              + ". Add one that does.");
    }
    NodeRows kept = body.keeping(used.stream().mapToObj(body.rows()::get).toList());
    if (!kept.hasDistinctNames() && code != body.nameColumn()) {
      kept = kept.namedBy(code);
      notes.add(
          table.name()
              + ": named the nodes by the column "
              + Words.quote(body.header().cell(code))
              + ", as some names are repeated or blank.");
    }
    kept.check(table, false);
    notes.add(
        table.name()
            + ": kept the "
            + Words.count(kept.rows().size(), "node")
            + " that the flows use, of "
            + Words.count(body.rows().size(), "row")
            + ".");
    List<TableRow> others =
        IntStream.range(0, body.rows().size())
            .filter(row -> !used.get(row))
            .mapToObj(body.rows()::get)
            .toList();
    return new NodeTable(table, kept, others, options, notes);
  }

  /** The column that holds the labels of another table; the names, if no column does. */
  public Labelling labelling(PairTable user) {
    return codes.usedIn(user, notes);
  }

  /** Every column by which another table may name the nodes, the names first. */
  public List<List<String>> labels() {
    return codes.all().stream().map(Labelling::labels).toList();
  }

  /** The keys of all the labels that could stand for one node. */
  public Set<String> labelKeys() {
    return codes.keys();
  }

  public String source() {
    return table.name();
  }

  public List<String> names() {
    return body.rows().stream().map(this::name).toList();
  }

  /** The nodes, placed by lat and lon if the table has them, or else by x and y. */
  public List<Node> nodes() {
    boolean geographic = columns.containsKey("lat") || columns.containsKey("lon");
    List<String> axes = geographic ? List.of("lat", "lon") : List.of("x", "y");
    Optional<double[]> first = numbers(axes.get(0), true, name -> true);
    Optional<double[]> second = numbers(axes.get(1), true, name -> true);
    if (first.isPresent() != second.isPresent()) {
      throw table.error(
          body.header(),
          "a position needs both "
              + String.join(" and ", axes)
              + ", but no column is titled "
              + axes.get(first.isPresent() ? 1 : 0)
              + ". Add or rename one.");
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

  /** A column of values that are 0 or more, and NaN for a blank at a node that may have one. */
  public Optional<double[]> amounts(String field, Predicate<String> mayBeBlank) {
    return numbers(field, false, mayBeBlank);
  }

  /** Whether there is such a column. Asking so never makes a near miss an error. */
  public boolean has(String title) {
    return columns.containsKey(key(title));
  }

  /** The column that a flag's value names, by its title alone or as {@code FILE#Title}. */
  public Optional<String> titleNamedBy(String value) {
    String prefix = table.name() + "#";
    if (value.startsWith(prefix)) {
      return Optional.of(value.substring(prefix.length())).filter(this::has);
    }
    return Optional.of(value).filter(title -> has(title) && TableFile.existing(title).isEmpty());
  }

  public List<String> titles() {
    return columns.values().stream().map(body.header()::cell).toList();
  }

  /** The cells of a column that the table {@link #has}. */
  public List<Entry> entries(String title) {
    return entries(title, body.rows());
  }

  private List<Entry> entries(String title, List<TableRow> rows) {
    int column = column(title).orElseThrow();
    return rows.stream().map(row -> new Entry(name(row), TextCell.of(table, row, column))).toList();
  }

  /** The same for the rows that {@link #usedBy} left out. */
  public List<Entry> leftOut(String title) {
    return entries(title, unused);
  }

  /** The names and codes in the rows that {@link #usedBy} left out. */
  public List<String> leftOutLabels() {
    return unused.stream()
        .flatMap(row -> codes.all().stream().map(labelling -> row.cell(labelling.column())))
        .filter(label -> !label.isEmpty())
        .toList();
  }

  private String name(TableRow row) {
    return Names.tidy(row.cell(body.nameColumn()));
  }

  /** The names of the nodes that a column of yes and no marks, if the table has it. */
  public Optional<List<String>> marked(String field) {
    return column(field)
        .map(
            column ->
                body.rows().stream()
                    .filter(row -> isYes(table, row, column))
                    .map(this::name)
                    .toList());
  }

  /**
   * Refuses a column that is nearly one that was wanted, and notes any other that was not used.
   *
   * @param advice by title, what follows the note
   * @param nearMiss by title, the optional field that may have been meant, which makes it a warning
   */
  public void reportUnused(UnaryOperator<String> advice, UnaryOperator<String> nearMiss) {
    List<String> absent =
        asked.stream()
            .filter(field -> field.length() > 3 && !columns.containsKey(key(field)))
            .toList();
    reportUntitled();
    Set<String> used = asked.stream().map(NodeTable::key).collect(Collectors.toSet());
    columns.forEach(
        (key, column) -> {
          if (!used.contains(key) && !notes.wasRead(table.place(column))) {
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
            String ignored = table.name() + ": ignored the column " + title + ".";
            String meant = nearMiss.apply(body.header().cell(column));
            if (meant.isEmpty()) {
              notes.add(ignored + advice.apply(body.header().cell(column)));
            } else {
              notes.warn(ignored + " " + meant);
            }
          }
        });
  }

  /** Numbers that are no field's: those without a title, and ids that nothing refers to. */
  private void reportUntitled() {
    TableRow header = body.header();
    IntStream.range(0, header.width())
        .filter(
            column ->
                header.cell(column).isEmpty()
                    && body.rows().stream().anyMatch(row -> row.isNumber(column)))
        .forEach(column -> table.reportUntitled(column, notes));
    if (body.idColumn() >= 0 && !notes.wasRead(table.place(body.idColumn()))) {
      notes.add(
          table.name()
              + ": took the column "
              + Words.quote(header.cell(body.idColumn()))
              + " for the nodes' codes, which the instance does not keep.");
    }
  }

  private Optional<double[]> numbers(
      String field, boolean isCoordinate, Predicate<String> mayBeBlank) {
    return column(field)
        .map(
            column -> {
              Numbers numbers = new Numbers(table);
              for (TableRow row : body.rows()) {
                Supplier<String> meaning =
                    () -> field + " of " + Words.quote(row.cell(body.nameColumn()));
                if (isCoordinate) {
                  numbers.add(row, column, meaning);
                } else if (row.isEmpty(column) && !mayBeBlank.test(name(row))) {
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
    for (TableRow row : body.rows()) {
      columns.values().stream()
          .filter(row::isNumber)
          .forEach(column -> numbers.add(row, column, () -> body.header().cell(column)));
    }
  }

  static boolean hasAnswer(TableRow row) {
    return row.filled().mapToObj(column -> Names.key(row.cell(column))).anyMatch(YES::contains);
  }

  static boolean isAnswer(String text) {
    return isYes(text) || NO.contains(Names.key(text));
  }

  public static boolean isYes(String text) {
    return YES.contains(Names.key(text));
  }

  static boolean isYes(Table table, TableRow row, int column) {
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
