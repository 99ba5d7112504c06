package org.hubcover.models.internal.multiperiod.search.pricing;

import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubcover.models.internal.multiperiod.CheapestPlan;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;

/** Lower bounds on the cost of designs, from their hubs in one period. */
public final class DesignPrices {

  private final HubCosts costs;

  /**
   * Without rewards, and with those that price the cheapest plan exactly. Each is the tighter on
   * some instances.
   */
  private final List<SitePaths> relaxations;

  private final List<List<Tariff>> after = new ArrayList<>();
  private final Map<Integer, List<SetPrices>> changing = new HashMap<>();
  private final double[] leastAfter;

  public DesignPrices(HubCosts costs, CheapestPlan cheapest) {
    this.costs = costs;
    SitePaths plain = new SitePaths(costs, new double[costs.periods]);
    relaxations = List.of(plain, new SitePaths(costs, cheapest.marginalCosts()));
    leastAfter = new double[costs.periods];
    for (int t = 0; t < costs.periods; t++) {
      int period = t;
      after.add(relaxations.stream().map(paths -> paths.after(period)).toList());
      for (Tariff tariff : after.get(t)) {
        leastAfter[t] =
            Math.max(
                leastAfter[t],
                sizes(t).mapToDouble(size -> tariff.ofSize(size).least()).min().orElse(0)
                    * (1 - SHORT_SUM_ROUNDING));
      }
    }
  }

  /** Returns the sets of each size that a design could keep throughout, priced at its cost. */
  public List<SetPrices> ofStaticDesigns() {
    double[] asHub = costs.open[0].clone();
    double[] otherwise = new double[asHub.length];
    for (int hub : costs.existing) {
      asHub[hub] = 0;
      otherwise[hub] = costs.close[0][hub];
    }
    for (int t = 0; t < costs.periods; t++) {
      for (int site = 0; site < asHub.length; site++) {
        asHub[site] +=
            costs.sites.get(t).isCandidate(site)
                ? costs.operate[t][site]
                : Double.POSITIVE_INFINITY;
        otherwise[site] += costs.sites.get(t).isRequired(site) ? Double.POSITIVE_INFINITY : 0;
      }
    }
    Tariff tariff = Tariff.of(0, asHub, otherwise, 0);
    return IntStream.rangeClosed(
            Arrays.stream(costs.fewest).max().orElseThrow(),
            Arrays.stream(costs.most).min().orElseThrow())
        .mapToObj(tariff::ofSize)
        .filter(sets -> !sets.isEmpty())
        .toList();
  }

  /**
   * Returns a period's sets of each size, priced at the least cost of a design that changes hubs.
   */
  public List<SetPrices> ofChangingDesigns(int t) {
    return changing.computeIfAbsent(t, this::priceChangingDesigns);
  }

  private List<SetPrices> priceChangingDesigns(int t) {
    List<Tariff> tariffs = relaxations.stream().map(paths -> paths.ofChangingDesigns(t)).toList();
    return sizes(t)
        .mapToObj(
            size ->
                tariffs.stream()
                    .map(tariff -> tariff.ofSize(size))
                    .max(Comparator.comparingDouble(DesignPrices::typical))
                    .orElseThrow())
        .filter(sets -> !sets.isEmpty())
        .toList();
  }

  /** Returns the least that a design with these hubs in period t spends after it. */
  public double after(int t, int[] hubs) {
    double least = leastAfter[t];
    for (Tariff tariff : after.get(t)) {
      least = Math.max(least, tariff.of(hubs));
    }
    return least;
  }

  /** Returns the least that any design spends after period t. */
  public double after(int t) {
    return leastAfter[t];
  }

  private IntStream sizes(int t) {
    return IntStream.rangeClosed(costs.fewest[t], costs.most[t]);
  }

  /** Prices count most among the cheaper sets, where the front is steep. */
  private static double typical(SetPrices sets) {
    return sets.isEmpty() ? Double.POSITIVE_INFINITY : 3 * sets.least() + sets.most();
  }
}
