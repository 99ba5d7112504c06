package org.hubcover.models.internal.multiperiod.search.preprocessing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Limits;
import org.hubcover.models.internal.layouts.Subsets;
import org.hubcover.models.spi.Sites;

/** What designs cost, and which hub sets each period admits. */
public final class HubCosts {
  public final int periods;
  public final int[] fewest;
  public final int[] most;
  public final double[][] open;
  public final double[][] close;
  public final double[][] operate;

  /** Each period's hard limit on spending, which is infinite without a budget. */
  public final double[] budget;

  /** The hubs before the first period, in node order. */
  public final int[] existing;

  public final List<Sites> sites;

  public HubCosts(MultiPeriodInstance instance) {
    periods = instance.periods().size();
    sites = Sites.byPeriod(instance);
    fewest = new int[periods];
    most = new int[periods];
    open = new double[periods][];
    close = new double[periods][];
    operate = new double[periods][instance.size()];
    budget = new double[periods];
    for (int t = 0; t < periods; t++) {
      Period period = instance.periods().get(t);
      fewest[t] = Math.max(period.minHubs(), sites.get(t).required().length);
      most[t] = Math.min(period.hubs(), sites.get(t).candidates().length);
      open[t] = period.openCost().toArray();
      close[t] = period.closeCost().toArray();
      Arrays.setAll(operate[t], period::operatingCost);
      budget[t] = Limits.hard(period.budget().orElse(Double.POSITIVE_INFINITY));
    }
    boolean[] exists = sites.get(0).marked(instance.existingHubs());
    existing = IntStream.range(0, exists.length).filter(node -> exists[node]).toArray();
  }

  public int nodes() {
    return open[0].length;
  }

  /** Returns about how many hub sets a period has. */
  private double sets(int t) {
    int required = sites.get(t).required().length;
    int free = sites.get(t).candidates().length - required;
    return IntStream.rangeClosed(fewest[t] - required, most[t] - required)
        .mapToDouble(count -> Subsets.count(free, count))
        .sum();
  }

  /** Returns about how many hub sets the period with most has. */
  public double mostSets() {
    return IntStream.range(0, periods).mapToDouble(this::sets).max().orElseThrow();
  }

  /** Returns whether a period's count and site rules admit some hubs. */
  public boolean admits(int t, int[] hubs) {
    return hubs.length >= fewest[t] && hubs.length <= most[t] && sites.get(t).admits(hubs);
  }

  /** Returns the cost of each period's hubs, in node order, or infinity if they break a rule. */
  public double of(int[][] hubs) {
    double cost = 0;
    for (int t = 0; t < hubs.length; t++) {
      if (!admits(t, hubs[t])) {
        return Double.POSITIVE_INFINITY;
      }
      cost += step(t, t == 0 ? existing : hubs[t - 1], hubs[t]);
    }
    return cost;
  }

  /** Returns what a period spends between two sets, or infinity if that is over its budget. */
  public double step(int t, int[] from, int[] to) {
    double spent = change(from, to, close[t], open[t]) + sum(operate[t], to);
    return spent <= budget[t] ? spent : Double.POSITIVE_INFINITY;
  }

  /** Returns the cost of going from one set to another, both in node order. */
  public static double change(int[] from, int[] to, double[] leave, double[] enter) {
    double cost = 0;
    int a = 0;
    int b = 0;
    while (a < from.length || b < to.length) {
      if (b == to.length || (a < from.length && from[a] < to[b])) {
        cost += leave[from[a++]];
      } else if (a == from.length || to[b] < from[a]) {
        cost += enter[to[b++]];
      } else {
        a++;
        b++;
      }
    }
    return cost;
  }

  /** Returns the sum of some hubs' values. */
  public static double sum(double[] perNode, int[] hubs) {
    double sum = 0;
    for (int hub : hubs) {
      sum += perNode[hub];
    }
    return sum;
  }
}
