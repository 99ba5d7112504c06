package org.hubcover.heuristics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.Vector;
import org.hubcover.instances.congestion.CapacityOn;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.congestion.TimeMeasure;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.instances.priorityqueue.Level;
import org.hubcover.instances.priorityqueue.Mode;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.instances.priorityqueue.Product;

/** Random instances with one-way distances, non-zero diagonals, missing flows and tight limits. */
final class AwkwardInstances {
  enum Model {
    MULTI_PERIOD,
    CONGESTION,
    MULTIMODAL,
    HIERARCHICAL,
    PRIORITY_QUEUE
  }

  private final Random random;
  private final int size;
  private final int hubs;
  private final List<Node> nodes;

  private AwkwardInstances(int size, long seed) {
    this.size = size;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    hubs = 1 + random.nextInt(Math.min(size, 4));
    nodes = list(size, node -> Node.named("n" + node));
  }

  static Instance of(Model model, int size, long seed) {
    AwkwardInstances source = new AwkwardInstances(size, seed);
    return switch (model) {
      case MULTI_PERIOD -> source.multiPeriod();
      case CONGESTION -> source.congestion();
      case MULTIMODAL -> source.multimodal();
      case HIERARCHICAL -> source.hierarchical();
      case PRIORITY_QUEUE -> source.priorityQueue();
    };
  }

  private Instance multiPeriod() {
    List<Period> periods =
        list(
            1 + random.nextInt(3),
            t -> new Period(1 + random.nextInt(hubs), flows(), values(5, 9), values(1, 3)));
    Allocation allocation = random.nextInt(3) == 0 ? Allocation.MULTIPLE : Allocation.SINGLE;
    return new MultiPeriodInstance("test", nodes, lengths(), 0.6, 11, allocation, periods);
  }

  private Instance congestion() {
    Optional<CapacityOn> capacityOn = maybe(() -> either(CapacityOn.ORIGIN, CapacityOn.BOTH));
    Optional<TimeMeasure> time = maybe(() -> either(TimeMeasure.TOTAL, TimeMeasure.MAX));
    return new CongestionInstance(
        "test",
        nodes,
        lengths(),
        flows(),
        3,
        0.75,
        2,
        values(50, 300),
        random.nextBoolean() ? OptionalInt.of(hubs) : OptionalInt.empty(),
        maybe(() -> values(6, 12)),
        capacityOn.map(on -> capacities(on == CapacityOn.BOTH ? 2 : 1)),
        capacityOn,
        time.map(unused -> values(1, 3)),
        time);
  }

  private Instance multimodal() {
    return new MultimodalInstance(
        "test",
        nodes,
        lengths(),
        maybe(this::lengths),
        flows(),
        0.75,
        random.nextDouble(10, 25),
        hubs,
        values(50, 300),
        capacities(1),
        List.of(
            new org.hubcover.instances.multimodal.Mode(
                "road", Vector.of(1, 1, 1), Vector.of(1, 1, 1)),
            new org.hubcover.instances.multimodal.Mode(
                "mixed", Vector.of(1, 0.2, 1), Vector.of(1, 2, 1)),
            new org.hubcover.instances.multimodal.Mode(
                "air", Vector.of(0.5, 0.4, 0.6), Vector.of(2, 3, 2))));
  }

  private Instance hierarchical() {
    return new HierarchicalInstance(
        "test",
        nodes,
        lengths(),
        maybe(this::lengths),
        flows(),
        hubs,
        1 + random.nextInt(hubs),
        0.8,
        0.6,
        0.7,
        0.5,
        random.nextBoolean() ? OptionalDouble.of(28) : OptionalDouble.empty(),
        maybe(this::someNames),
        maybe(this::someNames),
        maybe(() -> capacities(1)),
        maybe(() -> capacities(hubs)));
  }

  private Instance priorityQueue() {
    int products = 1 + random.nextInt(2);
    IntFunction<Mode> mode =
        m ->
            new Mode(
                "m" + m,
                0.7,
                values(5, 40),
                list(products, c -> lengths()),
                list(products, c -> lengths()));
    return new PriorityQueueInstance(
        "test",
        nodes,
        hubs,
        values(8, 14),
        Vector.of(size, node -> 1 + random.nextInt(3)),
        capacities(0.7 * products),
        list(products, c -> new Product("p" + c, flows(), lengths(), lengths())),
        list(1 + random.nextInt(3), mode),
        list(2, q -> new Level("l" + q, values(50, 300), capacities(products))));
  }

  private Matrix lengths() {
    return Matrix.of(size, (i, j) -> random.nextDouble(i == j ? 1 : 10));
  }

  private Matrix flows() {
    return Matrix.of(size, (i, j) -> random.nextInt(3) == 0 ? 0 : random.nextDouble(3));
  }

  private Vector capacities(double factor) {
    double fairShare = factor * size * size / hubs;
    return values(0.8 * fairShare, 2.5 * fairShare);
  }

  private Vector values(double least, double most) {
    return Vector.of(size, node -> random.nextDouble(least, most));
  }

  private List<String> someNames() {
    return IntStream.range(0, size)
        .filter(node -> node == 0 || random.nextInt(3) > 0)
        .mapToObj(node -> "n" + node)
        .toList();
  }

  private <T> T either(T one, T other) {
    return random.nextBoolean() ? one : other;
  }

  private <T> Optional<T> maybe(Supplier<T> value) {
    return random.nextInt(3) == 0 ? Optional.empty() : Optional.of(value.get());
  }

  private static <T> List<T> list(int count, IntFunction<T> item) {
    return IntStream.range(0, count).mapToObj(item).toList();
  }
}
