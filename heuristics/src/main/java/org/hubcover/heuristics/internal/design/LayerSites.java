package org.hubcover.heuristics.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.models.spi.Sites;

/**
 * The hub sets that one layer may have. What the rules imply is worked out once, so that no move is
 * spent on a site that must be a hub or cannot be one. No array that it returns may be changed.
 */
public final class LayerSites {
  private final Sites rules;
  private final boolean[] isCandidate;
  private final boolean[] isRequired;
  private final int[] candidates;
  private final int[] required;
  private final int fewest;
  private final int most;
  private final List<HubQuota> quotas;
  private final int[][] quotasOf;

  /**
   * Takes the model's limits on the number of hubs.
   *
   * @param own quotas of the model itself, beside the site rules
   */
  public LayerSites(Sites rules, int nodes, int fewest, int most, List<HubQuota> own) {
    this.rules = rules;
    int[] all = IntStream.range(0, nodes).toArray();
    isCandidate = new boolean[nodes];
    isRequired = new boolean[nodes];
    for (int node : all) {
      isCandidate[node] = rules.isCandidate(node);
      isRequired[node] = rules.isRequired(node);
    }
    List<HubQuota> stated = new ArrayList<>(own);
    stated.addAll(statedQuotas(rules, all));
    boolean changed = true;
    while (changed) {
      changed = false;
      for (HubQuota quota : stated) {
        changed |= imply(quota);
      }
    }
    candidates = Arrays.stream(all).filter(this::isCandidate).toArray();
    required = Arrays.stream(all).filter(this::isRequired).toArray();
    this.fewest = Math.max(fewest, required.length);
    this.most = Math.min(most, candidates.length);
    quotas =
        stated.stream()
            .map(quota -> new HubQuota(quota.those(this::isCandidate), quota.min(), quota.max()))
            .filter(this::mayBreak)
            .toList();
    quotasOf = new int[nodes][];
    Arrays.setAll(quotasOf, this::quotasWith);
  }

  public int[] candidates() {
    return candidates;
  }

  public int[] required() {
    return required;
  }

  public boolean isCandidate(int node) {
    return isCandidate[node];
  }

  public boolean isRequired(int node) {
    return isRequired[node];
  }

  public int fewest() {
    return fewest;
  }

  public int most() {
    return most;
  }

  /** Returns false if the rules plainly contradict each other. True promises no design. */
  boolean isPossible() {
    return fewest <= most
        && Arrays.stream(required).allMatch(this::isCandidate)
        && quotas.stream()
            .allMatch(
                quota ->
                    quota.min() <= Math.min(most, quota.members().length)
                        && quota.those(this::isRequired).length <= quota.max());
  }

  /** Returns those of some hubs that are not required, which may be the same array. */
  int[] closable(int[] hubs) {
    return required.length == 0
        ? hubs
        : Arrays.stream(hubs).filter(hub -> !isRequired[hub]).toArray();
  }

  Sites rules() {
    return rules;
  }

  List<HubQuota> quotas() {
    return quotas;
  }

  /** Returns the places in {@link #quotas} of those that count a node. */
  int[] quotasOf(int node) {
    return quotasOf[node];
  }

  /** Returns how many of these hubs each quota counts. */
  int[] tally(int[] hubs) {
    int[] tally = new int[quotas.size()];
    for (int hub : hubs) {
      for (int quota : quotasOf[hub]) {
        tally[quota]++;
      }
    }
    return tally;
  }

  /** Returns how many hubs are lacking or in excess, over all quotas. */
  int breaches(int[] tally) {
    int breaches = 0;
    for (int quota = 0; quota < tally.length; quota++) {
      breaches += quotas.get(quota).breach(tally[quota]);
    }
    return breaches;
  }

  private static List<HubQuota> statedQuotas(Sites rules, int[] all) {
    List<HubQuota> quotas = new ArrayList<>();
    for (Sites.Group group : rules.groups()) {
      int[] members = Arrays.stream(all).filter(group::contains).toArray();
      quotas.add(new HubQuota(members, group.min(), group.max()));
    }
    if (rules.restrictsAllocation()) {
      for (int node : all) {
        int[] usable = Arrays.stream(all).filter(hub -> rules.allows(node, hub)).toArray();
        if (usable.length < all.length) {
          quotas.add(HubQuota.atLeast(1, usable));
        }
      }
    }
    return quotas;
  }

  /** Requires the last sites that can meet a quota, or bars those that a full one cannot take. */
  private boolean imply(HubQuota quota) {
    int[] undecided = quota.those(node -> isCandidate[node] && !isRequired[node]);
    int taken = quota.those(this::isRequired).length;
    boolean full = taken >= quota.max();
    boolean needsAll = taken + undecided.length <= quota.min();
    for (int node : undecided) {
      isCandidate[node] = !full;
      isRequired[node] = needsAll && !full;
    }
    return undecided.length > 0 && (full || needsAll);
  }

  private boolean mayBreak(HubQuota quota) {
    return quota.those(this::isRequired).length < quota.min()
        || Math.min(most, quota.members().length) > quota.max();
  }

  private int[] quotasWith(int node) {
    return IntStream.range(0, quotas.size())
        .filter(quota -> quotas.get(quota).contains(node))
        .toArray();
  }
}
