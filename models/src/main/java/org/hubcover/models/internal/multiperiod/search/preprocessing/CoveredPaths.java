package org.hubcover.models.internal.multiperiod.search.preprocessing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Limits;
import org.hubcover.models.spi.Sites;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Which paths are within the radius. This is the same in every period.
 *
 * <p>A node's partners are bits in {@link #lanes} words. With symmetric distances one bit stands
 * for both directions of a pair. Otherwise the first {@link #words} lanes hold the nodes that it
 * sends to, and the others those that it receives from.
 */
public final class CoveredPaths {
  public final int size;
  public final int words;
  public final int lanes;
  public final boolean symmetric;

  /** The nodes that may be hubs in some period. */
  public final int[] sites;

  /** Says which hubs each node may use, which is the same in every period. */
  public final Sites rules;

  final double[][] distance;

  /** For each node, the partners that some two hubs would cover. */
  final long[] coverable;

  private final double alpha;
  private final double limit;
  private final double @Nullable [][] pairLimits;
  private final boolean restricted;

  CoveredPaths(MultiPeriodInstance instance, Deadline deadline) {
    size = instance.size();
    alpha = instance.alpha();
    limit = Limits.hard(instance.radius());
    distance = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        distance[i][j] = instance.distance().get(i, j);
      }
    }
    List<Sites> byPeriod = Sites.byPeriod(instance);
    sites =
        IntStream.range(0, size)
            .filter(node -> byPeriod.stream().anyMatch(each -> each.isCandidate(node)))
            .toArray();
    rules = byPeriod.get(0);
    restricted = rules.restrictsAllocation();
    pairLimits =
        instance
            .pairRadius()
            .map(radii -> Matrix.of(size, (i, j) -> Limits.hard(radii.get(i, j))).toArray())
            .orElse(null);
    symmetric = isSymmetric(instance);
    words = (size + 63) / 64;
    lanes = symmetric ? words : 2 * words;
    coverable = new long[size * lanes];
    for (int i = 0; i < size; i++) {
      Stop.at(deadline);
      markCoverableFrom(i);
    }
  }

  public static boolean isSymmetric(MultiPeriodInstance instance) {
    for (int i = 0; i < instance.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (instance.distance().get(i, j) != instance.distance().get(j, i)
            || instance.radius(i, j) != instance.radius(j, i)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns whether the path i, a, b, j is allowed and within the radius. */
  public boolean covers(int i, int a, int b, int j) {
    return distance[i][a] + alpha * distance[a][b] + distance[b][j] <= limit(i, j)
        && (!restricted || (rules.allows(i, a) && rules.allows(j, b)));
  }

  /** Returns whether length alone decides, against one radius. */
  boolean isUniform() {
    return pairLimits == null && !restricted;
  }

  private double limit(int i, int j) {
    return pairLimits == null ? limit : pairLimits[i][j];
  }

  boolean isCoverable(int i, int j) {
    return (coverable[i * lanes + (j >> 6)] >>> j & 1) != 0;
  }

  /** Returns the lane that holds node {@code i} for a partner that it holds in {@code lane}. */
  public int mirrorLane(int i, int lane) {
    return (i >> 6) + (symmetric || lane >= words ? 0 : words);
  }

  /** Returns the node of a lane's lowest bit. */
  public int firstNode(int lane) {
    return (lane >= words ? lane - words : lane) << 6;
  }

  private void markCoverableFrom(int i) {
    double[] toSecondHub = shortest(distance[i], alpha);
    double[] toEnd = shortest(toSecondHub, 1);
    for (int j = 0; j < size; j++) {
      if (j != i && toEnd[j] <= limit(i, j)) {
        coverable[i * lanes + (j >> 6)] |= 1L << j;
        coverable[j * lanes + mirrorLane(i, 0)] |= 1L << i;
      }
    }
  }

  /** Returns the shortest way to each node by one more leg, from a site. */
  private double[] shortest(double[] sofar, double factor) {
    double[] next = new double[size];
    Arrays.fill(next, Double.POSITIVE_INFINITY);
    for (int from : sites) {
      double start = sofar[from];
      double[] legs = distance[from];
      for (int to = 0; start <= limit && to < size; to++) {
        double length = start + factor * legs[to];
        if (length < next[to]) {
          next[to] = length;
        }
      }
    }
    return next;
  }
}
