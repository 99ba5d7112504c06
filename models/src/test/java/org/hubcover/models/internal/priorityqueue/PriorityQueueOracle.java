package org.hubcover.models.internal.priorityqueue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;
import org.hubcover.instances.priorityqueue.Level;
import org.hubcover.instances.priorityqueue.Mode;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.instances.priorityqueue.Product;
import org.hubcover.models.internal.RandomSiteRules;
import org.hubcover.models.internal.layouts.CostTimeFront;
import org.hubcover.models.internal.layouts.RandomData;

/** Random instances, and their fronts by listing every design. It shares no code with the model. */
final class PriorityQueueOracle {
  private final PriorityQueueInstance in;
  private final CostTimeFront front = new CostTimeFront();

  private PriorityQueueOracle(PriorityQueueInstance instance) {
    in = instance;
  }

  static PriorityQueueInstance random(long seed, int size) {
    RandomData data = new RandomData(seed, size);
    int hubs = 1 + data.random.nextInt(Math.min(3, size));
    return random(data, hubs, hubs == 3 ? 1 : 1 + data.random.nextInt(size > 4 ? 2 : 3));
  }

  static PriorityQueueInstance random(RandomData data, int hubs, int count) {
    List<Product> products =
        times(count, c -> new Product("p" + c, data.flows(), data.lengths(), data.lengths()));
    double total =
        products.stream()
            .flatMap(p -> Arrays.stream(p.flow().toArray()))
            .flatMapToDouble(Arrays::stream)
            .sum();
    double share = total / hubs + 1;
    Vector servers = Vector.of(data.size, k -> 1 + data.random.nextInt(3));
    // Queues that are slow beside the trips, so that waits shape the front.
    double pace = data.pick(1, 1.0 / 64, 1.0 / 256);
    Vector rate =
        Vector.of(data.size, k -> pace * data.value(0.8 * share, 2 * share) / servers.get(k));
    return new PriorityQueueInstance(
        "random",
        data.nodes(),
        hubs,
        data.values(data.pick(4, 12, 20), 25),
        servers,
        rate,
        products.stream()
            .map(
                p ->
                    new Product(
                        p.name(),
                        Matrix.of(data.size, (i, j) -> pace * p.flow().get(i, j)),
                        p.cost(),
                        p.time()))
            .toList(),
        times(
            1 + data.random.nextInt(hubs * count > 2 ? 2 : 3),
            m ->
                new Mode(
                    "m" + m,
                    data.pick(0, 0.5, 0.8, 1.2),
                    data.values(0, 60 * pace),
                    times(count, c -> data.lengths()),
                    times(count, c -> data.lengths()))),
        times(
            1 + data.random.nextInt(3),
            q ->
                new Level(
                    "q" + q,
                    data.values(0, 200 * pace),
                    Vector.of(data.size, k -> pace * data.value(0.6 * share, 2 * share)))));
  }

  static PriorityQueueInstance ruled(long seed, int size) {
    PriorityQueueInstance free = random(seed, size);
    return free.withSiteRules(
        RandomSiteRules.draw(new Random(new SplittableRandom(seed).nextLong()), free.nodes()));
  }

  static CostTimeFront front(PriorityQueueInstance instance) {
    PriorityQueueOracle oracle = new PriorityQueueOracle(instance);
    List<int[]> all =
        RandomData.allocations(instance.size(), instance.hubs()).stream()
            .filter(hubOf -> RandomData.keepsRules(instance, hubOf))
            .toList();
    for (int[] first : all) {
      List<int[]> same =
          all.stream().filter(other -> Arrays.equals(hubs(first), hubs(other))).toList();
      int[] others = new int[instance.products().size() - 1];
      do {
        oracle.offerAll(times(others.length + 1, c -> c == 0 ? first : same.get(others[c - 1])));
      } while (RandomData.count(others, same.size()));
    }
    return oracle.front;
  }

