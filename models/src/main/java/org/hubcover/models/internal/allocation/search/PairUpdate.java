package org.hubcover.models.internal.allocation.search;

import static org.hubcover.solver.spi.Tolerances.SOLVER_ERROR;

import java.util.Arrays;
import org.hubcover.models.internal.allocation.PairCosts;

/**
 * Improves the shares of one pair. One end gives up some of its share at the hubs that it does not
 * want, which lets the other end's shares rise; then each takes as much as the pair's cost allows.
 * It holds scratch space, so each thread needs its own.
 */
final class PairUpdate {
  /**
   * What one sweep works on.
   *
   * @param flow for each unfixed node, its flow with the others
   * @param heavy a pair with less flow waits for its turn, the longer the lighter it is
   */
  record Pass(
      PairCosts pairs,
      CostSplit split,
      double[][] belief,
      double[] flow,
      double cap,
      double heavy,
      int turn) {
    boolean visits(int f, int g) {
      int i = split.free[f];
      int j = split.free[g];
      double between = pairs.flow(i, j);
      return between >= heavy
          || (i + j + turn) % (int) Math.min(LONGEST_WAIT, Math.ceil(heavy / between)) == 0;
    }
  }

  /** The lightest pairs are visited once in so many sweeps. */
  private static final int LONGEST_WAIT = 8;

  /** From this many costs on, most of a pair's are better left out. */
  private static final int MANY_COSTS = 200;

  /**
   * Much of what a node gives up comes back unused, so it offers each pair more than its part, and
   * twice that again where many pairs are left out.
   */
  private static final double EAGER = 3;

  private final double[] row;
  private final double[] column;
  private final double[] offered;
  private final int[] alive;
  private final int[] setting;
  private final int[] one = new int[1];
  private double[] block;

  PairUpdate(int size) {
    row = new double[size];
    column = new double[size];
    offered = new double[size];
    alive = new int[size];
    setting = new int[size];
    block = new double[size];
  }

  /** Takes two nodes by their places in the split. */
  void improve(Pass pass, int f, int g) {
    CostSplit split = pass.split();
    int i = split.free[f];
    int j = split.free[g];
    int[] rows = split.domains.of(i);
    int[] columns = split.domains.of(j);
    double[] rowShares = split.shares[f];
    double[] columnShares = split.shares[g];
    int rowStart = g * rows.length;
    int columnStart = f * columns.length;
    double between = pass.pairs().flow(i, j);
    double[][] savings = rows.length * columns.length < MANY_COSTS ? null : pass.pairs().savings();

    System.arraycopy(rowShares, rowStart, row, 0, rows.length);
    giveUp(row, rowShares, rowStart, pass.belief()[f], part(pass, between, f));
    if (savings == null) {
      if (block.length < rows.length * columns.length) {
        block = new double[rows.length * columns.length];
      }
      pass.pairs().fill(i, rows, j, columns, pass.cap(), block);
      tie(i, rows, j, columns, pass.cap());
      fill(row, rows.length, columns.length, column, columns.length, 1);
      giveUp(column, columnShares, columnStart, pass.belief()[g], part(pass, between, g));
      fill(column, columns.length, 1, row, rows.length, columns.length);
      fill(row, rows.length, columns.length, offered, columns.length, 1);
    } else {
      fillFromFew(pass, savings, i, row, j, column);
      giveUp(column, columnShares, columnStart, pass.belief()[g], part(pass, between, g));
      int count = fillFromFew(pass, savings, j, column, i, row);
      fillBack(pass, savings, i, j, count);
    }
    store(row, rowShares, rowStart, pass.belief()[f]);
    store(offered, columnShares, columnStart, pass.belief()[g]);
  }

  /** A node spreads what it can spare over its pairs, mostly by their flow. */
  private static double part(Pass pass, double between, int f) {
    double all = pass.flow()[f];
    int nodes = pass.flow().length;
    double eager = pass.heavy() > 0 ? 2 * EAGER : EAGER;
    return Math.min(1, eager * (all > 0 ? 0.9 * between / all + 0.1 / nodes : 1.0 / nodes));
  }

  /** Lowers new shares by a part of how much dearer than its best each hub would seem. */
  private static void giveUp(
      double[] share, double[] old, int start, double[] belief, double part) {
    double least = Double.POSITIVE_INFINITY;
    for (int h = 0; h < belief.length; h++) {
      double seems = belief[h] + (share[h] - old[start + h]);
      least = seems < least ? seems : least;
    }
    for (int h = 0; h < belief.length; h++) {
      share[h] -= part * (belief[h] + (share[h] - old[start + h]) - least);
    }
  }

