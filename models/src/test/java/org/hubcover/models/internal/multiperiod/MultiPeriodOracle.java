package org.hubcover.models.internal.multiperiod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubcover.instances.multiperiod.Allocation.MULTIPLE;
import static org.hubcover.instances.multiperiod.Allocation.SINGLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.internal.RandomSiteRules;

/** Awkward small instances, and their fronts by exhaustive enumeration. */
public final class MultiPeriodOracle {
  private MultiPeriodOracle() {}

  /**
   * Returns an instance of 2 to {@code mostNodes} nodes and 1 to 3 periods, with asymmetric
   * distances, ties, zero flows, zero and fractional costs, and any hub count from one to all.
   */
  public static MultiPeriodInstance random(long seed, int mostNodes) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int n = Math.max(2 + random.nextInt(mostNodes - 1), 2 + random.nextInt(mostNodes - 1));
    double costUnit = new double[] {1, 0.01, 0.37, 100}[random.nextInt(4)];
    double flowUnit = new double[] {1, 0.1, 1000}[random.nextInt(3)];
    int costLevels = random.nextBoolean() ? 4 : 60;
    boolean sameCount = random.nextBoolean();
    int hubs = 1 + random.nextInt(Math.min(n, 3));
    List<Period> periods = new ArrayList<>();
    for (int t = random.nextInt(3); t >= 0; t--) {
      periods.add(
          new Period(
              sameCount ? hubs : 1 + random.nextInt(n),
              matrix(n, () -> random.nextInt(4) == 0 ? 0 : random.nextInt(20) * flowUnit),
              vector(n, () -> random.nextInt(costLevels) * costUnit),
              vector(n, () -> random.nextInt(costLevels / 2) * costUnit)));
    }
    return new MultiPeriodInstance(
        "random-" + seed,
        IntStream.range(0, n).mapToObj(i -> Node.named("n" + i)).toList(),
        matrix(n, () -> 1 + random.nextInt(9)),
        new double[] {0.2, 0.5, 1}[random.nextInt(3)],
        4 + random.nextInt(9),
        random.nextInt(4) == 0 ? MULTIPLE : SINGLE,
        periods);
  }

  /** Returns an instance with a seeded mix of the planning fields. It may be infeasible. */
  public static MultiPeriodInstance planned(MultiPeriodInstance plain, long seed) {
    Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
    int n = plain.size();
    boolean ranges = random.nextBoolean();
    boolean operating = random.nextBoolean();
    boolean budgets = random.nextInt(3) == 0;
    boolean capacities = plain.allocation() == SINGLE && random.nextInt(3) == 0;
    boolean ownSites = random.nextInt(4) == 0;
    List<Period> periods = new ArrayList<>();
    for (Period period : plain.periods()) {
      double dearest = Arrays.stream(period.openCost().toArray()).sorted().toArray()[n * 3 / 4];
      double flow = Arrays.stream(period.flow().toArray()).flatMapToDouble(Arrays::stream).sum();
      int hubs = period.hubs();
      if (ranges) {
        period = period.withHubs(1 + random.nextInt(hubs), Math.min(n, hubs + random.nextInt(2)));
      }
      if (operating && random.nextInt(6) > 0) {
        period = period.withOperatingCost(vector(n, () -> dearest * random.nextInt(5) / 8));
      }
      if (budgets && random.nextInt(4) > 0) {
        period = period.withBudget(dearest * hubs * (2 + random.nextInt(6)) / 4);
      }
      if (capacities && random.nextInt(6) > 0) {
        period = period.withCapacity(vector(n, () -> flow * (6 + random.nextInt(12)) / 8 / hubs));
      }
      if (ownSites && random.nextBoolean()) {
        period = period.withHubCandidates(RandomSiteRules.some(random, plain.nodes(), 0.8));
      }
      if (ownSites && random.nextInt(3) == 0) {
        period =
            period.withRequiredHubs(
                random.nextBoolean() ? List.of() : RandomSiteRules.some(random, plain.nodes(), 0));
      }
      periods.add(period);
    }
    MultiPeriodInstance planned = plain.withPeriods(periods);
    if (random.nextBoolean()) {
      planned = planned.withExistingHubs(RandomSiteRules.some(random, plain.nodes(), 0.15));
    }
    if (random.nextInt(3) == 0) {
      Matrix radii = Matrix.of(n, (i, j) -> plain.radius() * (2 + random.nextInt(5)) / 4);
      planned =
          planned.withRadius(
              random.nextBoolean()
                  ? radii
                  : Matrix.of(n, (i, j) -> radii.get(Math.min(i, j), Math.max(i, j))));
    }
    return random.nextBoolean()
        ? planned.withSiteRules(RandomSiteRules.draw(random, plain.nodes()))
        : planned;
  }

  /** Returns the front, from the most flow to the least cost. */
  public static List<Point<MultiPeriodDesign>> front(MultiPeriodInstance instance) {
    List<List<Allocation>> plans = List.of(List.of());
    for (int t = 0; t < instance.periods().size(); t++) {
      List<List<Allocation>> longer = new ArrayList<>();
      for (Allocation best : bestOfEachHubSet(instance, t)) {
        for (List<Allocation> plan : plans) {
          List<Allocation> next = new ArrayList<>(plan);
          next.add(best);
          longer.add(next);
        }
      }
      plans = longer;
    }
    MultiPeriodEvaluator evaluator = new MultiPeriodEvaluator(instance);
    return Front.of(
            plans.stream()
                .map(MultiPeriodDesign::new)
                .filter(design -> evaluator.evaluate(design).isFeasible())
                .map(design -> evaluator.evaluate(design).point(design))
                .toList(),
            Front.Ending.COMPLETE)
        .points();
  }

  /** Asserts that points have the expected values, are proven, and match their own designs. */
  public static void assertProven(
      MultiPeriodInstance instance,
      List<Point<MultiPeriodDesign>> actual,
      List<Point<MultiPeriodDesign>> expected) {
    assertThat(actual).as(instance.name()).hasSameSizeAs(expected);
    for (int index = 0; index < actual.size(); index++) {
      Point<MultiPeriodDesign> point = actual.get(index);
      Evaluation evaluation = new MultiPeriodEvaluator(instance).evaluate(point.design());
      assertThat(evaluation.violations()).isEmpty();
      assertThat(point.proven()).as(instance.name()).isTrue();
      assertThat(point.first())
          .isCloseTo(expected.get(index).first(), within(1e-7))
          .isCloseTo(evaluation.first(), within(1e-7));
      assertThat(point.second())
          .isCloseTo(expected.get(index).second(), within(1e-7))
          .isCloseTo(evaluation.second(), within(1e-7));
    }
  }

  /** Returns the best allocation of each hub set that a period admits, budgets aside. */
  public static List<Allocation> bestOfEachHubSet(MultiPeriodInstance all, int t) {
    Period period = all.periods().get(t);
    MultiPeriodEvaluator evaluator =
        new MultiPeriodEvaluator(all.withPeriods(List.of(period.withBudget(Double.MAX_VALUE))));
    int n = all.size();
    List<Allocation> bests = new ArrayList<>();
    for (int mask = 1; mask < 1 << n; mask++) {
      int set = mask;
      int[] hubs = IntStream.range(0, n).filter(k -> (set >> k & 1) == 1).toArray();
      if (hubs.length < period.minHubs() || hubs.length > period.hubs()) {
        continue;
      }
      Allocation best = null;
      double least = Double.POSITIVE_INFINITY;
      for (int code = 0; code < Math.pow(hubs.length, n - hubs.length); code++) {
        int[] hubOf = new int[n];
        int digits = code;
        for (int i = 0; i < n; i++) {
          boolean isHub = (set >> i & 1) == 1;
          hubOf[i] = isHub ? i : hubs[digits % hubs.length];
          digits /= isHub ? 1 : hubs.length;
        }
        Allocation allocation = Allocation.of(hubOf);
        Evaluation value = evaluator.evaluate(new MultiPeriodDesign(List.of(allocation)));
        if (value.isFeasible() && value.first() < least) {
          least = value.first();
          best = allocation;
        }
      }
      if (best != null) {
        bests.add(best);
      }
    }
    return bests;
  }

  private static Matrix matrix(int n, DoubleSupplier offDiagonal) {
    double[][] values = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        values[i][j] = i == j ? 0 : offDiagonal.getAsDouble();
      }
    }
    return Matrix.of(values);
  }

  private static Vector vector(int n, DoubleSupplier value) {
    return Vector.of(IntStream.range(0, n).mapToDouble(i -> value.getAsDouble()).toArray());
  }
}
