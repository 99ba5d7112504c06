package org.hubcover.models.internal.multiperiod.search;

/** The stages of the search in order. Each leaves its designs and its proofs in the archive. */
final class FrontSearch {
  /**
   * Beyond this many sets a scan goes by bands of price, so that a stop leaves cheap points proven.
   */
  private static final double SETS_A_BAND = 200_000;

  private static final int MOST_BANDS = 24;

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
    int bands = (int) Math.min(MOST_BANDS, Math.ceil(prices.sets() / SETS_A_BAND));
    double range = Math.min(prices.most(), archive.bar().ceiling()) - prices.least();
    double low = Double.NEGATIVE_INFINITY;
    for (int band = 1; band <= bands; band++) {
      context.listener().onProgress("scanning hub sets", (band - 1.0) / bands);
      double share = (double) band / bands;
      double high =
          band == bands ? Double.POSITIVE_INFINITY : prices.least() + range * share * share;
      scan.between(low, high);
      archive.proveUpTo(Math.min(high * (1 - 1e-14), onlyKind));
      onProof.run();
      low = high;
    }
  }
}
