package org.hubcover.models;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A design of the priority-queue model. Nodes, products, levels and modes are indices in the
 * instance's order.
 *
 * @param allocations each product's allocation. All have the same hubs
 * @param levels each hub's capacity level
 * @param links the mode of each product on each directed hub link that carries some of it
 */
public record PriorityQueueDesign(
    List<Allocation> allocations, Map<Integer, Integer> levels, List<Link> links) {

  /**
   * How one product travels from one hub to another.
   *
   * @param product the product
   * @param from the hub that it leaves
   * @param to the hub that it reaches
   * @param mode the mode
   */
  public record Link(int product, int from, int to, int mode) {}

  /** Copies the collections and sorts them, so that equal designs compare equal. */
  public PriorityQueueDesign {
    allocations = List.copyOf(allocations);
    levels = Collections.unmodifiableMap(new TreeMap<>(levels));
    links =
        links.stream()
            .sorted(
                Comparator.comparingInt(Link::product)
                    .thenComparingInt(Link::from)
                    .thenComparingInt(Link::to))
            .toList();
  }
}
