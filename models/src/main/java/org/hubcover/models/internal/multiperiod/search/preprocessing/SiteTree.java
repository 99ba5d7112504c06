package org.hubcover.models.internal.multiperiod.search.preprocessing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.hubcover.solver.Deadline;

/**
 * The sites in a binary tree of clusters, with the pairs that hubs in any two clusters could cover.
 *
 * <p>The leaves are numbered as {@link CoveredPaths#sites}, and each other cluster after its
 * halves. Sites that cover much the same join first, so that a cluster promises little more than
 * its sites. The shape only decides how soon bounds prune.
 */
public final class SiteTree {
  private static final int PARTNERS_SAMPLED = 8;

  /** The node of each leaf. */
  public final int[] sites;

  public final int[] left;
  public final int[] right;

  /** How much more a cluster covers than its mean site. */
  public final double[] looseness;

  private final PairCover cover;
  private final PairScale scale;
  private final AtomicReferenceArray<long[]> covers;
  private final long[][] alone;

  public SiteTree(SearchTables tables, PairCover cover, Deadline deadline) {
    this.cover = cover;
    sites = tables.paths.sites;
    scale = cover.scale(tables.allPeriods);
    int clusters = 2 * sites.length - 1;
    left = new int[clusters];
    right = new int[clusters];
    looseness = new double[clusters];
    covers = new AtomicReferenceArray<>(clusters * clusters);
    alone = new long[clusters][];
    for (int leaf = 0; leaf < sites.length; leaf++) {
      alone[leaf] = cover.of(sites[leaf], sites[leaf]);
    }
    joinAll(deadline);
    for (int cluster = sites.length; cluster < clusters; cluster++) {
      alone[cluster] = union(alone[left[cluster]], alone[right[cluster]]);
    }
  }

  public int root() {
    return left.length - 1;
  }

  public boolean isLeaf(int cluster) {
    return cluster < sites.length;
  }

  /** Returns the pairs that some number of hubs in a cluster could cover by themselves. */
  public long[] within(int cluster, int hubs) {
    return hubs == 1 ? alone[cluster] : between(cluster, cluster);
  }

  /** Returns the pairs that a hub in each of two clusters could cover. They may be one cluster. */
  public long[] between(int one, int other) {
    long[] pairs = covers.get(one * left.length + other);
    return pairs == null ? compute(Math.max(one, other), Math.min(one, other)) : pairs;
  }

  private long[] compute(int high, int low) {
    long[] pairs =
        isLeaf(high)
            ? cover.of(sites[high], sites[low])
            : union(between(left[high], low), between(right[high], low));
    covers.set(high * left.length + low, pairs);
    covers.set(low * left.length + high, pairs);
    return pairs;
  }

  /** Works out every cover of two sites, which the first bound needs, with a chance to stop. */
  public void prepare(int leaf) {
    for (int other = 0; other <= leaf; other++) {
      between(leaf, other);
    }
  }

  /** Joins, again and again, the two clusters whose union is least loose. */
  private void joinAll(Deadline deadline) {
    List<Cluster> open = leaves(deadline);
    PriorityQueue<Join> joins = new PriorityQueue<>(Comparator.comparingDouble(Join::looseness));
    open.forEach(cluster -> bestJoin(cluster, open, deadline).ifPresent(joins::add));
    for (int next = sites.length; next < left.length; ) {
      Join join = joins.remove();
      if (!open.contains(join.one)) {
        continue;
      }
      Cluster waiting = join.one;
      if (open.remove(join.other)) {
        open.remove(join.one);
        left[next] = join.one.number;
        right[next] = join.other.number;
        looseness[next] = join.looseness;
        waiting =
            new Cluster(
                next++,
                join.one.sites + join.other.sites,
                join.one.flows + join.other.flows,
                union(join.one.sample, join.other.sample));
        open.add(waiting);
      }
      bestJoin(waiting, open, deadline).ifPresent(joins::add);
    }
  }

  /** Each site's sample is what it covers beside a few of the sites that cover most alone. */
  private List<Cluster> leaves(Deadline deadline) {
    int[] order =
        Order.ascending(
            IntStream.range(0, sites.length)
                .mapToDouble(leaf -> -flow(alone[leaf], alone[leaf]))
                .toArray());
    List<Cluster> leaves = new ArrayList<>();
    for (int leaf = 0; leaf < sites.length; leaf++) {
      Stop.at(deadline);
      long[] sample = new long[PARTNERS_SAMPLED * cover.words];
      for (int at = 0; at < PARTNERS_SAMPLED; at++) {
        int partner = order[at * sites.length * 2 / 3 / PARTNERS_SAMPLED];
        System.arraycopy(
            cover.of(sites[leaf], sites[partner]), 0, sample, at * cover.words, cover.words);
      }
      leaves.add(new Cluster(leaf, 1, flow(sample, sample), sample));
    }
    return leaves;
  }

  private Optional<Join> bestJoin(Cluster one, List<Cluster> open, Deadline deadline) {
    Stop.at(deadline);
    return open.stream()
        .filter(other -> other.number != one.number)
        .map(
            other ->
                new Join(
                    one,
                    other,
                    flow(one.sample, other.sample)
                        - (one.flows + other.flows) / (one.sites + other.sites)))
        .min(Comparator.comparingDouble(Join::looseness));
  }

  /** Returns roughly the flow of the union of two samples. */
  private double flow(long[] one, long[] other) {
    double flow = 0;
    for (int start = 0; start < one.length; start += cover.words) {
      for (int word = 0; word < cover.words; word++) {
        flow += scale.estimate(word, one[start + word] | other[start + word]);
      }
    }
    return flow;
  }

  private static long[] union(long[] one, long[] other) {
    long[] union = one.clone();
    PairCover.add(union, other);
    return union;
  }

  private static final class Cluster {
    final int number;
    final int sites;

    /** The sum of the flows of its sites' own samples. */
    final double flows;

    final long[] sample;

    Cluster(int number, int sites, double flows, long[] sample) {
      this.number = number;
      this.sites = sites;
      this.flows = flows;
      this.sample = sample;
    }
  }

  private record Join(Cluster one, Cluster other, double looseness) {}
}