  private static void store(double[] share, double[] old, int start, double[] belief) {
    for (int h = 0; h < belief.length; h++) {
      belief[h] += share[h] - old[start + h];
      old[start + h] = share[h];
    }
  }

  /** A node that serves the other one is its own hub, so it takes no other. */
  private void tie(int i, int[] rows, int j, int[] columns, double cap) {
    int width = columns.length;
    int atJ = Arrays.binarySearch(rows, j);
    for (int c = 0; c < width && atJ >= 0; c++) {
      block[atJ * width + c] = columns[c] == j ? block[atJ * width + c] : cap;
    }
    int atI = Arrays.binarySearch(columns, i);
    for (int r = 0; r < rows.length && atI >= 0; r++) {
      block[r * width + atI] = rows[r] == i ? block[r * width + atI] : cap;
    }
  }

  /**
   * Gives one end all that the other's shares leave. Each end has a count of hubs, and a stride in
   * the block. The highest share goes first, as it mostly sets the answer and so spares branches.
   */
  private void fill(double[] from, int count, int stride, double[] to, int toCount, int toStride) {
    double[] costs = block;
    int highest = 0;
    for (int h = 1; h < count; h++) {
      highest = from[h] > from[highest] ? h : highest;
    }
    for (int t = 0; t < toCount; t++) {
      double least = costs[t * toStride + highest * stride] - from[highest];
      for (int h = 0, at = t * toStride; h < count; h++, at += stride) {
        double left = costs[at] - from[h];
        if (left < least) {
          least = left;
        }
      }
      to[t] = least;
    }
  }

  /**
   * Gives {@code j} all that the shares of {@code i} leave. A hub of i whose share is lower than
   * another's by more than it could save over that one leaves more at every hub of j, and is
   * skipped. Returns how many hubs were not, and lists their places in {@code setting}.
   */
  private int fillFromFew(Pass pass, double[][] savings, int i, double[] from, int j, double[] to) {
    int[] hubs = pass.split().domains.of(i);
    int[] others = pass.split().domains.of(j);
    double flow = pass.pairs().flow(i, j);
    Arrays.fill(to, 0, others.length, Double.POSITIVE_INFINITY);
    int highest = 0;
    for (int h = 0; h < hubs.length; h++) {
      alive[h] = h;
      highest = from[h] > from[highest] ? h : highest;
    }
    int count = 0;
    for (int left = hubs.length; left > 0; ) {
      int taken = highest;
      setting[count++] = taken;
      one[0] = hubs[taken];
      pass.pairs().fill(i, one, j, others, pass.cap(), block);
      double share = from[taken];
      for (int h = 0; h < others.length; h++) {
        to[h] = Math.min(to[h], block[h] - share);
      }
      double[] saved = savings[hubs[taken]];
      int kept = 0;
      for (int place = 0; place < left; place++) {
        int h = alive[place];
        if (h != taken && share - from[h] < flow * saved[hubs[h]]) {
          highest = kept == 0 || from[h] > from[highest] ? h : highest;
          alive[kept++] = h;
        }
      }
      left = kept;
    }
    return count;
  }

  /**
   * Fills the columns from the rows, into {@code offered}. A column may take what one of the {@code
   * setting} columns has, less what it could save over that one. If both ends at its hub would
   * allow no more, that is the answer, and otherwise its costs are worked out.
   */
  private void fillBack(Pass pass, double[][] savings, int i, int j, int count) {
    int[] rows = pass.split().domains.of(i);
    int[] columns = pass.split().domains.of(j);
    double flow = pass.pairs().flow(i, j);
    System.arraycopy(column, 0, offered, 0, columns.length);
    for (int place = 0; place < count; place++) {
      double share = column[setting[place]];
      double[] saved = savings[columns[setting[place]]];
      for (int c = 0; c < columns.length; c++) {
        offered[c] = Math.max(offered[c], share - flow * saved[columns[c]]);
      }
    }
    for (int c = 0, r = 0; c < columns.length; c++) {
      while (r < rows.length - 1 && rows[r] < columns[c]) {
        r++;
      }
      double most = pass.pairs().cost(i, rows[r], j, columns[c]) - row[r];
      if (most - offered[c] > SOLVER_ERROR * (Math.abs(most) + Math.abs(row[r]))) {
        one[0] = columns[c];
        pass.pairs().fill(j, one, i, rows, pass.cap(), block);
        for (int other = 0; other < rows.length; other++) {
          double left = block[other] - row[other];
          most = left < most ? left : most;
        }
        offered[c] = most;
      }
    }
  }
}
