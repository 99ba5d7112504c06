package org.hubcover.models.internal.multiperiod.search.pricing;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;
import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.stream.IntStream;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;

/**
 * A lower bound on some cost, as a fixed part and a part for each hub, which may be negative.
 *
 * @param fixed has already given up what rounding could add to any sum of the parts
 * @param perNode infinite for a node that cannot be a hub
 * @param required the nodes that must be hubs, in order
 */
public record Tariff(double fixed, double[] perNode, int[] required) {
  /**
   * Returns the bound from what each node costs as a hub and otherwise. Either may be infinite.
   *
   * @param magnitude the size of any terms that have cancelled in these values
   */
  static Tariff of(double constant, double[] asHub, double[] otherwise, double magnitude) {
    double fixed = constant;
    double cancelled = magnitude;
    double[] perNode = new double[asHub.length];
    for (int node = 0; node < perNode.length; node++) {
      boolean isRequired = otherwise[node] == Double.POSITIVE_INFINITY;
      fixed += isRequired ? asHub[node] : otherwise[node];
      perNode[node] = isRequired ? 0 : asHub[node] - otherwise[node];
      cancelled += isRequired ? 0 : Math.abs(otherwise[node]);
    }
    int[] required =
        IntStream.range(0, perNode.length)
            .filter(node -> otherwise[node] == Double.POSITIVE_INFINITY)
            .toArray();
    return new Tariff(fixed - LONG_SUM_ROUNDING * cancelled, perNode, required);
  }

  /** Returns the bound for some hubs, which include the required ones. */
  public double of(int[] hubs) {
    return (fixed + HubCosts.sum(perNode, hubs)) * (1 - SHORT_SUM_ROUNDING);
  }

  /** Returns the sets of one size, in order of price. */
  public SetPrices ofSize(int hubs) {
    return new SetPrices(this, hubs);
  }
}
