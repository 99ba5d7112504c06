package org.hubcover.models.internal.hierarchical;

import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.internal.layouts.Capacities;
import org.hubcover.models.internal.layouts.Pairing;
import org.hubcover.models.internal.layouts.Probe;

/**
 * Costs that let each node choose its branch alone, so that picking the other hubs becomes a
 * location problem. Every design with these central hubs lies in one of the {@link #boxes}, has one
 * {@link Piece} for each hub, and costs at least what those charge.
 *
 * <p>The legs to and from a hub are exact. The legs above it carry the flow that its nodes exchange
 * with all others, which {@link Gravity} splits into a part for the masses and a rest.
 */
final class BranchCosts {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** The share of a design's cost by which one chord may fall short. */
  private static final double ERROR = 0.003;

  private static final int MOST_PIECES = 8;
  private static final int REST_ROUNDS = 4;

  /**
   * A branch whose mass is within some range.
   *
   * @param costs by node, which is infinite where it may not go
   */
  record Piece(int branch, double opening, double[] costs) {}

  /** The first are the central hubs, with one each. */
  final List<Piece> pieces = new ArrayList<>();

  final List<MassBox> boxes;
  private final Branches branches;
  private final Hierarchy data;
  private final Gravity gravity;
  private final int size;

  /** Takes about what a design costs, by which it judges errors. */
  BranchCosts(Branches branches, Gravity gravity, double scale, Probe<HierarchicalDesign> probe) {
    this.branches = branches;
    this.gravity = gravity;
    data = branches.data;
    size = branches.centrals.length;
    double[][] unit = new double[size][size];
    for (int c = 0; c < size; c++) {
      for (int to = 0; to < c; to++) {
        int one = branches.centrals[c];
        int other = branches.centrals[to];
        unit[c][to] =
            data.instance.alphaCentral()
                * Math.min(data.distance[one][other], data.distance[other][one]);
        unit[to][c] = unit[c][to];
      }
    }
    List<MassBox> cover = MassBox.cover(gravity, branches.centrals, unit, 2 * ERROR * scale);
    boxes = cover.isEmpty() ? List.of(MassBox.none(size)) : cover;
    double[] shares =
        size > 1 && (cover.isEmpty() || gravity.restMatters)
            ? shares(cover.isEmpty() ? gravity.both : gravity.rest, unit, scale, probe)
            : new double[data.nodes * size];
    double[] atCentrals = new double[data.nodes];
    Arrays.fill(atCentrals, NONE);
    for (int s = 0; s < size; s++) {
      double[] costs = direct(s, shares);
      pieces.add(new Piece(s, 0, costs));
      Arrays.setAll(atCentrals, i -> Math.min(atCentrals[i], costs[i]));
    }
    for (int s = size; s < branches.count; s++) {
      if (branches.isUsable(s)) {
        addPieces(s, direct(s, shares), atCentrals, ERROR * scale);
      }
    }
  }

  /**
   * Shares out the cost of some flows between central hubs, by node and central hub. Any shares of
   * a pair bound are valid. These are good where each node goes straight to a central hub.
   */
  private double[] shares(
      double[][] flows, double[][] unit, double scale, Probe<HierarchicalDesign> probe) {
    long[] choices = new long[data.nodes];
    double[] own = new double[data.nodes * size];
    for (int s = 0; s < branches.count; s++) {
      for (int i = 0; i < data.nodes; i++) {
        choices[i] |= branches.mayUse(i, s) ? 1L << branches.central[s] : 0;
      }
    }
    Arrays.setAll(own, at -> data.accessCost(at / size, branches.centrals[at % size]));
    Pairing level =
        new Pairing() {
          @Override
          public double[] ownCosts() {
            return own;
          }

          @Override
          public void pairCosts(
              int i, long firstChoices, int j, long secondChoices, double[] table) {
            for (int k = 0; k < size; k++) {
              for (int m = 0; m < size; m++) {
                table[k * size + m] = flows[i][j] * unit[k][m];
              }
            }
          }
        };
    probe.pairs().reset(data.nodes, size);
    probe
        .pairs()
        .tighten(level, new Capacities(size, List.of()), choices, 2 * scale, probe.deadline());
    double[] all = probe.pairs().costs();
    double[] shares = new double[own.length];
    Arrays.setAll(shares, at -> all[at] - own[at] - TOTAL_ROUNDING * (Math.abs(all[at]) + own[at]));
    return shares;
  }

  private double[] direct(int s, double[] shares) {
    double[] direct = new double[data.nodes];
    for (int i = 0; i < data.nodes; i++) {
      direct[i] =
          branches.mayUse(i, s)
              ? data.accessCost(i, branches.hub[s]) + shares[i * size + branches.central[s]]
              : NONE;
    }
    return direct;
  }

  private void addPieces(int s, double[] costs, double[] atCentrals, double error) {
    int hub = branches.hub[s];
    int top = branches.centrals[branches.central[s]];
    double unit =
        data.instance.alphaHub() * Math.min(data.distance[hub][top], data.distance[top][hub]);
    if (gravity.restMatters) {
      addRest(costs, unit, atCentrals, hub);
    }
    double least = gravity.mass[hub];
    double range = Math.max(0, gravity.hubMass[hub] - least);
    int count = 1;
    while (count < MOST_PIECES && unit * range * range > 4 * error * count * count) {
      count++;
    }
    for (int piece = 0; piece < count; piece++) {
      double low = least + range * piece / count;
      double high = least + range * (piece + 1) / count;
      double rate = unit * (gravity.total * (1 - TOTAL_ROUNDING) - low - high);
      double[] charged = new double[costs.length];
      for (int i = 0; i < costs.length; i++) {
        charged[i] = costs[i] + rate * gravity.mass[i];
      }
      pieces.add(new Piece(s, unit * low * high, charged));
    }
  }

  /**
   * Put the nodes in any order. If each pays for its flow with later nodes, and is paid for that
   * with earlier ones, a set pays at most for the flow that leaves it: Edmonds (1970). So does a
   * mean over several orders. Each order puts first the nodes that like the branch best so far.
   */
  private void addRest(double[] costs, double unit, double[] atCentrals, int hub) {
    double[] mean = new double[data.nodes];
    long[] order = new long[data.nodes];
    for (int round = 1; round <= REST_ROUNDS; round++) {
      for (int i = 0; i < data.nodes; i++) {
        double dislike =
            costs[i] == NONE ? NONE : (costs[i] + unit * mean[i] - atCentrals[i]) / data.weight(i);
        int bits = Float.floatToIntBits((float) (i == hub ? -NONE : dislike));
        order[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | i;
      }
      Arrays.sort(order);
      double[] withEarlier = new double[data.nodes];
      for (long entry : order) {
        int i = (int) entry;
        double paid = gravity.restSum[i] * (1 - TOTAL_ROUNDING) - 2 * withEarlier[i];
        mean[i] += (paid - mean[i]) / round;
        Backbone.addMultiple(withEarlier, 1, gravity.rest[i]);
      }
    }
    Backbone.addMultiple(costs, unit, mean);
  }
}
