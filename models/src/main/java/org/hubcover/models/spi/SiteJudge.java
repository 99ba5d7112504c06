package org.hubcover.models.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcover.instances.HubGroup;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Allocation;

/** The site rules by name, as plain loops, for evaluators. Methods use {@link Sites} instead. */
public final class SiteJudge {
  private final List<Node> nodes;
  private final SiteRules rules;

  /** Takes an instance's nodes, and the rules in force. */
  public SiteJudge(List<Node> nodes, SiteRules rules) {
    this.nodes = nodes;
    this.rules = rules;
  }

  /** Returns whether a node may use a hub, if that is open. */
  public boolean mayUse(int node, int hub) {
    List<String> allowed = rules.allowedHubs().get(name(node));
    return node == hub || allowed == null || allowed.contains(name(hub));
  }

  /** Returns a sentence for each rule that an allocation or its hubs break. */
  public List<String> violations(Allocation allocation) {
    List<String> violations =
        new ArrayList<>(violations(Arrays.stream(allocation.hubs()).mapToObj(this::name).toList()));
    for (int node = 0; node < allocation.size(); node++) {
      if (!mayUse(node, allocation.hubOf(node))) {
        violations.add(
            name(node)
                + " is allocated to "
                + name(allocation.hubOf(node))
                + ", which is not among its allowedHubs");
      }
    }
    return violations;
  }

  /** Returns a sentence for each rule that some hubs break, whatever the allocation. */
  public List<String> violations(List<String> hubs) {
    List<String> violations = new ArrayList<>();
    for (String hub : hubs) {
      if (!rules.hubCandidates().orElse(hubs).contains(hub)) {
        violations.add(hub + " is a hub, but not among hubCandidates");
      }
    }
    for (String required : rules.requiredHubs()) {
      if (!hubs.contains(required)) {
        violations.add("the required hub " + required + " is not open");
      }
    }
    for (HubGroup group : rules.hubGroups()) {
      long count = group.nodes().stream().filter(hubs::contains).count();
      String has = "the group " + group.name() + " has " + Words.count(count, "hub");
      if (count < group.min().orElse(0)) {
        violations.add(has + ", and needs at least " + group.min().getAsInt());
      }
      if (count > group.max().orElse(Integer.MAX_VALUE)) {
        violations.add(has + ", and may have at most " + group.max().getAsInt());
      }
    }
    return violations;
  }

  private String name(int node) {
    return nodes.get(node).name();
  }
}
