package org.hubcover.heuristics.internal.models;

import org.hubcover.instances.Matrix;

/**
 * A flow matrix laid out for fast sums. No array may be changed.
 *
 * @param out the flows as {@code [from][to]}, with zeros on the diagonal
 * @param in the same as {@code [to][from]}
 * @param own each node's flow to itself
 * @param sent what each node sends to other nodes
 * @param received what each node receives from other nodes
 * @param scale the sum of all flows, or one if there are none
 */
record Flows(
    double[][] out, double[][] in, double[] own, double[] sent, double[] received, double scale) {
  static Flows of(Matrix flow) {
    int nodes = flow.size();
    double[][] out = flow.toArray();
    double[] own = new double[nodes];
    double[] sent = new double[nodes];
    double[] received = new double[nodes];
    double total = 0;
    for (int from = 0; from < nodes; from++) {
      own[from] = out[from][from];
      out[from][from] = 0;
      for (int to = 0; to < nodes; to++) {
        sent[from] += out[from][to];
        received[to] += out[from][to];
      }
      total += sent[from] + own[from];
    }
    return new Flows(out, transpose(out), own, sent, received, total > 0 ? total : 1);
  }

  static double[][] transpose(double[][] table) {
    double[][] transposed = new double[table.length][table.length];
    for (int row = 0; row < table.length; row++) {
      for (int column = 0; column < table.length; column++) {
        transposed[column][row] = table[row][column];
      }
    }
    return transposed;
  }

  double allSent(int node) {
    return sent[node] + own[node];
  }

  double allReceived(int node) {
    return received[node] + own[node];
  }

  /** Returns the cost of a node's flow to other nodes, given the unit cost to each hub. */
  double outboundCost(int node, int[] hubOf, double[] unitCost) {
    return weigh(out[node], hubOf, unitCost);
  }

  /** Returns the cost of its flow from other nodes, given the unit cost from each hub. */
  double inboundCost(int node, int[] hubOf, double[] unitCost) {
    return weigh(in[node], hubOf, unitCost);
  }

  private static double weigh(double[] flow, int[] hubOf, double[] unitCost) {
    double sum = 0;
    for (int other = 0; other < flow.length; other++) {
      sum += flow[other] * unitCost[hubOf[other]];
    }
    return sum;
  }
}
