package org.hubcover.models.internal.multiperiod.search.incumbent;

import java.util.Map;
import org.hubcover.models.internal.RecentlyUsed;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairCover;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairScale;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairWeights;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SearchTables;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SiteTree;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.spi.WorkerPool;
import org.jspecify.annotations.Nullable;

/**
 * The bitsets of covered pairs that bound hub sets, each made when first needed. For one thread.
 */
public final class Covers {
  public final PairCover pairs;
  public final KnownLosses losses;

  private final SearchTables tables;
  private final WorkerPool<?> workers;
  private final Deadline deadline;
  private final Map<PairWeights, PairScale> scales = RecentlyUsed.map(8);
  private @Nullable SiteTree tree;
  private long splits;

  public Covers(
      SearchTables tables, int hubs, long bytes, WorkerPool<?> workers, Deadline deadline) {
    this.tables = tables;
    this.workers = workers;
    this.deadline = deadline;
    pairs = new PairCover(tables, hubs, deadline);
    losses = new KnownLosses(bytes);
  }

  public PairScale scale(PairWeights weights) {
    return scales.computeIfAbsent(weights, pairs::scale);
  }

  public SiteTree tree() {
    if (tree == null) {
      SiteTree made = new SiteTree(tables, pairs, deadline);
      workers.run(
          made.sites.length,
          (any, leaf) -> {
            Stop.at(deadline);
            made.prepare(leaf);
          });
      tree = made;
    }
    return tree;
  }

  /**
   * Adds to the number of families that have been split, a measure of work that repeats exactly.
   */
  public void count(long more) {
    splits += more;
  }

  public long splits() {
    return splits;
  }
}
