package org.hubcover.instances.internal.create;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;
import org.hubcover.instances.internal.table.Names;
import org.hubcover.instances.internal.table.NodeTable;
import org.hubcover.instances.internal.table.TableFile;
import org.hubcover.instances.internal.table.TextCell;
import org.hubcover.instances.spi.Parameter;

/**
 * Reads a flag that chooses nodes: by name, as those with most flow, or by a column of yes and no.
 */
public final class NodeLists {
  private static final String TOP = "top:";

  private final Recipe recipe;
  private final Matrix flow;
  private final NodeFinder finder;

  public NodeLists(Recipe recipe, Matrix flow) {
    this.recipe = recipe;
    this.flow = flow;
    this.finder = new NodeFinder(recipe);
  }

  /** The parts of a flag's value that bars set apart, one for each period. */
  public static List<String> byPeriod(Recipe recipe, Parameter flag) {
    return recipe.given().text(flag).stream()
        .flatMap(
            text ->
                recipe.network().names().contains(text)
                    ? Stream.of(text)
                    : Arrays.stream(text.split("\\|", -1)))
        .toList();
  }

  /** The nodes that a flag's value, or one period's part of it, chooses. */
  public List<String> read(Parameter flag, String value) {
    String text = value.strip();
    if (!Names.keys(recipe.network().names()).contains(Names.key(text))) {
      Optional<List<String>> chosen = marked(flag, text).or(() -> byWord(flag, text));
      if (chosen.isPresent()) {
        return chosen.get();
      }
    }
    return new TextCell(text, flag.toString())
        .names(finder::knows).stream()
            .map(
                name ->
                    finder.named(
                        name,
                        text.contains("|")
                            ? "Give one list, as this one has no periods."
                            : "Give names of nodes with commas between, top:N, or FILE#Column with yes and no."))
            .distinct()
            .toList();
  }

  private Optional<List<String>> marked(Parameter flag, String text) {
    boolean mustStay = !flag.field().endsWith("Candidates");
    String field = flag.field().replaceFirst("s$", "");
    Optional<NodeTable> table = recipe.nodeTable();
    Optional<String> title = table.flatMap(nodes -> nodes.titleNamedBy(text));
    if (title.isEmpty()) {
      return TableFile.existing(text)
          .filter(file -> Files.isRegularFile(file.path()))
          .map(file -> new PerNodeFlag(flag, recipe).reader().marked(file, field, mustStay));
    }
    NodeTable nodes = table.orElseThrow();
    List<String> marked = new ArrayList<>(nodes.marked(title.get()).orElseThrow());
    nodes.leftOut(title.get()).stream()
        .filter(entry -> NodeTable.isYes(entry.cell().text()))
        .forEach(entry -> marked.add(entry.node()));
    if (mustStay) {
      marked.forEach(name -> finder.named(new TextCell(name, flag.toString()), ""));
    }
    return Optional.of(
        marked.stream().filter(recipe.network().names()::contains).distinct().toList());
  }

  private Optional<List<String>> byWord(Parameter flag, String text) {
    List<String> names = recipe.network().names();
    if (text.equalsIgnoreCase("all") || text.equalsIgnoreCase("none")) {
      return Optional.of(text.equalsIgnoreCase("all") ? names : List.of());
    }
    if (!text.startsWith(TOP)) {
      return Optional.empty();
    }
    Vector traffic =
        Vector.of(names.size(), node -> Sums.sent(flow, node) + Sums.received(flow, node));
    return Optional.of(
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparingDouble(node -> -traffic.get(node)))
            .limit(Given.count(flag, text.substring(TOP.length()), names.size()))
            .sorted()
            .map(names::get)
            .toList());
  }
}
