package org.hubcover.instances.internal.create;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.table.Gaps;
import org.hubcover.instances.internal.table.KnownNodes;
import org.hubcover.instances.internal.table.PairTable;
import org.hubcover.instances.internal.table.Quantity;
import org.hubcover.instances.internal.table.TableFile;
import org.hubcover.instances.internal.table.TextCell;
import org.hubcover.instances.spi.Words;

/**
 * Reads a radius for each pair. One that is given one way holds both ways. A pair that is left out
 * takes the default, which is needed only if the pair has flow.
 */
public final class PairRadii {
  private PairRadii() {}

  public static Matrix read(
      Recipe recipe, TableFile file, Optional<Double> usual, List<Matrix> flows) {
    List<String> names = recipe.network().names();
    Notes notes = recipe.notes();
    KnownNodes known =
        recipe
            .nodeTable()
            .map(nodes -> new KnownNodes(names, nodes.labelKeys(), false))
            .orElseGet(() -> KnownNodes.named(names));
    PairTable table = PairTable.read(file, Quantity.RADIUS, known, recipe.tableOptions(), notes);
    int[] index = places(recipe, table);
    double[][] given =
        new Gaps(table, Quantity.RADIUS, recipe.tableOptions(), notes)
            .fill(NetworkAssembly.onlyLayer(table, Quantity.RADIUS));
    double[][] radii = new double[names.size()][names.size()];
    int gaps = 0;
    for (int i = 0; i < radii.length; i++) {
      for (int j = 0; j < radii.length; j++) {
        double radius = index[i] < 0 || index[j] < 0 ? Double.NaN : given[index[i]][index[j]];
        if (i != j && Double.isNaN(radius)) {
          if (usual.isEmpty() && hasFlow(flows, i, j)) {
            throw new InputException(
                table.source()
                    + ": no radius from "
                    + Words.quote(names.get(i))
                    + " to "
                    + Words.quote(names.get(j))
                    + ", which has flow. Give one, or add --default-radius R for the pairs left out.");
          }
          radius = usual.orElse(0.0);
          gaps++;
        }
        radii[i][j] = i == j ? 0 : radius;
      }
    }
    if (gaps > 0) {
      notes.add(
          table.source()
              + ": gave the "
              + Words.count(gaps, "pair")
              + " that it leaves out a radius of "
              + usual.map(Words::number).orElse("0, as none has flow")
              + ".");
    } else if (usual.isPresent()) {
      notes.warn("--default-radius has no effect, as " + table.source() + " has every pair.");
    }
    return Matrix.of(radii);
  }

  private static boolean hasFlow(List<Matrix> flows, int from, int to) {
    return flows.stream().anyMatch(flow -> flow.get(from, to) > 0);
  }

  /** For each node, its index in the table, or -1. */
  private static int[] places(Recipe recipe, PairTable table) {
    int count = table.labels().size();
    if (table.shape() == PairTable.Shape.UNLABELLED_MATRIX) {
      if (count != recipe.size() && count != recipe.nodesRead()) {
        throw new InputException(
            table.source()
                + " has "
                + Words.count(count, "node")
                + " without labels, but the network has "
                + recipe.size()
                + ". Label it, or give it the same nodes.");
      }
      recipe
          .notes()
          .add(table.source() + ": no labels, so took its nodes in the instance's order.");
      return IntStream.range(0, recipe.size()).toArray();
    }
    List<String> names = recipe.network().names();
    NodeFinder finder = new NodeFinder(recipe);
    int[] index = new int[names.size()];
    Arrays.fill(index, -1);
    for (int k = 0; k < count; k++) {
      PairTable.Label label = table.labels().get(k);
      TextCell cell = new TextCell(label.name(), table.source() + ", row " + label.row());
      int node = finder.listed(cell).map(names::indexOf).orElse(-1);
      if (node >= 0 && index[node] >= 0) {
        throw cell.error(
            Words.quote(label.name())
                + " and "
                + Words.quote(table.labels().get(index[node]).name())
                + " are one node. Name it one way.");
      }
      if (node >= 0) {
        index[node] = k;
      }
    }
    return index;
  }
}
