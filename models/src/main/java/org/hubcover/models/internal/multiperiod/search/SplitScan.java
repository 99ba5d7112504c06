package org.hubcover.models.internal.multiperiod.search;

import java.util.function.DoubleConsumer;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.branching.HubBranching;
import org.hubcover.models.internal.multiperiod.search.branching.HubSetVisitor;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.labeling.SetTable;
import org.hubcover.models.internal.multiperiod.search.pricing.SetPrices;

/**
 * One part's share of a {@link PeriodScan}. A design that changes hubs may have sets in several
 * parts, so each part must know every set that matters. All parts find the same ones by swapping
 * hubs, and each then branches over its own share, to show that there are no others. A part that
 * finds another fails, and must search all changes of hubs by itself. Either way, some part has
 * every design that matters.
 */
final class SplitScan implements PeriodScan {

  /** Says that the split has not held. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /**
   * Every part does the whole of a scan that is so much smaller than the largest, which cannot
   * fail.
   */
  private static final int MORE_SETS_IN_THE_LARGEST = 100;

  private final SearchContext context;
  private final int part;
  private final int parts;

  private final SwapSearch swaps;
  private final PeriodScan whole;
  private final double fewSets;

  SplitScan(SearchContext context, int part, int parts) {
    this.context = context;
    this.part = part;
    this.parts = parts;
    swaps = new SwapSearch(context);
    whole = PeriodScan.whole(context.withoutHistory());
    fewSets = context.costs().mostSets() / MORE_SETS_IN_THE_LARGEST;
  }

  @Override
  public <V extends HubSetVisitor<V>> void scan(
      int t, SetPrices sets, V visitor, DoubleConsumer progress) {
    if (sets.sets() <= fewSets) {
      whole.scan(t, sets, visitor, progress);
      return;
    }
    SetTable seen = swaps.explore(t, sets, visitor).orElseThrow(Failure::new);
    HubBranching.ofPeriod(context, t, sets, new Others<>(visitor, seen))
        .only(part, parts)
        .scan(progress);
  }

  /** Fails at the first set that a visitor would take and has not seen. */
  private record Others<V extends HubSetVisitor<V>>(V visitor, SetTable seen)
      implements HubSetVisitor<Others<V>> {
    @Override
    public double cutoff(double price) {
      return visitor.cutoff(price);
    }

    @Override
    public boolean visit(AllocationSubproblem subproblem, int[] hubs, double price, double bound) {
      if (seen.find(hubs) < 0 && visitor.visit(subproblem, hubs, price, bound)) {
        throw new Failure();
      }
      return false;
    }

    @Override
    public String describeCutoffs() {
      return visitor.describeCutoffs();
    }

    @Override
    public boolean isChoosy() {
      return visitor.isChoosy();
    }

    @Override
    public Others<V> fork() {
      return new Others<>(visitor.fork(), seen);
    }

    @Override
    public void join(Others<V> fork) {
      // A fork that has not failed holds nothing.
    }
  }
}
