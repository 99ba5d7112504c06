package org.hubcover.instances.internal.create;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcover.instances.HubGroup;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.spi.Words;

/**
 * Looks for hubs that keep the site rules and lie far apart. That is a covering problem, so the
 * search backtracks, and gives up after a fixed amount of work.
 */
public final class PlainHubs {
  private static final long MOST_WORK = 2_000_000;
  private static final int COUNTS_TRIED = 12;

  /** Of these nodes, from {@code min} to {@code max} are hubs. */
  private record Quota(BitSet nodes, int min, int max) {}

  private final Matrix distance;
  private final SiteRules rules;
  private final Notes notes;
  private final Map<String, Integer> index = new HashMap<>();
  private final List<Quota> quotas = new ArrayList<>();
  private final List<Integer> candidates;
  private long work;

  public PlainHubs(Recipe recipe, Matrix distance, SiteRules rules) {
    this.distance = distance;
    this.rules = rules;
    this.notes = recipe.notes();
    List<String> names = recipe.network().names();
    names.forEach(name -> index.put(name, index.size()));
    this.candidates = indices(rules.hubCandidates().orElse(names)).stream().boxed().toList();
    int required = rules.requiredHubs().size();
    if (required > 0) {
      quotas.add(new Quota(indices(rules.requiredHubs()), required, required));
    }
    for (HubGroup group : rules.hubGroups()) {
      quotas.add(
          new Quota(
              indices(group.nodes()), group.min().orElse(0), group.max().orElse(names.size())));
    }
    rules
        .allowedHubs()
        .keySet()
        .forEach(node -> quotas.add(new Quota(usable(node), 1, names.size())));
  }

  /** Whether the rules say more than which nodes are candidates. */
  public boolean areBinding() {
    return !quotas.isEmpty();
  }

  /** Also asks for so many hubs among these nodes. */
  public void needAmong(List<Integer> nodes, int least) {
    BitSet set = new BitSet();
    nodes.forEach(set::set);
    quotas.add(new Quota(set, least, distance.size()));
  }

  /** The usual number of hubs, or the nearest that the rules allow. */
  public int countNear(int usual) {
    int wanted = Math.min(Math.max(usual, rules.requiredHubs().size()), candidates.size());
    if (!areBinding()) {
      return wanted;
    }
    return IntStream.rangeClosed(1, candidates.size())
        .boxed()
        .sorted(Comparator.comparingInt(count -> Math.abs(count - wanted)))
        .limit(COUNTS_TRIED)
        .filter(count -> search(count, count).isPresent())
        .findFirst()
        .or(() -> search(1, candidates.size()).map(List::size))
        .orElse(wanted);
  }

  /** From {@code min} to {@code max} hubs, and rather more than fewer. Warns if it finds none. */
  public List<Integer> choose(int min, int max) {
    Optional<List<Integer>> hubs =
        areBinding() || min > candidates.size()
            ? search(min, max)
            : Optional.of(Witness.spread(distance, List.of(), candidates, max));
    if (hubs.isEmpty()) {
      String count = (min == max ? "" : min + " to ") + Words.count(max, "hub");
      notes.warn(
          work > MOST_WORK
              ? "A short search found no "
                  + count
                  + " within the site rules, so there may be no design."
              : "No choice of " + count + " keeps the site rules, so there is no design.");
    }
    return hubs.orElseGet(() -> Witness.spread(distance, List.of(), candidates, max));
  }

  /** A design with so many hubs, in which each node is at the nearest that it may use. */
  public Witness witness(int min, int max) {
    return witness(choose(min, max));
  }

  /** The same, with these hubs. */
  public Witness witness(List<Integer> hubs) {
    Map<Integer, List<Integer>> usable = new HashMap<>();
    for (String node : rules.allowedHubs().keySet()) {
      List<Integer> open = hubs.stream().filter(usable(node)::get).toList();
      usable.put(index.get(node), open.isEmpty() ? hubs : open);
    }
    return new Witness(distance, node -> usable.getOrDefault(node, hubs));
  }

  private Optional<List<Integer>> search(int min, int max) {
    work = 0;
    BitSet free = new BitSet();
    candidates.forEach(free::set);
    BitSet hubs = new BitSet();
    double[] gap = new double[distance.size()];
    Arrays.fill(gap, Double.MAX_VALUE);
    return extend(hubs, free, gap, min, max)
        ? Optional.of(hubs.stream().boxed().toList())
        : Optional.empty();
  }

  /**
   * Branches on the unmet quota with the least choice. {@code gap} is the way to the nearest hub.
   */
  private boolean extend(BitSet hubs, BitSet open, double[] gap, int min, int max) {
    BitSet free = (BitSet) open.clone();
    quotas.stream()
        .filter(quota -> common(quota.nodes(), hubs).cardinality() >= quota.max())
        .forEach(quota -> free.andNot(quota.nodes()));
    int size = hubs.cardinality();
    BitSet choice = free;
    int leastSlack = Integer.MAX_VALUE;
    for (Quota quota : quotas) {
      int lacking = quota.min() - common(quota.nodes(), hubs).cardinality();
      BitSet options = common(quota.nodes(), free);
      int slack = options.cardinality() - lacking;
      if (lacking > max - size || slack < 0) {
        return false;
      }
      if (lacking > 0 && slack < leastSlack) {
        leastSlack = slack;
        choice = options;
      }
    }
    if (size + free.cardinality() < min) {
      return false;
    }
    if (size == max || free.isEmpty()) {
      return true;
    }
    int worst =
        IntStream.range(0, gap.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> gap[i]))
            .orElseThrow();
    for (int hub :
        choice.stream()
            .boxed()
            .sorted(Comparator.comparingDouble(node -> distance.get(worst, node)))
            .toList()) {
      double[] nearer = new double[gap.length];
      Arrays.setAll(nearer, node -> Math.min(gap[node], distance.get(node, hub)));
      free.clear(hub);
      hubs.set(hub);
      if (extend(hubs, free, nearer, min, max)) {
        return true;
      }
      hubs.clear(hub);
      work += quotas.size() + gap.length;
      if (work > MOST_WORK) {
        return false;
      }
    }
    return false;
  }

  private BitSet usable(String node) {
    BitSet hubs = indices(rules.allowedHubs().getOrDefault(node, List.of()));
    hubs.or(indices(List.of(node)));
    return hubs;
  }

  private BitSet indices(List<String> names) {
    BitSet set = new BitSet();
    names.stream().map(index::get).forEach(set::set);
    return set;
  }

  private static BitSet common(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.and(other);
    return both;
  }
}
