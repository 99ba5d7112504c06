package org.hubcover.heuristics.internal.design;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A design of any model, open to change. A layer is one allocation of all nodes: a period, a
 * product, or the only one. A node is a hub where it is allocated to itself.
 */
public final class Genome {
  /** The hub of a node that {@link Repair} has yet to allocate. */
  public static final int LOOSE = -1;

  /** Each node's hub, as {@code [layer][node]}. */
  public final int[][] hubOf;

  /** One more choice per hub, such as its central hub, whose meaning is the model's. */
  public final int[] trait;

  /** The limit on the second objective, to which a model with modes fits its choice of modes. */
  public double limit = Double.POSITIVE_INFINITY;

  /** Creates a genome with no hubs. */
  public Genome(int layers, int nodes) {
    hubOf = new int[layers][nodes];
    trait = new int[nodes];
    for (int[] layer : hubOf) {
      Arrays.fill(layer, LOOSE);
    }
  }

  private Genome(Genome source) {
    hubOf = new int[source.hubOf.length][];
    Arrays.setAll(hubOf, layer -> source.hubOf[layer].clone());
    trait = source.trait.clone();
    limit = source.limit;
  }

  public Genome copy() {
    return new Genome(this);
  }

  public int layers() {
    return hubOf.length;
  }

  public int nodes() {
    return trait.length;
  }

  public boolean isHub(int layer, int node) {
    return hubOf[layer][node] == node;
  }

  /** Returns a layer's hubs in ascending order. */
  public int[] hubs(int layer) {
    int[] hubs = new int[nodes()];
    int count = 0;
    for (int node = 0; node < hubs.length; node++) {
      if (isHub(layer, node)) {
        hubs[count++] = node;
      }
    }
    return Arrays.copyOf(hubs, count);
  }

  /** Allocates all nodes of a hub, itself included, to another hub or to {@link #LOOSE}. */
  public void handOver(int layer, int hub, int successor) {
    int[] allocation = hubOf[layer];
    for (int node = 0; node < allocation.length; node++) {
      if (allocation[node] == hub) {
        allocation[node] = successor;
      }
    }
  }

  public boolean hasHubsOf(Genome other) {
    return IntStream.range(0, layers())
        .allMatch(layer -> Arrays.equals(hubs(layer), other.hubs(layer)));
  }

  public boolean allocatesLike(Genome other) {
    return Arrays.deepEquals(hubOf, other.hubOf);
  }
}
