package org.hubcover.models.internal.multiperiod.search;

import org.hubcover.models.Listener;
import org.hubcover.solver.Deadline;

/**
 * What every stage of one search works with.
 *
 * @param memory the bytes that hub sets and labels may take
 */
record Context(
    Tables tables,
    PairCover cover,
    Costs costs,
    Archive archive,
    Workers workers,
    Deadline deadline,
    Listener<?> listener,
    long memory) {
  int periods() {
    return costs.counts.length;
  }
}
