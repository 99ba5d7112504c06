package org.hubcover.models.internal.multiperiod.search.preprocessing;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The partners that a node could cover through a hub in each of two clusters. Blocks are worked out
 * when asked, and the latest are kept. All threads share them.
 */
public final class ClusterBlocks {
  private record Entry(int key, long[] block) {}

  private final SearchTables tables;
  private final SiteTree tree;

  /** Stands for the second cluster where both ends use one hub. It follows all real ones. */
  private final int sameHub;

  private final AtomicReferenceArray<Entry> kept;

  /** Keeps at most about so many bytes. */
  public ClusterBlocks(SearchTables tables, SiteTree tree, long bytes) {
    this.tables = tables;
    this.tree = tree;
    sameHub = tree.root() + 1;
    long fitting = bytes / ((long) Long.BYTES * tables.paths.size * tables.paths.lanes);
    kept = new AtomicReferenceArray<>((int) Math.min(fitting + 1, sameHub * (sameHub + 1L)));
  }

  /** Returns false where each block would take too long to work out again and again. */
  public boolean areQuick() {
    return tables.paths.isUniform() || tables.blocks.hasRoomForAll();
  }

  /** Returns a block for each two of the first {@code size} clusters, which have so many hubs. */
  public long[][] among(int[] some, int[] counts, int size) {
    long[][] blocks = new long[size * size][];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        blocks[a * size + b] = between(some[a], a == b && counts[a] == 1 ? sameHub : some[b]);
      }
    }
    return blocks;
  }

  /**
   * Returns, at {@code node * lanes + lane}, the partners at a hub in one cluster that a node at a
   * hub in another could cover.
   */
  private long[] between(int from, int to) {
    long[] block = find(from, to);
    if (block == null) {
      block = new long[tables.paths.size * tables.paths.lanes];
      add(from, to, block);
      kept.set(slot(from, to), new Entry(key(from, to), block));
    }
    return block;
  }

  private void add(int from, int to, long[] block) {
    long[] known = find(from, to);
    if (known != null) {
      PairCover.add(block, known);
    } else if (!tree.isLeaf(from) && (to == sameHub || from >= to)) {
      add(tree.left[from], to, block);
      add(tree.right[from], to, block);
    } else if (to < sameHub && !tree.isLeaf(to)) {
      add(from, tree.left[to], block);
      add(from, tree.right[to], block);
    } else {
      int a = tree.sites[from];
      int b = to == sameHub ? a : tree.sites[to];
      if (tables.paths.isUniform()) {
        tables.partners.addTo(block, a, b);
      } else {
        PairCover.add(block, tables.blocks.of(a, b));
      }
    }
  }

  private long @Nullable [] find(int from, int to) {
    Entry entry = kept.get(slot(from, to));
    return entry != null && entry.key == key(from, to) ? entry.block : null;
  }

  private int key(int from, int to) {
    return from * (sameHub + 1) + to;
  }

  private int slot(int from, int to) {
    return key(from, to) % kept.length();
  }
}
