package org.hubcover.instances.internal.create;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.table.KnownNodes;
import org.hubcover.instances.internal.table.Names;
import org.hubcover.instances.internal.table.NodeTable;
import org.hubcover.instances.internal.table.PairTable;
import org.hubcover.instances.internal.table.Quantity;
import org.hubcover.instances.internal.table.SheetTitles;
import org.hubcover.instances.internal.table.TableFile;
import org.hubcover.instances.internal.table.TableOptions;
import org.hubcover.instances.internal.table.Vocabulary;
import org.hubcover.instances.spi.Parameter;
import org.hubcover.instances.spi.Words;

/**
 * The tables that the flags name, as read and before they are matched. A table's own flag replaces
 * that part of {@code --network}.
 */
final class Sources {
  private final Given given;
  private final List<Parameter> modelFlags;
  private final TableOptions options;
  private final Notes notes;
  private final Optional<TableFile> workbook;
  private final Optional<NetworkFile> network;
  private final Optional<NodeTable> nodes;

  /** The flows, if they had to be read first to choose the nodes. */
  private final List<PairTable> readFlows = new ArrayList<>();

  private KnownNodes known = KnownNodes.NONE;

  Sources(Given given, List<Parameter> modelFlags, TableOptions options, Notes notes) {
    this.given = given;
    this.modelFlags = modelFlags;
    this.options = options;
    this.notes = notes;
    Optional<TableFile> file = given.text(DataFlags.NETWORK).map(TableFile::of);
    if (file.isPresent() && !file.get().selector().isEmpty() && Files.exists(file.get().path())) {
      throw new InputException(
          "--network takes a whole file, so leave out #"
              + Words.printable(file.get().selector())
              + ". Only --flows, --distances, --nodes and the flags for values take one sheet.");
    }
    this.workbook = file.filter(TableFile::isWorkbook);
    this.network =
        workbook.isPresent()
            ? Optional.empty()
            : file.map(text -> NetworkFile.read(text.path(), notes));
    this.nodes =
        single(
                files(
                    DataFlags.NODES,
                    title -> Vocabulary.namesNodes(title) && !Quantity.isOfNetwork(title)),
                DataFlags.NODES)
            .map(table -> NodeTable.read(table, options, notes))
            .map(table -> given.has(DataFlags.USED_NODES) ? usedRows(table) : table.whole());
    nodes.ifPresent(table -> known = new KnownNodes(table.names(), table.labelKeys(), false));
  }

  private NodeTable usedRows(NodeTable places) {
    known = new KnownNodes(places.names(), places.labelKeys(), false);
    readFlows.addAll(flows().stream().map(Supplier::get).toList());
    if (readFlows.isEmpty()) {
      throw new InputException("--used-nodes keeps the nodes that the flows name. Add --flows.");
    }
    for (PairTable table : readFlows) {
      if (table.shape() == PairTable.Shape.UNLABELLED_MATRIX) {
        throw new InputException(
            table.source()
                + " has no labels, so it does not show which nodes it uses. Label it, or leave out --used-nodes.");
      }
    }
    return places.usedBy(readFlows);
  }

  Optional<NodeTable> nodes() {
    return nodes;
  }

  Optional<NetworkFile> network() {
    return network;
  }

  Optional<PairTable> distances() {
    return lengths(DataFlags.DISTANCES, Quantity.DISTANCE)
        .or(() -> network.map(file -> numbered(file.distance())));
  }

  Optional<PairTable> times() {
    return lengths(DataFlags.TIME, Quantity.TIME);
  }

  /** Each is read only when asked for, so that a hundred periods are not held twice. */
  List<Supplier<PairTable>> flows() {
    List<Supplier<PairTable>> tables = new ArrayList<>();
    if (!readFlows.isEmpty()) {
      readFlows.forEach(table -> tables.add(() -> table));
      return tables;
    }
    flowFiles().forEach(file -> tables.add(() -> read(file, Quantity.FLOW)));
    if (tables.isEmpty()) {
      network.ifPresent(file -> tables.add(() -> numbered(file.flow())));
    }
    if (tables.isEmpty() && workbook.isPresent()) {
      Path book = workbook.get().path();
      throw new InputException(
          book
              + " has no sheet titled Flows, only "
              + Words.quoteAll(workbook.get().sheets())
              + ". Rename one, or add --flows "
              + book
              + "#SHEET.");
    }
    return tables;
  }

