package org.hubcover.models.internal.multiperiod.search.incumbent;

import java.util.Map;
import org.hubcover.models.internal.RecentlyUsed;
import org.hubcover.models.internal.multiperiod.search.preprocessing.ClusterBlocks;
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
  public final BranchingWork work;

  private final SearchTables tables;
  private final WorkerPool<?> workers;
  private final Deadline deadline;
  private final Map<PairWeights, PairScale> scales = RecentlyUsed.map(8);
  private @Nullable SiteTree tree;
  private @Nullable ClusterBlocks blocks;
  private final long bytes;

  public Covers(
      SearchTables tables,
      int hubs,
      long bytes,
      BranchingWork work,
      WorkerPool<?> workers,
      Deadline deadline) {
    this.work = work;
    this.tables = tables;
    this.workers = workers;
    this.deadline = deadline;
    pairs = new PairCover(tables, hubs, deadline);
    losses = new KnownLosses(bytes / 2);
    this.bytes = bytes;
  }

  private Covers(Covers other) {
    tables = other.tables;
    workers = other.workers;
    deadline = other.deadline;
    pairs = other.pairs;
    bytes = other.bytes;
    tree = other.tree();
    blocks = other.blocks();
    losses = new KnownLosses(0);
    work = new BranchingWork(Integer.MAX_VALUE);
  }

  /** Returns the same bitsets for scans that go the same way whatever came before, in any heap. */
  Covers withoutHistory() {
    return new Covers(this);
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

  public ClusterBlocks blocks() {
    if (blocks == null) {
      blocks = new ClusterBlocks(tables, tree(), bytes / 2);
    }
    return blocks;
  }
}
