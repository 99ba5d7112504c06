package org.hubcover.heuristics.internal.design;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * All that the heuristics know of one instance. It is immutable, and shared by all threads.
 *
 * @param <D> the model's type of design
 */
public abstract class Encoding<D> {
  private final int layers;
  private final int nodes;
  private final int[] candidates;
  private final boolean[] isCandidate;

  protected Encoding(int layers, int nodes) {
    this(layers, nodes, IntStream.range(0, nodes).toArray());
  }

  protected Encoding(int layers, int nodes, int[] candidates) {
    this.layers = layers;
    this.nodes = nodes;
    this.candidates = candidates;
    isCandidate = new boolean[nodes];
    for (int candidate : candidates) {
      isCandidate[candidate] = true;
    }
  }

  public abstract State newState();

  /** Returns the design of a feasible genome. */
  public abstract D decode(Genome genome);

  public abstract int fewestHubs(int layer);

  /** Returns how far a node is from a hub. It only guides the operators. */
  public abstract double access(int layer, int node, int hub);

  public final int layers() {
    return layers;
  }

  public final int nodes() {
    return nodes;
  }

  /** Returns the nodes that may be hubs. The caller must not change them. */
  public final int[] candidates() {
    return candidates;
  }

  public final boolean isCandidate(int node) {
    return isCandidate[node];
  }

  public int mostHubs(int layer) {
    return fewestHubs(layer);
  }

  /** Returns false if there are too few candidates to form any design. */
  public boolean hasDesigns() {
    return IntStream.range(0, layers).allMatch(layer -> fewestHubs(layer) <= candidates.length);
  }

  /** Returns whether all layers have the same hubs. */
  public boolean sharesHubs() {
    return true;
  }

  /** Returns whether the allocation matters, or only the hubs. */
  public boolean allocates() {
    return true;
  }

  /** Returns whether the hubs alone decide the second objective. */
  public boolean hubsDecideSecond() {
    return false;
  }

  /** Returns whether a lower {@link Genome#limit} makes the same network faster and dearer. */
  public boolean limitChoosesModes() {
    return false;
  }

  /** Returns whether a node lies within a hub's radius. */
  public boolean reaches(int layer, int node, int hub) {
    return true;
  }

  /** Returns how much of its hub's capacity a node takes. */
  public double demand(int layer, int node) {
    return 0;
  }

  /** Returns about what a hub costs. It only guides the operators. */
  public double price(int layer, int hub) {
    return 0;
  }

  public double capacity(int hub) {
    return Double.POSITIVE_INFINITY;
  }

  /** Makes the traits valid for the hubs. It may exchange hubs, and leave nodes loose. */
  public void repairTraits(Genome genome, RandomGenerator random) {}

  /** Returns the valid traits one step away from those of a repaired genome. */
  public List<int[]> traitMoves(Genome genome) {
    return List.of();
  }
}
