package org.hubcover.models.internal.hierarchical;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.epsilon.Point;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.internal.layouts.HubFamilies;
import org.hubcover.models.internal.layouts.LayoutSpace;
import org.hubcover.models.internal.layouts.Region;
import org.hubcover.models.internal.layouts.Site;
import org.hubcover.models.internal.layouts.Subsets;
import org.jspecify.annotations.Nullable;

/** Every way to pick central hubs, and to put other hubs under them. */
final class TreeSpace implements LayoutSpace<HierarchicalDesign> {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Hierarchy data;
  private @Nullable Region<HierarchicalDesign> root;

  TreeSpace(Hierarchy data) {
    this.data = data;
  }

  @Override
  public Region<HierarchicalDesign> root() {
    if (root == null) {
      Gravity gravity = new Gravity(data);
      HubFamilies.Costs costs =
          new HubFamilies.Costs(data.hubSites, new double[data.nodes], serving());
      root =
          new HubFamilies<>(
                  costs,
                  data.rules,
                  data.centralSites,
                  data.instance.centralHubs(),
                  hubs(),
                  centrals -> under(centrals, gravity))
              .root();
    }
    return root;
  }

  @Override
  public List<Site> sites(HierarchicalDesign design) {
    return Arrays.stream(design.allocation().hubs())
        .mapToObj(hub -> new Site(hub, design.central().hubOf(hub)))
        .toList();
  }

  @Override
  public double hubSets() {
    return HubFamilies.count(data.hubSites, data.rules, hubs());
  }

  @Override
  public double size() {
    int centrals = data.instance.centralHubs();
    int others = hubs() - centrals;
    double free =
        Subsets.count(data.centralSites.length, centrals)
            * Subsets.count(data.hubSites.length - centrals, others);
    return Math.min(free, hubSets() * Subsets.count(hubs(), centrals)) * Math.pow(centrals, others);
  }

  @Override
  public int hubs() {
    return data.instance.hubs();
  }

  @Override
  public int items() {
    return data.nodes;
  }

  @Override
  public @Nullable Point<HierarchicalDesign> judge(HierarchicalDesign design) {
    return data.judge(design);
  }

  private Region<HierarchicalDesign> under(int[] centrals, Gravity gravity) {
    return centrals.length == hubs()
        ? new TreeRegion(data, centrals, IntStream.range(0, hubs()).toArray(), NONE)
        : new CentralRegion(data, gravity, centrals);
  }

  /**
   * Returns a cost for each node at each hub that holds whatever the other hubs are. The way from
   * hub to hub costs at least the lesser factor times the shortest path. The origin pays for that,
   * and for the same share of the last leg, by whichever hub is cheapest. The destination pays the
   * rest of its leg.
   */
  private double[][] serving() {
    double factor = Math.min(data.instance.alphaHub(), data.instance.alphaCentral());
    double share = Math.min(1, factor);
    double[][] between = shortestPaths();
    double[][] serving = new double[data.nodes][];
    double[] onward = new double[data.nodes];
    for (int k : data.hubSites) {
      Arrays.fill(onward, NONE);
      for (int m : data.hubSites) {
        for (int j = 0; j < data.nodes; j++) {
          onward[j] = Math.min(onward[j], factor * between[k][m] + share * data.distance[m][j]);
        }
      }
      serving[k] = new double[data.nodes];
      for (int i = 0; i < data.nodes; i++) {
        double cost =
            data.sent[i] * data.distance[i][k]
                + (1 - share) * data.received[i] * data.distance[k][i];
        for (int j = 0; j < data.nodes; j++) {
          cost += data.flow[i][j] * onward[j];
        }
        serving[k][i] = data.rules.allows(i, k) ? cost : NONE;
      }
    }
    return serving;
  }

  private double[][] shortestPaths() {
    double[][] shortest =
        Arrays.stream(data.distance).map(double[]::clone).toArray(double[][]::new);
    for (int via : data.hubSites) {
      shortest[via][via] = 0;
      for (int k : data.hubSites) {
        for (int m : data.hubSites) {
          shortest[k][m] = Math.min(shortest[k][m], shortest[k][via] + shortest[via][m]);
        }
      }
    }
    return shortest;
  }
}
