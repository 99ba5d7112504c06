package org.hubcover.models.internal.conflicts;

/** One thing that a planner could give up. Its words tell it from every other. */
record NamedRule(Kind kind, String words) {
  /** In the order in which rules are dropped. Without a number of hubs, a search is dearest. */
  enum Kind {
    BUDGET,
    DEMAND,
    RESTRICTION,
    FEWEST_HUBS,
    MOST_HUBS
  }

  boolean isCount() {
    return kind == Kind.FEWEST_HUBS || kind == Kind.MOST_HUBS;
  }
}
