package org.hubcover.models.internal.priorityqueue;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;

import java.util.Arrays;
import java.util.List;
import org.hubcover.models.internal.layouts.Bits;
import org.hubcover.models.internal.layouts.Capacities;
import org.hubcover.models.internal.layouts.PairBound;
import org.hubcover.models.internal.layouts.Pairing;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound for one product's cheapest plan, at given hubs, waits and room.
 *
 * <p>Placing more nodes only adds trips, so a link never returns to a cheaper mode. The placed
 * nodes therefore cost at least what they cost now, and each other node at least its cheapest way
 * to exchange flow with them. While many nodes are open, a pair bound adds the flow between those.
 */
final class ProductSearch implements Pairing {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** How many branches the last search followed. */
  long branches;

  private final QueueNetwork data;
  private final int product;
  private final int[] hubs;
  private final int nodes;
  private final int size;
  private final double[][] flow;
  private final double[] sent;
  private final double[] room;
  private final LinkModes links;
  private final int worthPairs;
  private final PairBound pairs;
  private final Deadline deadline;

  /** By node and hub. */
  private final double[] access;

  private final double[] toHub;
  private final double[] fromHub;

  /** The placed nodes, and then the others. */
  private final int[] order;

  private final int[] hubOf;
  private final Placed[] stack;

  /** By open node: its cheapest hub, what the next costs more, and how much of that is counted. */
  private final int[] favourite;

  private final double[] regret;
  private final double[] spent;

  /** By open node and hub, the bound if it goes there. */
  private final double[] forcing;

  private @Nullable Capacities capacities;
  private int[] pairOptions;
  private double cutoff;
  private @Nullable ProductPlan best;

  /** What follows from the nodes that are placed. */
  private final class Placed {
    final long[] choices = new long[nodes];
    final double[] load = new double[size];

    /** By link. */
    final int[] option = new int[size * size];

    final double[] volume = new double[size * size];

    /**
     * By open node and hub, four values: its flow to the nodes placed there and their longest last
     * leg, then its flow from them and their longest first leg.
     */
    final double[] partners = new double[4 * nodes * size];

    /** By open node and hub: what its own flow with the placed nodes costs. */
    final double[] own = new double[nodes * size];

    /** The same, with what the placed flow pays more if a link needs a faster mode for it. */
    final double[] full = new double[nodes * size];

    /** By hub, the bound if the next node goes there. */
    final double[] bounds = new double[size];

    double cost;
  }

  /** Uses the pair bound while at least {@code worthPairs} nodes have a choice. */
  ProductSearch(
      HubState state,
      int product,
      double limit,
      int worthPairs,
      PairBound pairs,
      Deadline deadline) {
    this.product = product;
    this.worthPairs = worthPairs;
    this.pairs = pairs;
    this.deadline = deadline;
    data = state.data;
    hubs = state.hubs;
    nodes = data.nodes;
    size = hubs.length;
    flow = data.flow[product];
    sent = data.sent[product];
    room = state.room[product];
    links = new LinkModes(state, product, limit);
    pairOptions = links.first;
    access = new double[nodes * size];
    toHub = new double[access.length];
    fromHub = new double[access.length];
    order = new int[nodes];
    hubOf = new int[nodes];
    favourite = new int[nodes];
    regret = new double[nodes];
    spent = new double[nodes];
    forcing = new double[access.length];
    stack = new Placed[nodes + 1];
    Placed root = at(size);
    for (int i = 0; i < nodes; i++) {
      order[i] = i;
      for (int k = 0; k < size; k++) {
        access[i * size + k] = data.access[product][hubs[k]][i];
        toHub[i * size + k] = data.time[product][i][hubs[k]];
        fromHub[i * size + k] = data.time[product][hubs[k]][i];
      }
    }
    Arrays.fill(root.choices, Bits.all(size));
    System.arraycopy(links.first, 0, root.option, 0, links.first.length);
    for (int at = 0; at < root.partners.length; at += 2) {
      root.partners[at + 1] = -NONE;
    }
    for (int k = 0; k < size; k++) {
      bringForward(k, hubs[k]);
      root.cost += price(root, hubs[k], k) ? root.full[hubs[k] * size + k] : NONE;
      place(root, k, k);
    }
  }

  /**
   * Returns the least cost, if that is below a limit: {@link #best} then has it. Otherwise returns
   * a bound of at least that limit.
   */
  double search(double limit) {
    cutoff = limit;
    branches = 0;
    Placed root = at(size);
    long[] choices = root.choices.clone();
    capacities = null;
    double bound = root.cost == NONE ? NONE : branch(size);
    System.arraycopy(choices, 0, root.choices, 0, nodes);
    return best == null ? bound : best.cost;
  }

  @Nullable ProductPlan best() {
    return best;
  }

