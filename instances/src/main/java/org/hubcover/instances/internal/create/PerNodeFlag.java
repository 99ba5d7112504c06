package org.hubcover.instances.internal.create;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Vector;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.table.Names;
import org.hubcover.instances.internal.table.NodeValues;
import org.hubcover.instances.internal.table.TableFile;
import org.hubcover.instances.spi.Parameter;
import org.hubcover.instances.spi.Words;

/**
 * The values of a flag such as {@code --fixed-cost}: one for all nodes, one for each, a column or a
 * file.
 */
record PerNodeFlag(Parameter flag, Recipe recipe) {
  Vector values() {
    String text = recipe.given().text(flag).orElseThrow();
    List<String> items = recipe.given().items(flag);
    if (!items.stream().allMatch(Given::isNumber)) {
      Optional<Vector> values =
          recipe
              .nodeTable()
              .flatMap(table -> table.titleNamedBy(text))
              .flatMap(title -> recipe.column(title, flag.field()))
              .or(() -> TableFile.existing(text).map(this::inFile));
      if (values.isPresent()) {
        return values.get();
      }
    }
    if (!Given.isNumber(items.get(0))) {
      throw Given.refusal(
          flag,
          text,
          "one number for all nodes, a number for each with commas between, a column of --nodes, or a file that exists");
    }
    double[] values = items.stream().mapToDouble(item -> Given.number(flag, item)).toArray();
    if (values.length != 1 && !fits(values.length)) {
      throw new InputException(
          flag
              + " "
              + Words.quote(text)
              + " gives "
              + Words.count(values.length, "value")
              + " for "
              + Words.count(recipe.size(), "node")
              + ". Give one for all, without thousands separators, or one for each.");
    }
    return Vector.of(recipe.size(), node -> values[values.length == 1 ? 0 : node]);
  }

  private Vector inFile(TableFile file) {
    return recipe.filled(
        plainNumbers(file)
            .orElseGet(() -> reader().amounts(file, flag.field(), recipe.mayLack(flag.field()))));
  }

  /** A file as OR-Library has them: only the numbers, in any lines, perhaps after their count. */
  private Optional<double[]> plainNumbers(TableFile file) {
    if (!file.selector().isEmpty()
        || file.isWorkbook()
        || recipe.given().is(DataFlags.DECIMAL, "comma")) {
      return Optional.empty();
    }
    Notes notes = new Notes();
    List<NumberLine> lines;
    try {
      lines = NumberLine.read(file.path(), line -> line, notes);
    } catch (InputException notPlain) {
      // The table reader takes names and formatted numbers, and reports what it cannot take.
      return Optional.empty();
    }
    boolean numbered =
        lines.size() > 1
            && lines.stream().allMatch(line -> line.size() == 2)
            && Names.countUp(lines.stream().map(line -> Words.number(line.numbers()[0])).toList());
    long count = lines.stream().mapToLong(NumberLine::size).sum();
    boolean counted =
        !fits(count)
            && fits(count - 1)
            && lines.get(0).size() == 1
            && lines.get(0).numbers()[0] == count - 1;
    if (numbered || !(counted || fits(count))) {
      return Optional.empty();
    }
    notes.lines().forEach(recipe.notes()::add);
    if (counted) {
      recipe.notes().add(file.path() + ": took its first number for the count of nodes.");
    }
    return Optional.of(
        lines.stream().skip(counted ? 1 : 0).flatMapToDouble(NumberLine::amounts).toArray());
  }

  private boolean fits(long count) {
    return count == recipe.size() || count == recipe.nodesRead();
  }

  NodeValues reader() {
    List<List<String>> labels = new ArrayList<>(List.of(recipe.network().names()));
    recipe.nodeTable().ifPresent(table -> labels.addAll(table.labels()));
    return new NodeValues(labels, recipe.nodesRead(), recipe.tableOptions(), recipe.notes());
  }
}
