package org.hubcover.instances.internal.create;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.table.Names;
import org.hubcover.instances.internal.table.NodeTable;
import org.hubcover.instances.internal.table.TextCell;
import org.hubcover.instances.spi.Parameter;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.instances.spi.Words;

/** Finds the node that a name or a code stands for, or else the nearest name. */
final class NodeFinder {
  private final Recipe recipe;
  private final List<String> names;
  private final Map<String, Integer> byKey = new HashMap<>();
  private final Set<String> leftOut;
  private boolean readUnusedRows;

  NodeFinder(Recipe recipe) {
    this.recipe = recipe;
    this.names = recipe.network().names();
    this.leftOut = new HashSet<>(Names.keys(recipe.leftOut()));
    Set<String> doubtful = new HashSet<>();
    for (List<String> codes : recipe.nodeTable().map(NodeTable::labels).orElse(List.of())) {
      // A column with repeats or blanks, such as the region, is no column of codes.
      if (Names.keys(codes).size() == codes.size() && !codes.contains("")) {
        for (int node = 0; node < codes.size(); node++) {
          String key = Names.key(codes.get(node));
          if (node >= names.size()) {
            leftOut.add(key);
          } else if (byKey.getOrDefault(key, node) == node) {
            byKey.put(key, node);
          } else {
            doubtful.add(key);
          }
        }
      }
    }
    doubtful.forEach(byKey::remove);
    IntStream.range(0, names.size()).forEach(node -> byKey.put(Names.key(names.get(node)), node));
  }

  /** Whether it names a node, even one that a flag left out. */
  boolean knows(String label) {
    if (byKey.containsKey(Names.key(label))) {
      return true;
    }
    // A table of places may have half a million unused rows, and most runs never ask.
    if (!readUnusedRows) {
      recipe.nodeTable().ifPresent(table -> leftOut.addAll(Names.keys(table.leftOutLabels())));
      readUnusedRows = true;
    }
    return leftOut.contains(Names.key(label));
  }

  /** The node that a flag names. */
  String named(TextCell label, String advice) {
    Integer node = byKey.get(Names.key(label.text()));
    if (node == null) {
      throw new InputException(
          label.place()
              + " names "
              + Words.quote(label.text())
              + (knows(label.text())
                  ? ", which " + filter() + " leaves out. Keep that node, or do not name it."
                  : ", which is not a node. " + Spelling.suggestOr(label.text(), names, advice)));
    }
    return names.get(node);
  }

  /** The node that a table names, unless a flag left it out. */
  Optional<String> listed(TextCell label) {
    Integer node = byKey.get(Names.key(label.text()));
    if (node != null) {
      return Optional.of(names.get(node));
    }
    if (!knows(label.text()) && !recipe.given().has(DataFlags.SUBSET)) {
      throw label.error(
          Words.quote(label.text())
              + " is not a node. "
              + Spelling.suggestOr(
                  label.text(), names, "The nodes are " + Words.quoteAll(names) + "."));
    }
    String meant = knows(label.text()) ? "" : Spelling.suggestWithin(1, label.text(), names);
    if (!meant.isEmpty()) {
      recipe
          .notes()
          .warn(label.place() + ": --subset left out " + Words.quote(label.text()) + ". " + meant);
    }
    recipe
        .notes()
        .addOnce(
            "left out of " + label.place().replaceFirst(", row \\d+.*", ""),
            label.place()
                + ": left out "
                + Words.quote(label.text())
                + ", and any other that is not among the nodes.");
    return Optional.empty();
  }

  /** The flags that leave nodes out. */
  private String filter() {
    return Stream.of(DataFlags.FIRST, DataFlags.USED_NODES)
        .filter(recipe.given()::has)
        .map(Parameter::toString)
        .collect(Collectors.joining(" or "));
  }
}
