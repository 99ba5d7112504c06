package org.hubcover.models;

import java.util.List;

/**
 * A design of the multi-period model. With multiple allocation only the hubs count, and each other
 * node is shown at the nearest hub that it may use.
 *
 * @param periods each period's hubs and allocation
 */
public record MultiPeriodDesign(List<Allocation> periods) {
  /** Copies the list. */
  public MultiPeriodDesign {
    periods = List.copyOf(periods);
  }
}
