package org.hubcover.models.internal.hierarchical;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.Vector;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.models.internal.RandomSiteRules;
import org.hubcover.models.internal.layouts.CostTimeFront;
import org.hubcover.models.internal.layouts.RandomData;

/** Random instances, and their fronts by listing every design. It shares no code with the model. */
final class HierarchicalOracle {
  private HierarchicalOracle() {}

  static HierarchicalInstance random(long seed, int size) {
    RandomData data = new RandomData(seed, size);
    int hubs = 1 + data.random.nextInt(Math.min(4, size));
    int centrals = 1 + data.random.nextInt(hubs);
    Matrix flow = data.flows();
    double total = Arrays.stream(flow.toArray()).flatMapToDouble(Arrays::stream).sum();
    return new HierarchicalInstance(
        "random",
        data.nodes(),
        data.lengths(),
        sometimes(data, data.lengths()),
        flow,
        hubs,
        centrals,
        data.pick(0, 0.5, 0.9, 0.9, 1.5),
        data.pick(0, 0.2, 0.8, 0.8, 2),
        data.pick(0, 0.5, 0.9),
        data.pick(0, 0.8, 1.5),
        data.random.nextInt(4) == 0
            ? OptionalDouble.of(data.value(20, 60))
            : OptionalDouble.empty(),
        sometimes(data, someNames(data)),
        sometimes(data, someNames(data)),
        sometimes(data, data.values(0.8 * total / hubs, 1.6 * total / hubs)),
        sometimes(data, data.values(0.7 * total / centrals, 1.4 * total / centrals)));
  }

  static HierarchicalInstance ruled(long seed, int size) {
    HierarchicalInstance free = random(seed, size);
    return free.withSiteRules(
        RandomSiteRules.draw(new Random(new SplittableRandom(seed).nextLong()), free.nodes()));
  }

  /** Places on a plane, whose flows are about the products of their sizes. Some have site rules. */
  static HierarchicalInstance gravity(long seed, int size) {
    RandomData data = new RandomData(seed, size);
    Vector x = data.values(0, 20);
    Vector y = data.values(0, 20);
    Vector mass = data.values(1, 9);
    double noise = data.pick(0, 0.01, 0.5);
    Matrix flow =
        Matrix.of(
            size, (i, j) -> mass.get(i) * mass.get(j) * (1 + noise * data.random.nextDouble()));
    double total = Arrays.stream(flow.toArray()).flatMapToDouble(Arrays::stream).sum();
    int hubs = 3 + data.random.nextInt(2);
    int centrals = 1 + data.random.nextInt(hubs - 1);
    HierarchicalInstance free =
        new HierarchicalInstance(
            "gravity",
            data.nodes(),
            Matrix.of(size, (i, j) -> Math.hypot(x.get(i) - x.get(j), y.get(i) - y.get(j))),
            sometimes(data, data.lengths()),
            flow,
            hubs,
            centrals,
            data.pick(0.5, 0.9),
            data.pick(0.3, 0.8),
            0.9,
            0.8,
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.empty(),
            sometimes(data, data.values(total / hubs, 1.8 * total / hubs)),
            sometimes(data, data.values(0.8 * total / centrals, 1.3 * total / centrals)));
    return seed % 3 == 0
        ? free.withSiteRules(RandomSiteRules.draw(new Random(data.random.nextLong()), free.nodes()))
        : free;
  }

  static CostTimeFront front(HierarchicalInstance instance) {
    CostTimeFront front = new CostTimeFront();
    List<int[]> trees = RandomData.allocations(instance.hubs(), instance.centralHubs());
    for (int[] hub : RandomData.allocations(instance.size(), instance.hubs())) {
      int[] hubs = IntStream.range(0, hub.length).filter(i -> hub[i] == i).toArray();
      for (int[] tree : trees) {
        int[] central =
            Arrays.stream(hub).map(k -> hubs[tree[Arrays.binarySearch(hubs, k)]]).toArray();
        if (RandomData.keepsRules(instance, hub)
            && allListed(instance, central, instance.centralCandidates())) {
          offer(instance, hub, central, front);
        }
      }
    }
    return front;
  }

  private static void offer(HierarchicalInstance in, int[] h, int[] c, CostTimeFront front) {
    Matrix d = in.distance();
    Matrix t = in.time().orElse(d);
    double cost = 0;
    double time = 0;
    double[] hubLoad = new double[h.length];
    double[] centralLoad = new double[h.length];
    for (int i = 0; i < h.length; i++) {
      for (int j = 0; j < h.length; j++) {
        double w = in.flow().get(i, j);
        double above =
            in.alphaHub() * (d.get(h[i], c[i]) + d.get(c[j], h[j]))
                + in.alphaCentral() * d.get(c[i], c[j]);
        cost += w * (d.get(i, h[i]) + d.get(h[j], j) + (h[i] == h[j] ? 0 : above));
        double slow =
            in.timeAlphaHub() * (t.get(h[i], c[i]) + t.get(c[j], h[j]))
                + in.timeAlphaCentral() * t.get(c[i], c[j]);
        time = Math.max(time, t.get(i, h[i]) + t.get(h[j], j) + slow);
        hubLoad[h[i]] += w;
        centralLoad[c[i]] += j == h[i] ? 0 : w;
      }
    }
    if (fits(hubLoad, in.hubCapacity())
        && fits(centralLoad, in.centralCapacity())
        && time <= in.timeBound().orElse(time) * (1 + 1e-9)) {
      front.offer(cost, time);
    }
  }

  private static boolean fits(double[] load, Optional<Vector> capacity) {
    return capacity.isEmpty()
        || IntStream.range(0, load.length)
            .allMatch(k -> load[k] <= capacity.get().get(k) * (1 + 1e-9));
  }

  private static boolean allListed(
      HierarchicalInstance instance, int[] sites, Optional<List<String>> names) {
    return names.isEmpty()
        || Arrays.stream(sites).allMatch(k -> names.get().contains(instance.nodes().get(k).name()));
  }

  private static List<String> someNames(RandomData data) {
    return data.nodes().stream()
        .map(Node::name)
        .filter(name -> name.equals("n0") || data.random.nextInt(5) > 0)
        .toList();
  }

  private static <T> Optional<T> sometimes(RandomData data, T value) {
    return data.random.nextBoolean() ? Optional.of(value) : Optional.empty();
  }
}
