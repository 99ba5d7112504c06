package org.hubcover.models.internal.multiperiod.search;

import java.util.function.DoubleConsumer;
import org.hubcover.models.internal.multiperiod.search.branching.HubBranching;
import org.hubcover.models.internal.multiperiod.search.branching.HubSetVisitor;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.pricing.SetPrices;

/** A way to show a visitor every hub set of a period that may exceed its cutoff. */
interface PeriodScan {
  <V extends HubSetVisitor<V>> void scan(int t, SetPrices sets, V visitor, DoubleConsumer progress);

  /** Returns the way that branches over all sets. */
  static PeriodScan whole(SearchContext context) {
    return new PeriodScan() {
      @Override
      public <V extends HubSetVisitor<V>> void scan(
          int t, SetPrices sets, V visitor, DoubleConsumer progress) {
        HubBranching.ofPeriod(context, t, sets, visitor).scan(progress);
      }
    };
  }
}
