package org.hubcover.models.internal.hierarchical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.epsilon.Point;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.internal.layouts.Capacities;
import org.hubcover.models.internal.layouts.Layout;
import org.hubcover.models.internal.layouts.Site;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/** Hubs, each under its central hub. That fixes the cost and time between any two of them. */
final class TreeLayout implements Layout<HierarchicalDesign> {
  private final HubSet set;
  private final int[] centralOf;
  private final Backbone backbone;
  private final double timeLimit;

  /** Takes each hub's central hub, both numbered within the set. */
  TreeLayout(HubSet set, int[] centralOf, double timeLimit) {
    this.set = set;
    this.centralOf = centralOf;
    this.timeLimit = timeLimit;
    long[] above = Arrays.stream(centralOf).mapToLong(central -> 1L << central).toArray();
    backbone = new Backbone(set, above, timeLimit);
  }

  @Override
  public List<Site> sites() {
    return IntStream.range(0, set.size)
        .mapToObj(k -> new Site(set.hubs[k], set.hubs[centralOf[k]]))
        .toList();
  }

  @Override
  public long[] choices() {
    return set.choices();
  }

  @Override
  public double[] ownCosts() {
    return set.ownCosts;
  }

  @Override
  public double[] optimisticCosts(long[] choices) {
    return backbone.optimisticCosts(choices);
  }

  @Override
  public Capacities capacities() {
    List<Capacities.Kind> kinds = new ArrayList<>();
    if (set.data.instance.hubCapacity().isPresent()) {
      kinds.add(kind(IntStream.range(0, set.size).toArray(), set.hubLoads, set.data.hubCapacity));
    }
    if (set.data.instance.centralCapacity().isPresent()) {
      kinds.add(kind(centralOf, set.centralLoads, set.data.centralCapacity));
    }
    return new Capacities(set.size, kinds);
  }

  @Override
  public double greatestCost() {
    return set.greatestOwnCost + set.data.totalFlow * backbone.greatestUnitCost();
  }

  @Override
  public double narrow(long[] choices) {
    return backbone.dropLateChoices(choices) ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public void pairCosts(
      int first, long firstChoices, int second, long secondChoices, double[] table) {
    backbone.pairCosts(first, firstChoices, second, secondChoices, table);
  }

  @Override
  public @Nullable Point<HierarchicalDesign> complete(
      int[] hubOf, double cutoff, Deadline deadline) {
    Point<HierarchicalDesign> point =
        set.data.judge(
            Arrays.stream(hubOf).map(hub -> set.hubs[hub]).toArray(),
            Arrays.stream(hubOf).map(hub -> set.hubs[centralOf[hub]]).toArray());
    return point != null && point.first() < cutoff && point.second() <= timeLimit ? point : null;
  }

  private Capacities.Kind kind(int[] limitOf, double[] loads, double[] capacity) {
    double[] limits = new double[set.size];
    for (int limit : limitOf) {
      limits[limit] = capacity[set.hubs[limit]];
    }
    return new Capacities.Kind(limitOf, loads, limits);
  }
}
