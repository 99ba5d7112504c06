package org.hubcover.models.internal.multiperiod.search.bound;

import static org.hubcover.solver.spi.Tolerances.SEARCH_GAP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.allocation.PeriodLayout;
import org.hubcover.models.internal.multiperiod.search.branching.HubSetVisitor;
import org.hubcover.models.internal.multiperiod.search.dominance.Labels;

/** Finds an upper bound on one period's flow at each price, and the sets that reach it. */
public final class PeriodBound implements HubSetVisitor<PeriodBound> {

  private record Maximizer(int[] hubs, double price, double flow) {}

  private final int period;
  private final double ceiling;
  private final double gap;
  private final List<Maximizer> maximizers = new ArrayList<>();
  private double[] labels;

  /**
   * Starts from some labels. No set at or under them is looked for, nor one above the ceiling. A
   * set must beat the bound by more than the gap to raise it.
   */
  public PeriodBound(int period, double[] labels, double ceiling, double gap) {
    this.period = period;
    this.labels = labels;
    this.ceiling = ceiling;
    this.gap = gap;
  }

  /** Returns the bound within a price, once branching has ended. */
  public double within(double price) {
    // The least gap lets ties be skipped, and is well under the tolerance of a front.
    return Labels.flowWithin(labels, price) * (1 + Math.max(SEARCH_GAP, gap));
  }

  /** Returns the sets that raised the bound and still attain it. */
  public List<int[]> maximizers() {
    return maximizers.stream().map(Maximizer::hubs).toList();
  }

  @Override
  public double cutoff(double price) {
    return price > ceiling ? Double.POSITIVE_INFINITY : within(price);
  }

  @Override
  public boolean visit(AllocationSubproblem subproblem, int[] hubs, double price, double bound) {
    PeriodLayout layout = subproblem.best(period, hubs, cutoff(price), AllocationSubproblem.EXACT);
    if (layout != null) {
      add(new Maximizer(hubs, price, layout.flow()));
    }
    return layout != null;
  }

  @Override
  public String describeCutoffs() {
    return Arrays.toString(labels) + ceiling + " " + gap;
  }

  @Override
  public PeriodBound fork() {
    return new PeriodBound(period, labels, ceiling, gap);
  }

  @Override
  public void join(PeriodBound fork) {
    fork.maximizers.forEach(this::add);
  }

  private void add(Maximizer maximizer) {
    if (maximizer.flow() > Labels.flowWithin(labels, maximizer.price())) {
      labels = Labels.merge(labels, new double[] {maximizer.price(), maximizer.flow()}, 0);
      maximizers.removeIf(old -> old.flow() < Labels.flowWithin(labels, old.price()));
      maximizers.add(maximizer);
    }
  }
}
