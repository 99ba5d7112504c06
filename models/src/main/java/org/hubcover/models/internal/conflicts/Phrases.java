package org.hubcover.models.internal.conflicts;

import java.util.List;
import org.hubcover.instances.spi.Words;

/** The words that all reasons share. */
final class Phrases {
  private static final int LONGEST_LIST = 12;

  private Phrases() {}

  /** Returns "a, b and c". There must be at least one. */
  static String listed(List<String> items) {
    int shown = Math.min(items.size() - 1, LONGEST_LIST);
    String last = shown == items.size() - 1 ? items.get(shown) : items.size() - shown + " more";
    return shown == 0 ? last : String.join(", ", items.subList(0, shown)) + " and " + last;
  }

  static String requiredHubs(List<String> names) {
    return (names.size() == 1 ? "the required hub " : "the required hubs ") + listed(names);
  }

  static String allowedHubs(String node) {
    return "the allowed hubs of " + node;
  }

  static String minimum(int hubs) {
    return "the minimum of " + Words.count(hubs, "hub");
  }

  static String maximum(int hubs) {
    return "the maximum of " + Words.count(hubs, "hub");
  }

  static String inGroup(String name) {
    return " in the group " + name;
  }

  static String budget(int period) {
    return "the budget of period " + (period + 1);
  }
}