  /** Says which parts of {@code --network} are not in the instance. */
  void reportUnused(int size) {
    workbook.ifPresent(
        book -> {
          List<String> unread = book.unreadSheets(notes);
          if (!unread.isEmpty()) {
            notes.add(
                book.path()
                    + ": ignored the "
                    + (unread.size() == 1 ? "sheet " : "sheets ")
                    + Words.quoteAll(unread)
                    + ".");
            for (String sheet : unread) {
              String advice = new Unasked(modelFlags, given).forSheet(book.path(), sheet);
              if (!advice.isEmpty()) {
                notes.add("The sheet " + Words.quote(sheet) + " is read only on request." + advice);
              }
            }
          }
        });
    if (network.isPresent()) {
      String file = given.text(DataFlags.NETWORK).orElseThrow();
      Stream.of(DataFlags.FLOWS, DataFlags.DISTANCES)
          .filter(given::has)
          .forEach(flag -> notes.add(flag + " replaces the " + flag.name() + " in " + file + "."));
      network.get().trailer().reportUnused(file, size, modelFlags, given, notes);
    }
  }

  private List<TableFile> flowFiles() {
    List<TableFile> files = files(DataFlags.FLOWS, Quantity.FLOW::isNamedBy);
    List<String> titles = files.stream().map(TableFile::selector).toList();
    boolean hasProducts = modelFlags.stream().anyMatch(flag -> flag.name().equals("products"));
    if (!given.has(DataFlags.FLOWS)
        && files.size() > 1
        && !(hasProducts ? SheetTitles.areDistinctData(titles) : SheetTitles.arePeriods(titles))) {
      Path book = files.get(0).path();
      throw new InputException(
          book
              + ": the sheets "
              + Words.quoteAll(titles)
              + " may each hold the flows. Name the right one, as in --flows "
              + Words.printable(book + "#" + titles.get(0))
              + ", or several there if they are periods or products.");
    }
    return files;
  }

  private Optional<PairTable> lengths(Parameter flag, Quantity quantity) {
    return single(
            files(flag, title -> quantity.isNamedBy(title) && !Quantity.FLOW.isNamedBy(title)),
            flag)
        .map(file -> read(file, quantity));
  }

  private PairTable read(TableFile file, Quantity quantity) {
    boolean onlyKnown =
        !known.labels().isEmpty() && Roster.Keep.of(given).dropsOthersFrom(quantity);
    PairTable table =
        PairTable.read(
            file,
            quantity,
            new KnownNodes(known.names(), known.labels(), onlyKnown),
            options,
            notes);
    if (known.names().isEmpty()) {
      known = KnownNodes.named(table.names());
    }
    return table;
  }

  private PairTable numbered(double[][] values) {
    return PairTable.unlabelled(given.text(DataFlags.NETWORK).orElseThrow(), values);
  }

  private List<TableFile> files(Parameter flag, Predicate<String> fitsSheet) {
    if (given.has(flag) || workbook.isEmpty()) {
      return given.texts(flag).stream().flatMap(Sources::named).toList();
    }
    List<String> fitting = workbook.get().sheets().stream().filter(fitsSheet).toList();
    // A title such as "Promised km" also fits the distances.
    List<String> sheets =
        fitting.size() > 1 && !flag.equals(DataFlags.FLOWS)
            ? fitting.stream().filter(sheet -> !isNamedByModelFlag(sheet)).toList()
            : fitting;
    if (!sheets.isEmpty()) {
      notes.add(workbook.get().path() + ": took " + flag + " from " + Words.quoteAll(sheets) + ".");
    }
    return sheets.stream().map(sheet -> new TableFile(workbook.get().path(), sheet)).toList();
  }

  private boolean isNamedByModelFlag(String sheet) {
    return modelFlags.stream()
        .flatMap(flag -> given.texts(flag).stream())
        .flatMap(text -> TableFile.existing(text).stream())
        .anyMatch(file -> Names.key(file.selector()).equals(Names.key(sheet)));
  }

  /** One file or, where no file has the whole name, several with commas between. */
  private static Stream<TableFile> named(String text) {
    List<TableFile> parts = Arrays.stream(text.split(",", -1)).map(TableFile::of).toList();
    boolean several =
        parts.stream().allMatch(part -> Files.isRegularFile(part.path()))
            && !Files.exists(Path.of(text));
    return several ? parts.stream() : Stream.of(TableFile.of(text));
  }

  private static Optional<TableFile> single(List<TableFile> files, Parameter flag) {
    if (files.size() > 1) {
      throw new InputException(
          flag
              + " takes one table, but there are "
              + files.size()
              + ": "
              + files.stream()
                  .map(
                      file ->
                          Words.printable(
                              file.path()
                                  + (file.selector().isEmpty() ? "" : "#" + file.selector())))
                  .collect(Collectors.joining(", "))
              + ". Give "
              + flag
              + " just one of these.");
    }
    return files.stream().findFirst();
  }
}
