package org.hubcover.models.internal.multiperiod.search;

import java.util.Optional;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.allocation.PeriodLayout;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SearchTables;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import org.hubcover.solver.Deadline;

/** The flow of a hub set in one period, for other methods. It serves one thread at a time. */
public final class PeriodFlows {
  /**
   * A best allocation.
   *
   * @param allocation each node's hub; the nearest one with multiple allocation
   * @param flow the flow that it covers, or minus infinity if these hubs admit no allocation
   */
  public record Best(Allocation allocation, double flow) {}

  private final MultiPeriodInstance instance;
  private final SearchTables tables;
  private final AllocationSubproblem subproblem;

  public PeriodFlows(MultiPeriodInstance instance) {
    this.instance = instance;
    tables = new SearchTables(instance, Deadline.none());
    subproblem = new AllocationSubproblem(instance, tables, Deadline.none());
  }

  /** Returns the flow of any number of hubs with multiple allocation, which bounds the best. */
  public double bound(int period, int[] hubs) {
    return subproblem.multipleFlow(period, hubs);
  }

  /**
   * Returns the best allocation to at most a period's number of hubs, or nothing at the deadline.
   */
  public Optional<Best> best(int period, int[] hubs, Deadline deadline) {
    try {
      PeriodLayout layout =
          tables.paths.rules.servesAll(hubs)
              ? new AllocationSubproblem(instance, tables, deadline).best(period, hubs)
              : null;
      if (layout == null) {
        return Optional.of(
            new Best(Allocation.toNearest(instance.distance(), hubs), Double.NEGATIVE_INFINITY));
      }
      return Optional.of(new Best(Allocation.of(layout.hubOf()), layout.flow()));
    } catch (Stop stop) {
      return Optional.empty();
    }
  }
}
