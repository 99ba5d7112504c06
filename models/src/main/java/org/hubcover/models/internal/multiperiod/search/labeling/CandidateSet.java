package org.hubcover.models.internal.multiperiod.search.labeling;

import java.util.List;
import org.hubcover.models.internal.multiperiod.search.dominance.Labels;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;

/** A hub set that may serve in one period of a design that exceeds the cutoff. */
public final class CandidateSet {
  /** The hubs in node order. */
  public final int[] hubs;

  /** An upper bound on its flow, or minus infinity once it is ruled out. */
  public double flow;

  /** Whether the bound is its flow. */
  boolean exact;

  /** By how much the best design through it exceeds the cutoff, judged by the bounds. */
  double margin;

  /** The costs and flows of the ways to it, with its own flow. */
  public double[] labels = Labels.NONE;

  public CandidateSet(int[] hubs, double flow) {
    this.hubs = hubs;
    this.flow = flow;
  }

  static int mostHubs(List<CandidateSet> sets) {
    return sets.stream().mapToInt(set -> set.hubs.length).max().orElse(0);
  }

  /** Returns the hubs before the first period, as the one source of all ways. */
  public static List<CandidateSet> start(HubCosts costs) {
    CandidateSet start = new CandidateSet(costs.existing, 0);
    start.labels = new double[] {0, 0};
    return List.of(start);
  }

  static double[][] labelsOf(List<CandidateSet> sets) {
    return sets.stream().map(set -> set.labels).toArray(double[][]::new);
  }
}
