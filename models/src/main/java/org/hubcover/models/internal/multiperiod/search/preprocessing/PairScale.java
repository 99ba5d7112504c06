package org.hubcover.models.internal.multiperiod.search.preprocessing;

import java.util.Arrays;

/**
 * Weighs the bitsets of a {@link PairCover}. The pairs of one word weigh much the same, so counting
 * them settles most comparisons; tables of sums for each byte settle the rest.
 */
public final class PairScale {
  /** The first words hold the few very heavy pairs. */
  private static final int UNEVEN_WORDS = 3;

  /** The flow of all coverable pairs. */
  public final double total;

  private final double[] byteSums;
  private final double[] lightest;
  private final double[] heaviest;

  PairScale(double[] flows, double total) {
    this.total = total;
    byteSums = new double[flows.length * 32];
    lightest = new double[flows.length / 64];
    heaviest = new double[lightest.length];
    Arrays.fill(lightest, Double.POSITIVE_INFINITY);
    for (int bit = 0; bit < flows.length; bit++) {
      lightest[bit >> 6] = Math.min(lightest[bit >> 6], flows[bit]);
      heaviest[bit >> 6] = Math.max(heaviest[bit >> 6], flows[bit]);
      int start = (bit >> 3) * 256;
      int value = 1 << (bit & 7);
      for (int lower = 0; lower < value; lower++) {
        byteSums[start + value + lower] = byteSums[start + lower] + flows[bit];
      }
    }
  }

  /**
   * Returns an upper bound on the flow of a cover. It is tight enough to tell whether that exceeds
   * a cutoff.
   */
  public double flowAtMost(long[] cover, double cutoff) {
    int uneven = Math.min(UNEVEN_WORDS, cover.length);
    double lost = 0;
    for (int word = 0; word < uneven; word++) {
      lost += weigh(word, ~cover[word]);
    }
    double least = lost;
    double most = lost;
    for (int word = uneven; word < cover.length; word++) {
      double pairs = Long.bitCount(~cover[word]);
      least += pairs * lightest[word];
      most += pairs * heaviest[word];
    }
    // The heavy words hold most of the doubt, so weighing them in order soon settles it.
    for (int word = uneven;
        word < cover.length && total - least > cutoff && total - most <= cutoff;
        word++) {
      double pairs = Long.bitCount(~cover[word]);
      double exact = weigh(word, ~cover[word]);
      least += exact - pairs * lightest[word];
      most += exact - pairs * heaviest[word];
    }
    return total - least;
  }

  /** Returns the flow of a cover, and of the pairs that it has no room for. */
  public double flow(long[] cover) {
    double lost = 0;
    for (int word = 0; word < cover.length; word++) {
      lost += weigh(word, ~cover[word]);
    }
    return total - lost;
  }

  /** Returns roughly the flow of the pairs in one word. */
  public double estimate(int word, long pairs) {
    return Long.bitCount(pairs) * (lightest[word] + heaviest[word]) / 2;
  }

  /** Returns roughly the flow of the pairs in a cover. */
  public double estimate(long[] cover) {
    double flow = 0;
    for (int word = 0; word < cover.length; word++) {
      flow += word < UNEVEN_WORDS ? weigh(word, cover[word]) : estimate(word, cover[word]);
    }
    return flow;
  }

  private double weigh(int word, long pairs) {
    double[] sums = byteSums;
    int at = word << 11;
    int low = (int) pairs;
    int high = (int) (pairs >>> 32);
    return ((sums[at + (low & 255)] + sums[at + 256 + (low >>> 8 & 255)])
            + (sums[at + 512 + (low >>> 16 & 255)] + sums[at + 768 + (low >>> 24)]))
        + ((sums[at + 1024 + (high & 255)] + sums[at + 1280 + (high >>> 8 & 255)])
            + (sums[at + 1536 + (high >>> 16 & 255)] + sums[at + 1792 + (high >>> 24)]));
  }
}
