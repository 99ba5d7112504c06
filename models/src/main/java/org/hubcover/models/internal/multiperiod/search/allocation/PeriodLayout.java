package org.hubcover.models.internal.multiperiod.search.allocation;

import org.hubcover.instances.Matrix;
import org.hubcover.models.spi.Sites;

/**
 * One period of a design.
 *
 * @param hubs the hubs in node order
 * @param hubOf each node's hub
 * @param flow the flow that it covers
 */
public record PeriodLayout(int[] hubs, int[] hubOf, double flow) {
  /**
   * Returns the allocation of each spoke to the nearest hub that it may use, of which it has one.
   */
  public static int[] nearest(Matrix distance, Sites rules, int[] hubs) {
    int[] hubOf = new int[distance.size()];
    for (int i = 0; i < hubOf.length; i++) {
      hubOf[i] = -1;
      for (int hub : hubs) {
        if (rules.allows(i, hub)
            && (hubOf[i] < 0 || distance.get(i, hub) < distance.get(i, hubOf[i]))) {
          hubOf[i] = hub;
        }
      }
    }
    for (int hub : hubs) {
      hubOf[hub] = hub;
    }
    return hubOf;
  }
}
