package org.hubcover.models.internal.conflicts;

import static org.hubcover.models.internal.conflicts.NamedRule.Kind.DEMAND;
import static org.hubcover.models.internal.conflicts.NamedRule.Kind.FEWEST_HUBS;
import static org.hubcover.models.internal.conflicts.NamedRule.Kind.MOST_HUBS;
import static org.hubcover.models.internal.conflicts.NamedRule.Kind.RESTRICTION;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hubcover.instances.HubGroup;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;

/**
 * Gives the rules that all models share their names, and relaxes those that are not kept.
 *
 * @param kept is asked about every rule, so it can also list them
 */
record KeptRules(List<Node> nodes, Predicate<NamedRule> kept) {
  /** A list of candidates that leaves out more nodes than this is one rule. */
  private static final int MOST_BANS = 4;

  boolean has(NamedRule.Kind kind, String words) {
    return kept.test(new NamedRule(kind, words));
  }

  /** Returns a field, unless it is dropped. */
  <T> Optional<T> field(Optional<T> value, NamedRule.Kind kind, String words) {
    return value.filter(any -> has(kind, words));
  }

  int fewest(int hubs, String when) {
    return hubs > 1 && has(FEWEST_HUBS, Phrases.minimum(hubs) + when) ? hubs : 1;
  }

  int most(int hubs, String when) {
    return hubs < nodes.size() && has(MOST_HUBS, Phrases.maximum(hubs) + when)
        ? hubs
        : nodes.size();
  }

  /** Returns the numbers of hubs that may stand in for a fixed one, the nearest first. */
  List<Integer> counts(int hubs) {
    return around(hubs, fewest(hubs, ""), most(hubs, ""));
  }

  static List<Integer> around(int count, int fewest, int most) {
    return IntStream.rangeClosed(fewest, most)
        .boxed()
        .sorted(Comparator.comparingInt(other -> Math.abs(other - count)))
        .toList();
  }

  SiteRules sites(SiteRules rules) {
    List<String> required = required(rules.requiredHubs(), "");
    Map<String, List<String>> allowed = new LinkedHashMap<>(rules.allowedHubs());
    allowed.keySet().removeIf(node -> !has(RESTRICTION, Phrases.allowedHubs(node)));
    List<HubGroup> groups = new ArrayList<>();
    for (HubGroup group : rules.hubGroups()) {
      String where = Phrases.inGroup(group.name());
      int min = group.min().orElse(0);
      int max = group.max().orElse(nodes.size());
      boolean floor = min > 0 && has(DEMAND, Phrases.minimum(min) + where);
      boolean ceiling =
          max < group.nodes().size() && has(RESTRICTION, Phrases.maximum(max) + where);
      if (floor || ceiling) {
        groups.add(
            new HubGroup(
                group.name(),
                group.nodes(),
                floor ? group.min() : OptionalInt.empty(),
                ceiling ? group.max() : OptionalInt.empty()));
      }
    }
    Optional<List<String>> candidates =
        rules
            .hubCandidates()
            .map(names -> candidates(names, ""))
            .filter(names -> names.size() < nodes.size());
    return new SiteRules(candidates, required, allowed, groups);
  }

  List<String> required(List<String> names, String when) {
    return names.stream()
        .filter(name -> has(DEMAND, Phrases.requiredHubs(List.of(name)) + when))
        .toList();
  }

  List<String> candidates(List<String> names, String when) {
    List<String> all = nodes.stream().map(Node::name).toList();
    if (all.size() - names.size() > MOST_BANS) {
      return has(RESTRICTION, "the list of hub candidates" + when) ? names : all;
    }
    Set<String> listed = Set.copyOf(names);
    return all.stream()
        .filter(
            name ->
                listed.contains(name) || !has(RESTRICTION, "the ban on a hub at " + name + when))
        .toList();
  }
}
