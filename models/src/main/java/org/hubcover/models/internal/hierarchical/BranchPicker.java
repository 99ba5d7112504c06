package org.hubcover.models.internal.hierarchical;

import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.models.internal.layouts.Capacities;
import org.hubcover.solver.Deadline;

/**
 * Lists the layouts under some central hubs that may hold a design below a cost.
 *
 * <p>A node's <em>regret</em> is what its best open branch costs above its best of all. A branch
 * saves no more regret once others are open. So if the best savings together leave too much of it,
 * no layout that begins with the open branches will do.
 */
final class BranchPicker {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int PRICE_STEPS = 12;

  /** A layout with a bound on its cost. */
  record Picked(TreeRegion region, double bound) {}

  final List<Picked> layouts = new ArrayList<>();
  private final Branches branches;
  private final BranchCosts costs;
  private final Hierarchy data;
  private final double cap;
  private final long most;
  private final Deadline deadline;

  /** The regret that takes a layout to the cap. */
  private final double room;

  /** By branch and node. Any more than fills the room would only weaken the savings. */
  private final double[][] regret;

  private final int[] open;
  private final int[] hubs;

  BranchPicker(Branches branches, BranchCosts costs, double cap, long most, Deadline deadline) {
    this.branches = branches;
    this.costs = costs;
    this.cap = cap;
    this.most = most;
    this.deadline = deadline;
    data = branches.data;
    open = IntStream.range(0, data.instance.hubs()).toArray();
    hubs = Arrays.copyOf(branches.centrals, open.length);
    // Without a cap, all that counts is whether a node can use a branch.
    room = cap == NONE ? 1 : (cap - costs.least) * (1 + open.length * TOTAL_ROUNDING);
    regret = new double[branches.count][data.nodes];
    for (int s = 0; s < branches.count; s++) {
      for (int i = 0; i < data.nodes; i++) {
        double cost = costs.cost[s][i];
        regret[s][i] =
            cap == NONE && cost < NONE ? 0 : Math.min(1.001 * room, cost - costs.lowest[i]);
      }
    }
  }

  /** Returns false if there are too many layouts, or no time. */
  boolean pick() {
    int size = branches.centrals.length;
    double[] left = regret[0].clone();
    for (int c = 1; c < size; c++) {
      lower(left, regret[c], left);
    }
    int[] rest = IntStream.range(size, branches.count).filter(branches::isUsable).toArray();
    double[] savings = new double[rest.length];
    Arrays.fill(savings, NONE);
    return extend(size, left, rest, savings, 0);
  }

  /** Returns a bound on the designs that the listed layouts do not stand for. */
  double beyond() {
    return cap;
  }

  /**
   * Opens one more of the branches from some place on.
   *
   * @param earlier what each saved before the last branch was opened, in falling order
   */
  private boolean extend(int count, double[] left, int[] among, double[] earlier, int from) {
    int more = open.length - count;
    if (among.length - from < more) {
      return true;
    }
    double needed = sum(left) - room;
    double others = 0;
    for (int at = from; at < from + more - 1; at++) {
      others += earlier[at];
    }
    int[] rest = new int[among.length - from];
    double[] savings = new double[rest.length];
    int kept = 0;
    for (int at = from; at < among.length && earlier[at] + others > needed; at++) {
      int s = among[at];
      if (mayOpen(count, s)) {
        double saving = saving(left, regret[s]);
        if (saving + others > needed) {
          int place = kept++;
          for (; place > 0 && savings[place - 1] < saving; place--) {
            savings[place] = savings[place - 1];
            rest[place] = rest[place - 1];
          }
          savings[place] = saving;
          rest[place] = s;
        }
      }
    }
    return openEach(count, left, Arrays.copyOf(rest, kept), savings, needed);
  }

  private boolean openEach(int count, double[] left, int[] rest, double[] savings, double needed) {
    int more = open.length - count;
    double[] next = new double[left.length];
    for (int at = 0; at + more <= rest.length; at++) {
      double best = 0;
      for (int place = at; place < at + more; place++) {
        best += savings[place];
      }
      if (best <= needed) {
        break;
      }
      open[count] = rest[at];
      hubs[count] = branches.hub[rest[at]];
      if (more == 1) {
        screen();
      } else {
        lower(left, regret[rest[at]], next);
        if (deadline.isReached() || !extend(count + 1, next, rest, savings, at + 1)) {
          return false;
        }
      }
    }
    return layouts.size() <= most;
  }

  private boolean mayOpen(int count, int branch) {
    hubs[count] = branches.hub[branch];
    for (int k = branches.centrals.length; k < count; k++) {
      if (hubs[k] == hubs[count]) {
        return false;
      }
    }
    return data.rules.isFree() || data.rules.mayGrow(hubs, count + 1, open.length - count - 1);
  }

  /** Lists the open layout unless its own times, or prices on its capacities, rule it out. */
  private void screen() {
    double capacity = 0;
    for (int hub : hubs) {
      capacity += data.hubCapacity[hub];
    }
    if (capacity < data.totalFlow * (1 - TOTAL_ROUNDING)) {
      return;
    }
    long[] choices = branches.choices(open);
    if (choices.length == 0) {
      return;
    }
    int size = open.length;
    double[] table = new double[data.nodes * size];
    double[] loads = new double[table.length];
    double[] limits = new double[size];
    double base = costs.least;
    for (int k = 0; k < size; k++) {
      limits[k] = data.hubCapacity[hubs[k]];
      for (int i = 0; i < data.nodes; i++) {
        table[i * size + k] = costs.cost[open[k]][i] - costs.lowest[i];
        loads[i * size + k] = data.sent[i];
      }
    }
    int[] itself = new int[size];
    Arrays.setAll(itself, k -> k);
    Capacities capacities =
        new Capacities(
            size,
            data.instance.hubCapacity().isEmpty()
                ? List.of()
                : List.of(new Capacities.Kind(itself, loads, limits)));
    if (capacities.narrow(choices)) {
      double bound =
          base + capacities.raise(table, choices, cap - base, PRICE_STEPS) * (1 - TOTAL_ROUNDING);
      if (bound < cap) {
        Arrays.setAll(itself, k -> branches.central[open[k]]);
        layouts.add(new Picked(new TreeRegion(data, hubs.clone(), itself, cap), bound));
      }
    }
  }

  private static double saving(double[] left, double[] regrets) {
    double saving = 0;
    for (int i = 0; i < left.length; i++) {
      double gain = left[i] - regrets[i];
      saving += gain + Math.abs(gain);
    }
    return saving / 2;
  }

  private static void lower(double[] left, double[] regrets, double[] lowered) {
    for (int i = 0; i < left.length; i++) {
      lowered[i] = Math.min(left[i], regrets[i]);
    }
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