  private double branch(int depth) {
    Placed now = at(depth);
    if ((++branches & 255) == 0 && deadline.isReached()) {
      cutoff = 0;
    }
    if (depth == nodes) {
      return leaf(now);
    }
    double bound = now.cost;
    for (int place = depth; place < nodes && bound < NONE; place++) {
      int i = order[place];
      double least = NONE;
      double second = NONE;
      for (long left = now.choices[i]; left != 0; left = Bits.rest(left)) {
        int k = Bits.first(left);
        if (price(now, i, k)) {
          double own = now.own[i * size + k];
          favourite[i] = own < least ? k : favourite[i];
          second = own < least ? least : own < second ? own : second;
          least = own < least ? own : least;
        } else {
          now.choices[i] &= ~(1L << k);
        }
      }
      regret[i] = second - least;
      bound += least;
    }
    double raised =
        bound < cutoff || (depth == size && bound < NONE) ? bound + conflicts(now, depth) : bound;
    return raised >= cutoff ? raised : choose(now, depth, raised);
  }

  /**
   * Two open nodes either pay for the flow between their favourite hubs, or one of them goes
   * elsewhere and pays its regret. Each regret is spent only once, so the amounts add up.
   */
  private double conflicts(Placed now, int depth) {
    double sum = 0;
    for (int place = depth; place < nodes; place++) {
      spent[order[place]] = 0;
    }
    for (int gap = 1; gap < nodes - depth; gap++) {
      for (int place = depth + gap; place < nodes; place++) {
        int i = order[place];
        int j = order[place - gap];
        double first = regret[i] - spent[i];
        double second = regret[j] - spent[j];
        double amount = first < second ? first : second;
        if (amount > 0) {
          double apart =
              tripCost(now.option, i, favourite[i], j, favourite[j])
                  + tripCost(now.option, j, favourite[j], i, favourite[i]);
          amount = apart < amount ? apart : amount;
          if (amount == NONE) {
            return NONE;
          }
          spent[i] += amount;
          spent[j] += amount;
          sum += amount;
        }
      }
    }
    return sum;
  }

  /** Drops the choices that are too dear, and branches on the node with most to lose. */
  private double choose(Placed now, int depth, double raised) {
    double lowest = NONE;
    int node = -1;
    double loss = -NONE;
    int undecided = 0;
    for (int place = depth; place < nodes; place++) {
      int i = order[place];
      double least = now.own[i * size + favourite[i]];
      double first = NONE;
      double second = NONE;
      for (long left = now.choices[i]; left != 0; left = Bits.rest(left)) {
        int k = Bits.first(left);
        double forced =
            raised + (now.full[i * size + k] - least) - (k == favourite[i] ? 0 : spent[i]);
        forcing[i * size + k] = forced;
        if (forced >= cutoff) {
          now.choices[i] &= ~Long.lowestOneBit(left);
          lowest = forced < lowest ? forced : lowest;
        } else {
          second = forced < first ? first : forced < second ? forced : second;
          first = forced < first ? forced : first;
        }
      }
      if (first == NONE) {
        return lowest;
      }
      undecided += second < NONE ? 1 : 0;
      // A node with one choice goes first, as it needs no branching.
      double score = second == NONE ? NONE : first + second + spent[i];
      if (score > loss) {
        loss = score;
        node = i;
      }
    }
    if (undecided >= worthPairs && Bits.rest(now.choices[node]) != 0) {
      return Math.min(lowest, branchByPairs(now, depth));
    }
    System.arraycopy(forcing, node * size, now.bounds, 0, size);
    return Math.min(lowest, split(now, depth, node, now.bounds, 0, 0));
  }

  private double branchByPairs(Placed now, int depth) {
    Capacities limits = capacities;
    if (limits == null) {
      double[] loads = new double[access.length];
      Arrays.setAll(loads, at -> sent[at / size]);
      int[] itself = new int[size];
      Arrays.setAll(itself, k -> k);
      limits = new Capacities(size, List.of(new Capacities.Kind(itself, loads, room)));
      capacities = limits;
      pairs.reset(nodes, size);
    }
    pairOptions = now.option;
    if (deadline.isReached()) {
      cutoff = 0;
    }
    double bound =
        limits.narrow(now.choices)
            ? pairs.tighten(this, limits, now.choices, cutoff, deadline)
            : NONE;
    if (bound >= cutoff) {
      return bound;
    }
    double dropped = pairs.dropDearChoices(now.choices, bound, cutoff);
    int node = order[depth];
    for (int place = depth; place < nodes; place++) {
      int i = order[place];
      node = urgency(now, i) > urgency(now, node) ? i : node;
    }
    double[] costs = Arrays.copyOfRange(pairs.costs(), node * size, (node + 1) * size);
    return Math.min(
        dropped,
        split(
            now, depth, node, costs, 0, bound - costs[Bits.cheapest(costs, 0, now.choices[node])]));
  }

  private double urgency(Placed now, int node) {
    return Bits.rest(now.choices[node]) == 0 ? NONE : sent[node] + data.received[product][node];
  }

