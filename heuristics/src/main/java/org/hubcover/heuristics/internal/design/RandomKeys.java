package org.hubcover.heuristics.internal.design;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The continuous encoding of one layer (Sedehzadeh et al., section 3.1). Sorting the keys lines the
 * nodes up. The nodes at the cuts are hubs, and every other node belongs to the next hub in line.
 *
 * @param keys one real number per node
 * @param cuts ascending places in the line, of which the last is the end of the line
 */
public record RandomKeys(double[] keys, int[] cuts) {
  /**
   * Encodes an allocation. A hub's key is its own number and its nodes lie just below, so designs
   * that are alike have keys that are alike.
   */
  public static RandomKeys of(int[] hubOf) {
    int nodes = hubOf.length;
    double[] keys = new double[nodes];
    int[] size = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      keys[node] = hubOf[node] - (hubOf[node] == node ? 0 : (node + 1.0) / (nodes + 1));
      size[hubOf[node]]++;
    }
    int[] cuts = new int[nodes];
    int count = 0;
    int end = -1;
    for (int hub = 0; hub < nodes; hub++) {
      if (size[hub] > 0) {
        end += size[hub];
        cuts[count++] = end;
      }
    }
    return new RandomKeys(keys, Arrays.copyOf(cuts, count));
  }

  /** Returns each node's hub. */
  public int[] decode() {
    int[] line = line();
    int[] hubOf = new int[keys.length];
    int place = 0;
    for (int cut : cuts) {
      for (; place <= cut; place++) {
        hubOf[line[place]] = line[cut];
      }
    }
    return hubOf;
  }

  /** Swaps two nodes in the line, reverses the stretch between them, or moves one to the other. */
  public RandomKeys mutate(RandomGenerator random) {
    int[] line = line();
    int start = random.nextInt(line.length);
    int end = random.nextInt(start, Math.min(line.length, start + 2 + line.length / cuts.length));
    int kind = random.nextInt(3);
    double[] changed = keys.clone();
    for (int place = start; place <= end; place++) {
      int mirrored = start + end - place;
      int source =
          switch (kind) {
            case 0 -> place == start || place == end ? mirrored : place;
            case 1 -> mirrored;
            default -> place == end ? start : place + 1;
          };
      changed[line[place]] = keys[line[source]];
    }
    return new RandomKeys(changed, cuts);
  }

  /** Moves each key and cut a random share, at most {@code beta}, of its way to the leader's. */
  public RandomKeys assimilate(RandomKeys leader, double beta, RandomGenerator random) {
    double[] moved = new double[keys.length];
    for (int node = 0; node < keys.length; node++) {
      // A step past the leader would land in an unrelated cluster, so steps end there.
      double share = Math.min(1, beta * random.nextDouble());
      moved[node] = (1 - share) * keys[node] + share * leader.keys[node];
    }
    int[] movedCuts = leader.cuts.clone();
    for (int index = 0; index < Math.min(cuts.length, movedCuts.length) - 1; index++) {
      double share = Math.min(1, beta * random.nextDouble());
      movedCuts[index] = (int) Math.round((1 - share) * cuts[index] + share * leader.cuts[index]);
    }
    Arrays.sort(movedCuts);
    return new RandomKeys(moved, movedCuts);
  }

  private int[] line() {
    double[] sorted = keys.clone();
    Arrays.sort(sorted);
    int[] line = new int[keys.length];
    int[] ties = new int[keys.length];
    for (int node = 0; node < keys.length; node++) {
      int place = Arrays.binarySearch(sorted, keys[node]);
      while (place > 0 && Double.compare(sorted[place - 1], keys[node]) == 0) {
        place--;
      }
      line[place + ties[place]++] = node;
    }
    return line;
  }
}
