package org.hubcover.models.internal.multiperiod.search;

import java.util.Arrays;

/** The stages of the search in order. Each leaves its designs and its proofs in the archive. */
final class FrontSearch {
  /** A scan goes by bands of price, so that a stop leaves the cheap points proven. */
  private static final int MOST_BANDS = 12;

  private final Context context;
  private final Archive archive;
  private final Runnable onProof;

  /** {@code onProof} runs whenever more has been proven. */
  FrontSearch(Context context, Runnable onProof) {
    this.context = context;
    this.onProof = onProof;
    archive = context.archive();
  }

  void run() {
    archive.allowFor(context.tables().noise());
    archive.prove(
        Double.POSITIVE_INFINITY, context.tables().allPeriods.total + context.tables().noise());
    ChangedHubs changed = new ChangedHubs(context);
    LocalSearch local = new LocalSearch(context);
    local.improve();
    if (changed.leastCost() <= archive.bar().ceiling() && context.periods() > 1) {
      changed.recombine();
    }
    if (archive.bar().isEmpty()) {
      return;
    }
    if (context.costs().steady) {
      settleKeptHubs(Math.nextDown(changed.leastCost()));
    }
    if (context.periods() > 1 && changed.leastCost() <= archive.bar().ceiling()) {
      changed.settle(onProof);
    }
    archive.proveUpTo(Double.POSITIVE_INFINITY);
  }

  /** Scans the designs that keep their hubs. Up to {@code onlyKind}, there are no others. */
  private void settleKeptHubs(double onlyKind) {
    Prices prices = context.costs().keeping();
    KeptHubs hunt = new KeptHubs(context.costs(), archive);
    Scan<KeptHubs> scan = new Scan<>(context, prices, context.tables().allPeriods, hunt);
    double low = Double.NEGATIVE_INFINITY;
    double[] edges = bandEdges(prices);
    for (int band = 0; band < edges.length; band++) {
      scan.between(low, edges[band], context.progress("scanning hub sets", band, edges.length));
      archive.proveUpTo(Math.min(edges[band] * (1 - 1e-14), onlyKind));
      onProof.run();
      low = edges[band];
    }
  }

  /** Returns rising prices that end at infinity. Most lie among the designs that are known. */
  private double[] bandEdges(Prices prices) {
    double known = prices.least();
    for (Design design : archive.designs()) {
      known = design.cost() <= prices.most() ? design.cost() * (1 + 1e-9) : known;
    }
    int bands = (int) Math.min(MOST_BANDS, Math.log10(prices.sets()));
    int among = bands - bands / 3;
    double[] edges = new double[bands + 1];
    for (int band = 1; band <= bands; band++) {
      edges[band - 1] =
          band <= among
              ? prices.least() + (known - prices.least()) * band / among
              : known + (prices.most() - known) * (band - among) / bands;
    }
    edges[bands] = Double.POSITIVE_INFINITY;
    Arrays.sort(edges);
    return edges;
  }
}
