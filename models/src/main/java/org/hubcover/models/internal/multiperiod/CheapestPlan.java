package org.hubcover.models.internal.multiperiod;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.spi.Sites;

/**
 * The least cost of any plan of hubs, as a minimum-cost flow by successive shortest paths.
 *
 * <p>A unit of flow is a hub through time. It leaves a period's pool for a node at the opening
 * cost, stays there at the operating cost, and returns to a later pool at the closing cost. The
 * units that wait in the pools are limited both ways, so every period keeps its number of hubs.
 * Existing hubs, candidates and required hubs are part of the flow. Other rules are left out, and
 * then the cost is a lower bound.
 *
 * <p>Costs are rounded down to whole units of about their last digit. Sums are then exact, where
 * doubles could make a cycle of zero cost look negative.
 */
public final class CheapestPlan {
  private static final class Arc {
    final int to;
    final long cost;
    final int reverse;
    int room;

    Arc(int to, long cost, int reverse, int room) {
      this.to = to;
      this.cost = cost;
      this.reverse = reverse;
      this.room = room;
    }
  }

  /** A plan this many times cheaper than the dearest cost is found again, in finer units. */
  private static final int TOO_COARSE = 64;

  private static final long UNREACHED = Long.MAX_VALUE;

  private final MultiPeriodInstance instance;
  private final double dearest;
  private final int unitBits;
  private final List<Sites> sites;
  private final boolean[] existing;
  private final List<List<Arc>> arcs = new ArrayList<>();
  private final Map<Integer, Integer> supply = new TreeMap<>();
  private final Arc[][] occupied;
  private final int[] pools;
  private final int source = vertex();
  private final int sink = vertex();

  /** No cost counts for more than {@code dearest}. */
  private CheapestPlan(MultiPeriodInstance instance, double dearest) {
    this.dearest = dearest;
    this.instance = instance;
    sites = Sites.byPeriod(instance);
    existing = sites.get(0).marked(instance.existingHubs());
    int n = instance.size();
    // No path has more arcs than there are vertices, so no sum overflows.
    unitBits =
        Long.numberOfLeadingZeros(2L * (n + 1) * (sites.size() + 2))
            - 3
            - Math.getExponent(dearest);
    occupied = new Arc[sites.size()][n];
    int[] exits = new int[n];
    for (int k = 0; k < n; k++) {
      exits[k] = vertex();
      supply.put(exits[k], existing[k] ? 1 : 0);
    }
    pools = new int[sites.size() + 1];
    int pool = vertex();
    pools[0] = pool;
    supply.put(pool, n - instance.existingHubs().size());
    for (int t = 0; t < sites.size(); t++) {
      Period period = instance.periods().get(t);
      for (int k = 0; k < n; k++) {
        int entry = vertex();
        connect(pool, entry, period.openCost().get(k), 1);
        connect(exits[k], entry, 0, 1);
        connect(exits[k], pool, period.closeCost().get(k), 1);
        exits[k] = vertex();
        boolean required = sites.get(t).isRequired(k);
        force(entry, exits[k], required ? 1 : 0);
        occupied[t][k] =
            connect(entry, exits[k], period.operatingCost(k), isOptional(t, k) ? 1 : 0);
      }
      int next = vertex();
      force(pool, next, n - period.hubs());
      connect(pool, next, 0, period.hubs() - period.minHubs());
      pool = next;
      pools[t + 1] = pool;
    }
    for (int exit : exits) {
      connect(exit, pool, 0, 1);
    }
    supply.merge(pool, -n, Integer::sum);
    supply.forEach(
        (vertex, units) -> {
          if (units != 0) {
            connect(units > 0 ? source : vertex, units > 0 ? vertex : sink, 0, Math.abs(units));
          }
        });
  }

  /** Returns a finite cost that no design is under. See {@link #isExact}. */
  public static double cost(MultiPeriodInstance instance) {
    return of(instance).total();
  }

