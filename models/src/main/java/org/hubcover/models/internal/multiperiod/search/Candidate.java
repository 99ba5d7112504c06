package org.hubcover.models.internal.multiperiod.search;

/** A hub set that may serve in one period of a design that clears the bar. */
final class Candidate {
  /** The hubs in node order. */
  final int[] hubs;

  /** An upper bound on its flow, or minus infinity once it is ruled out. */
  double flow;

  /** Whether the bound is its flow. */
  boolean exact;

  /** By how much the best design through it clears the bar, judged by the bounds. */
  double margin;

  /** The costs and flows of the ways to it, with its own flow. */
  double[] labels = Labels.NONE;

  Candidate(int[] hubs, double flow) {
    this.hubs = hubs;
    this.flow = flow;
  }
}
