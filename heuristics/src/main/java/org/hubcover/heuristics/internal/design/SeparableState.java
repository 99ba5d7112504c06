package org.hubcover.heuristics.internal.design;

import java.util.Arrays;

/**
 * A state whose first objective is a sum over pairs of nodes, so that a move changes only the terms
 * of the node that moves. While one node tries hub after hub, each of its sums is taken once.
 */
public abstract class SeparableState extends State {
  private final double[] known;
  private int knownLayer = -1;
  private int knownNode = -1;

  protected SeparableState(Encoding<?> encoding) {
    super(encoding);
    known = new double[encoding.nodes()];
  }

  /** Returns the sum of all terms that involve a node, were it at this hub. */
  protected abstract double termsOf(int layer, int node, int hub);

  /** Returns by how much a move changes the first objective. Call it for every move. */
  protected final double change(int layer, int node, int from, int to) {
    if (layer != knownLayer || node != knownNode) {
      Arrays.fill(known, Double.NaN);
      knownLayer = layer;
      knownNode = node;
    }
    return knownTerms(to) - knownTerms(from);
  }

  /** Call this when anything but a move has changed the terms. */
  protected final void forgetTerms() {
    knownNode = -1;
  }

  private double knownTerms(int hub) {
    if (Double.isNaN(known[hub])) {
      known[hub] = tracked(termsOf(knownLayer, knownNode, hub));
    }
    return known[hub];
  }
}