  /** Cobham's wait, with factorials, as it is printed. */
  static double wait(int s, double mu, double[] lambda, int c) {
    double total = Arrays.stream(lambda).sum();
    double r = total / mu;
    double series = IntStream.range(0, s).mapToDouble(j -> Math.pow(r, j) / factorial(j)).sum();
    double a = factorial(s) * (s * mu - total) / Math.pow(r, s) * series + s * mu;
    double before = 1 - Arrays.stream(lambda, 0, c).sum() / (s * mu);
    return 1 / (a * before * (1 - Arrays.stream(lambda, 0, c + 1).sum() / (s * mu)));
  }

  private void offerAll(List<int[]> a) {
    int n = in.size();
    double[][] lambda = new double[n][a.size()];
    List<List<Integer>> links = new ArrayList<>();
    for (int c = 0; c < a.size(); c++) {
      for (int i = 0; i < n; i++) {
        int k = a.get(c)[i];
        if (in.products().get(c).cost().get(i, k) > in.radius().get(k) * (1 + 1e-9)) {
          return;
        }
        for (int j = 0; j < n; j++) {
          double w = i == j ? 0 : in.products().get(c).flow().get(i, j);
          lambda[k][c] += w;
          List<Integer> link = List.of(c, k, a.get(c)[j]);
          if (w > 0 && k != a.get(c)[j] && !links.contains(link)) {
            links.add(link);
          }
        }
      }
    }
    double fixed = 0;
    double[][] waits = new double[n][a.size()];
    for (int k : hubs(a.get(0))) {
      double load = Arrays.stream(lambda[k]).sum();
      fixed +=
          in.levels().stream()
              .filter(level -> load <= level.capacity().get(k) * (1 + 1e-9))
              .mapToDouble(level -> level.fixedCost().get(k))
              .min()
              .orElse(Double.NaN);
      if (Double.isNaN(fixed)
          || load * (1 + 1e-13) >= in.servers().get(k) * in.serviceRate().get(k)) {
        return;
      }
      Arrays.setAll(
          waits[k], c -> wait((int) in.servers().get(k), in.serviceRate().get(k), lambda[k], c));
    }
    int[] modes = new int[links.size()];
    do {
      offer(a, links, modes, waits, fixed);
    } while (RandomData.count(modes, in.modes().size()));
  }

  private void offer(
      List<int[]> a, List<List<Integer>> links, int[] modes, double[][] waits, double fixed) {
    double cost = fixed;
    double time = 0;
    boolean[][] paid = new boolean[in.size()][in.modes().size()];
    for (int c = 0; c < a.size(); c++) {
      Product p = in.products().get(c);
      for (int i = 0; i < in.size(); i++) {
        for (int j = 0; j < in.size(); j++) {
          int k = a.get(c)[i];
          int l = a.get(c)[j];
          double w = i == j ? 0 : p.flow().get(i, j);
          double trip = p.time().get(i, k) + waits[k][c] + p.time().get(l, j);
          cost += w * (p.cost().get(i, k) + p.cost().get(l, j));
          if (w > 0 && k != l) {
            int m = modes[links.indexOf(List.of(c, k, l))];
            Mode mode = in.modes().get(m);
            trip += mode.alpha() * mode.linkTime().get(c).get(k, l) + waits[l][c];
            cost += w * mode.alpha() * mode.linkCost().get(c).get(k, l);
            cost +=
                (paid[k][m] ? 0 : mode.connectCost().get(k))
                    + (paid[l][m] ? 0 : mode.connectCost().get(l));
            paid[k][m] = true;
            paid[l][m] = true;
          }
          time = w > 0 ? Math.max(time, trip) : time;
        }
      }
    }
    front.offer(cost, time);
  }

  private static int[] hubs(int[] hubOf) {
    return IntStream.range(0, hubOf.length).filter(i -> hubOf[i] == i).toArray();
  }

  private static double factorial(int n) {
    return n == 0 ? 1 : n * factorial(n - 1);
  }

  private static <T> List<T> times(int count, IntFunction<T> make) {
    return IntStream.range(0, count).mapToObj(make).toList();
  }
}
