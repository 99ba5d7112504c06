package org.hubcover.models.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.hubcover.instances.HubGroup;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;

/** Seeded site rules, which often bind and sometimes cannot all hold. */
public final class RandomSiteRules {
  private RandomSiteRules() {}

  public static SiteRules draw(Random random, List<Node> nodes) {
    SiteRules rules = SiteRules.NONE;
    if (random.nextBoolean()) {
      rules = rules.withHubCandidates(some(random, nodes, 0.75));
    }
    if (random.nextInt(3) == 0) {
      List<String> from =
          rules
              .hubCandidates()
              .filter(any -> random.nextInt(10) > 0)
              .orElse(some(random, nodes, 1));
      rules = rules.withRequiredHubs(List.of(from.get(random.nextInt(from.size()))));
    }
    if (random.nextBoolean()) {
      Map<String, List<String>> allowed = new HashMap<>();
      for (String node : some(random, nodes, 0.4)) {
        allowed.put(node, random.nextInt(15) == 0 ? List.of() : some(random, nodes, 0.6));
      }
      rules = rules.withAllowedHubs(allowed);
    }
    List<HubGroup> groups = new ArrayList<>();
    for (int count = random.nextInt(3); count > 0; count--) {
      int kind = random.nextInt(3);
      groups.add(
          new HubGroup(
              "group " + count,
              some(random, nodes, 0.45),
              kind == 0 ? OptionalInt.empty() : OptionalInt.of(1),
              kind == 1 ? OptionalInt.empty() : OptionalInt.of(1 + random.nextInt(2))));
    }
    return rules.withHubGroups(groups);
  }

  /** Returns about this share of the names, and at least one. */
  public static List<String> some(Random random, List<Node> nodes, double share) {
    Node sure = nodes.get(random.nextInt(nodes.size()));
    return nodes.stream()
        .filter(node -> random.nextDouble() < share || node.equals(sure))
        .map(Node::name)
        .toList();
  }
}
