package org.hubcover.instances.internal.create;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hubcover.instances.HubGroup;
import org.hubcover.instances.Instance;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.spi.Words;

/** The site rules as they were understood, for the user to check. */
final class SiteSummary {
  private SiteSummary() {}

  static List<String> of(Instance instance) {
    List<String> lines = new ArrayList<>();
    if (!instance.existingHubs().isEmpty()) {
      lines.add("Existing hubs: " + Words.quoteAll(instance.existingHubs()));
    }
    List<SiteRules> periods = instance.siteRulesByPeriod();
    addChanges(
        "Candidates", periods, rules -> rules.hubCandidates().map(Words::quoteAll), "all", lines);
    addChanges(
        "Required hubs",
        periods,
        rules -> Optional.of(Words.quoteAll(rules.requiredHubs())).filter(text -> !text.isEmpty()),
        "none",
        lines);
    SiteRules rules = instance.siteRules();
    if (!rules.allowedHubs().isEmpty()) {
      lines.add(
          "Nodes that may use only some hubs: "
              + Words.quoteAll(List.copyOf(rules.allowedHubs().keySet())));
    }
    for (HubGroup group : rules.hubGroups()) {
      lines.add(
          "Hubs in "
              + Words.quote(group.name())
              + " ("
              + Words.count(group.nodes().size(), "node")
              + "): "
              + group.min().orElse(0)
              + (group.max().isPresent() ? " to " + group.max().getAsInt() : " or more"));
    }
    return lines;
  }

  private static void addChanges(
      String title,
      List<SiteRules> periods,
      Function<SiteRules, Optional<String>> text,
      String absent,
      List<String> lines) {
    Optional<String> last = Optional.empty();
    for (int t = 0; t < periods.size(); t++) {
      Optional<String> now = text.apply(periods.get(t));
      if (!now.equals(last)) {
        lines.add(title + (t == 0 ? "" : " from period " + (t + 1)) + ": " + now.orElse(absent));
      }
      last = now;
    }
  }
}
