package org.hubcover.instances;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Which nodes may be hubs, and which hubs each node may use. Start from {@link #NONE}. The instance
 * that takes them checks their names.
 *
 * @param hubCandidates the only nodes that may be hubs; all if absent
 * @param requiredHubs the nodes that must be hubs
 * @param allowedHubs for some nodes, the only hubs that each may use. A hub always serves itself
 * @param hubGroups limits on the number of hubs among some nodes
 */
public record SiteRules(
    Optional<List<String>> hubCandidates,
    List<String> requiredHubs,
    Map<String, List<String>> allowedHubs,
    List<HubGroup> hubGroups) {
  /** Any node may be a hub, and use any hub. */
  public static final SiteRules NONE =
      new SiteRules(Optional.empty(), List.of(), Map.of(), List.of());

  /** Copies the collections, and sorts the map so that equal rules are written alike. */
  public SiteRules {
    hubCandidates = hubCandidates.map(List::copyOf);
    requiredHubs = List.copyOf(requiredHubs);
    Map<String, List<String>> sorted = new TreeMap<>();
    allowedHubs.forEach((node, hubs) -> sorted.put(node, List.copyOf(hubs)));
    allowedHubs = Collections.unmodifiableMap(sorted);
    hubGroups = List.copyOf(hubGroups);
  }

  /** These rules with other candidates. */
  public SiteRules withHubCandidates(List<String> names) {
    return new SiteRules(Optional.of(names), requiredHubs, allowedHubs, hubGroups);
  }

  /** These rules with other required hubs. */
  public SiteRules withRequiredHubs(List<String> names) {
    return new SiteRules(hubCandidates, names, allowedHubs, hubGroups);
  }

  /** These rules with other allowed hubs. */
  public SiteRules withAllowedHubs(Map<String, List<String>> hubsByNode) {
    return new SiteRules(hubCandidates, requiredHubs, hubsByNode, hubGroups);
  }

  /** These rules with other groups. */
  public SiteRules withHubGroups(List<HubGroup> groups) {
    return new SiteRules(hubCandidates, requiredHubs, allowedHubs, groups);
  }
}
