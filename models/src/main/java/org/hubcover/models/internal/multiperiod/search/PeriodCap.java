package org.hubcover.models.internal.multiperiod.search;

import java.util.ArrayList;
import java.util.List;

/** Hunts for an upper bound on one period's flow at each price, and the sets that reach it. */
final class PeriodCap implements Hunt<PeriodCap> {
  /** Lets a set that ties with the cap be skipped. It is well under the front's tolerance. */
  private static final double TIE = 1 + 1e-12;

  private record Leader(int[] hubs, double price, double flow) {}

  private final int period;
  private final double ceiling;
  private final List<Leader> leaders = new ArrayList<>();
  private double[] labels;

  /** Starts from some labels. No set at or under them is looked for, nor one above the ceiling. */
  PeriodCap(int period, double[] labels, double ceiling) {
    this.period = period;
    this.labels = labels;
    this.ceiling = ceiling;
  }

  /** Returns the bound within a price, once the scan has ended. */
  double within(double price) {
    return Labels.flowWithin(labels, price) * TIE;
  }

  /** Returns the sets that raised the cap and still stand on it. */
  List<int[]> leaders() {
    return leaders.stream()
        .filter(leader -> leader.flow() >= Labels.flowWithin(labels, leader.price()))
        .map(Leader::hubs)
        .toList();
  }

  @Override
  public double need(double price) {
    return price > ceiling ? Double.POSITIVE_INFINITY : within(price);
  }

  @Override
  public void visit(Appraiser appraiser, int[] hubs, double price) {
    Layout layout = appraiser.best(period, hubs, need(price), Appraiser.EXACT);
    if (layout != null) {
      add(new Leader(hubs, price, layout.flow()));
    }
  }

  @Override
  public PeriodCap fork() {
    return new PeriodCap(period, labels, ceiling);
  }

  @Override
  public void join(PeriodCap fork) {
    fork.leaders.forEach(this::add);
  }

  private void add(Leader leader) {
    if (leader.flow() > Labels.flowWithin(labels, leader.price())) {
      labels = Labels.merge(labels, new double[] {leader.price(), leader.flow()}, 0);
      leaders.add(leader);
    }
  }
}
