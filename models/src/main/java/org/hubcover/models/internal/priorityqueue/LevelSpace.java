package org.hubcover.models.internal.priorityqueue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hubcover.instances.InputException;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.internal.layouts.HubSets;
import org.hubcover.models.internal.layouts.Layout;
import org.hubcover.models.internal.layouts.LayoutSpace;
import org.hubcover.models.internal.layouts.Site;
import org.hubcover.models.spi.Sites;

/** Every way to pick hubs and give each a level. */
final class LevelSpace implements LayoutSpace<PriorityQueueDesign> {
  private final QueueNetwork data;
  private final int[][] levels;

  LevelSpace(QueueNetwork data) {
    if (data.modes > Long.SIZE) {
      throw new InputException(
          ("This instance has " + data.modes + " modes, but the exact methods take at most ")
              + (Long.SIZE + ". Use a heuristic, such as --method tabu."));
    }
    this.data = data;
    levels = IntStream.range(0, data.nodes).mapToObj(data::usefulLevels).toArray(int[][]::new);
  }

  @Override
  public List<Site> sites(PriorityQueueDesign design) {
    return design.levels().entrySet().stream()
        .map(hub -> new Site(hub.getKey(), hub.getValue()))
        .toList();
  }

  @Override
  public double size() {
    double each = Arrays.stream(levels).mapToInt(useful -> useful.length).average().orElse(1);
    return new HubSets(this).count() * Math.pow(each, hubs());
  }

  @Override
  public int[] candidates() {
    return Arrays.stream(data.sites())
        .boxed()
        .sorted(Comparator.comparingDouble(this::costAsOnlyHub))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  @Override
  public Sites rules() {
    return data.rules;
  }

  @Override
  public int hubs() {
    return data.instance.hubs();
  }

  @Override
  public int nodes() {
    return data.nodes;
  }

  @Override
  public double[] weights() {
    return Arrays.stream(data.sent).flatMapToDouble(Arrays::stream).toArray();
  }

  @Override
  public double bound(int[] hubs, double timeLimit) {
    double fixed =
        Arrays.stream(hubs).mapToDouble(hub -> data.fixedCost(hub, levels[hub][0])).sum();
    return fixed + new QueueHubs(data, hubs).leastAccessCost();
  }

  @Override
  public void forEachLayout(
      int[] hubs, double timeLimit, Predicate<Layout<PriorityQueueDesign>> visitor) {
    QueueHubs set = new QueueHubs(data, hubs);
    equip(
        hubs,
        new int[hubs.length],
        0,
        chosen -> visitor.test(new LevelLayout(set, chosen, timeLimit)));
  }

  /** Gives each hub from this one on each of its levels in turn. */
  private boolean equip(int[] hubs, int[] chosen, int hub, Predicate<int[]> visitor) {
    if (hub == hubs.length) {
      return visitor.test(chosen.clone());
    }
    for (int level : levels[hubs[hub]]) {
      chosen[hub] = level;
      if (!equip(hubs, chosen, hub + 1, visitor)) {
        return false;
      }
    }
    return true;
  }

  private double costAsOnlyHub(int hub) {
    double cost = 0;
    for (int c = 0; c < data.products; c++) {
      for (int i = 0; i < data.nodes; i++) {
        cost += data.accessCost(c, i, hub);
      }
    }
    return cost;
  }
}
