package org.hubcover.models.internal.priorityqueue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubcover.epsilon.Point;
import org.hubcover.models.Allocation;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.internal.layouts.Bits;
import org.hubcover.models.internal.layouts.Capacities;
import org.hubcover.models.internal.layouts.Layout;
import org.hubcover.models.internal.layouts.Site;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/** Hubs, each with its capacity level. Modes are chosen last, once the allocation is whole. */
final class LevelLayout implements Layout<PriorityQueueDesign> {
  private final QueueHubs set;
  private final QueueNetwork data;
  private final int[] levels;
  private final double timeLimit;
  private final double[] capacities;
  private final double fixedCost;
  private final Traffic traffic;

  LevelLayout(QueueHubs set, int[] levels, double timeLimit) {
    this.set = set;
    this.levels = levels;
    this.timeLimit = timeLimit;
    data = set.data;
    capacities = new double[set.size];
    Arrays.setAll(capacities, k -> data.capacity(set.hubs[k], levels[k]));
    fixedCost =
        IntStream.range(0, set.size).mapToDouble(k -> data.fixedCost(set.hubs[k], levels[k])).sum();
    traffic = new Traffic(set, timeLimit);
  }

  @Override
  public List<Site> sites() {
    return IntStream.range(0, set.size).mapToObj(k -> new Site(set.hubs[k], levels[k])).toList();
  }

  @Override
  public long[] choices() {
    return set.choices.clone();
  }

  @Override
  public double[] ownCosts() {
    return set.accessCosts;
  }

  @Override
  public Capacities capacities() {
    int[] itself = IntStream.range(0, set.size).toArray();
    return new Capacities(set.size, List.of(new Capacities.Kind(itself, set.loads, capacities)));
  }

  @Override
  public double greatestCost() {
    return fixedCost + set.greatestCost();
  }

  @Override
  public double narrow(long[] choices) {
    return traffic.update(choices, capacities)
        ? fixedCost + traffic.leastConnectCost()
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public void pairCosts(
      int first, long firstChoices, int second, long secondChoices, double[] table) {
    int c = first / data.nodes;
    int i = first - c * data.nodes;
    int j = second - c * data.nodes;
    for (long ks = firstChoices; ks != 0; ks = Bits.rest(ks)) {
      int k = Bits.first(ks);
      for (long ls = secondChoices; ls != 0; ls = Bits.rest(ls)) {
        int l = Bits.first(ls);
        table[k * set.size + l] = traffic.linkCost(c, i, k, j, l) + traffic.linkCost(c, j, l, i, k);
      }
    }
  }

  @Override
  public @Nullable Point<PriorityQueueDesign> complete(
      int[] hubOf, double cutoff, Deadline deadline) {
    if (!traffic.update(Arrays.stream(hubOf).mapToLong(hub -> 1L << hub).toArray(), capacities)) {
      return null;
    }
    double spent = fixedCost;
    for (int item = 0; item < hubOf.length; item++) {
      spent += set.accessCosts[item * set.size + hubOf[item]];
    }
    int[] modeOf = new ModeChoice(set, traffic, deadline).cheapestBelow(cutoff - spent);
    Point<PriorityQueueDesign> point = modeOf == null ? null : data.judge(design(hubOf, modeOf));
    return point != null && point.second() <= timeLimit ? point : null;
  }

  private PriorityQueueDesign design(int[] hubOf, int[] modeOf) {
    List<Allocation> allocations = new ArrayList<>();
    for (int start = 0; start < hubOf.length; start += data.nodes) {
      allocations.add(
          Allocation.of(
              Arrays.stream(hubOf, start, start + data.nodes).map(k -> set.hubs[k]).toArray()));
    }
    Map<Integer, Integer> levelOf = new HashMap<>();
    for (int k = 0; k < set.size; k++) {
      levelOf.put(set.hubs[k], levels[k]);
    }
    List<PriorityQueueDesign.Link> links = new ArrayList<>();
    for (int link = 0; link < modeOf.length; link++) {
      if (traffic.volume[link] > 0) {
        links.add(
            new PriorityQueueDesign.Link(
                set.productOf(link),
                set.hubs[set.from(link)],
                set.hubs[set.to(link)],
                modeOf[link]));
      }
    }
    return new PriorityQueueDesign(allocations, levelOf, links);
  }
}
