package org.hubcover.models.internal.conflicts;

import static org.hubcover.models.internal.conflicts.NamedRule.Kind.BUDGET;
import static org.hubcover.models.internal.conflicts.NamedRule.Kind.CAPACITY;
import static org.hubcover.models.internal.conflicts.NamedRule.Kind.DEMAND;
import static org.hubcover.models.internal.conflicts.NamedRule.Kind.FEWEST_HUBS;
import static org.hubcover.models.internal.conflicts.NamedRule.Kind.MOST_HUBS;
import static org.hubcover.models.internal.conflicts.NamedRule.Kind.RESTRICTION;

import java.util.List;

/**
 * Rules that are proven not to hold together. There is at least one.
 *
 * @param irreducible whether a design was found for the others, without any one of them
 */
record RuleConflict(List<NamedRule> rules, boolean irreducible) {
  String inWords() {
    return claim()
        + (rules.size() == 1
            ? ""
            : irreducible
                ? ". Without any one of these " + rules.size() + " rules, the rest of them can hold"
                : ". This list could not be narrowed fully in the time for it, so some of its rules may play no part");
  }

  private String claim() {
    List<String> budgets = words(BUDGET);
    if (budgets.isEmpty()) {
      String all = Phrases.listed(words(NamedRule.Kind.values()));
      return rules.size() == 1
          ? "no design keeps to " + all + ", whatever the other rules"
          : all + (rules.size() == 2 ? " cannot both hold" : " cannot all hold");
    }
    List<String> wanted = words(DEMAND, FEWEST_HUBS);
    List<String> given = words(CAPACITY, RESTRICTION, MOST_HUBS);
    return Phrases.listed(budgets)
        + " cannot pay for "
        + (wanted.isEmpty() ? "any design" : Phrases.listed(wanted))
        + (given.isEmpty() ? "" : ", given " + Phrases.listed(given));
  }

  private List<String> words(NamedRule.Kind... kinds) {
    return rules.stream()
        .filter(rule -> List.of(kinds).contains(rule.kind()))
        .map(NamedRule::words)
        .toList();
  }
}
