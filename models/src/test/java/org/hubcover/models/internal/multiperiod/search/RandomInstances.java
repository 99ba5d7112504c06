package org.hubcover.models.internal.multiperiod.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;

/** Seeded instances in which the pruning rules have work to do, and hubs often move. */
final class RandomInstances {
  private RandomInstances() {}

  /** Returns an instance of any kind, with up to this many nodes, hubs and periods. */
  static MultiPeriodInstance mixed(long seed, int mostNodes, int mostHubs, int mostPeriods) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int n = mostNodes - random.nextInt(Math.min(mostNodes, 4));
    int[] counts = new int[1 + random.nextInt(mostPeriods)];
    boolean steady = random.nextBoolean();
    for (int t = 0; t < counts.length; t++) {
      counts[t] = steady && t > 0 ? counts[0] : 1 + random.nextInt(Math.min(n, mostHubs));
    }
    Matrix distance = distances(random, n);
    double flowUnit = pick(random, 1, 0.1, 1e6);
    double costUnit = pick(random, 1, 0.01, 0.37, 0);
    int leastCost = (int) pick(random, 0, 0, 10, 100);
    int costLevels = (int) pick(random, 3, 50, 50);
    double drift = pick(random, 0, 0.2, 1, 1);
    double outlier = pick(random, 1, 1, 1, 1e5);
    Matrix plain = flows(random, n);
    Matrix base = Matrix.of(n, (i, j) -> plain.get(i, j) * (i + j == 1 ? outlier : 1));
    List<Period> periods = new ArrayList<>();
    for (int count : counts) {
      Matrix own = flows(random, n);
      double scale = random.nextInt(12) == 0 ? 0 : flowUnit;
      periods.add(
          new Period(
              count,
              Matrix.of(
                  n, (i, j) -> scale * ((1 - drift) * base.get(i, j) + drift * own.get(i, j))),
              Vector.of(
                  n,
                  k ->
                      (leastCost + random.nextInt(costLevels)) * costUnit * (k == 2 ? outlier : 1)),
              Vector.of(n, k -> random.nextInt(1 + costLevels / 3) * costUnit)));
    }
    return instance(
        "mixed-" + seed,
        distance,
        pick(random, 0, 0.2, 0.6, 0.75, 1, 1.3),
        6 + random.nextInt(14),
        random.nextInt(5) == 0 ? Allocation.MULTIPLE : Allocation.SINGLE,
        periods);
  }

  /** Returns a planar network with costs like the paper's, and flows that differ by period. */
  static MultiPeriodInstance planar(long seed, int n, int... counts) {
    Random random = new Random(seed);
    Matrix distance = euclidean(random, n);
    List<Period> periods = new ArrayList<>();
    for (int count : counts) {
      periods.add(
          new Period(
              count,
              flows(random, n),
              Vector.of(n, k -> 500 + random.nextInt(200)),
              Vector.of(n, k -> 200 + random.nextInt(100))));
    }
    return instance("planar-" + seed, distance, 0.7, 12, Allocation.SINGLE, periods);
  }

  static MultiPeriodInstance instance(
      String name,
      Matrix distance,
      double alpha,
      double radius,
      Allocation allocation,
      List<Period> periods) {
    List<Node> nodes =
        IntStream.range(0, distance.size()).mapToObj(i -> Node.named("n" + i)).toList();
    return new MultiPeriodInstance(name, nodes, distance, alpha, radius, allocation, periods);
  }

  static Matrix distances(Random random, int n) {
    Matrix any = Matrix.of(n, (i, j) -> 1 + random.nextInt(11));
    Matrix planar = euclidean(random, n);
    return switch (random.nextInt(4)) {
      case 0 -> planar;
      case 1 -> Matrix.of(n, (i, j) -> planar.get(i, j) * (0.7 + any.get(i, j) / 20));
      case 2 -> Matrix.of(n, (i, j) -> i == j ? 0 : any.get(Math.min(i, j), Math.max(i, j)));
      default -> Matrix.of(n, (i, j) -> i == j ? any.get(i, j) % 3 : any.get(i, j));
    };
  }

  private static Matrix euclidean(Random random, int n) {
    double[] x = random.doubles(n, 0, 15).toArray();
    double[] y = random.doubles(n, 0, 15).toArray();
    return Matrix.of(n, (i, j) -> Math.hypot(x[i] - x[j], y[i] - y[j]));
  }

  private static Matrix flows(Random random, int n) {
    int[] size = random.ints(n, 1, 6).toArray();
    return Matrix.of(n, (i, j) -> size[i] * size[j] * random.nextInt(5));
  }

  private static double pick(Random random, double... values) {
    return values[random.nextInt(values.length)];
  }
}
