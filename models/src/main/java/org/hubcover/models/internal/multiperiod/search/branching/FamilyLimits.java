package org.hubcover.models.internal.multiperiod.search.branching;

import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hubcover.models.internal.layouts.Subsets;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SiteTree;
import org.hubcover.models.internal.multiperiod.search.pricing.SetPrices;
import org.hubcover.models.spi.Sites;

/** What the prices and the site rules say of a family of hub sets, before any flow is counted. */
final class FamilyLimits {
  private final SiteTree tree;
  private final SetPrices prices;
  private final Sites rules;

  /** For each cluster and number of hubs, the least and the most that they can be priced at. */
  private final double[][] cheapest;

  private final double[][] dearest;

  /** How many sites to choose from each cluster has, in all and in each group. */
  private final int[] choices;

  private final int[][] inGroup;

  FamilyLimits(SiteTree tree, SetPrices prices, Sites rules) {
    this.tree = tree;
    this.prices = prices;
    this.rules = rules;
    int clusters = tree.root() + 1;
    double[][] sorted = new double[clusters][0];
    inGroup = new int[rules.groups().size()][clusters];
    for (int rank = 0; rank < prices.nodes.length; rank++) {
      int leaf = leafOf(prices.nodes[rank]);
      sorted[leaf] = new double[] {prices.sorted[rank]};
      for (int group = 0; group < inGroup.length; group++) {
        inGroup[group][leaf] = rules.groups().get(group).contains(prices.nodes[rank]) ? 1 : 0;
      }
    }
    for (int cluster = tree.sites.length; cluster < clusters; cluster++) {
      sorted[cluster] =
          DoubleStream.concat(
                  Arrays.stream(sorted[tree.left[cluster]]),
                  Arrays.stream(sorted[tree.right[cluster]]))
              .sorted()
              .toArray();
      for (int[] counts : inGroup) {
        counts[cluster] = counts[tree.left[cluster]] + counts[tree.right[cluster]];
      }
    }
    choices = Arrays.stream(sorted).mapToInt(each -> each.length).toArray();
    cheapest = new double[clusters][prices.chosen + 1];
    dearest = new double[clusters][prices.chosen + 1];
    for (int cluster = 0; cluster < clusters; cluster++) {
      for (int hubs = 1; hubs <= Math.min(prices.chosen, choices[cluster]); hubs++) {
        cheapest[cluster][hubs] = cheapest[cluster][hubs - 1] + sorted[cluster][hubs - 1];
        dearest[cluster][hubs] =
            dearest[cluster][hubs - 1] + sorted[cluster][choices[cluster] - hubs];
      }
    }
  }

  /** Returns the family of all sets. */
  Family all() {
    Family all = new Family(prices.hubs());
    for (int hub : prices.given) {
      all.add(leafOf(hub), 1);
    }
    all.add(tree.root(), prices.chosen);
    all.flow = Double.POSITIVE_INFINITY;
    all.multipleFlow = Double.POSITIVE_INFINITY;
    all.likelyLoss = Double.POSITIVE_INFINITY;
    all.price = leastPrice(all);
    return all;
  }

  int choices(int cluster) {
    return choices[cluster];
  }

  double leastPrice(Family family) {
    double price = sum(cheapest, family);
    return price - SHORT_SUM_ROUNDING * Math.abs(price);
  }

  double mostPrice(Family family) {
    double price = sum(dearest, family);
    return price + SHORT_SUM_ROUNDING * Math.abs(price);
  }

  /** Returns how many sets a family has. */
  double sets(Family family) {
    double sets = 1;
    for (int at = prices.given.length; at < family.size; at++) {
      sets *= Subsets.count(choices[family.clusters[at]], family.counts[at]);
    }
    return sets;
  }

  /** Returns false if every set of a family has too few or too many hubs in some group. */
  boolean mayKeepGroups(Family family) {
    for (int place = 0; place < inGroup.length; place++) {
      Sites.Group group = rules.groups().get(place);
      int fewest = group.among(prices.given, prices.given.length);
      int most = fewest;
      for (int at = prices.given.length; at < family.size; at++) {
        int inside = inGroup[place][family.clusters[at]];
        most += Math.min(family.counts[at], inside);
        fewest += Math.max(0, family.counts[at] - (choices[family.clusters[at]] - inside));
      }
      if (most < group.min() || fewest > group.max()) {
        return false;
      }
    }
    return true;
  }

  boolean admits(int[] hubs) {
    return rules.admits(hubs);
  }

  private double sum(double[][] table, Family family) {
    double price = prices.fixed;
    for (int at = prices.given.length; at < family.size; at++) {
      price += table[family.clusters[at]][family.counts[at]];
    }
    return price;
  }

  private int leafOf(int node) {
    return Arrays.binarySearch(tree.sites, node);
  }
}
