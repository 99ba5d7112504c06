package org.hubcover.models.internal.multiperiod.search.branching;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.hubcover.epsilon.Window;
import org.hubcover.models.internal.multiperiod.search.incumbent.Covers;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairWeights;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SiteTree;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;
import org.hubcover.models.internal.multiperiod.search.pricing.SetPrices;
import org.hubcover.models.spi.Sites;

/**
 * Branches on families of hub sets, and shows a visitor each set that multiple allocation does not
 * rule out. A small family makes a task, and tasks run in batches, so no sets are listed.
 *
 * @param <V> the type of visitor
 */
public final class HubBranching<V extends HubSetVisitor<V>> {
  private static final int STEPS_OF_PRICE = 16;
  private static final double LEVEL = 0.98;
  private static final double SETS_WORTH_BANDS = 1e6;

  private static final int TASKS_WANTED = 1000;
  private static final int FEWEST_TASKS = 32;
  private static final int SETS_WORTH_A_TASK = 512;
  private static final int MOST_SETS_A_TASK = 1 << 26;

  /**
   * How far a set's flow in one period tends to stray from its mean, as a share of the flow that
   * the best sets cover or miss.
   */
  private static final double STRAY = 0.03;

  private final SearchContext context;

  private final SetPrices prices;
  private final FamilyLimits limits;
  private final PairWeights flows;
  private final V visitor;
  private final double setsATask;
  private final TaskBatch<V> batch;
  private double laterCutoff = Double.POSITIVE_INFINITY;
  private int part;
  private int parts = 1;
  private Window band = Window.ALL;
  private DoubleConsumer progress = share -> {};

  public HubBranching(
      SearchContext context, SetPrices prices, Sites rules, PairWeights flows, V visitor) {
    this.context = context;
    this.prices = prices;
    this.flows = flows;
    this.visitor = visitor;

    limits = new FamilyLimits(context.covers().tree(), prices, rules);
    batch = new TaskBatch<>(context, visitor, this::descent, this::description);
    setsATask =
        Math.max(
            1 + Math.min(SETS_WORTH_A_TASK, prices.sets() / FEWEST_TASKS),
            Math.min(MOST_SETS_A_TASK, prices.sets() / TASKS_WANTED));
  }

  /** Returns the branching over some sets of one period. */
  public static <V extends HubSetVisitor<V>> HubBranching<V> ofPeriod(
      SearchContext context, int t, SetPrices prices, V visitor) {
    return new HubBranching<>(
        context, prices, context.costs().sites.get(t), context.tables().periods[t], visitor);
  }

  /** Notes what families lose for later scans, down to about the flow that those must beat. */
  public HubBranching<V> notingFor(double flow) {
    if (Double.isFinite(flow)) {
      laterCutoff = flow - STRAY * Math.max(0, Math.min(flow, flows.total - flow));
    }
    return this;
  }

  /** Leaves to others all but one of some parts of the sets. */
  public HubBranching<V> only(int index, int count) {
    part = index;
    parts = count;
    return this;
  }

  /**
   * Branches over all sets. While the cutoff still rises with the price it goes by bands, as a
   * band's floor tells more of a family's price than its cheapest sites do.
   */
  public void scan(DoubleConsumer onProgress) {
    double step = (prices.most() - prices.least()) / STEPS_OF_PRICE;
    double level = visitor.cutoff(prices.most()) * LEVEL;
    double low = Double.NEGATIVE_INFINITY;
    for (int at = 1; at < STEPS_OF_PRICE && prices.sets() >= SETS_WORTH_BANDS; at++) {
      double price = prices.least() + step * at;
      if (visitor.cutoff(price - step) >= level) {
        break;
      }
      if (visitor.cutoff(price) * LEVEL > visitor.cutoff(Math.max(low, prices.least()))
          && visitor.cutoff(price) < Double.POSITIVE_INFINITY) {
        scan(new Window(low, price), share -> onProgress.accept(0));
        low = price;
      }
    }
    scan(new Window(low, Double.POSITIVE_INFINITY), onProgress);
  }

  /**
   * Branches over the sets whose price is above a band's floor and at most its ceiling, and tells
   * what share of them is done.
   */
  public void scan(Window within, DoubleConsumer onProgress) {
    progress = onProgress;
    band = within;
    progress.accept(0);
    handOut(splitter(), limits.all(), 0);
    batch.run();
  }

  /** Splits a family until its parts are tasks. {@code before} sets have been dealt with. */
  private void handOut(FamilySplitter splitter, Family family, double before) {
    double sets = limits.sets(family);
    if (sets <= setsATask) {
      if (family.owner(parts) == part) {
        batch.add(family);
      }
      if (batch.isFull()) {
        batch.run();
        progress.accept(Math.min(1, (before + sets) / prices.sets()));
      }
      return;
    }
    Stop.at(context.deadline());
    Family[] halves = family.roomForParts();
    int count = splitter.split(family, splitter.loosest(family), visitor, halves, false);
    double done = before + sets - Arrays.stream(halves, 0, count).mapToDouble(limits::sets).sum();
    for (int at = 0; at < count; at++) {
      handOut(splitter, halves[at], done);
      done += limits.sets(halves[at]);
    }
  }

  private FamilyDescent descent(V fork) {
    return new FamilyDescent(
        context, splitter(), new FamilySieve(context, flows, laterCutoff), fork);
  }

  private String description() {
    SiteTree tree = context.covers().tree();
    return Arrays.deepToString(
        new Object[] {
          Arrays.asList(context.tables().periods).indexOf(flows),
          band.floor(),
          band.ceiling(),
          prices.given,
          prices.chosen,
          prices.fixed,
          prices.nodes,
          prices.sorted,
          tree.sites,
          tree.left,
          tree.right
        });
  }

  private FamilySplitter splitter() {
    Covers covers = context.covers();
    return new FamilySplitter(
        covers.tree(),
        covers.scale(flows),
        limits,
        band,
        prices.hubs(),
        covers.scale(context.tables().allPeriods));
  }
}
