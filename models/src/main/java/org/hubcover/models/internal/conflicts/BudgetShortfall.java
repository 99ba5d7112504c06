package org.hubcover.models.internal.conflicts;

import static org.hubcover.instances.spi.Words.readable;
import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Limits;
import org.hubcover.models.spi.Sites;

/** Finds a period whose budget is too low, whatever the period before it has left open. */
final class BudgetShortfall {
  private final MultiPeriodInstance instance;
  private final int index;
  private final Period period;
  private final List<Sites> byPeriod;
  private final Sites sites;
  private final boolean[] existing;

  /** By node: the least that it costs in this period as a hub, and as none. */
  private final double[] ifOpen;

  private final double[] ifClosed;

  private BudgetShortfall(MultiPeriodInstance instance, List<Sites> byPeriod, int t) {
    this.instance = instance;
    this.byPeriod = byPeriod;
    index = t;
    period = instance.periods().get(t);
    sites = byPeriod.get(t);
    ifOpen = new double[instance.size()];
    ifClosed = new double[instance.size()];
    existing = sites.marked(instance.existingHubs());
    for (int k = 0; k < instance.size(); k++) {
      boolean mayBeOpen = t == 0 ? existing[k] : byPeriod.get(t - 1).isCandidate(k);
      boolean isOpen = t == 0 ? existing[k] : byPeriod.get(t - 1).isRequired(k);
      ifOpen[k] = period.operatingCost(k) + (mayBeOpen ? 0 : period.openCost().get(k));
      ifClosed[k] = isOpen ? period.closeCost().get(k) : 0;
    }
  }

  static Optional<String> in(MultiPeriodInstance instance) {
    List<Sites> sites = Sites.byPeriod(instance);
    return IntStream.range(0, sites.size())
        .filter(t -> instance.periods().get(t).budget().isPresent())
        .mapToObj(t -> new BudgetShortfall(instance, sites, t).find())
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<String> find() {
    return ofDearest(sites::isRequired, ifOpen, Phrases::requiredHubs)
        .or(
            () ->
                ofDearest(
                    k -> !sites.isCandidate(k),
                    ifClosed,
                    names -> "closing " + Phrases.listed(names) + ", which may not stay open"))
        .or(this::ofCheapestChoice)
        .or(this::ofChangeInNumber)
        .or(this::ofHubThatNeverOpens);
  }

  /** Where the number of hubs must rise or fall, at least that many open or close. */
  private Optional<String> ofChangeInNumber() {
    if (index == 0) {
      return Optional.empty();
    }
    Period before = instance.periods().get(index - 1);
    int opened = Math.max(0, period.minHubs() - before.hubs());
    int closed = Math.max(0, before.minHubs() - period.hubs());
    double sum =
        cheapest(opened, sites, period.openCost()::get)
            + cheapest(closed, byPeriod.get(index - 1), period.closeCost()::get)
            + cheapest(period.minHubs(), sites, period::operatingCost);
    if (opened + closed == 0 || !exceeds(sum)) {
      return Optional.empty();
    }
    String change =
        opened > 0
            ? "growing from at most "
                + Words.count(before.hubs(), "hub")
                + " to "
                + period.minHubs()
            : "shrinking from at least "
                + Words.count(before.minHubs(), "hub")
                + " to "
                + period.hubs();
    return Optional.of(cannotPay(change, sum));
  }

  private Optional<String> ofHubThatNeverOpens() {
    return Arrays.stream(sites.required())
        .filter(this::neverOpens)
        .mapToObj(
            k ->
                "%s cannot pay for %s, and no earlier period can both pay for opening it and keep it open"
                    .formatted(Phrases.budget(index), Phrases.requiredHubs(List.of(name(k)))))
        .findFirst();
  }

  private boolean neverOpens(int hub) {
    for (int t = index; t >= 0; t--) {
      if (!byPeriod.get(t).isCandidate(hub)) {
        return true;
      }
      Period then = instance.periods().get(t);
      if (!exceeds(then.openCost().get(hub) + then.operatingCost(hub), then)) {
        return false;
      }
    }
    return !existing[hub];
  }

  private static double cheapest(int count, Sites among, IntToDoubleFunction cost) {
    return Arrays.stream(among.candidates()).mapToDouble(cost).sorted().limit(count).sum();
  }

  private Optional<String> ofDearest(
      IntPredicate forced, double[] cost, Function<List<String>, String> words) {
    List<String> names = new ArrayList<>();
    double sum = 0;
    for (int k : nodes(forced, Comparator.comparingDouble(node -> -cost[node]))) {
      names.add(name(k));
      sum += cost[k];
      if (exceeds(sum)) {
        return Optional.of(cannotPay(words.apply(names), sum));
      }
    }
    return Optional.empty();
  }

  private Optional<String> ofCheapestChoice() {
    int[] required = sites.required();
    boolean[] open = new boolean[instance.size()];
    Arrays.stream(required).forEach(k -> open[k] = true);
    int hubs = required.length;
    for (int k :
        nodes(
            node -> sites.isCandidate(node) && !sites.isRequired(node),
            Comparator.comparingDouble(node -> ifOpen[node] - ifClosed[node]))) {
      open[k] = hubs < period.minHubs() || (hubs < period.hubs() && ifOpen[k] < ifClosed[k]);
      hubs += open[k] ? 1 : 0;
    }
    double sum =
        IntStream.range(0, open.length).mapToDouble(k -> open[k] ? ifOpen[k] : ifClosed[k]).sum();
    if (!exceeds(sum)) {
      return Optional.empty();
    }
    List<String> with = new ArrayList<>();
    if (required.length > 0) {
      with.add(Phrases.requiredHubs(Arrays.stream(required).mapToObj(this::name).toList()));
    }
    List<String> closed =
        IntStream.range(0, open.length)
            .filter(k -> !open[k] && ifClosed[k] > 0)
            .mapToObj(this::name)
            .toList();
    if (!closed.isEmpty()) {
      with.add("the closing of " + Phrases.listed(closed));
    }
    String count =
        (period.minHubs() == period.hubs() ? "" : period.minHubs() + " to ")
            + Words.count(period.hubs(), "hub");
    return Optional.of(
        cannotPay(
            "even the cheapest choice of "
                + count
                + (with.isEmpty() ? "" : ", with " + Phrases.listed(with)),
            sum));
  }

  private List<Integer> nodes(IntPredicate wanted, Comparator<Integer> order) {
    return IntStream.range(0, instance.size()).filter(wanted).boxed().sorted(order).toList();
  }

  private boolean exceeds(double cost) {
    return exceeds(cost, period);
  }

  private static boolean exceeds(double cost, Period in) {
    return !Limits.meets(cost * (1 - TOTAL_ROUNDING), in.budget().orElse(Double.POSITIVE_INFINITY));
  }

  private String cannotPay(String what, double cost) {
    return "%s cannot pay for %s: that takes at least %s, and the budget is %s"
        .formatted(
            Phrases.budget(index), what, readable(cost), readable(period.budget().orElseThrow()));
  }

  private String name(int node) {
    return instance.nodes().get(node).name();
  }
}
