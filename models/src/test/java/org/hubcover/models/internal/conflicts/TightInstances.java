package org.hubcover.models.internal.conflicts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.congestion.CapacityOn;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.congestion.TimeMeasure;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.instances.multimodal.Mode;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.priorityqueue.Level;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.instances.priorityqueue.Product;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.Problems;
import org.hubcover.models.TimedAllocation;
import org.hubcover.models.internal.RandomSiteRules;
import org.hubcover.models.internal.allocation.Oracle;
import org.hubcover.models.internal.multiperiod.MultiPeriodOracle;

/** Small seeded instances of every model whose rules often conflict, and a judge that tries all. */
final class TightInstances {
  private static final int SIZE = 5;
  private static final List<Allocation> ALLOCATIONS = Oracle.allocations(SIZE, OptionalInt.empty());

  private TightInstances() {}

  static Instance draw(String model, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Node> nodes = Oracle.nodes(SIZE);
    Matrix distance = Matrix.of(SIZE, (i, j) -> i == j ? 0 : 1 + random.nextInt(9));
    Matrix flow = Matrix.of(SIZE, (i, j) -> random.nextInt(5));
    int hubs = 1 + random.nextInt(4);
    Vector capacity = Vector.of(SIZE, k -> 12 + random.nextInt(100 / hubs));
    Vector radius = Vector.of(SIZE, k -> 3 + random.nextInt(7));
    Vector ones = Vector.of(SIZE, k -> 1);
    SiteRules rules = RandomSiteRules.draw(random, nodes);
    return switch (model) {
      case MultiPeriodInstance.MODEL -> {
        MultiPeriodInstance plan =
            MultiPeriodOracle.planned(MultiPeriodOracle.random(seed, 4), seed);
        yield random.nextBoolean()
            ? plan
            : plan.withSiteRules(RandomSiteRules.draw(random, plan.nodes()));
      }
      case CongestionInstance.MODEL ->
          new CongestionInstance(
              model,
              nodes,
              distance,
              flow,
              3,
              1,
              2,
              ones,
              random.nextInt(4) == 0 ? OptionalInt.empty() : OptionalInt.of(hubs),
              Optional.of(radius),
              Optional.of(capacity),
              Optional.of(random.nextInt(4) == 0 ? CapacityOn.BOTH : CapacityOn.ORIGIN),
              Optional.of(ones),
              Optional.of(TimeMeasure.MAX),
              rules);
      case MultimodalInstance.MODEL ->
          new MultimodalInstance(
              model,
              nodes,
              distance,
              Optional.empty(),
              flow,
              0.5,
              8 + random.nextInt(12),
              hubs,
              ones,
              capacity,
              List.of(new Mode("road", Vector.of(1, 1, 1), Vector.of(1, 1, 1))),
              rules);
      case HierarchicalInstance.MODEL ->
          new HierarchicalInstance(
              model,
              nodes,
              distance,
              Optional.empty(),
              flow,
              hubs,
              1 + random.nextInt(hubs),
              0.8,
              0.5,
              0.8,
              0.5,
              OptionalDouble.of(12 + random.nextInt(12)),
              Optional.empty(),
              Optional.of(RandomSiteRules.some(random, nodes, 0.7)),
              Optional.of(capacity),
              Optional.of(Vector.of(SIZE, k -> 20 + random.nextInt(40))),
              rules);
      default ->
          new PriorityQueueInstance(
              model,
              nodes,
              hubs,
              radius,
              ones,
              Vector.of(SIZE, k -> 10 + random.nextInt(100 / hubs)),
              List.of(new Product("parcels", flow, distance, distance)),
              List.of(
                  new org.hubcover.instances.priorityqueue.Mode(
                      "road", 0.5, ones, List.of(distance), List.of(distance))),
              List.of(new Level("plain", ones, capacity)),
              rules);
    };
  }

  /** Returns the least second objective of any design, or infinity if there is none. */
  static double leastSecond(Instance instance) {
    if (instance instanceof MultiPeriodInstance plan) {
      return MultiPeriodOracle.front(plan).stream()
          .mapToDouble(point -> point.second())
          .min()
          .orElse(Double.POSITIVE_INFINITY);
    }
    return evaluations(instance)
        .filter(Evaluation::isFeasible)
        .mapToDouble(Evaluation::second)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Stream<Evaluation> evaluations(Instance instance) {
    if (instance instanceof CongestionInstance own) {
      return ALLOCATIONS.stream().map(Problems.of(own)::evaluate);
    }
    if (instance instanceof MultimodalInstance own) {
      return withHubs(own.hubs()).map(TimedAllocation::of).map(Problems.of(own)::evaluate);
    }
    if (instance instanceof HierarchicalInstance own) {
      List<Allocation> tops = Oracle.allocations(own.hubs(), OptionalInt.of(own.centralHubs()));
      return withHubs(own.hubs())
          .flatMap(below -> tops.stream().map(top -> stacked(below, top)))
          .map(Problems.of(own)::evaluate);
    }
    PriorityQueueInstance own = (PriorityQueueInstance) instance;
    return withHubs(own.hubs())
        .map(allocation -> linked(allocation, own.products().get(0).flow()))
        .map(Problems.of(own)::evaluate);
  }

  private static Stream<Allocation> withHubs(int count) {
    return ALLOCATIONS.stream().filter(allocation -> allocation.hubs().length == count);
  }

  private static HierarchicalDesign stacked(Allocation below, Allocation top) {
    int[] hubs = below.hubs();
    int[] central =
        IntStream.range(0, SIZE)
            .map(i -> hubs[top.hubOf(Arrays.binarySearch(hubs, below.hubOf(i)))])
            .toArray();
    return new HierarchicalDesign(below, Allocation.of(central));
  }

  private static PriorityQueueDesign linked(Allocation allocation, Matrix flow) {
    List<PriorityQueueDesign.Link> links = new ArrayList<>();
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        if (flow.get(i, j) > 0 && allocation.hubOf(i) != allocation.hubOf(j)) {
          links.add(new PriorityQueueDesign.Link(0, allocation.hubOf(i), allocation.hubOf(j), 0));
        }
      }
    }
    return new PriorityQueueDesign(
        List.of(allocation),
        Arrays.stream(allocation.hubs()).boxed().collect(Collectors.toMap(hub -> hub, hub -> 0)),
        links.stream().distinct().toList());
  }
}
