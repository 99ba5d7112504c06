package org.hubcover.models.internal.multiperiod.search;

import java.util.Optional;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Allocation;
import org.hubcover.solver.Deadline;

/** What a hub set is worth in one period, for other methods. It serves one thread at a time. */
public final class PeriodFlows {
  /**
   * A best allocation.
   *
   * @param allocation each node's hub; the nearest one with multiple allocation
   * @param flow the flow that it covers
   */
  public record Best(Allocation allocation, double flow) {}

  private final MultiPeriodInstance instance;
  private final Tables tables;
  private final Appraiser bounds;

  public PeriodFlows(MultiPeriodInstance instance) {
    this.instance = instance;
    tables = new Tables(instance, Deadline.none());
    bounds = new Appraiser(instance, tables, Deadline.none());
  }

  /** Returns the flow of any number of hubs with multiple allocation, which bounds the best. */
  public double bound(int period, int[] hubs) {
    return bounds.multipleFlow(period, hubs);
  }

  /** Returns the best allocation to a period's number of hubs, or nothing at the deadline. */
  public Optional<Best> best(int period, int[] hubs, Deadline deadline) {
    try {
      Layout layout = new Appraiser(instance, tables, deadline).best(period, hubs);
      return Optional.of(new Best(Allocation.of(layout.hubOf()), layout.flow()));
    } catch (Stop stop) {
      return Optional.empty();
    }
  }
}
