package org.hubcover.heuristics.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubcover.heuristics.internal.design.Score;
import org.hubcover.heuristics.internal.design.State;
import org.hubcover.instances.priorityqueue.Mode;
import org.hubcover.models.Allocation;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.PriorityQueueDesign.Link;

/** Cost and longest trip with queues. A move takes O(n), and redoes the links of two hubs. */
final class PriorityQueueState extends State {
  private final PriorityQueueEncoder.Tables tables;
  private final List<Mode> modes;
  private final int slots;
  private final int[] slotOf;
  private final HubQueue[] queues;
  private final HubTraffic[] traffic;
  private final HubLinks[] links;

  /** How many links at a slot use a mode. */
  private final int[][] uses;

  private final boolean[] stale;
  private final int[] avoided;
  private int[] hubs = {};
  private double limit;
  private double accessCost;
  private int unreached;

  PriorityQueueState(PriorityQueueEncoder.Tables tables) {
    super(tables);
    this.tables = tables;
    modes = tables.instance.modes();
    slots = tables.instance.hubs();
    slotOf = new int[tables.nodes()];
    queues = new HubQueue[slots];
    Arrays.setAll(queues, slot -> new HubQueue(tables.instance));
    traffic = new HubTraffic[tables.layers()];
    Arrays.setAll(traffic, c -> new HubTraffic(tables.flows[c], tables.time[c], slots));
    links = new HubLinks[tables.layers()];
    Arrays.setAll(links, product -> new HubLinks(modes, product, slots));
    uses = new int[slots][modes.size()];
    stale = new boolean[slots];
    avoided = new int[slots];
  }

  @Override
  protected Score measure() {
    refresh();
    double cost = accessCost;
    double violation = (double) unreached / genome.nodes();
    for (int slot = 0; slot < slots; slot++) {
      cost += queues[slot].fixedCost;
      violation += queues[slot].overload / tables.flows[0].scale();
      for (int mode = 0; mode < uses[slot].length; mode++) {
        cost += uses[slot][mode] > 0 ? modes.get(mode).connectCost().get(hubs[slot]) : 0;
      }
    }
    double longest = 0;
    double strain = 0;
    for (HubLinks product : links) {
      for (int link = 0; link < product.time.length; link++) {
        double time = product.time[link];
        cost += product.cost[link];
        if (time > longest) {
          longest = time;
        }
        if (time > limit) {
          strain += time - limit;
        }
      }
    }
    return new Score(cost, longest, violation, strain);
  }

  PriorityQueueDesign design() {
    refresh();
    Map<Integer, Integer> levels = new HashMap<>();
    for (int slot = 0; slot < slots; slot++) {
      levels.put(hubs[slot], queues[slot].level);
    }
    List<Link> used = new ArrayList<>();
    for (int product = 0; product < links.length; product++) {
      for (int link = 0; link < slots * slots; link++) {
        int mode = links[product].mode[link];
        if (mode != HubLinks.NO_MODE) {
          used.add(new Link(product, hubs[link / slots], hubs[link % slots], mode));
        }
      }
    }
    return new PriorityQueueDesign(
        Arrays.stream(genome.hubOf).map(Allocation::of).toList(), levels, used);
  }

  @Override
  protected void rebuild() {
    hubs = genome.hubs(0);
    limit = genome.limit;
    for (int slot = 0; slot < slots; slot++) {
      slotOf[hubs[slot]] = slot;
      queues[slot].reset(hubs[slot]);
      Arrays.fill(uses[slot], 0);
      avoided[slot] = genome.trait[hubs[slot]];
      stale[slot] = true;
    }
    accessCost = 0;
    unreached = 0;
    for (int product = 0; product < links.length; product++) {
      traffic[product].rebuild(genome.hubOf[product], slotOf);
      links[product].reset(hubs);
      for (int node = 0; node < genome.nodes(); node++) {
        count(product, node, genome.hubOf[product][node], 1);
      }
    }
  }

  @Override
  protected void moved(int product, int node, int from, int to) {
    count(product, node, from, -1);
    count(product, node, to, 1);
    traffic[product].move(node, to, slotOf[to]);
  }

  @Override
  protected void retuned() {
    for (int slot = 0; slot < slots; slot++) {
      stale[slot] |= limit != genome.limit || avoided[slot] != genome.trait[hubs[slot]];
      avoided[slot] = genome.trait[hubs[slot]];
    }
    limit = genome.limit;
  }

  private void count(int product, int node, int hub, int sign) {
    accessCost += sign * tracked(tables.access(product, node, hub));
    unreached += tables.withinRadius(product, node, hub) ? 0 : sign;
    queues[slotOf[hub]].arrivals[product] += sign * tables.demand(product, node);
    stale[slotOf[hub]] = true;
  }

  private void refresh() {
    for (int slot = 0; slot < slots; slot++) {
      if (stale[slot]) {
        queues[slot].refresh();
      }
    }
    for (int slot = 0; slot < slots; slot++) {
      for (int product = 0; stale[slot] && product < links.length; product++) {
        for (int other = 0; other < slots; other++) {
          relink(product, slot, other);
          if (!stale[other]) {
            relink(product, other, slot);
          }
        }
      }
    }
    Arrays.fill(stale, false);
  }

  private void relink(int product, int from, int to) {
    HubLinks own = links[product];
    int link = from * slots + to;
    int before = own.mode[link];
    double elsewhere = traffic[product].longestAccess[from][to] + queues[from].waits[product];
    if (from == to || elsewhere == HubTraffic.NO_TRIP) {
      own.clear(link, elsewhere);
    } else {
      elsewhere += queues[to].waits[product];
      own.choose(
          link, traffic[product].flow[from][to], elsewhere, limit, avoided[from] | avoided[to]);
    }
    if (own.mode[link] != before) {
      countUse(from, to, before, -1);
      countUse(from, to, own.mode[link], 1);
    }
  }

  private void countUse(int from, int to, int mode, int sign) {
    if (mode != HubLinks.NO_MODE) {
      uses[from][mode] += sign;
      uses[to][mode] += sign;
    }
  }
}
