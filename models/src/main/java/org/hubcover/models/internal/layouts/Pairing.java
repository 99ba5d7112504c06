package org.hubcover.models.internal.layouts;

/**
 * The costs of giving each node one of a few hubs, which are numbered from 0.
 *
 * <p>A node's <em>choices</em> are the hubs still open to it, as the bits of a long. A table by
 * node and hub is indexed {@code node * hubs + hub}. No cost is negative.
 */
public interface Pairing {
  /** Returns what a node costs at a hub, wherever the other nodes go. */
  double[] ownCosts();

  /**
   * Writes a lower bound on what two nodes add to their own costs to {@code table[k * hubs + m]},
   * for each choice k of the first and m of the second. It is infinite if they cannot go together.
   */
  void pairCosts(int first, long firstChoices, int second, long secondChoices, double[] table);
}