  /** Tries a node's choices, the cheapest first. The bound of each is its cost and a base. */
  private double split(Placed now, int depth, int node, double[] costs, int at, double base) {
    double lowest = NONE;
    Placed next = at(depth + 1);
    for (long left = now.choices[node]; left != 0; ) {
      int k = Bits.cheapest(costs, at, left);
      left &= ~(1L << k);
      double forced = base + costs[at + k];
      if (forced < cutoff) {
        bringForward(depth, node);
        System.arraycopy(now.choices, 0, next.choices, 0, nodes);
        System.arraycopy(now.load, 0, next.load, 0, size);
        System.arraycopy(now.option, 0, next.option, 0, now.option.length);
        System.arraycopy(now.volume, 0, next.volume, 0, now.volume.length);
        System.arraycopy(now.partners, 0, next.partners, 0, now.partners.length);
        next.cost = now.cost + now.full[node * size + k];
        place(next, depth, k);
        forced = Math.max(forced, branch(depth + 1));
      }
      lowest = Math.min(lowest, forced);
    }
    return lowest;
  }

  /** Works out what a node costs at a hub. Returns false if it cannot go there. */
  private boolean price(Placed now, int i, int k) {
    int at = i * size + k;
    if (now.load[k] + sent[i] > room[k] * (1 + LONG_SUM_ROUNDING)) {
      return false;
    }
    double own = access[at];
    double more = 0;
    double[] partners = now.partners;
    double[] unit = links.cost;
    for (int l = 0, with = 4 * i * size; l < size; l++, with += 4) {
      int out = k * size + l;
      int back = l * size + k;
      int outward = links.inTime(now.option[out], toHub[at] + partners[with + 1]);
      int inward = links.inTime(now.option[back], partners[with + 3] + fromHub[at]);
      if (partners[with] > 0) {
        own += partners[with] * unit[outward];
        more += now.volume[out] * (unit[outward] - unit[now.option[out]]);
      }
      if (partners[with + 2] > 0) {
        own += partners[with + 2] * unit[inward];
        more += now.volume[back] * (unit[inward] - unit[now.option[back]]);
      }
    }
    now.own[at] = own;
    now.full[at] = own + more;
    return own < NONE;
  }

  /** Puts the node at this depth of the order at a hub. */
  private void place(Placed now, int depth, int k) {
    int j = order[depth];
    int at = j * size + k;
    double[] partners = now.partners;
    hubOf[j] = k;
    now.choices[j] = 1L << k;
    now.load[k] += sent[j];
    for (int l = 0, with = 4 * j * size; l < size; l++, with += 4) {
      int out = k * size + l;
      int back = l * size + k;
      now.option[out] = links.inTime(now.option[out], toHub[at] + partners[with + 1]);
      now.option[back] = links.inTime(now.option[back], partners[with + 3] + fromHub[at]);
      now.volume[out] += partners[with];
      now.volume[back] += partners[with + 2];
    }
    for (int place = depth + 1; place < nodes; place++) {
      int i = order[place];
      int with = 4 * (i * size + k);
      if (flow[i][j] > 0) {
        partners[with] += flow[i][j];
        partners[with + 1] = Math.max(partners[with + 1], fromHub[at]);
      }
      if (flow[j][i] > 0) {
        partners[with + 2] += flow[j][i];
        partners[with + 3] = Math.max(partners[with + 3], toHub[at]);
      }
    }
  }

  private double leaf(Placed now) {
    if (now.cost < cutoff) {
      cutoff = now.cost;
      int[] mode = new int[size * size];
      double[] travel = new double[mode.length];
      double[] load = new double[size];
      Arrays.fill(travel, -1);
      for (int i = 0; i < nodes; i++) {
        load[hubOf[i]] += sent[i];
        for (int j = 0; j < nodes; j++) {
          int link = hubOf[i] * size + hubOf[j];
          if (flow[i][j] > 0) {
            double legs = toHub[i * size + hubOf[i]] + fromHub[j * size + hubOf[j]];
            travel[link] = Math.max(travel[link], legs + links.time[now.option[link]]);
            mode[link] = links.mode[now.option[link]];
          }
        }
      }
      best = new ProductPlan(product, hubOf.clone(), mode, travel, load, now.cost);
    }
    return now.cost;
  }

  @Override
  public double[] ownCosts() {
    return access;
  }

  @Override
  public void pairCosts(int i, long firstChoices, int j, long secondChoices, double[] table) {
    for (long ks = firstChoices; ks != 0; ks = Bits.rest(ks)) {
      int k = Bits.first(ks);
      for (long ls = secondChoices; ls != 0; ls = Bits.rest(ls)) {
        int l = Bits.first(ls);
        table[k * size + l] = tripCost(pairOptions, i, k, j, l) + tripCost(pairOptions, j, l, i, k);
      }
    }
  }

  private double tripCost(int[] options, int i, int k, int j, int l) {
    double legs = toHub[i * size + k] + fromHub[j * size + l];
    return flow[i][j] == 0 ? 0 : flow[i][j] * links.cost[links.inTime(options[k * size + l], legs)];
  }

  private void bringForward(int depth, int node) {
    int place = depth;
    while (order[place] != node) {
      place++;
    }
    order[place] = order[depth];
    order[depth] = node;
  }

  private Placed at(int depth) {
    if (stack[depth] == null) {
      stack[depth] = new Placed();
    }
    return stack[depth];
  }
}
