package org.hubcover.heuristics.internal.models;

import java.util.Arrays;

/** What one product sends between the open hubs, which are numbered by their slots 0 to p − 1. */
final class HubTraffic {
  static final double NO_TRIP = Double.NEGATIVE_INFINITY;

  /** The flow from slot to slot. */
  final double[][] flow;

  /** The most time that a trip from slot to slot takes outside the hubs, or {@link #NO_TRIP}. */
  final double[][] longestAccess;

  private final Flows flows;
  private final double[][] time;
  private final int[] slotOf;
  private final double[] toHub;
  private final double[] fromHub;

  HubTraffic(Flows flows, double[][] time, int hubs) {
    this.flows = flows;
    this.time = time;
    flow = new double[hubs][hubs];
    longestAccess = new double[hubs][hubs];
    slotOf = new int[time.length];
    toHub = new double[time.length];
    fromHub = new double[time.length];
  }

  void rebuild(int[] hubOf, int[] slotOfHub) {
    for (int slot = 0; slot < flow.length; slot++) {
      Arrays.fill(flow[slot], 0);
      Arrays.fill(longestAccess[slot], NO_TRIP);
    }
    for (int node = 0; node < hubOf.length; node++) {
      place(node, hubOf[node], slotOfHub[hubOf[node]]);
    }
    for (int node = 0; node < hubOf.length; node++) {
      double[] sent = flows.out()[node];
      double[] link = flow[slotOf[node]];
      for (int other = 0; other < sent.length; other++) {
        link[slotOf[other]] += sent[other];
      }
      noteTripsFrom(node);
    }
  }

  /** Takes O(n), but more for the one node of a hub whose trips were its longest. */
  void move(int node, int hub, int slot) {
    int old = slotOf[node];
    double[] sent = flows.out()[node];
    double[] received = flows.in()[node];
    boolean staleFrom = false;
    boolean staleTo = false;
    for (int other = 0; other < sent.length; other++) {
      int far = slotOf[other];
      flow[old][far] -= sent[other];
      flow[slot][far] += sent[other];
      flow[far][old] -= received[other];
      flow[far][slot] += received[other];
      staleFrom |= sent[other] > 0 && toHub[node] + fromHub[other] == longestAccess[old][far];
      staleTo |= received[other] > 0 && toHub[other] + fromHub[node] == longestAccess[far][old];
    }
    place(node, hub, slot);
    for (int far = 0; far < flow.length; far++) {
      longestAccess[old][far] = staleFrom ? NO_TRIP : longestAccess[old][far];
      longestAccess[far][old] = staleTo ? NO_TRIP : longestAccess[far][old];
    }
    for (int other = 0; other < sent.length; other++) {
      if (other == node || (staleFrom && slotOf[other] == old)) {
        noteTripsFrom(other);
      }
      if (other == node || (staleTo && slotOf[other] == old)) {
        noteTripsTo(other);
      }
    }
  }

  private void place(int node, int hub, int slot) {
    slotOf[node] = slot;
    toHub[node] = time[node][hub];
    fromHub[node] = time[hub][node];
  }

  private void noteTripsFrom(int node) {
    double[] sent = flows.out()[node];
    double[] longest = longestAccess[slotOf[node]];
    for (int other = 0; other < sent.length; other++) {
      double access = toHub[node] + fromHub[other];
      if (access > longest[slotOf[other]] && sent[other] > 0) {
        longest[slotOf[other]] = access;
      }
    }
  }

  private void noteTripsTo(int node) {
    double[] received = flows.in()[node];
    int slot = slotOf[node];
    for (int other = 0; other < received.length; other++) {
      double access = toHub[other] + fromHub[node];
      if (access > longestAccess[slotOf[other]][slot] && received[other] > 0) {
        longestAccess[slotOf[other]][slot] = access;
      }
    }
  }
}
