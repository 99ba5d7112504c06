package org.hubcover.models.internal.hierarchical;

import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.models.Evaluation;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.Limits;
import org.hubcover.models.spi.Sites;
import org.jspecify.annotations.Nullable;

/** An instance as the arrays that the methods read. */
final class Hierarchy {
  final HierarchicalInstance instance;
  final int nodes;
  final double[][] distance;
  final double[][] time;
  final double[][] flow;

  /** The flows by destination, and then origin. */
  final double[][] inflow;

  final double[] sent;
  final double[] received;
  final double totalFlow;

  /** A cost that every design is below. */
  final double ceiling;

  final Sites rules;
  final int[] hubSites;

  /** A central hub is a hub, so these are on both lists of candidates. */
  final int[] centralSites;

  /** Hard limits. One that is absent or could never bind is a little above all flow. */
  final double[] hubCapacity;

  final double[] centralCapacity;
  private final HierarchicalEvaluator evaluator;

  Hierarchy(HierarchicalInstance instance) {
    this.instance = instance;
    nodes = instance.size();
    distance = instance.distance().toArray();
    time = instance.travelTime().toArray();
    flow = instance.flow().toArray();
    inflow = Matrix.of(nodes, (to, from) -> flow[from][to]).toArray();
    sent = Arrays.stream(flow).mapToDouble(Hierarchy::sum).toArray();
    received = Arrays.stream(inflow).mapToDouble(Hierarchy::sum).toArray();
    totalFlow = sum(sent);
    double longest = Arrays.stream(distance).flatMapToDouble(Arrays::stream).max().orElse(0);
    ceiling =
        1.001 * totalFlow * longest * (2 + 2 * instance.alphaHub() + instance.alphaCentral())
            + Double.MIN_NORMAL;
    rules = Sites.of(instance);
    hubSites = rules.candidates();
    centralSites = listed(Arrays.stream(hubSites), instance.centralCandidates());
    hubCapacity = hardLimits(instance.hubCapacity());
    centralCapacity = hardLimits(instance.centralCapacity());
    evaluator = new HierarchicalEvaluator(instance);
  }

  /** Returns the candidates that a node may use. */
  int[] hubsOf(int node) {
    return Arrays.stream(hubSites).filter(hub -> rules.allows(node, hub)).toArray();
  }

  /** Returns all the flow that a node sends and receives. */
  double weight(int node) {
    return sent[node] + received[node];
  }

  /** Returns the cost of a node's flow on the legs to and from a hub. */
  double accessCost(int node, int hub) {
    return sent[node] * distance[node][hub] + received[node] * distance[hub][node];
  }

  boolean hasCapacities() {
    return instance.hubCapacity().isPresent() || instance.centralCapacity().isPresent();
  }

  /** Returns the least that a node adds to the load of its central hub, at any hub. */
  double leastCentralLoad(int node) {
    return Arrays.stream(hubsOf(node)).mapToDouble(hub -> centralLoad(node, hub)).min().orElse(0);
  }

  /** Returns what a node adds to the load of its central hub, as in (15). */
  double centralLoad(int node, int hub) {
    return sent[node] - flow[node][hub];
  }

  /** Returns the time above which a path surely breaks a hard limit, or the instance's bound. */
  double latest(double limit) {
    double bound = Limits.hard(instance.timeBound().orElse(Double.POSITIVE_INFINITY));
    return Math.min(limit, bound) * (1 + SHORT_SUM_ROUNDING);
  }

  /** Returns the time from a node up to a central hub, as in (16). */
  double timeUp(int node, int hub, int central) {
    return time[node][hub] + instance.timeAlphaHub() * time[hub][central];
  }

  /** Returns the time between central hubs, as in (17). */
  double timeAcross(int from, int to) {
    return instance.timeAlphaCentral() * time[from][to];
  }

  /** Returns the time from a central hub down to a node, as in (18). */
  double timeDown(int node, int hub, int central) {
    return instance.timeAlphaHub() * time[central][hub] + time[hub][node];
  }

  /** Returns the time of the path from a node to itself. */
  double roundTrip(int node, int hub, int central) {
    return timeUp(node, hub, central) + timeAcross(central, central) + timeDown(node, hub, central);
  }

  /** Returns a design with the evaluator's values, or null if the evaluator rejects it. */
  @Nullable Point<HierarchicalDesign> judge(HierarchicalDesign design) {
    Evaluation evaluation = evaluator.evaluate(design);
    return evaluation.isFeasible() ? evaluation.point(design) : null;
  }

  String name(int node) {
    return instance.nodes().get(node).name();
  }

  private int[] listed(IntStream sites, Optional<List<String>> names) {
    return sites.filter(site -> names.isEmpty() || names.get().contains(name(site))).toArray();
  }

  private double[] hardLimits(Optional<Vector> capacity) {
    double ample = 1.01 * totalFlow;
    return IntStream.range(0, nodes)
        .mapToDouble(k -> capacity.map(of -> Math.min(ample, Limits.hard(of.get(k)))).orElse(ample))
        .toArray();
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).reduce(0, Double::sum);
  }
}
