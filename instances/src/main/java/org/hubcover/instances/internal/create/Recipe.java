package org.hubcover.instances.internal.create;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.Vector;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.table.NodeTable;
import org.hubcover.instances.internal.table.TableOptions;
import org.hubcover.instances.spi.Ingredients;
import org.hubcover.instances.spi.Parameter;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.instances.spi.Words;

/**
 * All that a generator works from. Whatever it assumes or draws goes into the notes.
 *
 * @param isRandom whether the network itself was drawn
 * @param inNetworkFile the values for each node that an AP file ends with, by field
 * @param leftOut the names of the nodes that {@code --first} left out
 * @param neverHubs the nodes that need no costs or capacity, as the site rules keep hubs from them
 */
public record Recipe(
    String name,
    GivenNetwork network,
    boolean isRandom,
    Given given,
    Optional<NodeTable> nodeTable,
    Map<String, Vector> inNetworkFile,
    int nodesRead,
    List<String> leftOut,
    Set<String> neverHubs,
    Draws draws,
    Notes notes)
    implements Ingredients {
  @Override
  public List<Node> nodes() {
    return network.nodes();
  }

  @Override
  public Matrix distance() {
    return network.distance();
  }

  @Override
  public Matrix flow() {
    return onlyFlow(this::gravityFlow);
  }

  @Override
  public Vector perNode(Parameter flag, double least, double most) {
    return perNode(flag).orElseGet(() -> draw(flag.field(), new Distribution.Uniform(least, most)));
  }

  public int size() {
    return network.size();
  }

  /** This recipe, now that its site rules are known. */
  public Recipe with(Siting siting) {
    Set<String> never =
        network.names().stream().filter(siting::rulesOut).collect(Collectors.toSet());
    return new Recipe(
        name,
        network,
        isRandom,
        given,
        nodeTable,
        inNetworkFile,
        nodesRead,
        leftOut,
        never,
        draws,
        notes);
  }

  public TableOptions tableOptions() {
    return DataFlags.tableOptions(given);
  }

  /** The flag's value, or else the default. */
  @Override
  public double number(Parameter flag, double usual) {
    return given.number(flag).orElseGet(() -> assume(flag, usual));
  }

  /** A discount factor, which is rarely meant to be above 1. */
  public double factor(Parameter flag, double usual) {
    double factor = number(flag, usual);
    if (factor > 1) {
      notes.warn(
          flag
              + " "
              + Words.number(factor)
              + " is above 1, so it is a surcharge and not a discount.");
    }
    return factor;
  }

  /** The flag's number of hubs, or else the default if there are nodes enough. */
  @Override
  public int hubs(Parameter flag, int usual) {
    return given
        .text(flag)
        .map(text -> hubs(flag, text))
        .orElseGet(() -> (int) assume(flag, Math.min(usual, size())));
  }

  public int hubs(Parameter flag, String text) {
    if (Given.isNumber(text) && Double.parseDouble(text) > size()) {
      throw new InputException(
          flag
              + " is "
              + text
              + ", but the network has "
              + Words.count(size(), "node")
              + ". Use from 1 to "
              + size()
              + " hubs.");
    }
    return Given.count(flag, text, size());
  }

  @Override
  public <E extends Enum<E>> E choice(Parameter flag, E usual) {
    return given
        .choice(flag, usual.getDeclaringClass())
        .orElseGet(
            () -> {
              notes.add("Assumed " + flag + " " + Words.spelling(usual) + ".");
              return usual;
            });
  }

  public double assume(Parameter flag, double value) {
    notes.add("Assumed " + flag + " " + Words.number(value) + ".");
    return value;
  }

  /** The user's value for each node: from the flag, the node table or the network file. */
  public Optional<Vector> perNode(Parameter flag) {
    Optional<Vector> column = column(flag.field());
    Optional<String> text = given.text(flag);
    if (text.isEmpty()) {
      if (column.isPresent() && inNetworkFile.containsKey(flag.field())) {
        notes.add("The column " + flag.field() + " replaces the values in --network.");
      }
      return column.or(() -> fromNetworkFile(flag.field()));
    }
    if (column.isPresent()) {
      notes.add(flag + " replaces the column " + flag.field() + ".");
    }
    return given.is(flag, "random") ? Optional.empty() : Optional.of(flagged(flag));
  }

  /** The values of a flag that the user gave. */
  public Vector flagged(Parameter flag) {
    return new PerNodeFlag(flag, this).values();
  }

  public boolean hasColumn(String title) {
    return nodeTable.filter(table -> table.has(title)).isPresent();
  }

  /** The column of the node table that a flag names, if the flag is given. */
  Optional<String> chosenColumn(Parameter flag) {
    List<String> titles = nodeTable.map(NodeTable::titles).orElse(List.of());
    return given
        .text(flag)
        .map(
            text ->
                nodeTable
                    .flatMap(table -> table.titleNamedBy(text))
                    .orElseThrow(
                        () ->
                            new InputException(
                                flag
                                    + " has "
                                    + Words.quote(text)
                                    + ", which is no column of --nodes. "
                                    + Spelling.suggestOr(
                                        text,
                                        titles,
                                        titles.isEmpty()
                                            ? "Add a node table with that column."
                                            : "Give one of " + Words.quoteAll(titles) + "."))));
  }

  /** A field that the model can do without. The flag's words "none" and "random" decide. */
  public Optional<Vector> optional(Parameter flag, boolean drawnByDefault, Supplier<Vector> draw) {
    if (given.is(flag, "none")) {
      if (column(flag.field()).isPresent()) {
        notes.add(flag + " none leaves out the column " + flag.field() + ".");
      }
      return Optional.empty();
    }
    return perNode(flag)
        .or(() -> drawnByDefault || given.has(flag) ? Optional.of(draw.get()) : Optional.empty());
  }

  public Optional<Vector> column(String field) {
    return column(field, field);
  }

  Optional<Vector> column(String title, String field) {
    return nodeTable.flatMap(table -> table.amounts(title, mayLack(field))).map(this::filled);
  }

  /**
   * The nodes at which a field may be blank. Zero servers, or a rate of zero, would not be valid.
   */
  Predicate<String> mayLack(String field) {
    return field.matches("servers|serviceRate") ? node -> false : neverHubs::contains;
  }

  Vector filled(double[] values) {
    if (Arrays.stream(values).limit(size()).anyMatch(Double::isNaN)) {
      notes.add(
          "A blank value is 0 at a node that may not be a hub. Fill it in before you evaluate one there.");
    }
    return Vector.of(size(), node -> Double.isNaN(values[node]) ? 0 : values[node]);
  }

  public Vector draw(String field, Distribution distribution) {
    notes.add("Drew " + field + " from " + distribution + ".");
    return draws.vector(field, distribution);
  }

  /** A unit that suits the network, times a draw for each node. */
  public Vector drawAround(String field, double unit, Distribution factors) {
    double rounded = roundUp(unit);
    notes.add("Drew " + field + " from " + Words.number(rounded) + " x " + factors + ".");
    Vector drawn = draws.vector(field, factors);
    return Vector.of(size(), node -> roundUp(rounded * drawn.get(node)));
  }

  /** Raises drawn limits to what a known design needs, which keeps the instance feasible. */
  public Vector atLeast(String field, Vector drawn, Vector needed) {
    if (IntStream.range(0, size()).anyMatch(node -> drawn.get(node) < needed.get(node))) {
      notes.add("Raised " + field + " at some nodes, so that a design exists.");
    }
    return Vector.of(
        size(),
        node -> drawn.get(node) < needed.get(node) ? roundUp(needed.get(node)) : drawn.get(node));
  }

  /** The flows of a model that has one table of them. */
  public Matrix onlyFlow(Supplier<Matrix> draw) {
    if (network.flows().size() > 1) {
      throw new InputException(
          "There are flows for "
              + network.flows().size()
              + " periods or products ("
              + Words.quoteAll(
                  network.flows().stream()
                      .map(flow -> flow.title().isEmpty() ? flow.source() : flow.title())
                      .toList())
              + "), but this model has one table of flows. Keep one of them"
              + (network.flows().get(0).title().isEmpty()
                  ? " in --flows."
                  : ", or remove the list's column of periods and let --duplicates sum add them up."));
    }
    return network.flows().isEmpty() ? draw.get() : network.flows().get(0).values();
  }

  /** Flows that grow with the sizes of both ends, as in the public networks. */
  public Matrix gravityFlow() {
    notes.add("Drew each flow as the product of its nodes' sizes, from U[2, 30], and U[0.5, 1.5].");
    Vector sizes = draws.vector("size", new Distribution.Whole(2, 30));
    Matrix noise = draws.matrix("flow", new Distribution.Uniform(0.5, 1.5));
    return Matrix.of(size(), (i, j) -> Math.rint(sizes.get(i) * sizes.get(j) * noise.get(i, j)));
  }

  public static double round(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.rint(value * scale) / scale;
  }

  /** To four significant digits, and never down. */
  public static double roundUp(double value) {
    return new BigDecimal(Words.number(value))
        .round(new MathContext(4, RoundingMode.UP))
        .doubleValue();
  }

  private Optional<Vector> fromNetworkFile(String field) {
    Vector values = inNetworkFile.get(field);
    if (values == null) {
      return Optional.empty();
    }
    if (values.size() != nodesRead) {
      throw new InputException(
          "--network has a "
              + field
              + " for "
              + Words.count(values.size(), "node")
              + ", but the tables have "
              + nodesRead
              + ". Give both the same nodes.");
    }
    notes.add("Took " + field + " from the numbers after the constants of --network.");
    return Optional.of(Vector.of(size(), values::get));
  }
}
