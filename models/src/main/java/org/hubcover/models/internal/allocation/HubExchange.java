package org.hubcover.models.internal.allocation;

import static org.hubcover.solver.spi.Tolerances.CLEAR_DIFFERENCE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubcover.models.spi.Sites;
import org.hubcover.solver.Deadline;

/** Finds a good first design by local search over hub sets: it adds, drops or replaces one hub. */
public final class HubExchange {
  private final AllocationTask task;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private final Domains domains;
  private final int[] candidates;
  private int[] hubs;
  private int broken;
  private double score;

  private HubExchange(
      AllocationTask task, Domains domains, Incumbent incumbent, Deadline deadline) {
    this.task = task;
    this.incumbent = incumbent;
    this.deadline = deadline;
    this.domains = domains;
    candidates = domains.candidates();
    hubs = new int[0];
  }

  /** Offers the designs that it meets. The domains must have been narrowed. */
  public static void search(
      AllocationTask task, Domains domains, Incumbent incumbent, Deadline deadline) {
    HubExchange search = new HubExchange(task, domains, incumbent, deadline);
    search.start(Propagation.fewestHubs(task, domains));
    boolean improved = true;
    while (improved) {
      improved = search.pass();
    }
  }

  /**
   * Starts from the open hubs and the busiest nodes that best suit the site rules, so that even a
   * short run has a whole design.
   */
  private void start(int count) {
    double[] flow = new double[task.size()];
    for (int hub : candidates) {
      for (int other = 0; other < flow.length; other++) {
        flow[hub] += other == hub ? 0 : task.pairs().flow(hub, other);
      }
    }
    int[] busiest =
        Arrays.stream(candidates)
            .boxed()
            .sorted((k, m) -> Double.compare(flow[m], flow[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    hubs = Arrays.stream(candidates).filter(domains::isOpen).toArray();
    while (hubs.length < count) {
      int[] best = hubs;
      int fewestBroken = Integer.MAX_VALUE;
      for (int hub : busiest) {
        if (fewestBroken > 0 && Arrays.binarySearch(hubs, hub) < 0) {
          int[] more = exchanged(-1, hub);
          int breaks = brokenRules(more);
          best = breaks < fewestBroken ? more : best;
          fewestBroken = Math.min(fewestBroken, breaks);
        }
      }
      hubs = best;
    }
    broken = brokenRules(hubs);
    score = Reallocation.toHubs(task, hubs, incumbent);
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

  private boolean pass() {
    boolean improved = false;
    for (int candidate : candidates) {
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
    double found = Reallocation.toHubs(task, tried, incumbent);
    if (breaks == broken && found >= score * (1 - CLEAR_DIFFERENCE)) {
      return false;
    }
    broken = breaks;
    hubs = tried;
    score = found;
    return true;
  }
}
