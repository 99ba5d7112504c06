package org.hubcover.models.internal.multiperiod.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.internal.multiperiod.MultiPeriodOracle;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.preprocessing.ClusterBlocks;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairCover;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairWeights;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SearchTables;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SetCoverage;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SiteTree;
import org.hubcover.solver.Deadline;
import org.junit.jupiter.api.Test;

class FamilyBoundTest {
  private static final int SEEDS = Integer.getInteger("hubcover.seeds", 1);

  @Test
  void noSetOfAFamilyExceedsItsBound() {
    int belowMultiple = 0;
    for (int seed = 0; seed < 150 * SEEDS; seed++) {
      MultiPeriodInstance plain = RandomInstances.mixed(seed, 12, 4, 3);
      MultiPeriodInstance instance = seed % 2 == 0 ? plain : MultiPeriodOracle.planned(plain, seed);
      SearchTables tables = new SearchTables(instance, Deadline.none());
      if (!tables.single || tables.paths.sites.length < 4) {
        continue;
      }
      SiteTree tree =
          new SiteTree(tables, new PairCover(tables, 2, Deadline.none()), Deadline.none());
      ClusterBlocks blocks = new ClusterBlocks(tables, tree, seed % 3 == 0 ? 1000 : 1 << 20);
      AllocationSubproblem subproblem = new AllocationSubproblem(instance, tables, Deadline.none());
      Random random = new Random(seed);
      int[] clusters = someClusters(tree, instance.periods().get(0).hubs(), random);
      double[] best = bestFlows(instance, tables, tree, clusters, new int[0]);

      subproblem.load(
          Arrays.stream(clusters)
              .map(c -> tree.isLeaf(c) ? tree.sites[c] : SetCoverage.UNKNOWN)
              .toArray(),
          blocks.among(clusters, IntStream.of(clusters).map(any -> 1).toArray(), clusters.length));
      for (int all = 0; all < 2; all++) {
        PairWeights flows = all == 1 ? tables.allPeriods : tables.periods[0];
        double cutoff = Math.max(-1, best[all] - 1e-6 * flows.total - 1e-9);
        AllocationSubproblem.Screening screening = subproblem.screenLoaded(flows, cutoff);
        assertThat(screening.flow())
            .as(instance.name())
            .isGreaterThanOrEqualTo(best[all] - 1e-9 * flows.total);
        belowMultiple += screening.share() > 0 ? 1 : 0;
      }
    }
    assertThat(belowMultiple).isGreaterThan(20);
  }

  /** Returns up to so many clusters that share no site. */
  private static int[] someClusters(SiteTree tree, int count, Random random) {
    List<Integer> clusters = new ArrayList<>(List.of(tree.root()));
    for (int split = 0; split < 4 * count; split++) {
      int cluster = clusters.get(random.nextInt(clusters.size()));
      if (!tree.isLeaf(cluster)) {
        clusters.remove((Integer) cluster);
        clusters.add(tree.left[cluster]);
        clusters.add(tree.right[cluster]);
      }
    }
    Collections.shuffle(clusters, random);
    return clusters.stream().limit(count).mapToInt(cluster -> cluster).toArray();
  }

  /** Returns the most flow of the first period, and of all, with one hub in each cluster. */
  private static double[] bestFlows(
      MultiPeriodInstance instance,
      SearchTables tables,
      SiteTree tree,
      int[] clusters,
      int[] hubs) {
    double[] best = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    if (hubs.length == clusters.length) {
      PeriodFlows flows = new PeriodFlows(instance);
      int[] sorted = Arrays.stream(hubs).sorted().toArray();
      double[] each =
          IntStream.range(0, tables.periods.length)
              .mapToDouble(t -> flows.best(t, sorted, Deadline.none()).orElseThrow().flow())
              .toArray();
      return new double[] {each[0], Arrays.stream(each).sum()};
    }
    for (int site : sitesOf(tree, clusters[hubs.length]).toArray()) {
      double[] flows =
          bestFlows(
              instance,
              tables,
              tree,
              clusters,
              IntStream.concat(IntStream.of(hubs), IntStream.of(site)).toArray());
      Arrays.setAll(best, at -> Math.max(best[at], flows[at]));
    }
    return best;
  }

  private static IntStream sitesOf(SiteTree tree, int cluster) {
    return tree.isLeaf(cluster)
        ? IntStream.of(tree.sites[cluster])
        : IntStream.concat(sitesOf(tree, tree.left[cluster]), sitesOf(tree, tree.right[cluster]));
  }
}
