package org.hubcover.models.internal.hierarchical;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * All that can hang from some central hubs, within a limit on time. A <em>branch</em> is a hub
 * under one of them. The first branches are the central hubs themselves.
 */
final class Branches {
  private static final double NONE = Double.POSITIVE_INFINITY;

  final Hierarchy data;
  final int[] centrals;
  final int count;

  /** By branch: its node, and its central hub's place. */
  final int[] hub;

  final int[] central;

  /** By branch and node: the time to the central hub, which is infinite if it may not be used. */
  private final double[][] up;

  private final double[][] down;
  private final double[][] across;
  private final double latest;

  Branches(Hierarchy data, int[] centrals, double limit) {
    this.data = data;
    this.centrals = centrals;
    latest = data.latest(limit);
    int size = centrals.length;
    int[] others =
        Arrays.stream(data.hubSites)
            .filter(site -> Arrays.stream(centrals).noneMatch(c -> c == site))
            .toArray();
    count = size + size * others.length;
    hub = new int[count];
    central = new int[count];
    up = new double[count][data.nodes];
    down = new double[count][data.nodes];
    across = new double[size][size];
    for (int c = 0; c < size; c++) {
      for (int to = 0; to < size; to++) {
        across[c][to] = data.timeAcross(centrals[c], centrals[to]);
      }
    }
    for (int s = 0; s < count; s++) {
      central[s] = s % size;
      hub[s] = s < size ? centrals[s] : others[s / size - 1];
      int top = centrals[central[s]];
      for (int i = 0; i < data.nodes; i++) {
        up[s][i] = data.timeUp(i, hub[s], top);
        down[s][i] = data.timeDown(i, hub[s], top);
        if (!data.rules.allows(i, hub[s])
            || up[s][i] + across[central[s]][central[s]] + down[s][i] > latest) {
          bar(s, i);
        }
      }
      for (int c = 0; c < size; c++) {
        if (s != c) {
          bar(s, centrals[c]);
        }
      }
    }
  }

  boolean mayUse(int node, int branch) {
    return up[branch][node] < NONE;
  }

  /** Returns whether a branch can be open, for which its hub must be able to use it. */
  boolean isUsable(int branch) {
    return mayUse(hub[branch], branch);
  }

  /** Bars what is late even with every branch open. Returns false if a node has none left. */
  boolean dropLateChoices() {
    return dropLateChoices(IntStream.range(0, count).toArray(), up, down);
  }

  /**
   * Returns each node's choices among some branches that are all open, or nothing if one has none.
   */
  long[] choices(int[] open) {
    double[][] ups = new double[open.length][];
    double[][] downs = new double[open.length][];
    for (int k = 0; k < open.length; k++) {
      ups[k] = up[open[k]].clone();
      downs[k] = down[open[k]].clone();
      for (int m = 0; m < open.length; m++) {
        if (m != k) {
          ups[k][hub[open[m]]] = NONE;
          downs[k][hub[open[m]]] = NONE;
        }
      }
    }
    if (!dropLateChoices(open, ups, downs)) {
      return new long[0];
    }
    long[] choices = new long[data.nodes];
    for (int k = 0; k < open.length; k++) {
      for (int i = 0; i < choices.length; i++) {
        choices[i] |= ups[k][i] < NONE ? 1L << k : 0;
      }
    }
    return choices;
  }

  /**
   * Every node must be reached from each central hub, at best by its quickest branch. So the
   * slowest node leaves only so much time for the way up to that central hub, and likewise down.
   */
  private boolean dropLateChoices(int[] among, double[][] ups, double[][] downs) {
    double[] onward = new double[centrals.length];
    double[] before = new double[centrals.length];
    double[] quickest = new double[data.nodes];
    for (boolean dropped = true; dropped; ) {
      dropped = false;
      for (int c = 0; c < centrals.length; c++) {
        onward[c] = slowest(among, downs, c, true, quickest);
        before[c] = slowest(among, ups, c, false, quickest);
        if (onward[c] == NONE || onward[c] > latest || before[c] > latest) {
          return false;
        }
      }
      for (int k = 0; k < among.length; k++) {
        double[] to = ups[k];
        double[] from = downs[k];
        int own = hub[among[k]];
        double after = onward[central[among[k]]];
        double ahead = before[central[among[k]]];
        boolean closed = to[own] == NONE;
        for (int i = 0; i < to.length; i++) {
          if (to[i] < NONE && (closed || to[i] + after > latest || ahead + from[i] > latest)) {
            to[i] = NONE;
            from[i] = NONE;
            dropped = true;
          }
        }
      }
    }
    return true;
  }

  private double slowest(int[] among, double[][] legs, int c, boolean leaving, double[] quickest) {
    Arrays.fill(quickest, NONE);
    for (int k = 0; k < among.length; k++) {
      double crossing = leaving ? across[c][central[among[k]]] : across[central[among[k]]][c];
      double[] leg = legs[k];
      for (int i = 0; i < quickest.length; i++) {
        quickest[i] = Math.min(quickest[i], crossing + leg[i]);
      }
    }
    double slowest = 0;
    for (double time : quickest) {
      slowest = time > slowest ? time : slowest;
    }
    return slowest;
  }

  private void bar(int branch, int node) {
    up[branch][node] = NONE;
    down[branch][node] = NONE;
  }
}
