package org.hubcover.models.spi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcover.instances.HubGroup;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;

/** The site rules by node index, for methods. It never changes, so threads may share it. */
public final class Sites {
  /** Nodes of which a limited number are hubs. */
  public static final class Group {
    private final boolean[] members;
    private final int min;
    private final int max;

    private Group(boolean[] members, HubGroup group) {
      this.members = members;
      min = group.min().orElse(0);
      max = Math.min(group.nodes().size(), group.max().orElse(Integer.MAX_VALUE));
    }

    /** Returns whether a node belongs to it. */
    public boolean contains(int node) {
      return members[node];
    }

    /** Returns the fewest hubs among its nodes. */
    public int min() {
      return min;
    }

    /** Returns the most hubs among its nodes, which is never more than it has nodes. */
    public int max() {
      return max;
    }

    /** Returns how many of the first {@code count} hubs belong to it. */
    public int among(int[] hubs, int count) {
      int inside = 0;
      for (int place = 0; place < count; place++) {
        inside += members[hubs[place]] ? 1 : 0;
      }
      return inside;
    }
  }

  private final Map<String, Integer> indices = new HashMap<>();
  private final boolean[] candidate;
  private final boolean[] required;
  private final int[] requiredNodes;
  private final boolean[][] allowed;
  private final int[] restrictedNodes;
  private final List<Group> groups;
  private final boolean free;

  private Sites(List<Node> nodes, SiteRules rules) {
    nodes.forEach(node -> indices.put(node.name(), indices.size()));
    boolean[] all = new boolean[nodes.size()];
    Arrays.fill(all, true);
    candidate = rules.hubCandidates().map(this::marked).orElse(all);
    required = marked(rules.requiredHubs());
    requiredNodes = IntStream.range(0, all.length).filter(node -> required[node]).toArray();
    allowed = new boolean[all.length][];
    for (int node = 0; node < all.length; node++) {
      List<String> hubs = rules.allowedHubs().get(nodes.get(node).name());
      allowed[node] = hubs == null ? all : marked(hubs);
      allowed[node][node] = true;
    }
    restrictedNodes =
        IntStream.range(0, all.length).filter(node -> !Arrays.equals(allowed[node], all)).toArray();
    groups =
        rules.hubGroups().stream().map(group -> new Group(marked(group.nodes()), group)).toList();
    free = rules.equals(SiteRules.NONE);
  }

  /** Returns the rules of an instance without periods. */
  public static Sites of(Instance instance) {
    return new Sites(instance.nodes(), instance.siteRules());
  }

  /** Returns the rules of each period. Periods with equal rules share one object. */
  public static List<Sites> byPeriod(Instance instance) {
    Map<SiteRules, Sites> made = new HashMap<>();
    return instance.siteRulesByPeriod().stream()
        .map(rules -> made.computeIfAbsent(rules, key -> new Sites(instance.nodes(), key)))
        .toList();
  }

  /** Returns whether there is no rule at all. */
  public boolean isFree() {
    return free;
  }

  /** Returns whether a node may be a hub. */
  public boolean isCandidate(int node) {
    return candidate[node];
  }

  /** Returns whether a node must be a hub. If it is no candidate, there is no design. */
  public boolean isRequired(int node) {
    return required[node];
  }

  /** Returns the nodes that may be hubs, in order. */
  public int[] candidates() {
    return IntStream.range(0, candidate.length).filter(this::isCandidate).toArray();
  }

  /** Returns the nodes that must be hubs, in order. */
  public int[] required() {
    return requiredNodes.clone();
  }

  /** Returns whether a node may use a hub, if that is open. A hub may always use itself. */
  public boolean allows(int node, int hub) {
    return allowed[node][hub];
  }

  /** Returns whether some node may not use some hub. */
  public boolean restrictsAllocation() {
    return restrictedNodes.length > 0;
  }

  /** Returns the groups, in the instance's order. */
  public List<Group> groups() {
    return groups;
  }

  /** Returns, for each node, whether it is among these names. */
  public boolean[] marked(List<String> names) {
    boolean[] marked = new boolean[indices.size()];
    names.forEach(name -> marked[Objects.requireNonNull(indices.get(name))] = true);
    return marked;
  }

  /**
   * Returns whether these different hubs meet every rule, and give each node one that it may use.
   */
  public boolean admits(int... hubs) {
    return free || (mayGrow(hubs, hubs.length, 0) && servesAll(hubs));
  }

  /**
   * Returns false if the first {@code count} hubs, with at most {@code more} others, must break a
   * rule on candidates, required hubs or groups. True promises nothing unless {@code more} is 0.
   */
  public boolean mayGrow(int[] hubs, int count, int more) {
    int lacking = requiredNodes.length;
    for (int place = 0; place < count; place++) {
      if (!candidate[hubs[place]]) {
        return false;
      }
      lacking -= required[hubs[place]] ? 1 : 0;
    }
    for (Group group : groups) {
      int inside = group.among(hubs, count);
      if (inside > group.max || inside + more < group.min) {
        return false;
      }
    }
    return lacking <= more;
  }

  /** Returns whether each node may use one of these hubs. */
  public boolean servesAll(int[] hubs) {
    for (int node : restrictedNodes) {
      boolean served = false;
      for (int hub : hubs) {
        served |= allowed[node][hub];
      }
      if (!served) {
        return false;
      }
    }
    return true;
  }
}
