package org.hubcover.models.internal.multiperiod.search.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.hubcover.epsilon.Window;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairScale;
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
  private static final int FIRST_BATCH = 4;
  private static final int LARGEST_BATCH = 512;
  private static final int TASKS_WANTED = 4000;
  private static final int FEWEST_TASKS = 32;
  private static final int SETS_WORTH_A_TASK = 512;
  private static final int MOST_SETS_A_TASK = 1 << 20;
  private static final int SPLITS_BETWEEN_STOPS = 256;

  private final SearchContext context;
  private final SiteTree tree;
  private final SetPrices prices;
  private final FamilyLimits limits;
  private final PairScale scale;
  private final V visitor;
  private final double setsATask;
  private final List<Family> batch = new ArrayList<>();
  private int batchSize = FIRST_BATCH;
  private int part;
  private int parts = 1;
  private Window band = Window.ALL;
  private DoubleConsumer progress = share -> {};

  public HubBranching(
      SearchContext context, SetPrices prices, Sites rules, PairScale scale, V visitor) {
    this.context = context;
    this.prices = prices;
    this.scale = scale;
    this.visitor = visitor;
    tree = context.covers().tree();
    limits = new FamilyLimits(tree, prices, rules);
    setsATask =
        Math.max(
            1 + Math.min(SETS_WORTH_A_TASK, prices.sets() / FEWEST_TASKS),
            Math.min(MOST_SETS_A_TASK, prices.sets() / TASKS_WANTED));
  }

  /** Returns the branching over some sets of one period. */
  public static <V extends HubSetVisitor<V>> HubBranching<V> ofPeriod(
      SearchContext context, int t, SetPrices prices, V visitor) {
    return new HubBranching<>(
        context,
        prices,
        context.costs().sites.get(t),
        context.covers().scale(context.tables().periods[t]),
        visitor);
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
    handOut(new Descent(visitor), limits.all(), 0, 0);
    flush();
  }

  /** Splits a family until its parts are tasks. {@code before} sets have been dealt with. */
  private void handOut(Descent descent, Family family, int depth, double before) {
    double sets = limits.sets(family);
    if (sets <= setsATask) {
      if (family.owner(parts) == part) {
        batch.add(family.copy());
      }
      if (batch.size() >= batchSize) {
        flush();
        progress.accept(Math.min(1, (before + sets) / prices.sets()));
      }
      return;
    }
    Stop.at(context.deadline());
    Family[] halves = descent.room(depth);
    int count = descent.splitter.split(family, descent.splitter.loosest(family), visitor, halves);
    double done = before + sets - Arrays.stream(halves, 0, count).mapToDouble(limits::sets).sum();
    for (int at = 0; at < count; at++) {
      handOut(descent, halves[at], depth + 1, done);
      done += limits.sets(halves[at]);
    }
  }

  private void flush() {
    List<Descent> tasks = batch.stream().map(family -> new Descent(visitor.fork())).toList();
    try {
      context
          .workers()
          .run(
              tasks.size(),
              (subproblem, task) -> tasks.get(task).explore(batch.get(task), 0, subproblem));
    } finally {
      tasks.forEach(task -> visitor.join(task.own));
    }
    context.covers().count(tasks.stream().mapToLong(task -> task.splits).sum());
    batch.clear();
    batchSize = Math.min(LARGEST_BATCH, batchSize + batchSize / 4);
  }

  /** One thread's way down from a family. */
  private final class Descent {
    final V own;
    final FamilySplitter splitter = new FamilySplitter(tree, scale, limits, band, prices.hubs());
    final List<Family[]> levels = new ArrayList<>();
    long splits;

    Descent(V own) {
      this.own = own;
    }

    void explore(Family family, int depth, AllocationSubproblem subproblem) {
      int place = splitter.loosest(family);
      if (place < 0) {
        visit(family, subproblem);
        return;
      }
      if (splits++ % SPLITS_BETWEEN_STOPS == 0) {
        Stop.at(context.deadline());
      }
      Family[] halves = room(depth);
      int count = splitter.split(family, place, own, halves);
      for (int at = 0; at < count; at++) {
        explore(halves[at], depth + 1, subproblem);
      }
    }

    Family[] room(int depth) {
      if (depth == levels.size()) {
        Family[] halves = new Family[prices.chosen + 1];
        Arrays.setAll(halves, any -> new Family(prices.hubs()));
        levels.add(halves);
      }
      return levels.get(depth);
    }

    private void visit(Family set, AllocationSubproblem subproblem) {
      int[] hubs = new int[set.size];
      for (int at = 0; at < hubs.length; at++) {
        hubs[at] = tree.sites[set.clusters[at]];
      }
      Arrays.sort(hubs);
      if (set.price > band.floor()
          && set.price <= band.ceiling()
          && set.flow > own.cutoff(set.price)
          && limits.admits(hubs)) {
        double lost = context.covers().losses.of(hubs) * scale.total;
        double flow = set.flow - lost;
        if (lost > 0 && flow > own.cutoff(set.price)) {
          flow = scale.flow(context.covers().pairs.of(hubs)) - lost;
        }
        if (flow > own.cutoff(set.price)) {
          own.visit(subproblem, hubs, set.price, flow);
        }
      }
    }
  }
}
