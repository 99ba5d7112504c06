package org.hubcover.models.internal.multiperiod.search.allocation;

import java.util.Arrays;
import org.hubcover.models.internal.multiperiod.search.preprocessing.CoveredPaths;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairWeights;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SetCoverage;

/**
 * One node of the allocation search: the hubs that each node may still take, and what is at stake.
 */
final class AllocationDomains {
  /** At {@code lane * hubs + a}: the nodes that may take hub a. */
  final long[] allowed;

  /** For each spoke, the partners that are neither surely covered nor surely lost. */
  final long[] open;

  /** The spokes that have open pairs to answer for, by lane. Other nodes have one hub left. */
  final long[] active;

  /** The flow that is surely lost, and the tolls of the spokes that are no longer active. */
  double lost;

  private final CoveredPaths paths;
  private int hubs;

  AllocationDomains(CoveredPaths paths, int mostHubs) {
    this.paths = paths;
    allowed = new long[paths.lanes * mostHubs];
    open = new long[paths.size * paths.lanes];
    active = new long[paths.lanes];
  }

  /**
   * Starts with every spoke free to take any hub that it may use, and every pair at stake that
   * multiple allocation covers.
   */
  void reset(SetCoverage set, PairWeights weights) {
    hubs = set.hubs.length;
    System.arraycopy(set.reached, 0, open, 0, open.length);
    for (int lane = 0; lane < paths.lanes; lane++) {
      int nodes = paths.size - paths.firstNode(lane);
      active[lane] = nodes >= 64 ? -1L : (1L << nodes) - 1;
    }
    for (int hub : set.hubs) {
      if (hub != SetCoverage.UNKNOWN) {
        retire(hub);
      }
    }
    for (int lane = 0; lane < paths.lanes; lane++) {
      Arrays.fill(allowed, lane * hubs, (lane + 1) * hubs, active[lane]);
    }
    for (int i = 0; paths.rules.restrictsAllocation() && i < paths.size; i++) {
      for (int a = 0; a < hubs; a++) {
        if (set.hubs[a] != SetCoverage.UNKNOWN
            && allows(i, a)
            && !paths.rules.allows(i, set.hubs[a])) {
          toggle(i, a);
        }
      }
    }
    lost = 0;
    for (int a = 0; a < hubs; a++) {
      int i = set.hubs[a];
      if (i == SetCoverage.UNKNOWN) {
        continue;
      }
      toggle(i, a);
      for (int b = paths.symmetric ? a : 0; b < hubs; b++) {
        int j = set.hubs[b];
        lost +=
            j != SetCoverage.UNKNOWN && set.reaches(i, j) && !paths.covers(i, i, j, j)
                ? weights.pair(i, j)
                : 0;
      }
    }
  }

  void copy(AllocationDomains other) {
    hubs = other.hubs;
    lost = other.lost;
    System.arraycopy(other.allowed, 0, allowed, 0, paths.lanes * hubs);
    System.arraycopy(other.open, 0, open, 0, open.length);
    System.arraycopy(other.active, 0, active, 0, active.length);
  }

  boolean allows(int node, int a) {
    return (allowed[(node >> 6) * hubs + a] >>> node & 1) != 0;
  }

  /** Returns whether every node may take its hub in an allocation. */
  boolean allows(int[] positions) {
    for (int node = 0; node < positions.length; node++) {
      if (!allows(node, positions[node])) {
        return false;
      }
    }
    return true;
  }

  /** Lists the hubs that a node may take, and returns how many there are. */
  int options(int node, int[] into) {
    int count = 0;
    for (int a = 0; a < hubs; a++) {
      into[count] = a;
      count += (int) (allowed[(node >> 6) * hubs + a] >>> node & 1);
    }
    return count;
  }

  /** Takes an allowed hub from a node, or gives it a hub that it lacks. */
  void toggle(int node, int a) {
    for (int lane = node >> 6; lane < paths.lanes; lane += paths.words) {
      allowed[lane * hubs + a] ^= 1L << node;
    }
  }

  void fix(int node, int hub) {
    for (int a = 0; a < hubs; a++) {
      if (a != hub && allows(node, a)) {
        toggle(node, a);
      }
    }
  }

  void retire(int node) {
    for (int lane = node >> 6; lane < paths.lanes; lane += paths.words) {
      active[lane] &= ~(1L << node);
    }
  }

  boolean isActive(int node) {
    return (active[node >> 6] >>> node & 1) != 0;
  }

  /** Returns the first active node from this one on, or -1. */
  int nextActive(int from) {
    for (int word = from >> 6; word < paths.words; word++) {
      long rest = word == from >> 6 ? active[word] & (-1L << from) : active[word];
      if (rest != 0) {
        return (word << 6) + Long.numberOfTrailingZeros(rest);
      }
    }
    return -1;
  }
}
