package org.hubcover.models.internal.layouts;

import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hubcover.models.spi.Sites;

/**
 * Picks hubs one at a time. A family is all the sets that begin with the same picks, and it has the
 * Lagrangian bound of a p-median problem: Cornuéjols, Fisher and Nemhauser (1977).
 *
 * @param <D> the model's type of design
 */
public final class HubFamilies<D> {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int STEPS = 12;

  /**
   * What no design costs less than: its hubs' opening, and each item at its cheapest hub.
   *
   * @param sites the nodes that may be hubs
   * @param opening by node
   * @param serving by site and item, which is infinite where the item may not go
   */
  public record Costs(int[] sites, double[] opening, double[][] serving) {}

  private final Costs costs;
  private final Sites rules;
  private final int[] order;
  private final int picks;
  private final int hubs;
  private final Function<int[], Region<D>> whole;

  /**
   * Picks some of a design's hubs, or all.
   *
   * @param whole gives the region of the designs that have these picks
   */
  public HubFamilies(
      Costs costs,
      Sites rules,
      int[] among,
      int picks,
      int hubs,
      Function<int[], Region<D>> whole) {
    this.costs = costs;
    this.rules = rules;
    this.picks = picks;
    this.hubs = hubs;
    this.whole = whole;
    double[] alone = new double[costs.serving.length];
    Arrays.stream(among).forEach(site -> alone[site] = Arrays.stream(costs.serving[site]).sum());
    order =
        Arrays.stream(among)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(site -> !rules.isRequired(site))
                    .thenComparingDouble(site -> alone[site]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Returns how many sets of these sites hold every required hub. */
  public static double count(int[] sites, Sites rules, int hubs) {
    int required = rules.required().length;
    boolean possible =
        required <= hubs && Arrays.stream(sites).filter(rules::isRequired).count() == required;
    return possible ? Subsets.count(sites.length - required, hubs - required) : 0;
  }

  public Region<D> root() {
    return new Family(new int[0], 0, false);
  }

  private final class Family implements Region<D> {
    private final int[] picked;
    private final int next;
    private final boolean bounded;

    Family(int[] picked, int next, boolean bounded) {
      this.picked = picked;
      this.next = next;
      this.bounded = bounded;
    }

    @Override
    public void explore(Probe<D> probe) {
      if (order.length < picks) {
        return;
      }
      double[] served = new double[costs.serving[order[0]].length];
      Arrays.fill(served, NONE);
      double opening = 0;
      for (int hub : picked) {
        opening += costs.opening[hub];
        Arrays.setAll(served, item -> Math.min(served[item], costs.serving[hub][item]));
      }
      if (bounded) {
        split(probe, served, opening);
      } else {
        probe.leave(new Family(picked, next, true), opening + bound(served));
      }
    }

    private void split(Probe<D> probe, double[] served, double opening) {
      int count = picked.length + 1;
      for (int at = next; at < order.length - (picks - count); at++) {
        int[] child = Arrays.copyOf(picked, count);
        child[count - 1] = order[at];
        if (count < hubs ? rules.mayGrow(child, count, hubs - count) : rules.admits(child)) {
          double bound = count < hubs ? 0 : opening + lastPick(served, order[at]);
          probe.leave(count < picks ? new Family(child, at + 1, false) : whole.apply(child), bound);
        }
        // The required hubs come first, and none may be skipped unless other hubs are to follow.
        if (picks == hubs && rules.isRequired(order[at])) {
          break;
        }
      }
    }

    private double lastPick(double[] served, int hub) {
      double cost = costs.opening[hub];
      for (int item = 0; item < served.length; item++) {
        cost += Math.min(served[item], costs.serving[hub][item]);
      }
      return cost * (1 - TOTAL_ROUNDING);
    }

    /**
     * Let each item pay any price up to its cost at the picked hubs. A further hub saves at most
     * what the prices exceed its own costs by, so the prices less the best savings are a bound.
     */
    private double bound(double[] served) {
      int[] rest =
          picks == hubs
              ? Arrays.copyOfRange(order, next, order.length)
              : Arrays.stream(costs.sites)
                  .filter(site -> Arrays.stream(picked).noneMatch(hub -> hub == site))
                  .toArray();
      int more = hubs - picked.length;
      double[] prices = firstPrices(served, rest);
      if (rest.length < more || Arrays.stream(prices).anyMatch(price -> price == NONE)) {
        return NONE;
      }
      double best = 0;
      double reach = 0.2;
      for (int step = 0; step < STEPS; step++, reach *= 0.75) {
        double[] slope = new double[prices.length];
        best = Math.max(best, value(prices, rest, more, slope));
        double length = 0;
        for (int item = 0; item < prices.length; item++) {
          slope[item] = prices[item] == served[item] ? Math.min(0, slope[item]) : slope[item];
          length += Math.abs(slope[item]);
          prices[item] =
              Math.min(served[item], prices[item] * (1 + reach * Math.signum(slope[item])));
        }
        if (length == 0) {
          break;
        }
      }
      return best;
    }

    /** An item's cheapest hub is often its own node, so it starts at the next one. */
    private double[] firstPrices(double[] served, int[] rest) {
      double[] prices = new double[served.length];
      for (int item = 0; item < served.length; item++) {
        double least = NONE;
        double second = NONE;
        for (int site : rest) {
          double cost = costs.serving[site][item];
          second = cost < least ? least : Math.min(second, cost);
          least = Math.min(least, cost);
        }
        prices[item] = served[item] < NONE ? served[item] : second < NONE ? second : least;
      }
      return prices;
    }

    private double value(double[] prices, int[] rest, int more, double[] slope) {
      double[] net = new double[rest.length];
      for (int at = 0; at < rest.length; at++) {
        double[] serving = costs.serving[rest[at]];
        double saved = 0;
        for (int item = 0; item < prices.length; item++) {
          saved += prices[item] > serving[item] ? prices[item] - serving[item] : 0;
        }
        net[at] = costs.opening[rest[at]] - saved;
      }
      Arrays.fill(slope, 1);
      double value = Arrays.stream(prices).sum() * (1 - hubs * TOTAL_ROUNDING);
      for (int pick = 0; pick < more; pick++) {
        int best =
            IntStream.range(0, net.length).reduce((a, b) -> net[b] < net[a] ? b : a).orElseThrow();
        value += net[best];
        net[best] = NONE;
        for (int item = 0; item < prices.length; item++) {
          slope[item] -= prices[item] > costs.serving[rest[best]][item] ? 1 : 0;
        }
      }
      return value;
    }
  }
}
