package org.hubcover.models.internal.allocation.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Lists the subsets whose sum is in a range, by matching the sorted sums of two halves: Horowitz
 * and Sahni (1974), doi 10.1145/321812.321823.
 */
final class SubsetSums {
  private double[] sums = {0};
  private int[] sets = {0};

  private SubsetSums(double[] weights, int from, int to) {
    for (int item = from; item < to; item++) {
      include(weights[item], 1 << (item - from));
    }
  }

  /** Returns each subset as a mask of bits, or nothing if there are more than {@code limit}. */
  static Optional<List<Long>> between(double[] weights, double least, double most, int limit) {
    int half = weights.length / 2;
    SubsetSums low = new SubsetSums(weights, 0, half);
    SubsetSums high = new SubsetSums(weights, half, weights.length);
    List<Long> found = new ArrayList<>();
    int top = high.sums.length - 1;
    for (int l = 0; l < low.sums.length; l++) {
      while (top >= 0 && low.sums[l] + high.sums[top] > most) {
        top--;
      }
      for (int h = top; h >= 0 && low.sums[l] + high.sums[h] >= least; h--) {
        if (found.size() == limit) {
          return Optional.empty();
        }
        found.add((long) high.sets[h] << half | low.sets[l]);
      }
    }
    return Optional.of(found);
  }

  /** Merges the sums without an item and the sums with it. */
  private void include(double weight, int bit) {
    double[] mergedSums = new double[2 * sums.length];
    int[] mergedSets = new int[mergedSums.length];
    int without = 0;
    int with = 0;
    for (int next = 0; next < mergedSums.length; next++) {
      if (without < sums.length && sums[without] <= sums[with] + weight) {
        mergedSums[next] = sums[without];
        mergedSets[next] = sets[without++];
      } else {
        mergedSums[next] = sums[with] + weight;
        mergedSets[next] = sets[with++] | bit;
      }
    }
    sums = mergedSums;
    sets = mergedSets;
  }
}
