package org.hubcover.heuristics.internal.design;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Closes a hub, opens one, or both, in a run of layers.
 *
 * @param closed the hub that closes, or {@link #NONE}
 * @param opened the node that becomes a hub, or {@link #NONE}
 * @param firstLayer the first layer that changes
 * @param lastLayer the last one
 */
public record HubMove(int closed, int opened, int firstLayer, int lastLayer) {
  public static final int NONE = -1;

  /** Draws a move on a genome that has hubs in every layer. It may change nothing. */
  public static HubMove draw(Encoding<?> encoding, Genome genome, RandomGenerator random) {
    int layer = random.nextInt(genome.layers());
    boolean everywhere = encoding.sharesHubs() || random.nextBoolean();
    int first = everywhere ? 0 : random.nextInt(layer + 1);
    int last = everywhere ? genome.layers() - 1 : random.nextInt(layer, genome.layers());
    LayerSites sites = encoding.sites(layer);
    int[] hubs = genome.hubs(layer);
    int[] closable = sites.closable(hubs);
    int closed = RandomChoices.oneOf(closable.length > 0 ? closable : hubs, random);
    int kind = random.nextInt(5);
    if (kind == 0 && hubs.length > sites.fewest()) {
      return new HubMove(closed, NONE, first, last);
    }
    boolean adds = (kind == 1 || closable.length == 0) && hubs.length < sites.most();
    if (encoding.isPlanned() && random.nextInt(4) == 0) {
      int[] familiar = familiarSites(encoding, genome, layer);
      if (familiar.length > 0) {
        return new HubMove(
            adds ? NONE : closed, RandomChoices.oneOf(familiar, random), first, last);
      }
    }
    if (adds) {
      return new HubMove(NONE, successor(encoding, genome, layer, closed, 1, random), first, last);
    }
    if (!everywhere && kind == 2) {
      int elsewhere = RandomChoices.oneOf(genome.hubs(random.nextInt(genome.layers())), random);
      if (!genome.isHub(layer, elsewhere)) {
        return new HubMove(closed, elsewhere, first, last);
      }
    }
    int choice = encoding.isPlanned() ? sites.candidates().length : genome.nodes();
    int rivals = random.nextBoolean() ? 1 : 1 + random.nextInt(1 + choice / 5);
    return new HubMove(
        closed, successor(encoding, genome, layer, closed, rivals, random), first, last);
  }

  /**
   * Applies the move where it fits, and leaves loose the nodes that should choose a hub again.
   *
   * @param keepCluster whether the new hub simply takes over the nodes of the old one
   */
  public void apply(Encoding<?> encoding, Genome genome, boolean keepCluster) {
    for (int layer = firstLayer; layer <= lastLayer; layer++) {
      if (!fits(encoding.sites(layer), genome, layer)) {
        continue;
      }
      boolean takesOver = keepCluster && closed != NONE && opened != NONE;
      if (closed != NONE) {
        genome.handOver(layer, closed, takesOver ? opened : Genome.LOOSE);
      }
      if (opened != NONE) {
        genome.hubOf[layer][opened] = opened;
        if (!takesOver) {
          releaseNearer(encoding, genome, layer);
        }
      }
    }
    if (closed != NONE && opened != NONE) {
      genome.trait[opened] = genome.trait[closed];
    }
  }

  private boolean fits(LayerSites sites, Genome genome, int layer) {
    return (closed == NONE || (genome.isHub(layer, closed) && !sites.isRequired(closed)))
        && (opened == NONE || (!genome.isHub(layer, opened) && sites.isCandidate(opened)));
  }

  /** Returns the closed candidates that are hubs at some other time, or before the plan starts. */
  private static int[] familiarSites(Encoding<?> encoding, Genome genome, int layer) {
    return Arrays.stream(encoding.sites(layer).candidates())
        .filter(node -> !genome.isHub(layer, node) && isEverHub(encoding, genome, node))
        .toArray();
  }

  private static boolean isEverHub(Encoding<?> encoding, Genome genome, int node) {
    boolean ever = encoding.wasHub(genome, 0, node);
    for (int layer = 0; layer < genome.layers(); layer++) {
      ever |= genome.isHub(layer, node);
    }
    return ever;
  }

  private void releaseNearer(Encoding<?> encoding, Genome genome, int layer) {
    int[] hubOf = genome.hubOf[layer];
    for (int node = 0; node < hubOf.length; node++) {
      int hub = hubOf[node];
      if (hub != node
          && hub != Genome.LOOSE
          && encoding.reaches(layer, node, opened)
          && encoding.access(layer, node, opened) < encoding.access(layer, node, hub)) {
        hubOf[node] = Genome.LOOSE;
      }
    }
  }

  /** Returns the cheapest of some random candidates or the nearest to a node, or else that node. */
  private static int successor(
      Encoding<?> encoding,
      Genome genome,
      int layer,
      int node,
      int rivals,
      RandomGenerator random) {
    boolean byPrice = random.nextInt(3) == 0;
    int best = node;
    double least = Double.POSITIVE_INFINITY;
    int seen = 0;
    for (int draw = 0; seen < rivals && draw < rivals + genome.nodes(); draw++) {
      int rival = RandomChoices.oneOf(encoding.sites(layer).candidates(), random);
      if (!genome.isHub(layer, rival)) {
        seen++;
        double rank = byPrice ? encoding.price(layer, rival) : encoding.access(layer, node, rival);
        if (rank < least) {
          best = rival;
          least = rank;
        }
      }
    }
    return best;
  }
}
