package org.hubcover.models.internal.multiperiod.search.incumbent;

import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.hubcover.models.Listener;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SearchTables;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import org.hubcover.models.internal.multiperiod.search.pricing.DesignPrices;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.spi.WorkerPool;

/**
 * What every step of one search works with.
 *
 * @param memory the bytes that hub sets and labels may take
 */
public record SearchContext(
    SearchTables tables,
    Covers covers,
    HubCosts costs,
    DesignPrices prices,
    Incumbents incumbents,
    WorkerPool<AllocationSubproblem> workers,
    Deadline deadline,
    Listener<?> listener,
    ScanJournal journal,
    long memory) {
  private static final int CHUNK = 256;

  public SearchContext with(Incumbents others) {
    return new SearchContext(
        tables, covers, costs, prices, others, workers, deadline, listener, journal, memory);
  }

  /** Returns a context whose scans give the same result in every part of a split search. */
  public SearchContext withoutHistory() {
    return new SearchContext(
        tables,
        covers.withoutHistory(),
        costs,
        prices,
        incumbents,
        workers,
        deadline,
        listener,
        journal,
        memory);
  }

  /** Runs many small steps on all threads. */
  public void forEach(int count, IntConsumer action) {
    workers.run(
        (count + CHUNK - 1) / CHUNK,
        (subproblem, chunk) -> {
          Stop.at(deadline);
          for (int at = chunk * CHUNK; at < Math.min(count, (chunk + 1) * CHUNK); at++) {
            action.accept(at);
          }
        });
  }

  /** Returns a way to report how far one of an activity's equal parts has got. */
  public DoubleConsumer progress(String activity, int part, int parts) {
    return share -> listener.onProgress(activity, (part + share) / parts);
  }

  public int periods() {
    return costs.periods;
  }
}
