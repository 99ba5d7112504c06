package org.hubcover.models.internal.multimodal;

import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multimodal.Mode;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.PairCosts;

/** The cost of each path by its best mode, which is chosen before any design is. */
final class ModeCosts implements PairCosts {
  private final double[][] distance;
  private final double[][] time;
  private final double[][] flow;

  /** For each mode, three factors on time and three on distance, the middle ones times alpha. */
  private final double[] factors;

  /** By mode, whether no later one is cheaper on any leg. */
  private final boolean[] beatsLater;

  /** The least factors on the distance of the first leg and of the last. */
  private final double first;

  private final double last;
  private final double ceiling;
  private final double limit;

  /** Takes the costs with no limit on time. */
  ModeCosts(MultimodalInstance instance) {
    distance = instance.distance().toArray();
    time = instance.travelTime().toArray();
    flow = instance.flow().toArray();
    factors = new double[6 * instance.modes().size()];
    double dearest = 0;
    List<Mode> modes =
        instance.modes().stream()
            .sorted(Comparator.comparingDouble(mode -> Arrays.stream(mode.cost().toArray()).sum()))
            .toList();
    first = modes.stream().mapToDouble(mode -> mode.cost().get(0)).min().orElse(0);
    last = modes.stream().mapToDouble(mode -> mode.cost().get(2)).min().orElse(0);
    beatsLater = new boolean[modes.size()];
    for (int at = 0; at < factors.length; at += 6) {
      Mode mode = modes.get(at / 6);
      beatsLater[at / 6] = modes.stream().skip(at / 6).allMatch(later -> isNoDearer(mode, later));
      setFactors(at, mode.time(), instance.alpha());
      setFactors(at + 3, mode.cost(), instance.alpha());
      dearest = Math.max(dearest, factors[at + 3] + factors[at + 4] + factors[at + 5]);
    }
    double longest = Arrays.stream(distance).flatMapToDouble(Arrays::stream).max().orElse(0);
    ceiling = dearest * longest * Arrays.stream(flow).flatMapToDouble(Arrays::stream).sum();
    limit = Double.POSITIVE_INFINITY;
  }

  private ModeCosts(ModeCosts other, double limit) {
    distance = other.distance;
    time = other.time;
    flow = other.flow;
    factors = other.factors;
    beatsLater = other.beatsLater;
    first = other.first;
    last = other.last;
    ceiling = other.ceiling;
    this.limit = limit;
  }

  /** Returns these costs under a hard limit on time. */
  ModeCosts within(double newLimit) {
    return new ModeCosts(this, newLimit);
  }

  @Override
  public double cost(int i, int k, int j, int m) {
    double out = oneWay(i, k, m, j);
    return out == Double.POSITIVE_INFINITY ? out : out + oneWay(j, m, k, i);
  }

  /** Returns the cost of the flow on a path, or infinity if every mode is late, flow or no flow. */
  double oneWay(int i, int k, int m, int j) {
    double toHub = time[i][k];
    double between = time[k][m];
    double fromHub = time[m][j];
    double least = Double.POSITIVE_INFINITY;
    for (int mode = 0, at = 0; mode < beatsLater.length; mode++, at += 6) {
      // The order of this sum is the evaluator's, so both agree on what is exactly in time.
      if (factors[at] * toHub + factors[at + 1] * between + factors[at + 2] * fromHub <= limit) {
        double cost =
            factors[at + 3] * distance[i][k]
                + factors[at + 4] * distance[k][m]
                + factors[at + 5] * distance[m][j];
        least = cost < least ? cost : least;
        if (beatsLater[mode]) {
          break;
        }
      }
    }
    return least == Double.POSITIVE_INFINITY ? least : flow[i][j] * least;
  }

  /**
   * Returns the least time from a node to each node, over all modes and the hubs in the domains.
   */
  double[] fastestFrom(int i, Domains domains) {
    double[] fastest = new double[time.length];
    Arrays.fill(fastest, Double.POSITIVE_INFINITY);
    double[] toSecondHub = new double[time.length];
    int[] hubs = domains.candidates();
    for (int at = 0; at < factors.length; at += 6) {
      for (int m : hubs) {
        toSecondHub[m] = Double.POSITIVE_INFINITY;
        for (int k : domains.of(i)) {
          toSecondHub[m] =
              Math.min(toSecondHub[m], factors[at] * time[i][k] + factors[at + 1] * time[k][m]);
        }
      }
      for (int j = 0; j < time.length; j++) {
        for (int m : domains.of(j)) {
          fastest[j] = Math.min(fastest[j], toSecondHub[m] + factors[at + 2] * time[m][j]);
        }
      }
    }
    return fastest;
  }

  @Override
  public double flow(int i, int j) {
    return flow[i][j] + flow[j][i];
  }

  @Override
  public double ceiling() {
    return ceiling;
  }

  @Override
  public double atEnd(int i, int k, int j) {
    double legs = first * flow[i][j] * distance[i][k] + last * flow[j][i] * distance[k][i];
    return legs * (1 - SHORT_SUM_ROUNDING);
  }

  private static boolean isNoDearer(Mode mode, Mode other) {
    return IntStream.range(0, 3).allMatch(leg -> mode.cost().get(leg) <= other.cost().get(leg));
  }

  private void setFactors(int at, Vector given, double alpha) {
    factors[at] = given.get(0);
    factors[at + 1] = given.get(1) * alpha;
    factors[at + 2] = given.get(2);
  }
}
