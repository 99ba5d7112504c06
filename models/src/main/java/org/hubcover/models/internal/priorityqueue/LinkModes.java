package org.hubcover.models.internal.priorityqueue;

import org.hubcover.models.internal.layouts.Bits;

/**
 * The modes worth taking on each link, for one product and one limit on time. A link's
 * <em>options</em> get dearer and faster, and end with one that is always in time and infinitely
 * dear. A hub's link to itself is free. Options are numbered through all links.
 */
final class LinkModes {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** By link, its first option. */
  final int[] first;

  /** By option. */
  final int[] mode;

  final double[] cost;
  final double[] time;

  /** By option: the time that the link and the waits leave for the legs to and from the hubs. */
  final double[] slack;

  private int count;

  LinkModes(HubState state, int c, double limit) {
    int size = state.hubs.length;
    first = new int[size * size];
    mode = new int[first.length * (state.data.modes + 1)];
    cost = new double[mode.length];
    time = new double[mode.length];
    slack = new double[mode.length];
    double latest = QueueNetwork.latest(limit);
    for (int k = 0; k < size; k++) {
      for (int l = 0; l < size; l++) {
        first[k * size + l] = count;
        if (k == l) {
          add(0, 0, 0, latest - state.waits[k][c]);
        } else {
          long refused = state.terms.refused[k] | state.terms.refused[l];
          double left = latest - state.waits[k][c] - state.waits[l][c];
          double quickest = NONE;
          for (QueueNetwork.Ride ride : state.data.rides(c, state.hubs[k], state.hubs[l])) {
            if (!Bits.has(refused, ride.mode()) && ride.time() < quickest) {
              quickest = ride.time();
              add(ride.mode(), ride.cost(), quickest, left - quickest);
            }
          }
        }
        add(0, NONE, 0, NONE);
      }
    }
  }

  /** Returns the first option, from this one on, that is in time for legs so long. */
  int inTime(int option, double legs) {
    int enough = option;
    while (legs > slack[enough]) {
      enough++;
    }
    return enough;
  }

  private void add(int itsMode, double itsCost, double itsTime, double itsSlack) {
    mode[count] = itsMode;
    cost[count] = itsCost;
    time[count] = itsTime;
    slack[count++] = itsSlack;
  }
}
