package org.hubcover.instances.internal.create;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.Words;

/**
 * A file in one of OR-Library's two layouts. CAB has a row {@code i j flow distance} for each pair,
 * after any prose. AP has the number of nodes, their coordinates, the flows and four constants.
 *
 * @param positions numbered nodes with coordinates; empty for CAB
 * @param legCosts AP's collection, transfer and distribution costs
 */
record NetworkFile(
    double[][] flow, double[][] distance, List<Node> positions, List<Double> legCosts) {
  /** AP's published optima use its coordinates divided by this. */
  private static final double AP_UNIT = 1000;

  static NetworkFile read(Path file, Notes notes) {
    List<NumberLine> lines = NumberLine.read(file);
    if (lines.size() > 1 && lines.get(0).size() == 1 && lines.get(1).size() == 2) {
      notes.add(
          file
              + ": read in the AP layout; distances are straight lines divided by 1000, as in OR-Library.");
      return australiaPost(file, lines);
    }
    if (!lines.isEmpty() && lines.get(0).size() == 4) {
      notes.add(file + ": read in the CAB layout.");
      return cab(file, lines);
    }
    throw new InputException(
        file
            + " is not in the CAB or the AP layout, nor a workbook. For a table, use --flows, --distances or --nodes.");
  }

  private static NetworkFile cab(Path file, List<NumberLine> lines) {
    int size = 0;
    for (NumberLine line : lines) {
      if (line.size() != 4) {
        throw line.error(
            Words.count(line.size(), "number")
                + ", where a CAB row has four: i, j, flow and distance. Complete the row.");
      }
      size = Math.max(size, Math.max(line.count(0), line.count(1)));
    }
    double[][] flow = new double[size][size];
    double[][] distance = new double[size][size];
    BitSet seen = new BitSet();
    for (NumberLine line : lines) {
      int i = line.count(0) - 1;
      int j = line.count(1) - 1;
      if (seen.get(i * size + j)) {
        throw line.error("the pair " + (i + 1) + " " + (j + 1) + " is repeated. Give it once.");
      }
      seen.set(i * size + j);
      flow[i][j] = line.amount(2);
      distance[i][j] = line.amount(3);
    }
    for (int pair = seen.nextClearBit(0); pair < size * size; pair = seen.nextClearBit(pair + 1)) {
      if (pair / size != pair % size) {
        throw new InputException(
            file
                + " has no row for the pair "
                + (pair / size + 1)
                + " "
                + (pair % size + 1)
                + ". It may be cut off: copy it again.");
      }
    }
    return new NetworkFile(flow, distance, List.of(), List.of());
  }

  private static NetworkFile australiaPost(Path file, List<NumberLine> lines) {
    int size = lines.get(0).count(0);
    List<Node> nodes = new ArrayList<>();
    for (NumberLine line : lines.subList(1, Math.min(lines.size(), size + 1))) {
      if (line.size() != 2) {
        throw line.error(
            "expected the x and y of node "
                + (nodes.size() + 1)
                + " of "
                + size
                + ". Check the number of nodes in the first line.");
      }
      nodes.add(
          Node.planar(Integer.toString(nodes.size() + 1), line.numbers()[0], line.numbers()[1]));
    }
    double[] rest = lines.stream().skip(size + 1L).flatMapToDouble(NumberLine::amounts).toArray();
    int flows = size * size;
    boolean endsAfterFlows = rest.length == flows && lines.get(lines.size() - 1).size() == size;
    if (!endsAfterFlows && rest.length != flows + 4) {
      throw new InputException(
          file
              + " has "
              + Words.count(rest.length, "number")
              + " after its coordinates, where "
              + size
              + " nodes need "
              + flows
              + " flows and 4 constants. It may be cut off: copy it again.");
    }
    Matrix straight = Geometry.distances(nodes);
    return new NetworkFile(
        Matrix.of(size, (i, j) -> rest[i * size + j]).toArray(),
        Matrix.of(size, (i, j) -> straight.get(i, j) / AP_UNIT).toArray(),
        nodes,
        Arrays.stream(rest).skip(flows + 1L).boxed().toList());
  }
}
