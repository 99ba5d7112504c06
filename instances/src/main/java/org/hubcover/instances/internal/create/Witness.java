package org.hubcover.instances.internal.create;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;

/**
 * A plain design: hubs spread far apart, and each node at its nearest. Generators fit their drawn
 * limits to it, so that what they make is feasible.
 */
public final class Witness {
  private final Matrix distance;

  private final int[] hubOf;

  public Witness(Matrix distance, List<Integer> hubs) {
    this(distance, node -> hubs);
  }

  /** Takes, for each node, the open hubs that it may use. */
  Witness(Matrix distance, IntFunction<List<Integer>> usable) {
    this.distance = distance;
    this.hubOf =
        IntStream.range(0, distance.size())
            .map(node -> nearest(node, usable.apply(node)))
            .toArray();
  }

  /**
   * Adds candidates to those chosen, each time the one nearest to the node that is worst served.
   */
  public static List<Integer> spread(
      Matrix distance, List<Integer> chosen, List<Integer> candidates, int count) {
    List<Integer> hubs = new ArrayList<>(chosen);
    Set<Integer> free = new TreeSet<>(candidates);
    chosen.forEach(free::remove);
    int n = distance.size();
    double[] gap = new double[n];
    Arrays.setAll(
        gap,
        node ->
            chosen.stream()
                .mapToDouble(hub -> distance.get(node, hub))
                .min()
                .orElse(Double.MAX_VALUE));
    while (hubs.size() < count && !free.isEmpty()) {
      int worst =
          IntStream.range(0, n)
              .boxed()
              .max(Comparator.comparingDouble(node -> gap[node]))
              .orElseThrow();
      ToDoubleFunction<Integer> badness =
          hubs.isEmpty()
              ? hub ->
                  IntStream.range(0, n).mapToDouble(node -> distance.get(node, hub)).max().orElse(0)
              : hub -> distance.get(worst, hub);
      int hub = Collections.min(free, Comparator.comparingDouble(badness));
      free.remove(hub);
      hubs.add(hub);
      Arrays.setAll(gap, node -> Math.min(gap[node], distance.get(node, hub)));
    }
    return hubs;
  }

  public int hubOf(int node) {
    return hubOf[node];
  }

  /** The node itself if it is among these, or else the nearest of them. */
  public int nearest(int node, List<Integer> among) {
    return among.contains(node)
        ? node
        : Collections.min(among, Comparator.comparingDouble(hub -> distance.get(node, hub)));
  }

  /** For each hub, the sum of a value over its nodes. */
  public Vector load(IntToDoubleFunction ofNode) {
    double[] load = new double[hubOf.length];
    for (int node = 0; node < hubOf.length; node++) {
      load[hubOf[node]] += ofNode.applyAsDouble(node);
    }
    return Vector.of(load);
  }

  /** For each hub, the longest distance to it from one of its nodes. */
  public Vector reach() {
    double[] reach = new double[hubOf.length];
    for (int node = 0; node < hubOf.length; node++) {
      reach[hubOf[node]] = Math.max(reach[hubOf[node]], distance.get(node, hubOf[node]));
    }
    return Vector.of(reach);
  }

  /** The length of the path of each pair of different nodes, with a factor on each of its legs. */
  public double[] paths(double first, double between, double last) {
    int n = hubOf.length;
    double[] paths = new double[n * (n - 1)];
    int count = 0;
    for (int from = 0; from < n; from++) {
      for (int to = 0; to < n; to++) {
        if (from != to) {
          paths[count++] =
              first * distance.get(from, hubOf[from])
                  + between * distance.get(hubOf[from], hubOf[to])
                  + last * distance.get(hubOf[to], to);
        }
      }
    }
    return paths;
  }
}
