package org.hubcover.models.internal.multiperiod.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Limits;
import org.hubcover.models.internal.layouts.Subsets;
import org.hubcover.models.spi.Sites;
import org.hubcover.solver.Deadline;

/** Which hubs one period may open, and which of them a node may use, budgets aside. */
public final class HubChoices {
  private final Period period;
  private final Sites sites;
  private final double[] sent;

  private HubChoices(Period period, Sites sites) {
    this.period = period;
    this.sites = sites;
    sent = new double[period.flow().size()];
    for (int i = 0; period.capacity().isPresent() && i < sent.length; i++) {
      for (int j = 0; j < sent.length; j++) {
        sent[i] += period.flow().get(i, j);
      }
    }
  }

  public static List<HubChoices> byPeriod(MultiPeriodInstance instance) {
    List<Sites> sites = Sites.byPeriod(instance);
    return IntStream.range(0, sites.size())
        .mapToObj(t -> new HubChoices(instance.periods().get(t), sites.get(t)))
        .toList();
  }

  Sites sites() {
    return sites;
  }

  /** Returns what each node sends against a capacity, which is 0 if there is none. */
  double[] sent() {
    return sent.clone();
  }

  /** Returns whether a node is a candidate that can carry its own flow. */
  public boolean mayOpen(int hub) {
    return sites.isCandidate(hub) && carries(hub, hub);
  }

  public boolean mayUse(int node, int hub) {
    return mayOpen(hub) && sites.allows(node, hub) && carries(node, hub);
  }

  /** Returns whether only a budget or a lack of room can speak against these hubs. */
  public boolean admits(int[] hubs) {
    return period.minHubs() <= hubs.length
        && hubs.length <= period.hubs()
        && sites.admits(hubs)
        && Arrays.stream(hubs).allMatch(this::mayOpen);
  }

  /** Returns the hub sets that it admits, each in node order, or throws {@link OutOfTime}. */
  public List<int[]> hubSets(Deadline deadline) {
    int[] required = sites.required();
    int[] optional = optional();
    List<int[]> sets = new ArrayList<>();
    for (int count : optionalCounts()) {
      int[] places = Subsets.first(count);
      do {
        OutOfTime.check(deadline);
        int[] hubs = Arrays.copyOf(required, required.length + count);
        for (int at = 0; at < count; at++) {
          hubs[required.length + at] = optional[places[at]];
        }
        Arrays.sort(hubs);
        if (admits(hubs)) {
          sets.add(hubs);
        }
      } while (Subsets.advance(places, optional.length));
    }
    return sets;
  }

  /** Returns how many sets {@link #hubSets} looks at. */
  public double hubSetCount() {
    int optional = optional().length;
    return Arrays.stream(optionalCounts()).mapToDouble(size -> Subsets.count(optional, size)).sum();
  }

  private int[] optional() {
    return IntStream.range(0, sent.length)
        .filter(hub -> mayOpen(hub) && !sites.isRequired(hub))
        .toArray();
  }

  private int[] optionalCounts() {
    int required = sites.required().length;
    return IntStream.rangeClosed(
            Math.max(0, period.minHubs() - required),
            Math.min(optional().length, period.hubs() - required))
        .toArray();
  }

  private boolean carries(int node, int hub) {
    return period.capacity().isEmpty()
        || Limits.meets(
            sent[hub] + (node == hub ? 0 : sent[node]), period.capacity().get().get(hub));
  }
}
