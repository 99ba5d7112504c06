package org.hubcover.models.internal.allocation;

import static org.hubcover.solver.spi.Tolerances.CLEAR_DIFFERENCE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hubcover.models.internal.allocation.Reallocation.Scored;
import org.hubcover.models.spi.Sites;
import org.hubcover.solver.Deadline;

/**
 * Finds a good design by local search over hub sets. It moves each hub within its own nodes, which
 * is quick at any size, and adds, drops or replaces any hub for as long as its effort lasts.
 */
public final class HubExchange {
  /** The effort for a first design, in pair costs that are worked out. */
  private static final long THOROUGH = 60_000_000;

  /** How many new places are tried for each hub. */
  private static final int PLACES = 2;

  private final AllocationTask task;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private final Domains domains;
  private final int[] candidates;
  private int[] hubs = new int[0];
  private int broken;
  private Scored best = new Scored(hubs, Double.POSITIVE_INFINITY);
  private long effort;

  /** Sets up a search that offers the designs it meets. The domains must have been narrowed. */
  public HubExchange(AllocationTask task, Domains domains, Incumbent incumbent, Deadline deadline) {
    this.task = task;
    this.incumbent = incumbent;
    this.deadline = deadline;
    this.domains = domains;
    candidates = domains.candidates();
  }

  /** Searches from no design. */
  public void search() {
    from(busiest(Propagation.fewestHubs(task, domains)), THOROUGH);
  }

  /** Searches from some hubs in ascending order, and returns those at which it ends. */
  public int[] from(int[] first, long mostEffort) {
    hubs = first;
    broken = brokenRules(hubs);
    best = Reallocation.toHubs(task, hubs, incumbent, Double.POSITIVE_INFINITY);
    effort = mostEffort;
    boolean improved = true;
    while (improved) {
      improved = relocate() || pass();
    }
    return hubs;
  }

  /** Returns the open hubs, and then the busiest nodes that best suit the site rules. */
  private int[] busiest(int count) {
    double[] flow = new double[task.size()];
    for (int hub : candidates) {
      for (int other = 0; other < flow.length; other++) {
        flow[hub] += other == hub ? 0 : task.pairs().flow(hub, other);
      }
    }
    int[] byFlow =
        Arrays.stream(candidates)
            .boxed()
            .sorted((k, m) -> Double.compare(flow[m], flow[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    hubs = Arrays.stream(candidates).filter(domains::isOpen).toArray();
    while (hubs.length < count) {
      int[] next = hubs;
      int fewestBroken = Integer.MAX_VALUE;
      for (int hub : byFlow) {
        if (fewestBroken > 0 && Arrays.binarySearch(hubs, hub) < 0) {
          int[] more = exchanged(-1, hub);
          int breaks = brokenRules(more);
          next = breaks < fewestBroken ? more : next;
          fewestBroken = Math.min(fewestBroken, breaks);
        }
      }
      hubs = next;
    }
    return hubs;
  }

  /** Counts the hubs that groups lack or have too many, and the nodes that no hub may serve. */
  private int brokenRules(int[] set) {
    int count = 0;
    for (Sites.Group group : task.sites().groups()) {
      int inside = group.among(set, set.length);
      count += Math.max(0, group.min() - inside) + Math.max(0, inside - group.max());
    }
    for (int node = 0; node < task.size() && task.sites().restrictsAllocation(); node++) {
      boolean served = false;
      for (int hub : set) {
        served |= task.sites().allows(node, hub);
      }
      count += served ? 0 : 1;
    }
    return count;
  }

  private int[] exchanged(int out, int in) {
    return IntStream.concat(Arrays.stream(hubs), IntStream.of(in))
        .filter(hub -> hub >= 0 && hub != out)
        .sorted()
        .toArray();
  }

  private boolean relocate() {
    boolean improved = false;
    for (int hub : hubs.clone()) {
      if (!domains.isOpen(hub) && !deadline.isReached()) {
        int[] places = placesFor(hub);
        boolean taken = false;
        for (int place = 0; place < places.length && !taken; place++) {
          taken = attempt(hub, places[place]);
        }
        improved |= taken;
      }
    }
    return improved;
  }

  /** Returns those of a hub's nodes that would serve them all most cheaply in its place. */
  private int[] placesFor(int hub) {
    int[] hubOf = best.hubOf();
    int[] served = IntStream.range(0, hubOf.length).filter(node -> hubOf[node] == hub).toArray();
    int[] sites = Arrays.stream(served).filter(k -> k != hub && domains.allows(k, k)).toArray();
    double barred = incumbent.ceiling();
    double[] cost = new double[sites.length];
    double[] block = new double[sites.length];
    for (int j = 0; j < hubOf.length; j++) {
      int[] own = {hubOf[j]};
      for (int i : served) {
        if (hubOf[j] != hub) {
          task.pairs().fill(j, own, i, sites, barred, block);
        }
        for (int s = 0; s < sites.length && (hubOf[j] != hub || i <= j); s++) {
          int k = sites[s];
          double part =
              hubOf[j] != hub
                  ? block[s]
                  : i == j ? task.access()[i][k] : task.pairs().cost(i, k, j, k);
          cost[s] += part < barred ? part : barred;
        }
      }
    }
    for (Capacity capacity : task.capacities()) {
      double weight = Arrays.stream(served).mapToDouble(node -> capacity.weight()[node]).sum();
      for (int s = 0; s < sites.length; s++) {
        cost[s] *=
            Math.min(10, weight > capacity.room(sites[s]) ? weight / capacity.room(sites[s]) : 1);
      }
    }
    return IntStream.range(0, sites.length)
        .boxed()
        .sorted(Comparator.comparingDouble(s -> cost[s]))
        .limit(PLACES)
        .mapToInt(s -> sites[s])
        .toArray();
  }

  private boolean pass() {
    boolean improved = false;
    for (int candidate : candidates) {
      if (effort <= 0) {
        break;
      }
      if (Arrays.binarySearch(hubs, candidate) >= 0) {
        improved |= hubs.length > task.fewestHubs() && attempt(candidate, -1);
        continue;
      }
      boolean taken = hubs.length < task.mostHubs() && attempt(-1, candidate);
      for (int h = 0; h < hubs.length && !taken; h++) {
        taken = attempt(hubs[h], candidate);
      }
      improved |= taken;
    }
    return improved;
  }

  /** Tries the set without one hub and with another. A negative hub stands for none. */
  private boolean attempt(int out, int in) {
    if (deadline.isReached() || incumbent.isEnough() || (out >= 0 && domains.isOpen(out))) {
      return false;
    }
    int[] tried = exchanged(out, in);
    int breaks = brokenRules(tried);
    if (breaks > broken) {
      return false;
    }
    effort -= (long) task.size() * task.size() * (tried.length + 8);
    double worth = breaks < broken ? Double.POSITIVE_INFINITY : best.score();
    Scored found = Reallocation.toHubs(task, tried, incumbent, worth);
    if (breaks == broken && found.score() >= worth - CLEAR_DIFFERENCE * Math.abs(worth)) {
      return false;
    }
    broken = breaks;
    hubs = tried;
    best = found;
    return true;
  }
}
