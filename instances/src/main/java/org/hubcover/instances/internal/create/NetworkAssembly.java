package org.hubcover.instances.internal.create;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.Position;
import org.hubcover.instances.internal.InputLimits;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.table.Gaps;
import org.hubcover.instances.internal.table.NodeTable;
import org.hubcover.instances.internal.table.PairTable;
import org.hubcover.instances.internal.table.Quantity;
import org.hubcover.instances.internal.table.TableOptions;
import org.hubcover.instances.spi.Words;

/** Joins a user's tables into one network. */
final class NetworkAssembly {
  private final Roster roster;
  private final Roster.Keep keep;
  private final TableOptions options;
  private final Notes notes;

  private NetworkAssembly(Roster roster, Roster.Keep keep, TableOptions options, Notes notes) {
    this.roster = roster;
    this.keep = keep;
    this.options = options;
    this.notes = notes;
  }

  static GivenNetwork assemble(
      Sources sources, boolean hasTimes, Roster.Keep keep, TableOptions options, Notes notes) {
    Optional<PairTable> distances = sources.distances();
    Optional<PairTable> times = hasTimes ? sources.times() : Optional.empty();
    List<Supplier<PairTable>> flowTables = sources.flows();
    Optional<PairTable> firstFlows = flowTables.stream().findFirst().map(Supplier::get);
    List<PairTable> tables =
        Stream.of(distances, firstFlows, times).flatMap(Optional::stream).toList();
    Roster roster =
        sources
            .nodes()
            .map(table -> new Roster(table.source(), table.names(), Optional.of(table), true))
            .orElseGet(() -> Roster.of(tables));
    NetworkAssembly assembly = new NetworkAssembly(roster, keep, options, notes);
    List<Node> nodes = nodes(sources, roster, notes);
    List<GivenNetwork.Flow> flows = new ArrayList<>();
    firstFlows.ifPresent(table -> assembly.addFlows(table, flows));
    flowTables.stream().skip(1).forEach(table -> assembly.addFlows(table.get(), flows));
    Matrix distance =
        distances
            .map(table -> assembly.lengths(table, Quantity.DISTANCE))
            .orElseGet(() -> assembly.fromPositions(nodes));
    return new GivenNetwork(
        nodes,
        distance,
        times.map(table -> assembly.lengths(table, Quantity.TIME)),
        flows,
        sources.network().map(file -> file.trailer().legCosts()).orElse(List.of()));
  }

  private static List<Node> nodes(Sources sources, Roster roster, Notes notes) {
    List<Node> nodes =
        sources
            .nodes()
            .map(NodeTable::nodes)
            .orElseGet(() -> roster.names().stream().map(Node::named).toList());
    List<Node> placed = sources.network().map(NetworkFile::positions).orElse(List.of());
    if (placed.size() != nodes.size()
        || nodes.stream().anyMatch(node -> node.position().isPresent())) {
      if (!placed.isEmpty()) {
        notes.add(
            "The coordinates in --network are not kept as positions, as other tables give the nodes.");
      }
      return nodes;
    }
    return IntStream.range(0, nodes.size())
        .mapToObj(i -> new Node(nodes.get(i).name(), placed.get(i).position()))
        .toList();
  }

  private void addFlows(PairTable table, List<GivenNetwork.Flow> flows) {
    InputLimits.checkFlows(roster.names().size(), flows.size() + table.layers().size());
    int[] index = roster.match(table, Quantity.FLOW, keep, notes);
    for (PairTable.Layer layer : table.layers()) {
      flows.add(
          new GivenNetwork.Flow(
              table.source(), layer.title(), aligned(table, layer, Quantity.FLOW, index)));
    }
  }

  private Matrix lengths(PairTable table, Quantity quantity) {
    int[] index = roster.match(table, quantity, keep, notes);
    return aligned(table, onlyLayer(table, quantity), quantity, index);
  }

  /** The values of a table that may not differ between periods. */
  static PairTable.Layer onlyLayer(PairTable table, Quantity quantity) {
    return table.layers().size() == 1
        ? table.layers().get(0)
        : new PairTable.Layer("", () -> merged(table, quantity));
  }

  /** A list by period may name a pair in only some periods. */
  private static double[][] merged(PairTable table, Quantity quantity) {
    double[][] all = table.layers().get(0).values().get();
    for (PairTable.Layer layer : table.layers().subList(1, table.layers().size())) {
      double[][] values = layer.values().get();
      for (int i = 0; i < all.length; i++) {
        for (int j = 0; j < all.length; j++) {
          if (Double.isNaN(all[i][j])) {
            all[i][j] = values[i][j];
          } else if (!Double.isNaN(values[i][j]) && values[i][j] != all[i][j]) {
            throw new InputException(
                table.source()
                    + ": the "
                    + quantity.plural()
                    + " differ between periods, which no model allows, first from "
                    + Words.quote(table.labels().get(i).name())
                    + " to "
                    + Words.quote(table.labels().get(j).name())
                    + ". Give one "
                    + quantity
                    + " for each pair.");
          }
        }
      }
    }
    return all;
  }

  private Matrix aligned(PairTable table, PairTable.Layer layer, Quantity quantity, int[] index) {
    double[][] values = new Gaps(table, quantity, options, notes).fill(layer);
    return Matrix.of(
        index.length,
        (i, j) -> {
          double value = index[i] < 0 || index[j] < 0 ? 0 : values[index[i]][index[j]];
          if (Double.isNaN(value)) {
            String row =
                table.shape() == PairTable.Shape.LIST
                    ? ""
                    : ", row " + table.labels().get(index[i]).row();
            throw new InputException(
                table.source()
                    + row
                    + ": no "
                    + quantity
                    + " from "
                    + Words.quote(roster.names().get(i))
                    + " to "
                    + Words.quote(roster.names().get(j))
                    + ". Give one for every pair.");
          }
          return value;
        });
  }

  private Matrix fromPositions(List<Node> nodes) {
    Matrix distance = Geometry.distances(nodes);
    boolean onGlobe = nodes.get(0).position().orElseThrow() instanceof Position.Geographic;
    notes.add(
        onGlobe
            ? "Distances are great-circle km from lat and lon."
            : "Distances are straight lines from x and y.");
    return distance;
  }
}
