package org.hubcover.instances.priorityqueue;

import java.util.List;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;

/**
 * A way to travel between hubs. {@link PriorityQueueInstance} validates it.
 *
 * @param name any text that is not blank
 * @param alpha the factor on its link costs and link times
 * @param connectCost paid once at each hub that uses this mode
 * @param linkCost of a unit of flow between hubs, for each product
 * @param linkTime between hubs, for each product
 */
public record Mode(
    String name, double alpha, Vector connectCost, List<Matrix> linkCost, List<Matrix> linkTime) {
  /** Copies the lists. */
  public Mode {
    linkCost = List.copyOf(linkCost);
    linkTime = List.copyOf(linkTime);
  }
}
