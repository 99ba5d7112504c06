package org.hubcover.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One layer of a design, to print or draw. Nodes are indices in node order.
 *
 * @param label such as {@code period 2} or a product's name; empty if the design has one layer
 * @param allocation each node's hub
 * @param links the links between hubs
 * @param notes a few words on a hub, such as {@code central}, its level, or {@code opened}
 * @param closed nodes that were hubs in the period before and no longer are
 * @param uncovered the largest flows that are not served, largest first
 */
public record Network(
    String label,
    Allocation allocation,
    List<Link> links,
    Map<Integer, String> notes,
    List<Integer> closed,
    List<Demand> uncovered) {
  /** The note on a hub in the period when it opens. */
  public static final String OPENED = "opened";

  /**
   * A link between two hubs.
   *
   * @param from one hub
   * @param to the other
   * @param label such as its mode, or empty
   */
  public record Link(int from, int to, String label) {}

  /**
   * The flow between two nodes.
   *
   * @param from the origin
   * @param to the destination
   * @param flow the amount
   */
  public record Demand(int from, int to, double flow) {}

  /** Copies the collections. */
  public Network {
    links = List.copyOf(links);
    notes = Map.copyOf(notes);
    closed = List.copyOf(closed);
    uncovered = List.copyOf(uncovered);
  }

  /** Returns a network whose hubs are all linked to each other. */
  public static Network of(String label, Allocation allocation) {
    List<Link> links = new ArrayList<>();
    int[] hubs = allocation.hubs();
    for (int a = 0; a < hubs.length; a++) {
      for (int b = a + 1; b < hubs.length; b++) {
        links.add(new Link(hubs[a], hubs[b], ""));
      }
    }
    return new Network(label, allocation, links, Map.of(), List.of(), List.of());
  }
}
