package org.hubcover.models.internal.hierarchical;

import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Splits the flow between two nodes, there and back, into the product of their <em>masses</em> and
 * a rest that is never negative. Of the first part, nodes of mass s exchange s(total − s) with all
 * others, whichever nodes they are. That is concave, so over any range of s its chord is a bound.
 */
final class Gravity {
  private static final int ROUNDS = 30;

  /** A rest below this share of the flow adds too little to a bound to be worth its time. */
  private static final double SMALL_REST = 0.02;

  final double[] mass;
  final double total;

  /** By pair, with a diagonal of zero. */
  final double[][] both;

  final double[][] rest;
  final double[] restSum;
  final boolean restMatters;

  /** By site: the most mass that its capacity as a hub, or as a central hub, can take. */
  final double[] hubMass;

  final double[] centralMass;

  Gravity(Hierarchy data) {
    int nodes = data.nodes;
    both = new double[nodes][nodes];
    rest = new double[nodes][nodes];
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes; j++) {
        both[i][j] = i == j ? 0 : data.flow[i][j] + data.flow[j][i];
      }
    }
    mass = masses(both);
    total = Arrays.stream(mass).sum();
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes; j++) {
        rest[i][j] = Math.max(0, both[i][j] - mass[i] * mass[j]);
      }
    }
    restSum = Arrays.stream(rest).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    restMatters = sum(rest) > SMALL_REST * sum(both);
    double[] leastCentralLoads = new double[nodes];
    Arrays.setAll(leastCentralLoads, data::leastCentralLoad);
    hubMass = mostMass(data.sent, data.hubCapacity);
    centralMass = mostMass(leastCentralLoads, data.centralCapacity);
  }

  /** Each round scales two masses by at most the root of what their pair allows, so all fit. */
  private static double[] masses(double[][] both) {
    double scale = Math.sqrt(sum(both));
    double[] mass =
        Arrays.stream(both)
            .mapToDouble(row -> scale > 0 ? Arrays.stream(row).sum() / scale : 0)
            .toArray();
    for (int round = 0; round < ROUNDS; round++) {
      double[] before = mass.clone();
      for (int i = 0; i < mass.length; i++) {
        double allowed = 1.1;
        for (int j = 0; j < mass.length; j++) {
          if (i != j && before[i] * before[j] > 0) {
            allowed = Math.min(allowed, both[i][j] / (before[i] * before[j]));
          }
        }
        mass[i] *= Math.sqrt(allowed) * (1 - TOTAL_ROUNDING);
      }
    }
    return mass;
  }

  /** Fills each capacity with the nodes that have most mass for their load, the last in part. */
  private double[] mostMass(double[] loads, double[] capacities) {
    int[] order =
        IntStream.range(0, mass.length)
            .filter(i -> mass[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> loads[i] / mass[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] most = new double[capacities.length];
    for (int site = 0; site < most.length; site++) {
      double room = capacities[site] * (1 + TOTAL_ROUNDING);
      for (int at = 0; at < order.length && room >= 0; at++) {
        int i = order[at];
        most[site] += loads[i] <= room ? mass[i] : mass[i] * room / loads[i];
        room -= loads[i];
      }
      most[site] *= 1 + TOTAL_ROUNDING;
    }
    return most;
  }

  private static double sum(double[][] values) {
    return Arrays.stream(values).flatMapToDouble(Arrays::stream).sum();
  }
}
