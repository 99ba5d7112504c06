package org.hubcover.heuristics.internal.design;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The ways to make a genome from others. Each takes repaired genomes, leaves them as they are, and
 * returns one that still needs {@link Repair}.
 */
public final class Operators {
  private static final double FURTHER_MUTATION = 0.25;

  private final Encoding<?> encoding;

  public Operators(Encoding<?> encoding) {
    this.encoding = encoding;
  }

  /** Draws the number of hubs, then their places (Mohammadi et al. 2011, section 4.2.2). */
  public Genome random(RandomGenerator random) {
    Genome genome = new Genome(encoding.layers(), encoding.nodes());
    int[] order = RandomChoices.shuffle(encoding.sites(0).candidates().clone(), random);
    if (encoding.isPlanned()) {
      order = withSettledFirst(genome, order, random);
    }
    // Cubed, because most of a front has few hubs and designs with many are slow to improve.
    double share = random.nextDouble();
    share *= share * share;
    for (int layer = 0; layer < genome.layers(); layer++) {
      LayerSites sites = encoding.sites(layer);
      int count = sites.fewest() + (int) (share * (sites.most() - sites.fewest() + 1));
      for (int index = 0; index < Math.min(count, order.length); index++) {
        genome.hubOf[layer][order[index]] = order[index];
      }
    }
    return genome;
  }

  /** Returns a neighbour: one small change, and now and then several. */
  public Genome mutate(Genome parent, RandomGenerator random) {
    Genome child = parent.copy();
    change(child, random);
    while (random.nextDouble() < FURTHER_MUTATION) {
      Repair.apply(encoding, child, random);
      change(child, random);
    }
    return child;
  }

  /** Takes the nodes before a random point from one parent, and the rest from the other. */
  public Genome onePointCrossover(Genome mother, Genome father, RandomGenerator random) {
    Genome child = mother.copy();
    inherit(child, father, random.nextInt(child.nodes()), child.nodes());
    return child;
  }

  /** Applies one-point, two-point or uniform crossover, or joins the parents' layers. */
  public Genome crossover(Genome mother, Genome father, RandomGenerator random) {
    int kind = random.nextInt(encoding.sharesHubs() ? 3 : 4);
    if (kind == 0) {
      return onePointCrossover(mother, father, random);
    }
    Genome child = mother.copy();
    if (kind == 1) {
      int start = random.nextInt(child.nodes());
      inherit(child, father, start, 1 + random.nextInt(start, child.nodes()));
    } else if (kind == 2) {
      for (int node = 0; node < child.nodes(); node++) {
        if (random.nextBoolean()) {
          inherit(child, father, node, node + 1);
        }
      }
    } else {
      for (int layer = random.nextInt(child.layers()); layer < child.layers(); layer++) {
        child.hubOf[layer] = father.hubOf[layer].clone();
      }
    }
    return child;
  }

  /**
   * Puts half of the emperor's hubs in place of as many of the colony's own ("near building",
   * Mohammadi et al. 2011, section 4.2.5.1).
   */
  public Genome adoptHubs(Genome colony, Genome emperor, RandomGenerator random) {
    Genome child = colony.copy();
    int layer = random.nextInt(child.layers());
    int[] adopted = RandomChoices.shuffle(emperor.hubs(layer), random);
    int[] own = RandomChoices.shuffle(colony.hubs(layer), random);
    int[] spare = Arrays.stream(own).filter(hub -> !emperor.isHub(layer, hub)).toArray();
    int used = 0;
    for (int index = 0; index < (adopted.length + 1) / 2; index++) {
      int hub = adopted[index];
      if (!child.isHub(layer, hub)) {
        int closed = used < spare.length ? spare[used++] : HubMove.NONE;
        new HubMove(closed, hub, 0, child.layers() - 1).apply(encoding, child, false);
      }
      child.trait[hub] = emperor.trait[hub];
    }
    return child;
  }

  /** Puts the required hubs first, then about half of those that are open before the plan. */
  private int[] withSettledFirst(Genome genome, int[] order, RandomGenerator random) {
    IntStream kept =
        Arrays.stream(order)
            .filter(node -> encoding.wasHub(genome, 0, node) && random.nextBoolean());
    IntStream settled = IntStream.concat(Arrays.stream(encoding.sites(0).required()), kept);
    return IntStream.concat(settled, Arrays.stream(order)).distinct().toArray();
  }

  private static void inherit(Genome child, Genome parent, int start, int end) {
    for (int layer = 0; layer < child.layers(); layer++) {
      System.arraycopy(parent.hubOf[layer], start, child.hubOf[layer], start, end - start);
    }
    System.arraycopy(parent.trait, start, child.trait, start, end - start);
  }

  private void change(Genome genome, RandomGenerator random) {
    int kind = random.nextInt(10);
    if (kind < 2 && encoding.allocates()) {
      reallocate(genome, random);
    } else if (kind == 2 && genome.layers() > 1) {
      copyLayer(genome, random);
    } else if (kind != 3 || !changeTraits(genome, random)) {
      HubMove.draw(encoding, genome, random).apply(encoding, genome, random.nextInt(4) == 0);
    }
  }

  private static void reallocate(Genome genome, RandomGenerator random) {
    int layer = random.nextInt(genome.layers());
    int[] hubs = genome.hubs(layer);
    for (int moves = 1 + random.nextInt(4); moves > 0; moves--) {
      int node = random.nextInt(genome.nodes());
      if (!genome.isHub(layer, node)) {
        genome.hubOf[layer][node] = RandomChoices.oneOf(hubs, random);
      }
    }
  }

  private static void copyLayer(Genome genome, RandomGenerator random) {
    int source = random.nextInt(genome.layers());
    int end = (source + 1 + random.nextInt(genome.layers() - 1)) % genome.layers();
    for (int layer = Math.min(source, end); layer <= Math.max(source, end); layer++) {
      genome.hubOf[layer] = genome.hubOf[source].clone();
    }
  }

  private boolean changeTraits(Genome genome, RandomGenerator random) {
    List<int[]> moves = encoding.traitMoves(genome);
    if (!moves.isEmpty()) {
      System.arraycopy(moves.get(random.nextInt(moves.size())), 0, genome.trait, 0, genome.nodes());
    }
    return !moves.isEmpty();
  }
}
