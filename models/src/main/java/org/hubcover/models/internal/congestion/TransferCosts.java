package org.hubcover.models.internal.congestion;

import java.util.Arrays;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.models.internal.allocation.PairCosts;
import org.jspecify.annotations.Nullable;

/** The cost of the direct leg between two nodes' hubs. */
final class TransferCosts implements PairCosts {
  private final double[][] flow;
  private final double[][] out;
  private final double[][] back;
  private final double ceiling;
  private double @Nullable [][] savings;

  TransferCosts(CongestionInstance instance) {
    Matrix distance = instance.distance();
    flow = instance.flow().toArray();
    out = Matrix.of(flow.length, (k, m) -> instance.transfer() * distance.get(k, m)).toArray();
    back = Matrix.of(flow.length, (k, m) -> out[m][k]).toArray();
    ceiling =
        Arrays.stream(flow).flatMapToDouble(Arrays::stream).sum()
            * Arrays.stream(out).flatMapToDouble(Arrays::stream).max().orElse(0);
  }

  @Override
  public double cost(int i, int k, int j, int m) {
    return flow[i][j] * out[k][m] + flow[j][i] * back[k][m];
  }

  @Override
  public double flow(int i, int j) {
    return flow[i][j] + flow[j][i];
  }

  @Override
  public double ceiling() {
    return ceiling;
  }

  /** Where distances are metric, an entry is the leg between its two hubs. */
  @Override
  public synchronized double[][] savings() {
    if (savings == null) {
      double[][] table = new double[out.length][out.length];
      for (int k = 0; k < out.length; k++) {
        for (int l = 0; l < k; l++) {
          double most = 0;
          double least = 0;
          for (double[][] legs : new double[][][] {out, back}) {
            for (int m = 0; m < out.length; m++) {
              double difference = legs[k][m] - legs[l][m];
              most = difference > most ? difference : most;
              least = difference < least ? difference : least;
            }
          }
          table[k][l] = most;
          table[l][k] = -least;
        }
      }
      savings = table;
    }
    return savings;
  }

  @Override
  public void fill(int i, int[] hubsOfI, int j, int[] hubsOfJ, double cap, double[] block) {
    double sent = flow[i][j];
    double received = flow[j][i];
    int next = 0;
    for (int k : hubsOfI) {
      double[] from = out[k];
      double[] to = back[k];
      for (int m : hubsOfJ) {
        double cost = sent * from[m] + received * to[m];
        block[next++] = cost < cap ? cost : cap;
      }
    }
  }
}
