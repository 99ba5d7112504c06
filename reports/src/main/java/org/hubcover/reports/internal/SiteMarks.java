package org.hubcover.reports.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hubcover.engine.Question;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.spi.JsonObject;

/** What the instance and the user's added rules say of each node, whatever the design. */
final class SiteMarks {
  private final List<String> names;
  private final List<Integer> existing;
  private final List<Integer> forbidden;
  private final List<List<Integer>> required = new ArrayList<>();
  private final List<List<Integer>> candidates = new ArrayList<>();

  SiteMarks(Instance instance, Question question) {
    names = instance.nodes().stream().map(Node::name).toList();
    existing = nodes(Set.copyOf(instance.existingHubs())::contains);
    Predicate<String> barred = Set.copyOf(question.forbiddenHubs())::contains;
    Predicate<String> added = Set.copyOf(question.requiredHubs())::contains;
    forbidden = nodes(barred);
    for (SiteRules rules : instance.siteRulesByPeriod()) {
      required.add(nodes(added.or(Set.copyOf(rules.requiredHubs())::contains)));
      candidates.add(
          nodes(barred.negate().and(Set.copyOf(rules.hubCandidates().orElse(names))::contains)));
    }
  }

  /** Returns 1 for a model without periods, whose layers all have the same hubs. */
  int periods() {
    return required.size();
  }

  int size() {
    return names.size();
  }

  String name(int node) {
    return names.get(node);
  }

  /** Returns whether any node differs from the rest. */
  boolean any() {
    return !existing.isEmpty()
        || !forbidden.isEmpty()
        || required.stream().anyMatch(nodes -> !nodes.isEmpty())
        || hasShortList();
  }

  /** Returns whether a node is worth a line in a list of sites. */
  boolean isSite(int node) {
    return existing.contains(node)
        || forbidden.contains(node)
        || !periodsOf(required, node).isEmpty()
        || !periodsOf(candidates, node).isEmpty();
  }

  /** Returns words such as {@code existing, required in period 2}, or none for a plain site. */
  String status(int node) {
    List<String> words = new ArrayList<>();
    List<Integer> must = periodsOf(required, node);
    List<Integer> may = periodsOf(candidates, node);
    if (existing.contains(node)) {
      words.add("existing");
    }
    if (!must.isEmpty()) {
      words.add("required" + when(must));
    }
    if (forbidden.contains(node)) {
      words.add("forbidden");
    } else if (may.isEmpty()) {
      words.add("not a candidate");
    } else if (may.size() < periods()) {
      words.add("candidate" + when(may));
    }
    return String.join(", ", words);
  }

  /** Where every node may be a hub, no node is marked as a candidate. */
  JsonObject describe() {
    return new JsonObject()
        .put("existing", existing)
        .put("forbidden", forbidden)
        .put("required", required)
        .put("candidates", hasShortList() ? candidates : List.of());
  }

  private boolean hasShortList() {
    return candidates.stream().anyMatch(nodes -> nodes.size() + forbidden.size() < names.size());
  }

  /** Counts periods from 1, and joins those that follow each other, as in {@code 1, 3–5}. */
  private String when(List<Integer> some) {
    if (some.size() == periods()) {
      return "";
    }
    List<String> runs = new ArrayList<>();
    for (int start = 0, end = 0; start < some.size(); start = ++end) {
      while (end + 1 < some.size() && some.get(end + 1) == some.get(end) + 1) {
        end++;
      }
      runs.add((some.get(start) + 1) + (end > start ? "–" + (some.get(end) + 1) : ""));
    }
    return (some.size() == 1 ? " in period " : " in periods ") + String.join(", ", runs);
  }

  private List<Integer> periodsOf(List<List<Integer>> byPeriod, int node) {
    return IntStream.range(0, periods())
        .filter(period -> Collections.binarySearch(byPeriod.get(period), node) >= 0)
        .boxed()
        .toList();
  }

  private List<Integer> nodes(Predicate<String> wanted) {
    return IntStream.range(0, names.size())
        .filter(node -> wanted.test(names.get(node)))
        .boxed()
        .toList();
  }
}
