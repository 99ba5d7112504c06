package org.hubcover.models.internal.layouts;

import java.util.List;
import org.hubcover.epsilon.Point;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Hubs with all that is built at them, under one limit on time. What is left is to give each item
 * (a node, or one product of a node) a hub.
 *
 * <p>Hubs are numbered from 0 within the layout. An item's <em>choices</em> are the hubs still open
 * to it, as the bits of a long. A table by item and hub is indexed {@code item * hubs + hub}. No
 * cost is negative.
 *
 * @param <D> the model's type of design
 */
public interface Layout<D> {
  /** Returns the hubs, with what is built at them. */
  List<Site> sites();

  /** Returns each item's choices before any branching, in a new array. */
  long[] choices();

  /** Returns what an item costs at a hub, wherever the other items go. */
  double[] ownCosts();

  /** Returns costs by item and hub whose sum is at most the routing cost of any allocation. */
  default double[] optimisticCosts(long[] choices) {
    return ownCosts();
  }

  /** Returns the capacities, with prices of zero. */
  Capacities capacities();

  /** Returns a cost that no design of this layout exceeds. */
  double greatestCost();

  /**
   * Removes choices that the time limit rules out, and prepares {@link #pairCosts}.
   *
   * @return a lower bound on all costs but routing, or infinity if no design is left
   */
  double narrow(long[] choices);

  /**
   * Writes a lower bound on what two items add to their own costs to {@code table[k * hubs + m]},
   * for each choice k of the first and m of the second. It is infinite if they cannot go together.
   */
  void pairCosts(int first, long firstChoices, int second, long secondChoices, double[] table);

  /** Returns the cheapest design with this allocation, if it is feasible and below the cutoff. */
  @Nullable Point<D> complete(int[] hubOf, double cutoff, Deadline deadline);
}
