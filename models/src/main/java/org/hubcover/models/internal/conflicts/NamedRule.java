package org.hubcover.models.internal.conflicts;

/** One thing that a planner could give up. Its words tell it from every other. */
record NamedRule(Kind kind, String words) {
  /**
   * In the order in which rules are dropped. Capacities make every question dearer, and so does the
   * lack of a number of hubs.
   */
  enum Kind {
    CAPACITY,
    BUDGET,
    DEMAND,
    RESTRICTION,
    FEWEST_HUBS,
    MOST_HUBS
  }
}
