package org.hubcover.models.internal.priorityqueue;

import java.util.Arrays;
import java.util.List;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.InputException;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.internal.layouts.HubFamilies;
import org.hubcover.models.internal.layouts.LayoutSpace;
import org.hubcover.models.internal.layouts.Region;
import org.hubcover.models.internal.layouts.Site;
import org.jspecify.annotations.Nullable;

/** Every way to pick hubs and give each a level. */
final class LevelSpace implements LayoutSpace<PriorityQueueDesign> {
  private final QueueNetwork data;

  LevelSpace(QueueNetwork data) {
    if (data.modes > Long.SIZE) {
      throw new InputException(
          ("This instance has " + data.modes + " modes, but the exact methods take at most ")
              + (Long.SIZE + ". Use a heuristic, such as --method tabu."));
    }
    this.data = data;
  }

  @Override
  public Region<PriorityQueueDesign> root() {
    int[] sites = data.sites();
    double[] opening = new double[data.nodes];
    double[][] serving = new double[data.nodes][items()];
    for (int k : sites) {
      opening[k] = data.fixedCost(k, data.levels[k][0]);
      Arrays.setAll(serving[k], item -> data.access[item / data.nodes][k][item % data.nodes]);
    }
    Terms open = Terms.open(data);
    return new HubFamilies<>(
            new HubFamilies.Costs(sites, opening, serving),
            data.rules,
            sites,
            hubs(),
            hubs(),
            set -> new QueueRegion(data, set, open))
        .root();
  }

  @Override
  public List<Site> sites(PriorityQueueDesign design) {
    return design.levels().entrySet().stream()
        .map(hub -> new Site(hub.getKey(), hub.getValue()))
        .toList();
  }

  @Override
  public double hubSets() {
    return HubFamilies.count(data.sites(), data.rules, hubs());
  }

  @Override
  public double size() {
    double each = Arrays.stream(data.levels).mapToInt(useful -> useful.length).average().orElse(1);
    return hubSets() * Math.pow(each, hubs());
  }

  @Override
  public int hubs() {
    return data.instance.hubs();
  }

  @Override
  public int items() {
    return data.products * data.nodes;
  }

  @Override
  public @Nullable Point<PriorityQueueDesign> judge(PriorityQueueDesign design) {
    return data.judge(design);
  }
}
