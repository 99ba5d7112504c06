package org.hubcover.models.internal.multiperiod.search.pricing;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;

import java.util.Arrays;
import org.hubcover.models.internal.layouts.Subsets;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Order;

/** The hub sets of one size that a tariff allows: its required hubs, and some others by choice. */
public final class SetPrices {
  /** The hubs that every set has. */
  public final int[] given;

  /** How many more a set has. */
  public final int chosen;

  /** The price of the given hubs. */
  public final double fixed;

  /** The nodes to choose from, from the cheapest to the dearest. */
  public final int[] nodes;

  /** Their prices, in that order. */
  public final double[] sorted;

  private final Tariff tariff;

  SetPrices(Tariff tariff, int hubs) {
    this.tariff = tariff;
    given = tariff.required();
    chosen = hubs - given.length;
    double[] perNode = tariff.perNode();
    fixed = tariff.fixed() + HubCosts.sum(perNode, given);
    nodes =
        Arrays.stream(Order.ascending(perNode))
            .filter(
                node ->
                    perNode[node] < Double.POSITIVE_INFINITY
                        && Arrays.binarySearch(given, node) < 0)
            .toArray();
    sorted = Arrays.stream(nodes).mapToDouble(node -> perNode[node]).toArray();
  }

  /** Returns the price of one of the sets. */
  public double of(int[] hubs) {
    return tariff.of(hubs);
  }

  /** Returns more than two sums of one set's price can differ by. */
  public double rounding() {
    return LONG_SUM_ROUNDING
        * (Math.abs(fixed) + chosen * Arrays.stream(sorted).map(Math::abs).max().orElse(0));
  }

  public int hubs() {
    return given.length + chosen;
  }

  public boolean isEmpty() {
    return chosen < 0 || chosen > nodes.length || fixed == Double.POSITIVE_INFINITY;
  }

  /** Returns the price of {@code count} nodes in a row, starting at a rank. */
  private double run(int rank, int count) {
    double sum = 0;
    for (int at = rank; at < rank + count; at++) {
      sum += sorted[at];
    }
    return sum;
  }

  public double least() {
    return isEmpty() ? Double.POSITIVE_INFINITY : fixed + run(0, chosen);
  }

  public double most() {
    return isEmpty() ? Double.NEGATIVE_INFINITY : fixed + run(nodes.length - chosen, chosen);
  }

  /** Returns how many sets there are. */
  public double sets() {
    return isEmpty() ? 0 : Subsets.count(nodes.length, chosen);
  }
}
