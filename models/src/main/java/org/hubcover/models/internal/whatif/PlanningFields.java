package org.hubcover.models.internal.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hubcover.instances.HubGroup;
import org.hubcover.instances.Instance;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.instances.spi.Words;

/** An instance's planning fields, each on one line, with a bar between periods that differ. */
public final class PlanningFields {
  private static final int MOST_NAMED = 8;

  private final List<String> lines = new ArrayList<>();

  private PlanningFields(Instance instance) {
    List<SiteRules> periods = instance.siteRulesByPeriod();
    SiteRules rules = instance.siteRules();
    if (!instance.existingHubs().isEmpty()) {
      lines.add("existingHubs: " + named(instance.existingHubs()));
    }
    add("hubCandidates", periods, own -> own.hubCandidates().map(PlanningFields::named), "any");
    add(
        "requiredHubs",
        periods,
        own ->
            Optional.of(own.requiredHubs())
                .filter(all -> !all.isEmpty())
                .map(PlanningFields::named),
        "none");
    if (!rules.allowedHubs().isEmpty()) {
      lines.add("allowedHubs: for " + Words.count(rules.allowedHubs().size(), "node"));
    }
    rules.hubGroups().forEach(group -> lines.add("hubGroups: " + limits(group)));
  }

  public static List<String> of(Instance instance) {
    return List.copyOf(new PlanningFields(instance).lines);
  }

  public static List<String> withPeriods(MultiPeriodInstance instance) {
    PlanningFields fields = new PlanningFields(instance);
    List<Period> periods = instance.periods();
    if (periods.stream().anyMatch(period -> period.minHubs() < period.hubs())) {
      fields.add("hubs", periods, period -> Optional.of(range(period)), "");
    }
    fields.add(
        "budget",
        periods,
        period -> period.budget().stream().mapToObj(Words::readable).findAny(),
        "none");
    fields.add(
        "operatingCost", periods, period -> period.operatingCost().map(any -> "by node"), "none");
    fields.add("capacity", periods, period -> period.capacity().map(any -> "by node"), "none");
    instance.pairRadius().ifPresent(any -> fields.lines.add("radius: by pair"));
    return List.copyOf(fields.lines);
  }

  private <P> void add(
      String field, List<P> periods, Function<P, Optional<String>> value, String absent) {
    List<Optional<String>> values = periods.stream().map(value).toList();
    if (values.stream().anyMatch(Optional::isPresent)) {
      lines.add(
          values.stream()
              .limit(values.stream().distinct().count() == 1 ? 1 : values.size())
              .map(each -> each.orElse(absent))
              .collect(Collectors.joining(" | ", field + ": ", "")));
    }
  }

  private static String range(Period period) {
    return (period.minHubs() < period.hubs() ? period.minHubs() + " to " : "") + period.hubs();
  }

  private static String limits(HubGroup group) {
    return (group.name() + ", " + group.min().orElse(0) + " to ")
        + Math.min(group.max().orElse(Integer.MAX_VALUE), group.nodes().size())
        + (" of " + Words.count(group.nodes().size(), "node"));
  }

  private static String named(List<String> names) {
    return names.size() > MOST_NAMED ? Words.count(names.size(), "node") : String.join("; ", names);
  }
}
