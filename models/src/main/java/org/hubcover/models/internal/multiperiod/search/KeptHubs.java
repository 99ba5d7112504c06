package org.hubcover.models.internal.multiperiod.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Hunts for the designs that keep their hubs in all periods, and adds them to an archive. */
final class KeptHubs implements Hunt<KeptHubs> {
  private final Costs costs;
  private final Archive archive;
  private final List<Design> found = new ArrayList<>();

  KeptHubs(Costs costs, Archive archive) {
    this.costs = costs;
    this.archive = archive;
  }

  @Override
  public double need(double price) {
    return archive.bar().need(price);
  }

  @Override
  public void visit(Appraiser appraiser, int[] hubs, double price) {
    int[][] periods = new int[costs.counts.length][];
    Arrays.fill(periods, hubs);
    consider(appraiser, periods, price, Appraiser.EXACT);
  }

  /** Adds the design with these hubs in each period, if it clears the bar. */
  void consider(Appraiser appraiser, int[][] hubs, double cost, long effort) {
    double need = need(cost);
    Layout[] layouts = need == Double.POSITIVE_INFINITY ? null : appraiser.best(hubs, need, effort);
    if (layouts != null) {
      Design design = Design.of(layouts, costs);
      archive.offer(design);
      found.add(design);
    }
  }

  @Override
  public KeptHubs fork() {
    return new KeptHubs(costs, archive.copy());
  }

  @Override
  public void join(KeptHubs fork) {
    fork.found.forEach(archive::offer);
  }
}
