package org.hubcover.models.internal.hierarchical;

import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.internal.layouts.Bits;
import org.hubcover.models.internal.layouts.HubSets;
import org.hubcover.models.internal.layouts.Layout;
import org.hubcover.models.internal.layouts.LayoutSpace;
import org.hubcover.models.internal.layouts.Site;
import org.hubcover.models.internal.layouts.Subsets;
import org.hubcover.models.spi.Sites;

/** Every way to pick hubs, make some central, and put the others under those. */
final class TreeSpace implements LayoutSpace<HierarchicalDesign> {
  private final Hierarchy data;

  TreeSpace(Hierarchy data) {
    this.data = data;
  }

  @Override
  public List<Site> sites(HierarchicalDesign design) {
    return Arrays.stream(design.allocation().hubs())
        .mapToObj(hub -> new Site(hub, design.central().hubOf(hub)))
        .toList();
  }

  @Override
  public double size() {
    int centrals = data.instance.centralHubs();
    int others = hubs() - centrals;
    double free =
        Subsets.count(data.centralSites.length, centrals)
            * Subsets.count(data.hubSites.length - centrals, others);
    double ruled = new HubSets(this).count() * Subsets.count(hubs(), centrals);
    return Math.min(free, ruled) * Math.pow(centrals, others);
  }

  @Override
  public int[] candidates() {
    double[] weights = weights();
    return Arrays.stream(data.hubSites)
        .boxed()
        .sorted(Comparator.comparingDouble(site -> -weights[site]))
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
    return IntStream.range(0, data.nodes)
        .mapToDouble(i -> data.sent[i] + data.received[i])
        .toArray();
  }

  @Override
  public double bound(int[] hubs, double timeLimit) {
    int[] eligible = mayBeCentral(hubs);
    double capacity = Arrays.stream(hubs).mapToDouble(hub -> data.hubCapacity[hub]).sum();
    if (eligible.length < data.instance.centralHubs()
        || capacity < data.totalFlow * (1 - TOTAL_ROUNDING)) {
      return Double.POSITIVE_INFINITY;
    }
    // Each pair of hubs may use the central hubs that suit it best, which no layout can beat.
    long[] above = new long[hubs.length];
    Arrays.fill(above, Arrays.stream(eligible).mapToLong(k -> 1L << k).sum());
    HubSet set = new HubSet(data, hubs);
    Backbone backbone = new Backbone(set, above, timeLimit);
    long[] choices = set.choices();
    if (!backbone.dropLateChoices(choices)) {
      return Double.POSITIVE_INFINITY;
    }
    double[] costs = backbone.optimisticCosts(choices);
    double bound = 0;
    for (int i = 0; i < data.nodes; i++) {
      double least = Double.POSITIVE_INFINITY;
      for (long left = choices[i]; left != 0; left = Bits.rest(left)) {
        least = Math.min(least, costs[i * hubs.length + Bits.first(left)]);
      }
      bound += least;
    }
    return bound;
  }

  @Override
  public void forEachLayout(
      int[] hubs, double timeLimit, Predicate<Layout<HierarchicalDesign>> visitor) {
    int[] eligible = mayBeCentral(hubs);
    HubSet set = new HubSet(data, hubs);
    int[] chosen = Subsets.first(data.instance.centralHubs());
    boolean goOn = chosen.length <= eligible.length;
    while (goOn) {
      int[] centrals = Arrays.stream(chosen).map(at -> eligible[at]).toArray();
      goOn =
          attach(
                  new int[hubs.length],
                  0,
                  centrals,
                  tree -> visitor.test(new TreeLayout(set, tree, timeLimit)))
              && Subsets.advance(chosen, eligible.length);
    }
  }

  /** Puts each hub from this one on under each central hub in turn. */
  private static boolean attach(
      int[] centralOf, int hub, int[] centrals, Predicate<int[]> visitor) {
    if (hub == centralOf.length) {
      return visitor.test(centralOf.clone());
    }
    for (int central : Arrays.binarySearch(centrals, hub) >= 0 ? new int[] {hub} : centrals) {
      centralOf[hub] = central;
      if (!attach(centralOf, hub + 1, centrals, visitor)) {
        return false;
      }
    }
    return true;
  }

  private int[] mayBeCentral(int[] hubs) {
    return IntStream.range(0, hubs.length)
        .filter(k -> Arrays.binarySearch(data.centralSites, hubs[k]) >= 0)
        .toArray();
  }
}
