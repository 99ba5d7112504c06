package org.hubcover.models.internal.multiperiod.search.pricing;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.spi.Sites;

/**
 * The cheapest ways of each site through the periods, if a reward for each open hub takes the place
 * of the limits on their number. By Lagrangian duality, any rewards give lower bounds on cost.
 * Groups and budgets are left out, which only lowers them.
 */
final class SitePaths {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final HubCosts costs;
  private final double[] rewards;

  /**
   * At [site][2 t + x]: the least cost up to period t, and after it, if x says that it is open
   * then.
   */
  private final double[][] upTo;

  private final double[][] after;

  SitePaths(HubCosts costs, double[] rewards) {
    this.costs = costs;
    this.rewards = rewards.clone();
    upTo = new double[costs.nodes()][];
    after = new double[costs.nodes()][];
    for (int site = 0; site < upTo.length; site++) {
      upTo[site] = forward(site, -1, 0);
      after[site] = backward(site, -1, 0);
    }
  }

  /** Returns the bound on a design that changes hubs between periods, from its hubs in period t. */
  Tariff ofChangingDesigns(int t) {
    double[] asHub = new double[upTo.length];
    double[] otherwise = new double[upTo.length];
    // Period t's own count is known, so its reward is simply given back.
    Arrays.setAll(asHub, site -> through(site, t, 1) + rewards[t]);
    Arrays.setAll(otherwise, site -> through(site, t, 0));
    return Tariff.of(repaidFrom(0) - repaid(t) + leastChange(t), asHub, otherwise, magnitude());
  }

  /** Returns the bound on what a design spends after period t, from its hubs then. */
  Tariff after(int t) {
    double[] asHub = new double[upTo.length];
    double[] otherwise = new double[upTo.length];
    Arrays.setAll(asHub, site -> staying(site, t, 1) == NEVER ? NEVER : after[site][2 * t + 1]);
    Arrays.setAll(otherwise, site -> staying(site, t, 0) == NEVER ? NEVER : after[site][2 * t]);
    return Tariff.of(repaidFrom(t + 1), asHub, otherwise, t + 1 == costs.periods ? 0 : magnitude());
  }

  /**
   * Returns the least that a change adds to the cheapest ways that agree with period t. Where the
   * count cannot fall, a closing needs an opening at another site, and the other way round.
   */
  private double leastChange(int t) {
    double[][] excess = new double[2][costs.periods];
    Arrays.stream(excess).forEach(row -> Arrays.fill(row, NEVER));
    for (int site = 0; site < upTo.length; site++) {
      for (int state = 0; state < 2; state++) {
        double cheapest = through(site, t, state);
        if (cheapest == NEVER) {
          continue;
        }
        double[] before = forward(site, t, state);
        double[] later = backward(site, t, state);
        for (int s = 1; s < costs.periods; s++) {
          for (int x = 0; x < 2; x++) {
            double cost =
                s == t && x != state
                    ? NEVER
                    : before[2 * s - 1 - x]
                        + switching(site, s, 1 - x, x)
                        + staying(site, s, x)
                        + later[2 * s + x];
            excess[x][s] = Math.min(excess[x][s], Math.max(0, cost - cheapest));
          }
        }
      }
    }
    double least = NEVER;
    for (int s = 1; s < costs.periods; s++) {
      least = Math.min(least, excess[0][s] + excess[1][s]);
      least = Math.min(least, costs.most[s] > costs.fewest[s - 1] ? excess[1][s] : NEVER);
      least = Math.min(least, costs.fewest[s] < costs.most[s - 1] ? excess[0][s] : NEVER);
    }
    return least * (1 - LONG_SUM_ROUNDING);
  }

  private double through(int site, int t, int x) {
    return upTo[site][2 * t + x] + after[site][2 * t + x];
  }

  /** The site is held in a state in one period, or in none if that is -1. */
  private double[] forward(int site, int held, int state) {
    double[] least = new double[2 * costs.periods];
    boolean exists = Arrays.binarySearch(costs.existing, site) >= 0;
    double closed = exists ? NEVER : 0;
    double open = exists ? 0 : NEVER;
    for (int t = 0; t < costs.periods; t++) {
      for (int x = 0; x < 2; x++) {
        least[2 * t + x] =
            t == held && x != state
                ? NEVER
                : staying(site, t, x)
                    + Math.min(closed + switching(site, t, 0, x), open + switching(site, t, 1, x));
      }
      closed = least[2 * t];
      open = least[2 * t + 1];
    }
    return least;
  }

  private double[] backward(int site, int held, int state) {
    double[] least = new double[2 * costs.periods];
    for (int t = costs.periods - 1; t > 0; t--) {
      double closed = t == held && state == 1 ? NEVER : staying(site, t, 0) + least[2 * t];
      double open = t == held && state == 0 ? NEVER : staying(site, t, 1) + least[2 * t + 1];
      least[2 * t - 2] = Math.min(closed, open + costs.open[t][site]);
      least[2 * t - 1] = Math.min(open, closed + costs.close[t][site]);
    }
    return least;
  }

  private double staying(int site, int t, int x) {
    Sites sites = costs.sites.get(t);
    if (x == 0) {
      return sites.isRequired(site) ? NEVER : 0;
    }
    return sites.isCandidate(site) ? costs.operate[t][site] - rewards[t] : NEVER;
  }

  private double switching(int site, int t, int from, int to) {
    return from == to ? 0 : to == 1 ? costs.open[t][site] : costs.close[t][site];
  }

  /** Returns the least that the rewards of a period come to in any design. */
  private double repaid(int t) {
    return rewards[t] * (rewards[t] > 0 ? costs.fewest[t] : costs.most[t]);
  }

  private double repaidFrom(int first) {
    return IntStream.range(first, costs.periods).mapToDouble(this::repaid).sum();
  }

  private double magnitude() {
    return IntStream.range(0, costs.periods)
        .mapToDouble(t -> Math.abs(rewards[t]) * costs.most[t])
        .sum();
  }
}
