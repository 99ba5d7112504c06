package org.hubcover.models.internal.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hubcover.models.spi.Sites;

/** The hubs that each node may still take, in ascending order. Copies share unchanged lists. */
public final class Domains {
  private final int[][] hubs;

  private Domains(int[][] hubs) {
    this.hubs = hubs;
  }

  /** Returns every allocation that the task does not bar outright. */
  public static Domains of(AllocationTask task) {
    int[][] hubs = new int[task.size()][];
    for (int node = 0; node < hubs.length; node++) {
      double[] access = task.access()[node];
      hubs[node] =
          IntStream.range(0, hubs.length).filter(k -> Double.isFinite(access[k])).toArray();
    }
    return new Domains(hubs);
  }

  /** Returns those of them whose hub may be its own, which is all that a formulation needs. */
  public static Domains toPossibleHubs(AllocationTask task) {
    Domains domains = of(task);
    for (int node = 0; node < task.size(); node++) {
      domains.retain(node, hub -> Double.isFinite(task.access()[hub][hub]));
    }
    return domains;
  }

  /** Returns what the site rules alone allow. */
  public static Domains of(Sites sites, int size) {
    int[] candidates = sites.candidates();
    int[][] hubs = new int[size][];
    Arrays.setAll(
        hubs,
        node ->
            Arrays.stream(candidates)
                .filter(hub -> hub == node || (sites.allows(node, hub) && !sites.isRequired(node)))
                .toArray());
    return new Domains(hubs);
  }

  /** Returns whether a count shows that these domains hold no design with so many hubs. */
  public boolean plainlyLack(int fewestHubs, int mostHubs) {
    return leavesNoChoice() || candidates().length < fewestHubs || apart().size() > mostHubs;
  }

  public Domains copy() {
    return new Domains(hubs.clone());
  }

  public int size() {
    return hubs.length;
  }

  /** Returns a node's hubs, in an array that must not be changed. */
  public int[] of(int node) {
    return hubs[node];
  }

  /** Returns a hub's place in a node's list, or a negative number. */
  public int position(int node, int hub) {
    return Arrays.binarySearch(hubs[node], hub);
  }

  public boolean allows(int node, int hub) {
    return position(node, hub) >= 0;
  }

  /** Returns whether every allocation of a design is allowed. */
  public boolean holds(int[] design) {
    return IntStream.range(0, design.length).allMatch(node -> allows(node, design[node]));
  }

  /** Returns whether some node has no hub left. */
  public boolean leavesNoChoice() {
    return Arrays.stream(hubs).anyMatch(ofNode -> ofNode.length == 0);
  }

  public boolean isFixed(int node) {
    return hubs[node].length == 1;
  }

  /** Returns whether a node must be a hub. */
  public boolean isOpen(int node) {
    return isFixed(node) && hubs[node][0] == node;
  }

  /** Returns the nodes that are or may become hubs. */
  public int[] candidates() {
    int[] found = new int[hubs.length];
    int count = 0;
    for (int node = 0; node < hubs.length; node++) {
      if (allows(node, node)) {
        found[count++] = node;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns some nodes of which no two can share a hub, so that each needs its own. */
  public List<Integer> apart() {
    boolean[] claimed = new boolean[hubs.length];
    List<Integer> byChoice =
        IntStream.range(0, hubs.length)
            .boxed()
            .sorted(Comparator.comparingInt(node -> hubs[node].length))
            .toList();
    List<Integer> apart = new ArrayList<>();
    for (int node : byChoice) {
      if (Arrays.stream(hubs[node]).noneMatch(hub -> claimed[hub])) {
        Arrays.stream(hubs[node]).forEach(hub -> claimed[hub] = true);
        apart.add(node);
      }
    }
    return apart;
  }

  /** Returns the number of allocations that are left. */
  public long count() {
    long count = 0;
    for (int[] ofNode : hubs) {
      count += ofNode.length;
    }
    return count;
  }

  /** Keeps the hubs of a node that pass a test, and returns whether any failed it. */
  public boolean retain(int node, IntPredicate keep) {
    int[] before = hubs[node];
    int kept = 0;
    while (kept < before.length && keep.test(before[kept])) {
      kept++;
    }
    if (kept == before.length) {
      return false;
    }
    int[] after = before.clone();
    for (int place = kept + 1; place < before.length; place++) {
      if (keep.test(before[place])) {
        after[kept++] = before[place];
      }
    }
    hubs[node] = Arrays.copyOf(after, kept);
    return true;
  }

  /** Returns a copy in which a node takes a hub. */
  public Domains with(int node, int hub) {
    Domains copy = copy();
    copy.retain(node, other -> other == hub);
    return copy;
  }

  /** Returns a copy in which a node does not take a hub. */
  public Domains without(int node, int hub) {
    Domains copy = copy();
    copy.retain(node, other -> other != hub);
    return copy;
  }

  /** Returns the weight that each node is sure to carry if it is a hub: its own and its fixed. */
  public double[] carried(double[] weight) {
    double[] carried = weight.clone();
    for (int node = 0; node < hubs.length; node++) {
      if (isFixed(node) && hubs[node][0] != node) {
        carried[hubs[node][0]] += weight[node];
      }
    }
    return carried;
  }
}
