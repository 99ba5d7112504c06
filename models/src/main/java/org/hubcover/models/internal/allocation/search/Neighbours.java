package org.hubcover.models.internal.allocation.search;

import java.util.Arrays;
import java.util.List;
import org.hubcover.models.Allocation;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Capacity;
import org.hubcover.models.internal.allocation.PairCosts;
import org.hubcover.models.internal.allocation.search.FoundDesigns.Design;

/**
 * Pareto local search where time comes from the hubs' loads. It offers each design that differs
 * from a new one by moving a node or swapping two, unless a known design beats it.
 */
final class Neighbours {
  private final FoundDesigns found;
  private final AllocationTask task;
  private final HubTimes times;
  private final List<Capacity> capacities;
  private final double cost;
  private final int[] hubOf;
  private final int[] hubs;
  private final double[] loads;
  private final double[][] carried;

  /** By node and hub, its access and its pairs while the others stay. Filled at hubs and itself. */
  private final double[][] costAt;

  private Neighbours(FoundDesigns found, AllocationTask task, HubTimes times, Design design) {
    this.found = found;
    this.task = task;
    this.times = times;
    cost = design.cost();
    hubOf = design.hubOf().clone();
    hubs = Allocation.of(hubOf).hubs();
    capacities = task.capacities().stream().filter(each -> each.service() == null).toList();
    loads = new double[hubOf.length];
    carried = new double[capacities.size()][hubOf.length];
    costAt = new double[hubOf.length][hubs.length + 1];
    int[] options = Arrays.copyOf(hubs, hubs.length + 1);
    double[] block = new double[options.length];
    for (int i = 0; i < hubOf.length; i++) {
      loads[hubOf[i]] += times.load()[i];
      for (int c = 0; c < carried.length; c++) {
        carried[c][hubOf[i]] += capacities.get(c).weight()[i];
      }
      options[hubs.length] = i;
      for (int h = 0; h < options.length; h++) {
        costAt[i][h] = task.access()[i][options[h]];
      }
      for (int j = 0; j < hubOf.length; j++) {
        if (j != i) {
          task.pairs().fill(j, new int[] {hubOf[j]}, i, options, Double.MAX_VALUE, block);
          for (int h = 0; h < options.length; h++) {
            costAt[i][h] += block[h];
          }
        }
      }
    }
  }

  /** Explores the new designs, and the new ones among their neighbours. Returns its work. */
  static long explore(FoundDesigns found, long mostWork) {
    long work = 0;
    while (work < mostWork) {
      Design design = found.nextUnexplored();
      if (design == null) {
        break;
      }
      AllocationTask task = found.task(design.time());
      HubTimes times = HubTimes.of(task);
      if (times == null) {
        found.forgetUnexplored();
        break;
      }
      Neighbours neighbours = new Neighbours(found, task, times, design);
      int offers = neighbours.offerAll();
      work += (long) task.size() * task.size() * (4L * neighbours.hubs.length + 20 + 10L * offers);
    }
    return work;
  }

  private int offerAll() {
    int[] placeOf = new int[hubOf.length];
    int[] served = new int[hubOf.length];
    for (int i = 0; i < hubOf.length; i++) {
      placeOf[i] = Arrays.binarySearch(hubs, hubOf[i]);
      served[hubOf[i]]++;
    }
    int offers = 0;
    for (int i = 0; i < hubOf.length; i++) {
      boolean spoke = hubOf[i] != i;
      double[] own = costAt[i];
      if (spoke || (served[i] == 1 && hubs.length > task.fewestHubs())) {
        for (int h = 0; h < hubs.length; h++) {
          offers += h != placeOf[i] && offer(i, hubs[h], -1, own[h] - own[placeOf[i]]) ? 1 : 0;
        }
      }
      if (spoke && hubs.length < task.mostHubs()) {
        offers += offer(i, i, -1, own[hubs.length] - own[placeOf[i]]) ? 1 : 0;
      }
      for (int j = 0; j < i && spoke; j++) {
        int k = hubOf[i];
        int m = hubOf[j];
        if (m != j && m != k) {
          PairCosts pairs = task.pairs();
          double rise =
              own[placeOf[j]] - own[placeOf[i]] + costAt[j][placeOf[i]] - costAt[j][placeOf[j]];
          rise +=
              pairs.cost(i, m, j, k)
                  + pairs.cost(i, k, j, m)
                  - pairs.cost(i, m, j, m)
                  - pairs.cost(i, k, j, k);
          offers += offer(i, m, j, rise) ? 1 : 0;
        }
      }
    }
    return offers;
  }

  /** Moves a node and, unless negative, another back. Returns whether that was worth an offer. */
  private boolean offer(int node, int to, int back, double rise) {
    int from = hubOf[node];
    for (int c = 0; c < carried.length; c++) {
      Capacity capacity = capacities.get(c);
      double weight = capacity.weight()[node] - (back < 0 ? 0 : capacity.weight()[back]);
      if (carried[c][to] + weight > capacity.room(to)
          || carried[c][from] - weight > capacity.room(from)) {
        return false;
      }
    }
    double load = times.load()[node] - (back < 0 ? 0 : times.load()[back]);
    double time = times.with(0, to, loads[to] + load);
    for (int hub : hubs) {
      time = hub == to ? time : times.with(time, hub, loads[hub] - (hub == from ? load : 0));
    }
    if (!Double.isFinite(rise) || !found.lacks(cost + rise, time)) {
      return false;
    }
    int[] moved = hubOf.clone();
    moved[node] = to;
    if (back >= 0) {
      moved[back] = from;
    }
    found.offer(moved);
    return true;
  }
}
