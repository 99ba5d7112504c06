package org.hubcover.models.internal.whatif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Limits;
import org.hubcover.models.spi.Pinned;

/** Gives each period of an instance other rules. */
public final class PeriodRules {
  private PeriodRules() {}

  /** Returns the instance with each period's candidates and required hubs from these rules. */
  public static MultiPeriodInstance withSites(MultiPeriodInstance own, List<SiteRules> rules) {
    return rebuilt(own, own.periods(), rules);
  }

  /** Pins each period to its hubs. */
  public static Pinned pin(MultiPeriodInstance own, List<List<String>> hubs) {
    List<SiteRules> rules = own.siteRulesByPeriod();
    List<Period> periods = new ArrayList<>();
    Map<String, List<Integer>> periodsByBreach = new LinkedHashMap<>();
    for (int t = 0; t < hubs.size(); t++) {
      Period period = own.periods().get(t);
      List<String> open = hubs.get(t);
      List<String> broken = Pins.broken(own, rules.get(t), period.minHubs(), period.hubs(), open);
      double spent = spending(own, period, t == 0 ? own.existingHubs() : hubs.get(t - 1), open);
      if (!Limits.meets(spent, period.budget().orElse(Double.POSITIVE_INFINITY))) {
        broken.add(
            "the hubs cost %s, over the budget of %s"
                .formatted(Words.readable(spent), Words.readable(period.budget().orElseThrow())));
      }
      for (String breach : broken) {
        periodsByBreach.computeIfAbsent(breach, first -> new ArrayList<>()).add(t + 1);
      }
      periods.add(changed(period, OptionalDouble.empty()).withHubs(open.size(), open.size()));
    }
    List<String> broken = new ArrayList<>();
    periodsByBreach.forEach((breach, when) -> broken.add(in(when, hubs.size()) + breach));
    return new Pinned(
        rebuilt(own, periods, hubs.stream().map(open -> Pins.only(own, open)).toList()), broken);
  }

  private static String in(List<Integer> periods, int all) {
    if (periods.size() == all) {
      return all == 1 ? "" : "in every period, ";
    }
    return periods.stream()
        .map(String::valueOf)
        .collect(
            Collectors.joining(", ", periods.size() == 1 ? "in period " : "in periods ", ", "));
  }

  private static double spending(
      MultiPeriodInstance own, Period period, List<String> before, List<String> open) {
    double spent = 0;
    for (int node = 0; node < own.size(); node++) {
      String name = own.nodes().get(node).name();
      if (open.contains(name)) {
        spent += period.operatingCost(node);
        spent += before.contains(name) ? 0 : period.openCost().get(node);
      } else if (before.contains(name)) {
        spent += period.closeCost().get(node);
      }
    }
    return spent;
  }

  /** Rules that all periods share stand on the instance, and other lists on the periods. */
  private static MultiPeriodInstance rebuilt(
      MultiPeriodInstance own, List<Period> periods, List<SiteRules> rules) {
    SiteRules first = rules.get(0);
    boolean shared = rules.stream().allMatch(first::equals);
    List<Period> changed = new ArrayList<>();
    for (int t = 0; t < periods.size(); t++) {
      Period period = changed(periods.get(t), periods.get(t).budget());
      if (!shared) {
        period = period.withRequiredHubs(rules.get(t).requiredHubs());
        period = rules.get(t).hubCandidates().map(period::withHubCandidates).orElse(period);
      }
      changed.add(period);
    }
    return own.withPeriods(changed)
        .withSiteRules(
            shared
                ? first
                : new SiteRules(
                    Optional.empty(), List.of(), first.allowedHubs(), first.hubGroups()));
  }

  /** Returns the period with this budget, and with no lists of its own. */
  private static Period changed(Period period, OptionalDouble budget) {
    return new Period(
        period.hubs(),
        period.flow(),
        period.openCost(),
        period.closeCost(),
        period.minHubs(),
        period.operatingCost(),
        budget,
        period.capacity(),
        Optional.empty(),
        Optional.empty());
  }
}
