package org.hubcover.heuristics.internal.search;

import java.util.Arrays;
import org.hubcover.heuristics.internal.design.Encoding;
import org.hubcover.heuristics.internal.design.Genome;

/** The hubs worth trying for each node, while the hubs of a genome stay as they are. */
public final class Neighbourhood {
  private static final int MOST_HUBS = 8;
  private static final int[] NO_HUBS = {};

  private final Encoding<?> encoding;
  private final Genome genome;
  private final int[][] hubs;
  private final int[][] known;

  public Neighbourhood(Encoding<?> encoding, Genome genome) {
    this.encoding = encoding;
    this.genome = genome;
    hubs = new int[genome.layers()][];
    Arrays.setAll(hubs, genome::hubs);
    known = new int[genome.layers() * genome.nodes()][];
  }

  /** Returns the nearest hubs that reach a node, or none if the node cannot move. */
  public int[] hubsFor(int layer, int node) {
    if (!encoding.allocates() || genome.isHub(layer, node)) {
      return NO_HUBS;
    }
    int place = layer * genome.nodes() + node;
    if (known[place] == null) {
      known[place] = nearest(layer, node);
    }
    return known[place];
  }

  private int[] nearest(int layer, int node) {
    int[] nearest = new int[MOST_HUBS + 1];
    double[] access = new double[MOST_HUBS + 1];
    int count = 0;
    for (int hub : hubs[layer]) {
      if (encoding.reaches(layer, node, hub)) {
        double distance = encoding.access(layer, node, hub);
        int place = count;
        for (; place > 0 && access[place - 1] > distance; place--) {
          nearest[place] = nearest[place - 1];
          access[place] = access[place - 1];
        }
        nearest[place] = hub;
        access[place] = distance;
        count = Math.min(MOST_HUBS, count + 1);
      }
    }
    return Arrays.copyOf(nearest, count);
  }
}
