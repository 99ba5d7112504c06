package org.hubcover.models.internal.priorityqueue;

import static org.hubcover.solver.spi.Tolerances.LONG_SUM_ROUNDING;
import static org.hubcover.solver.spi.Tolerances.NEGLIGIBLE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.priorityqueue.Mode;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Limits;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.spi.Sites;
import org.jspecify.annotations.Nullable;

/** An instance as the arrays that the methods read. They are indexed by product first. */
final class QueueNetwork {
  /** One mode on one link, for a unit of one product. */
  record Ride(int mode, double cost, double time) {}

  final PriorityQueueInstance instance;
  final Sites rules;
  final int nodes;
  final int products;
  final int modes;

  /** With a diagonal of zero, as flow from a node to itself never counts. */
  final double[][][] flow;

  final double[][][] time;
  final double[][] sent;
  final double[][] received;
  final double totalFlow;

  /** By product, hub and node: the {@link #accessCost}, or infinity if the hub is not for it. */
  final double[][][] access;

  /** By hub, its {@link #usefulLevels}. */
  final int[][] levels;

  private final AtomicReferenceArray<Ride[]> rides;
  private final PriorityQueueEvaluator evaluator;

  QueueNetwork(PriorityQueueInstance instance) {
    this.instance = instance;
    rules = Sites.of(instance);
    nodes = instance.size();
    products = instance.products().size();
    modes = instance.modes().size();
    flow = new double[products][][];
    time = new double[products][][];
    sent = new double[products][nodes];
    received = new double[products][nodes];
    for (int c = 0; c < products; c++) {
      Matrix given = instance.products().get(c).flow();
      flow[c] = Matrix.of(nodes, (i, j) -> i == j ? 0 : given.get(i, j)).toArray();
      time[c] = instance.products().get(c).time().toArray();
      for (int i = 0; i < nodes; i++) {
        for (int j = 0; j < nodes; j++) {
          sent[c][i] += flow[c][i][j];
          received[c][j] += flow[c][i][j];
        }
      }
    }
    totalFlow = Arrays.stream(sent).flatMapToDouble(Arrays::stream).sum();
    access = new double[products][nodes][nodes];
    for (int c = 0; c < products; c++) {
      for (int k = 0; k < nodes; k++) {
        for (int i = 0; i < nodes; i++) {
          access[c][k][i] = reaches(c, i, k) ? accessCost(c, i, k) : Double.POSITIVE_INFINITY;
        }
      }
    }
    levels = IntStream.range(0, nodes).mapToObj(this::usefulLevels).toArray(int[][]::new);
    rides = new AtomicReferenceArray<>(products * nodes * nodes);
    evaluator = new PriorityQueueEvaluator(instance);
  }

  /** Returns the time above which a trip surely breaks a hard limit. */
  static double latest(double limit) {
    return limit * (1 + LONG_SUM_ROUNDING);
  }

  /** Returns whether a node may use a hub, by the site rules and the radius (10). */
  boolean reaches(int product, int node, int hub) {
    return rules.isCandidate(hub)
        && rules.allows(node, hub)
        && Limits.meets(
            instance.products().get(product).cost().get(node, hub), instance.radius().get(hub));
  }

  /**
   * Returns the candidates that are within their own radius for every product, as a hub must be.
   */
  int[] sites() {
    return IntStream.range(0, nodes)
        .filter(k -> IntStream.range(0, products).allMatch(c -> reaches(c, k, k)))
        .toArray();
  }

  /** Returns the cost of a node's flow on the legs to and from a hub. */
  double accessCost(int product, int node, int hub) {
    Matrix cost = instance.products().get(product).cost();
    return sent[product][node] * cost.get(node, hub)
        + received[product][node] * cost.get(hub, node);
  }

  double linkCost(int product, int from, int to, int mode) {
    Mode chosen = instance.modes().get(mode);
    return chosen.alpha() * chosen.linkCost().get(product).get(from, to);
  }

  double linkTime(int product, int from, int to, int mode) {
    Mode chosen = instance.modes().get(mode);
    return chosen.alpha() * chosen.linkTime().get(product).get(from, to);
  }

