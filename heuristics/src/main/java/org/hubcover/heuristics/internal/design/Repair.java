package org.hubcover.heuristics.internal.design;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Turns whatever an operator left into a well-formed design: the right number of hubs, valid
 * traits, and every node at an open hub. Quotas, budgets, capacities and radii are met where a
 * greedy choice can.
 */
public final class Repair {
  private static final int MOST_RIVALS = 64;

  private Repair() {}

  /** Repairs in place. Returns the nodes it allocated, each as {@code layer * nodes + node}. */
  public static int[] apply(Encoding<?> encoding, Genome genome, RandomGenerator random) {
    for (int layer = 0; layer < genome.layers(); layer++) {
      if (layer > 0 && encoding.sharesHubs()) {
        copyHubs(genome, layer);
      } else if (encoding.isPlanned()) {
        SiteRepair repair = new SiteRepair(encoding, genome, layer, random);
        coverUnreached(encoding, genome, layer, repair.fitCount(), random);
        repair.mend();
      } else {
        fitHubCount(encoding, genome, layer, random);
      }
    }
    encoding.repairTraits(genome, random);
    return allocateLoose(encoding, genome, random);
  }

  private static void copyHubs(Genome genome, int layer) {
    for (int node = 0; node < genome.nodes(); node++) {
      if (genome.isHub(0, node)) {
        genome.hubOf[layer][node] = node;
      } else if (genome.isHub(layer, node)) {
        genome.hubOf[layer][node] = Genome.LOOSE;
      }
    }
  }

  private static void fitHubCount(
      Encoding<?> encoding, Genome genome, int layer, RandomGenerator random) {
    int[] hubOf = genome.hubOf[layer];
    LayerSites sites = encoding.sites(layer);
    int count = 0;
    for (int hub : RandomChoices.shuffle(genome.hubs(layer), random)) {
      if (sites.isCandidate(hub) && count < sites.most()) {
        count++;
      } else {
        hubOf[hub] = Genome.LOOSE;
      }
    }
    while (count < sites.fewest()) {
      int node = newHub(encoding, genome, layer, random);
      if (hubOf[node] != node) {
        new HubMove(HubMove.NONE, node, layer, layer).apply(encoding, genome, false);
        count++;
      }
    }
    coverUnreached(encoding, genome, layer, count, random);
  }

  /** Opens hubs for the nodes that no hub reaches, each the best of a few by nodes reached. */
  private static void coverUnreached(
      Encoding<?> encoding, Genome genome, int layer, int count, RandomGenerator random) {
    LayerSites sites = encoding.sites(layer);
    int spareHubs = sites.most() - count;
    if (spareHubs == 0 || !encoding.hasRadii()) {
      return;
    }
    int[] hubs = genome.hubs(layer);
    int[] unreached =
        IntStream.range(0, genome.nodes())
            .filter(node -> !genome.isHub(layer, node) && !isReached(encoding, layer, node, hubs))
            .toArray();
    for (int opened = 0; opened < spareHubs && unreached.length > 0; opened++) {
      int best = RandomChoices.oneOf(unreached, random);
      int[] fewest =
          sites.isCandidate(best) ? without(encoding, layer, unreached, best) : unreached;
      for (int rival = random.nextInt(MOST_RIVALS); rival > 0; rival--) {
        int node = RandomChoices.oneOf(sites.candidates(), random);
        int[] left = without(encoding, layer, unreached, node);
        if (left.length <= fewest.length && left.length < unreached.length) {
          best = node;
          fewest = left;
        }
      }
      if (sites.isCandidate(best)) {
        new HubMove(HubMove.NONE, best, layer, layer).apply(encoding, genome, false);
      }
      unreached = fewest;
    }
  }

  private static int[] without(Encoding<?> encoding, int layer, int[] nodes, int hub) {
    int[] left = new int[nodes.length];
    int count = 0;
    for (int node : nodes) {
      if (node != hub && !encoding.reaches(layer, node, hub)) {
        left[count++] = node;
      }
    }
    return Arrays.copyOf(left, count);
  }

  /** Prefers a hub of the layer before, as periods that share hubs save opening them. */
  private static int newHub(
      Encoding<?> encoding, Genome genome, int layer, RandomGenerator random) {
    if (layer > 0) {
      for (int hub : RandomChoices.shuffle(genome.hubs(layer - 1), random)) {
        if (!genome.isHub(layer, hub)) {
          return hub;
        }
      }
    }
    return RandomChoices.oneOf(encoding.sites(layer).candidates(), random);
  }

  private static boolean isReached(Encoding<?> encoding, int layer, int node, int[] hubs) {
    for (int hub : hubs) {
      if (encoding.reaches(layer, node, hub)) {
        return true;
      }
    }
    return false;
  }

  private static int[] allocateLoose(Encoding<?> encoding, Genome genome, RandomGenerator random) {
    int nodes = genome.nodes();
    int[][] hubs = new int[genome.layers()][];
    double[][] loads = new double[genome.layers()][];
    int[] loose = new int[genome.layers() * nodes];
    int count = 0;
    for (int layer = 0; layer < hubs.length; layer++) {
      hubs[layer] = genome.hubs(layer);
      loads[layer] = layer > 0 && encoding.sharesHubs() ? loads[0] : new double[nodes];
      for (int node = 0; node < nodes; node++) {
        int hub = genome.hubOf[layer][node];
        if (hub == node
            || (hub != Genome.LOOSE
                && genome.isHub(layer, hub)
                && encoding.reaches(layer, node, hub))) {
          loads[layer][hub] += encoding.demand(layer, node);
        } else {
          loose[count++] = layer * nodes + node;
        }
      }
    }
    loose = RandomChoices.shuffle(Arrays.copyOf(loose, count), random);
    for (int place : loose) {
      int layer = place / nodes;
      int node = place % nodes;
      int hub = bestHub(encoding, layer, node, hubs[layer], loads[layer]);
      genome.hubOf[layer][node] = hub;
      loads[layer][hub] += encoding.demand(layer, node);
    }
    return loose;
  }

  /** Returns the nearest hub, among those that reach the node and have room if there are any. */
  private static int bestHub(Encoding<?> encoding, int layer, int node, int[] hubs, double[] load) {
    int best = hubs[0];
    int fewestFaults = Integer.MAX_VALUE;
    double nearest = Double.POSITIVE_INFINITY;
    double demand = encoding.demand(layer, node);
    for (int hub : hubs) {
      int faults =
          (encoding.reaches(layer, node, hub) ? 0 : 2)
              + (load[hub] + demand <= encoding.capacity(layer, hub) ? 0 : 1);
      double access = encoding.access(layer, node, hub);
      if (faults < fewestFaults || (faults == fewestFaults && access < nearest)) {
        best = hub;
        fewestFaults = faults;
        nearest = access;
      }
    }
    return best;
  }
}
