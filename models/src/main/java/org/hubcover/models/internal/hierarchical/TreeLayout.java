package org.hubcover.models.internal.hierarchical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcover.epsilon.Point;
import org.hubcover.models.Allocation;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.internal.layouts.Bits;
import org.hubcover.models.internal.layouts.Capacities;
import org.hubcover.models.internal.layouts.Pairing;
import org.jspecify.annotations.Nullable;

/** Hubs, each under its central hub. That fixes the cost and time between any two of them. */
final class TreeLayout implements Pairing {
  final HubSet set;
  private final int[] centralOf;
  private final Backbone backbone;
  private final double timeLimit;

  /** Takes each hub's central hub, both numbered within the set. */
  TreeLayout(HubSet set, int[] centralOf, double timeLimit) {
    this.set = set;
    this.centralOf = centralOf;
    this.timeLimit = timeLimit;
    backbone = new Backbone(set, centralOf, timeLimit);
  }

  @Override
  public double[] ownCosts() {
    return set.ownCosts;
  }

  @Override
  public void pairCosts(
      int first, long firstChoices, int second, long secondChoices, double[] table) {
    backbone.pairCosts(first, firstChoices, second, secondChoices, table);
  }

  /** Returns costs by node and hub whose sum is at most the cost of any allocation. */
  double[] optimisticCosts(long[] choices) {
    return backbone.optimisticCosts(choices);
  }

  /** Returns the capacities, with prices of zero. */
  Capacities capacities() {
    List<Capacities.Kind> kinds = new ArrayList<>();
    if (set.data.instance.hubCapacity().isPresent()) {
      kinds.add(set.hubLimits());
    }
    if (set.data.instance.centralCapacity().isPresent()) {
      kinds.add(set.centralLimits(centralOf));
    }
    return new Capacities(set.size, kinds);
  }

  /** Returns a cost that no design of this layout exceeds. */
  double greatestCost() {
    return set.greatestOwnCost + set.data.totalFlow * backbone.greatestUnitCost();
  }

  /** Removes choices that the time limit rules out. Returns false if a node has none left. */
  boolean narrow(long[] choices) {
    return backbone.dropLateChoices(choices);
  }

  /** Returns the design in which each node takes its one choice, if it is feasible and in time. */
  @Nullable Point<HierarchicalDesign> complete(long[] choices) {
    int[] hubOf = Arrays.stream(choices).mapToInt(Bits::first).toArray();
    Point<HierarchicalDesign> point =
        set.data.judge(
            new HierarchicalDesign(
                Allocation.of(Arrays.stream(hubOf).map(hub -> set.hubs[hub]).toArray()),
                Allocation.of(
                    Arrays.stream(hubOf).map(hub -> set.hubs[centralOf[hub]]).toArray())));
    return point != null && point.second() <= timeLimit ? point : null;
  }
}