  /** Returns the modes of a link, the cheapest first. */
  Ride[] rides(int product, int from, int to) {
    int link = (product * nodes + from) * nodes + to;
    Ride[] sorted = rides.get(link);
    if (sorted == null) {
      sorted =
          IntStream.range(0, modes)
              .mapToObj(
                  m -> new Ride(m, linkCost(product, from, to, m), linkTime(product, from, to, m)))
              .sorted(Comparator.comparingDouble(Ride::cost).thenComparingDouble(Ride::time))
              .toArray(Ride[]::new);
      rides.set(link, sorted);
    }
    return sorted;
  }

  double connectCost(int hub, int mode) {
    return instance.modes().get(mode).connectCost().get(hub);
  }

  double fixedCost(int hub, int level) {
    return instance.levels().get(level).fixedCost().get(hub);
  }

  /** Returns sμ. */
  double throughput(int hub) {
    return instance.servers().get(hub) * instance.serviceRate().get(hub);
  }

  /** Returns the hard limit on a hub's load, for its level and a stable queue. It is finite. */
  double capacity(int hub, int level) {
    double built = Limits.hard(instance.levels().get(level).capacity().get(hub));
    return Math.min(
        Math.min(built, throughput(hub) * PriorityQueueEvaluator.FULL), 1.01 * totalFlow);
  }

  /** Returns a hub's levels, cheapest first, without any that holds no more than a cheaper one. */
  private int[] usefulLevels(int hub) {
    Comparator<Integer> byCost = Comparator.comparingDouble(level -> fixedCost(hub, level));
    List<Integer> sorted =
        IntStream.range(0, instance.levels().size())
            .boxed()
            .sorted(byCost.thenComparingDouble(level -> -capacity(hub, level)))
            .toList();
    IntStream.Builder useful = IntStream.builder();
    double held = -1;
    for (int level : sorted) {
      if (capacity(hub, level) > held) {
        useful.add(level);
        held = capacity(hub, level);
      }
    }
    return useful.build().toArray();
  }

  /**
   * Returns each product's wait (12), which is infinite in an unstable queue. No wait falls when an
   * arrival rate rises, so the waits for some of a hub's flow are bounds on those for all of it.
   *
   * @param leastTotal what the total is known to reach, if that is more than these arrivals
   */
  double[] waits(int hub, double[] arrivals, double leastTotal) {
    double most = throughput(hub);
    double total = 0;
    for (double rate : arrivals) {
      total += rate;
    }
    total = Math.max(total, leastTotal);
    double[] waits = new double[products];
    if (total > most * PriorityQueueEvaluator.FULL) {
      Arrays.fill(waits, Double.POSITIVE_INFINITY);
      return waits;
    }
    // s!/r^s times the sum of r^j/j! over j < s, from its last term down.
    double offered = total / instance.serviceRate().get(hub);
    double series = 0;
    double term = 1;
    for (double j = instance.servers().get(hub); j > 0 && term > NEGLIGIBLE * series; j--) {
      term *= j / offered;
      series += term;
    }
    double a = series * (most - total) + most;
    double ahead = 0;
    for (int c = 0; c < products; c++) {
      double through = c == products - 1 ? total : ahead + arrivals[c];
      waits[c] = 1 / (a * ((most - ahead) / most) * ((most - through) / most));
      ahead = through;
    }
    return waits;
  }

  /** Returns what a hub sends itself, of each product. */
  double[] ownArrivals(int hub) {
    return Arrays.stream(sent).mapToDouble(product -> product[hub]).toArray();
  }

  /** Returns a trip's time (13). One through a single hub waits once, and uses no mode. */
  double tripTime(int i, int j, PriorityQueueDesign.Link link, double firstWait, double lastWait) {
    int c = link.product();
    double legs = time[c][i][link.from()] + firstWait + time[c][link.to()][j];
    return link.from() == link.to()
        ? legs
        : legs + linkTime(c, link.from(), link.to(), link.mode()) + lastWait;
  }

  /** Returns a design with the evaluator's values, or null if the evaluator rejects it. */
  @Nullable Point<PriorityQueueDesign> judge(PriorityQueueDesign design) {
    Evaluation evaluation = evaluator.evaluate(design);
    return evaluation.isFeasible() ? evaluation.point(design) : null;
  }

  String name(int node) {
    return instance.nodes().get(node).name();
  }
}
