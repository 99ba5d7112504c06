package org.hubcover.models.internal.multiperiod.search.preprocessing;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The partners that a node covers through two given hubs, where pairs have their own radius or
 * nodes their own hubs. They follow no order then, so each two hubs get a block of bits when first
 * asked.
 */
final class PartnerBlocks {
  private final CoveredPaths paths;
  private final AtomicReferenceArray<long[]> blocks;

  /** Blocks beyond an eighth of the heap are worked out each time. */
  private final long room = Runtime.getRuntime().maxMemory() / 8;

  private final AtomicLong bytesLeft = new AtomicLong(room);

  PartnerBlocks(CoveredPaths paths) {
    this.paths = paths;
    blocks = new AtomicReferenceArray<>(paths.isUniform() ? 0 : paths.size * paths.size);
  }

  /** Returns, at {@code node * lanes + lane}, the partners at hub b that a node at hub a covers. */
  long[] of(int a, int b) {
    long[] block = blocks.get(a * paths.size + b);
    if (block == null) {
      block = compute(a, b);
      if (bytesLeft.addAndGet(-(long) Long.BYTES * block.length) > 0) {
        blocks.set(a * paths.size + b, block);
      }
    }
    return block;
  }

  boolean hasRoomForAll() {
    return (double) Long.BYTES * paths.size * paths.lanes * paths.sites.length * paths.sites.length
        < room;
  }

  private long[] compute(int a, int b) {
    long[] block = new long[paths.size * paths.lanes];
    for (int i = 0; i < paths.size; i++) {
      for (int j = 0; j < paths.size; j++) {
        int at = i * paths.lanes + (j >> 6);
        block[at] |= paths.covers(i, a, b, j) ? 1L << j : 0;
        if (!paths.symmetric && paths.covers(j, b, a, i)) {
          block[at + paths.words] |= 1L << j;
        }
      }
    }
    return block;
  }
}
