package org.hubcover.models.internal.allocation.search;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;

/**
 * The range in which one limit keeps each open hub's load, and what it costs at least to get there
 * by some moves of nodes. Hubs go by their places among the open ones.
 */
final class LoadWindows {
  /** A node may go from its first hub to another at a penalty. Nodes move in order of rank. */
  record Move(int rank, int node, int from, int to, double penalty) {}

  final double[] weight;

  /** What each hub carries now. */
  final double[] loads;

  /** Covers the rounding of any load. */
  final double rounding;

  private final double[] least;
  private final double[] most;
  private final Relief[] out;
  private final Relief[] in;

  /** Moves by penalty per weight, of which any fractions may be taken. */
  private static final class Relief {
    private final int[] rank;
    private final double[] size;
    private final double[] ratio;
    private int count;

    Relief(int most) {
      rank = new int[most];
      size = new double[most];
      ratio = new double[most];
    }

    void add(Move move, double weight) {
      int place = count++;
      for (; place > 0 && ratio[place - 1] > move.penalty() / weight; place--) {
        rank[place] = rank[place - 1];
        size[place] = size[place - 1];
        ratio[place] = ratio[place - 1];
      }
      rank[place] = move.rank();
      size[place] = weight;
      ratio[place] = move.penalty() / weight;
    }

    double cost(double amount, int firstRank) {
      double cost = 0;
      double left = amount;
      for (int place = 0; place < count; place++) {
        if (rank[place] >= firstRank) {
          if (size[place] >= left) {
            return cost + left * ratio[place];
          }
          cost += size[place] * ratio[place];
          left -= size[place];
        }
      }
      return Double.POSITIVE_INFINITY;
    }
  }

  /**
   * Starts from each node at its first hub.
   *
   * @param placeOf by node, that hub
   * @param moves by rank, the moves of one node, the cheapest first
   */
  LoadWindows(double[] weight, double[] least, double[] most, int[] placeOf, Move[][] moves) {
    this.weight = weight;
    this.least = least;
    this.most = most;
    loads = new double[most.length];
    double total = 0;
    for (int node = 0; node < weight.length; node++) {
      loads[placeOf[node]] += weight[node];
      total += weight[node];
    }
    rounding = LONG_SUM_ROUNDING * total;
    double room = 0;
    for (double each : most) {
      room += Math.min(each, total);
    }
    out = new Relief[most.length];
    in = new Relief[most.length];
    for (int h = 0; h < most.length; h++) {
      // A hub takes what the others cannot.
      least[h] = Math.max(least[h], Math.min(most[h], total) - (room - total)) - 2 * rounding;
      most[h] += rounding;
      out[h] = new Relief(moves.length);
      in[h] = new Relief(moves.length);
    }
    for (Move[] ofNode : moves) {
      double size = weight[ofNode[0].node()];
      for (int option = 0; option < ofNode.length && size > 0; option++) {
        in[ofNode[option].to()].add(ofNode[option], size);
      }
      if (size > 0) {
        out[ofNode[0].from()].add(ofNode[0], size);
      }
    }
  }

  boolean areMet() {
    for (int h = 0; h < loads.length; h++) {
      if (loads[h] > most[h] || loads[h] < least[h]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns a lower bound on the penalties of the moves, from a rank on, that meet every window. A
   * move leaves one hub and joins one, so the costs of shedding add up, and so do those of filling.
   */
  double leastPenalty(int firstRank) {
    double shedding = 0;
    double filling = 0;
    for (int h = 0; h < loads.length; h++) {
      if (loads[h] > most[h]) {
        shedding += out[h].cost(loads[h] - most[h], firstRank);
      } else if (loads[h] < least[h]) {
        filling += in[h].cost(least[h] - loads[h], firstRank);
      }
    }
    return shedding > filling ? shedding : filling;
  }
}