  /** Finds the flow. */
  public static CheapestPlan of(MultiPeriodInstance instance) {
    double dearest =
        instance.periods().stream()
            .flatMap(
                period ->
                    Stream.concat(
                        Stream.of(period.openCost(), period.closeCost()),
                        period.operatingCost().stream()))
            .flatMapToDouble(costs -> Arrays.stream(costs.toArray()))
            .max()
            .orElse(0);
    while (true) {
      CheapestPlan plan = new CheapestPlan(instance, dearest);
      boolean more = true;
      while (more) {
        more = plan.augment();
      }
      double cost = plan.total(exact -> exact);
      if (cost == 0 || cost * TOO_COARSE > dearest) {
        return plan;
      }
      dearest = 2 * cost;
    }
  }

  /** Returns what one more hub in each period would cost at the margin: the duals of the counts. */
  public double[] marginalCosts() {
    long[] potentials = new long[arcs.size()];
    shorten(potentials, IntStream.range(0, arcs.size()).boxed().toList());
    return IntStream.range(1, pools.length)
        .mapToDouble(
            t -> Math.scalb((double) (potentials[pools[t]] - potentials[pools[t - 1]]), -unitBits))
        .toArray();
  }

  /** Returns whether {@link #cost} is that of the cheapest design, if there is any design. */
  public static boolean isExact(MultiPeriodInstance instance) {
    return instance.siteRules().allowedHubs().isEmpty()
        && instance.siteRules().hubGroups().isEmpty()
        && instance.periods().stream()
            .allMatch(period -> period.budget().isEmpty() && period.capacity().isEmpty());
  }

  /** Returns the cost of the flow. */
  public double total() {
    return total(cost -> Math.scalb((double) units(cost), -unitBits));
  }

  private long units(double cost) {
    return (long) Math.scalb(Math.min(cost, dearest), unitBits);
  }

  private double total(DoubleUnaryOperator counted) {
    double cost = 0;
    for (int t = 0; t < occupied.length; t++) {
      Period period = instance.periods().get(t);
      for (int k = 0; k < instance.size(); k++) {
        boolean is = isHub(t, k);
        if (is != (t == 0 ? existing[k] : isHub(t - 1, k))) {
          cost += counted.applyAsDouble((is ? period.openCost() : period.closeCost()).get(k));
        }
        cost += is ? counted.applyAsDouble(period.operatingCost(k)) : 0;
      }
    }
    return cost;
  }

  private boolean isHub(int t, int k) {
    return isOptional(t, k) ? occupied[t][k].room == 0 : sites.get(t).isRequired(k);
  }

  private boolean isOptional(int t, int k) {
    return sites.get(t).isCandidate(k) && !sites.get(t).isRequired(k);
  }

  /** Sends units that have no choice, so that the rest of the flow must make up for them. */
  private void force(int from, int to, int units) {
    supply.merge(from, -units, Integer::sum);
    supply.merge(to, units, Integer::sum);
  }

  private boolean augment() {
    long[] distance = new long[arcs.size()];
    Arrays.fill(distance, UNREACHED);
    distance[source] = 0;
    Arc[] arrival = shorten(distance, List.of(source));
    if (distance[sink] == UNREACHED) {
      return false;
    }
    for (int at = sink; at != source; ) {
      Arc back = arcs.get(at).get(arrival[at].reverse);
      arrival[at].room--;
      back.room++;
      at = back.to;
    }
    return true;
  }

  /** Lowers distances along the arcs that have room, and returns the last arc of each way. */
  private Arc[] shorten(long[] distance, List<Integer> starts) {
    Arc[] arrival = new Arc[arcs.size()];
    boolean[] waiting = new boolean[arcs.size()];
    ArrayDeque<Integer> queue = new ArrayDeque<>(starts);
    while (!queue.isEmpty()) {
      int from = queue.remove();
      waiting[from] = false;
      for (Arc arc : arcs.get(from)) {
        long reached = distance[from] + arc.cost;
        if (arc.room > 0 && reached < distance[arc.to]) {
          distance[arc.to] = reached;
          arrival[arc.to] = arc;
          if (!waiting[arc.to]) {
            waiting[arc.to] = true;
            queue.add(arc.to);
          }
        }
      }
    }
    return arrival;
  }

  private int vertex() {
    arcs.add(new ArrayList<>());
    return arcs.size() - 1;
  }

  private Arc connect(int from, int to, double cost, int room) {
    Arc arc = new Arc(to, units(cost), arcs.get(to).size(), room);
    arcs.get(to).add(new Arc(from, -arc.cost, arcs.get(from).size(), 0));
    arcs.get(from).add(arc);
    return arc;
  }
}
