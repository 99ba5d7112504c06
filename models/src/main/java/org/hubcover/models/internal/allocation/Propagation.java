package org.hubcover.models.internal.allocation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import org.hubcover.models.spi.Sites;

/** Removes allocations that no feasible design makes, by reasoning that ignores cost. */
public final class Propagation {
  private final AllocationTask task;
  private final Domains domains;
  private int[] candidates = new int[0];
  private int open;
  private boolean changed;

  private Propagation(AllocationTask task, Domains domains) {
    this.task = task;
    this.domains = domains;
  }

  /** Narrows the domains as far as the rules go, and returns false if they hold no design. */
  public static boolean narrow(AllocationTask task, Domains domains) {
    return new Propagation(task, domains).run();
  }

  /** Returns the fewest hubs of a design in the domains, or more than there are candidates. */
  public static int fewestHubs(AllocationTask task, Domains domains) {
    int[] candidates = domains.candidates();
    int open = 0;
    for (int hub : candidates) {
      open += domains.isOpen(hub) ? 1 : 0;
    }
    int fewest = Math.max(open, task.fewestHubs());
    for (Sites.Group group : task.sites().groups()) {
      fewest = Math.max(fewest, open + group.min() - openIn(group, candidates, domains));
    }
    for (Capacity capacity : task.capacities()) {
      double missing = capacity.total();
      double[] optional = new double[candidates.length];
      int count = 0;
      int left = 0;
      for (int hub : candidates) {
        if (domains.isOpen(hub)) {
          missing -= capacity.room(hub);
          count++;
        } else {
          optional[left++] = capacity.room(hub);
        }
      }
      Arrays.sort(optional, 0, left);
      for (; missing > 0 && left > 0; count++) {
        missing -= optional[--left];
      }
      fewest = Math.max(fewest, missing > 0 ? candidates.length + 1 : count);
    }
    return fewest;
  }

  private static int openIn(Sites.Group group, int[] candidates, Domains domains) {
    int open = 0;
    for (int hub : candidates) {
      open += group.contains(hub) && domains.isOpen(hub) ? 1 : 0;
    }
    return open;
  }

  private boolean run() {
    do {
      changed = false;
      if (!tieNodesToHubs() || (!changed && !countHubs())) {
        return false;
      }
      for (Sites.Group group : task.sites().groups()) {
        if (!changed && !countHubs(group)) {
          return false;
        }
      }
      for (Capacity capacity : task.capacities()) {
        if (!changed) {
          fit(capacity.weight(), capacity::room);
        }
      }
      TimeBudget budget = task.budget();
      if (!changed && budget != null && !(poolLoad(budget) && (changed || addTimes(budget)))) {
        return false;
      }
    } while (changed);
    return true;
  }

  /** A node's only hub is open, and a node that cannot be its own hub is nobody's. */
  private boolean tieNodesToHubs() {
    for (int node = 0; node < domains.size(); node++) {
      if (domains.isFixed(node)) {
        int hub = domains.of(node)[0];
        changed |= domains.retain(hub, other -> other == hub);
      }
    }
    candidates = domains.candidates();
    boolean[] possible = new boolean[domains.size()];
    open = 0;
    for (int hub : candidates) {
      possible[hub] = true;
      open += domains.isOpen(hub) ? 1 : 0;
    }
    for (int node = 0; node < domains.size(); node++) {
      changed |= domains.retain(node, hub -> possible[hub]);
      if (domains.of(node).length == 0) {
        return false;
      }
    }
    return true;
  }

  private boolean countHubs() {
    int fewest = fewestHubs(task, domains);
    if (fewest > Math.min(task.mostHubs(), candidates.length)) {
      return false;
    }
    for (int hub : candidates) {
      if (open == task.mostHubs() && !domains.isOpen(hub)) {
        changed |= domains.retain(hub, other -> other != hub);
      } else if (fewest == candidates.length) {
        changed |= domains.retain(hub, other -> other == hub);
      }
    }
    return true;
  }

  /** The hubs inside a group and those outside add up to a count that is limited too. */
  private boolean countHubs(Sites.Group group) {
    int inside = group.among(candidates, candidates.length);
    int outside = candidates.length - inside;
    int openInside = openIn(group, candidates, domains);
    int openOutside = open - openInside;
    int fewest = Math.max(Math.max(group.min(), openInside), task.fewestHubs() - outside);
    int most = Math.min(Math.min(group.max(), inside), task.mostHubs() - openOutside);
    if (fewest > most) {
      return false;
    }
    for (int hub : candidates) {
      boolean member = group.contains(hub);
      if (domains.isOpen(hub)) {
        continue;
      }
      if (member ? openInside == most : openOutside == task.mostHubs() - fewest) {
        changed |= domains.retain(hub, other -> other != hub);
      } else if (member ? inside == fewest : outside == task.fewestHubs() - most) {
        changed |= domains.retain(hub, other -> other == hub);
      }
    }
    return true;
  }

  private void fit(double[] weight, IntToDoubleFunction room) {
    double[] spare = domains.carried(weight);
    for (int hub : candidates) {
      spare[hub] = room.applyAsDouble(hub) - spare[hub];
      if (spare[hub] < 0) {
        changed |= domains.retain(hub, other -> other != hub);
      }
    }
    for (int each = 0; each < domains.size(); each++) {
      int node = each;
      if (!domains.isFixed(node)) {
        changed |= domains.retain(node, hub -> hub == node || weight[node] <= spare[hub]);
      }
    }
  }

  /** Even if load could be split at will among the fastest hubs, it must keep to the budget. */
  private boolean poolLoad(TimeBudget budget) {
    if (open == candidates.length) {
      LoadRegion region = new LoadRegion(budget, candidates);
      if (region.isEmpty()) {
        return false;
      }
      fit(budget.load(), region::mostLoad);
      return true;
    }
    int[] fastest =
        Arrays.stream(candidates)
            .boxed()
            .sorted(
                Comparator.comparingDouble(hub -> domains.isOpen(hub) ? -1 : budget.service()[hub]))
            .limit(task.mostHubs())
            .mapToInt(Integer::intValue)
            .toArray();
    return !new LoadRegion(budget, fastest).isEmpty();
  }

  /** Time is convex, so nodes that join a hub add at least the sum of what each adds alone. */
  private boolean addTimes(TimeBudget budget) {
    double[] carried = domains.carried(budget.load());
    double[] least = new double[domains.size()];
    double total = 0;
    for (int node = 0; node < least.length; node++) {
      if (domains.isOpen(node)) {
        least[node] = budget.time(node, carried[node]);
      } else if (!domains.isFixed(node)) {
        least[node] = Double.POSITIVE_INFINITY;
        for (int hub : domains.of(node)) {
          least[node] = Math.min(least[node], added(budget, carried, node, hub));
        }
      }
      total += least[node];
    }
    double spare = budget.room() - total;
    for (int each = 0; each < least.length && spare >= 0; each++) {
      int node = each;
      if (!domains.isFixed(node)) {
        changed |=
            domains.retain(node, k -> added(budget, carried, node, k) - least[node] <= spare);
      }
    }
    return spare >= 0;
  }

  private static double added(TimeBudget budget, double[] carried, int node, int hub) {
    double load = budget.load()[node];
    return load * budget.slope(hub, (hub == node ? 0 : carried[hub]) + load / 2);
  }
}
