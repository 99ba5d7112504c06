package org.hubcover.models.internal;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;
import static org.hubcover.solver.spi.Tolerances.LP_ROUNDING;
import static org.hubcover.solver.spi.Tolerances.NEGLIGIBLE;

import java.util.Arrays;
import java.util.List;

/**
 * The cheapest mix of known allocations whose mean loads fit the capacities: a tiny LP, solved by a
 * dense simplex. Its duals are the tolls to try next. No proof rests on its accuracy.
 */
public final class ColumnMix {
  /** The cost of a unit of overload, where losses and loads are shares of their totals. */
  private static final double OVERLOAD = 16;

  /**
   * An allocation.
   *
   * @param positions each node's hub, by its place in the set
   * @param loss what it loses or costs
   * @param excess each load less its limit
   */
  public record Column(int[] positions, double loss, double[] excess) {
    public double tolled(double[] tolls) {
      double value = loss;
      for (int a = 0; a < excess.length; a++) {
        value += tolls[a] * excess[a];
      }
      return value;
    }
  }

  /** Each column's share of the mix. */
  public final double[] shares;

  /** For each limit, the loss that a unit of load is worth. */
  public final double[] tolls;

  private final double[][] table;
  private final int[] basis;

  public ColumnMix(List<Column> columns, double lossUnit, double loadUnit) {
    int hubs = columns.get(0).excess().length;
    int count = columns.size();
    int right = count + 2 * hubs;
    table = new double[hubs + 2][right + 1];
    basis = new int[hubs + 1];
    double[] costs = table[hubs + 1];
    for (int c = 0; c < count; c++) {
      for (int a = 0; a < hubs; a++) {
        table[a][c] = Math.max(-1, columns.get(c).excess()[a] / loadUnit);
      }
      table[hubs][c] = 1;
      costs[c] = columns.get(c).loss() / lossUnit;
    }
    for (int a = 0; a < hubs; a++) {
      table[a][count + a] = 1;
      table[a][count + hubs + a] = -1;
      costs[count + hubs + a] = OVERLOAD;
    }
    table[hubs][right] = 1;
    pivot(hubs, count - 1);
    for (int a = 0; a < hubs; a++) {
      pivot(a, table[a][right] >= 0 ? count + a : count + hubs + a);
    }
    optimise(right);
    shares = new double[count];
    for (int row = 0; row <= hubs; row++) {
      if (basis[row] < count) {
        shares[basis[row]] = table[row][right];
      }
    }
    tolls = new double[hubs];
    Arrays.setAll(
        tolls,
        a ->
            costs[count + a] > NEGLIGIBLE
                ? Math.min(OVERLOAD, costs[count + a]) * lossUnit / loadUnit
                : 0);
  }

  private void optimise(int right) {
    double[] costs = table[basis.length];
    for (int pivots = 0; pivots < 4 * right; pivots++) {
      int entering = 0;
      for (int c = 1; c < right; c++) {
        entering = costs[c] < costs[entering] ? c : entering;
      }
      int leaving = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int row = 0; row < basis.length; row++) {
        if (table[row][entering] > LP_ROUNDING
            && table[row][right] / table[row][entering] < least) {
          least = table[row][right] / table[row][entering];
          leaving = row;
        }
      }
      if (costs[entering] > -LONG_SUM_ROUNDING || leaving < 0) {
        return;
      }
      pivot(leaving, entering);
    }
  }

  private void pivot(int row, int column) {
    double[] line = table[row];
    double scale = line[column];
    for (int c = 0; c < line.length; c++) {
      line[c] /= scale;
    }
    for (double[] other : table) {
      double factor = other[column];
      for (int c = 0; other != line && c < line.length; c++) {
        other[c] -= factor * line[c];
      }
    }
    basis[row] = column;
  }
}
