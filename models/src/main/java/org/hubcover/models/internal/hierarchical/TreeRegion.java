package org.hubcover.models.internal.hierarchical;

import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.internal.layouts.Probe;
import org.hubcover.models.internal.layouts.Region;
import org.hubcover.models.internal.layouts.Site;

/** The designs of one layout, below some cost. */
final class TreeRegion implements Region<HierarchicalDesign> {
  /** How far above the cutoff a bound aims, and how far branching does, which is dearer. */
  private static final double BOUND_AIM = 0.03;

  private static final double BRANCH_AIM = 0.001;
  private static final int GROWTH = 8;
  private static final long HARD = GROWTH * GROWTH;
  private static final long MOST_BRANCHES = 1L << 48;

  private final Hierarchy data;
  private final int[] hubs;
  private final int[] centralOf;
  private final double cap;
  private final long branches;

  /**
   * Takes each hub's central hub, numbered within the set.
   *
   * @param cap dearer designs are left to another region
   */
  TreeRegion(Hierarchy data, int[] hubs, int[] centralOf, double cap) {
    this(data, hubs, centralOf, cap, 0);
  }

  private TreeRegion(Hierarchy data, int[] hubs, int[] centralOf, double cap, long branches) {
    this.data = data;
    this.hubs = hubs;
    this.centralOf = centralOf;
    this.cap = cap;
    this.branches = branches;
  }

  /**
   * The first step only bounds. Each later one that fails to settle the limit earns more branches,
   * so that a hard layout waits until the others have had their chance to find better designs.
   */
  @Override
  public void explore(Probe<HierarchicalDesign> probe) {
    double limit = probe.limit(probe.bound());
    AllocationSearch search =
        new AllocationSearch(new TreeLayout(new HubSet(data, hubs), centralOf, limit), probe);
    boolean unscreened = hubs.length == data.instance.centralHubs();
    double bound = search.bound(Math.min(cap, probe.aim(limit, BOUND_AIM)), unscreened);
    if (branches > 0 && bound < Math.min(cap, probe.cutoff(limit))) {
      bound = search.search(bound, Math.min(cap, probe.aim(limit, BRANCH_AIM)), branches);
    }
    if (bound < cap) {
      long next =
          bound < probe.cutoff(limit)
              ? Math.min(MOST_BRANCHES, Math.max(1, GROWTH * branches))
              : branches;
      probe.leave(new TreeRegion(data, hubs, centralOf, cap, next), bound);
    }
  }

  @Override
  public boolean isLongStep() {
    return branches > 0;
  }

  @Override
  public List<Site> sitesIfHard() {
    return branches < HARD
        ? List.of()
        : IntStream.range(0, hubs.length)
            .mapToObj(k -> new Site(hubs[k], hubs[centralOf[k]]))
            .toList();
  }
}
