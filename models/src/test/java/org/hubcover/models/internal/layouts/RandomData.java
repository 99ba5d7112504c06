package org.hubcover.models.internal.layouts;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.instances.HubGroup;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;

/**
 * Asymmetric, non-metric data, often with ties, zeros or a diagonal. A negative seed gives values
 * that span many digits.
 */
public final class RandomData {
  public final SplittableRandom random;
  public final int size;
  private final boolean ties;
  private final boolean extreme;

  public RandomData(long seed, int size) {
    random = new SplittableRandom(seed);
    this.size = size;
    extreme = seed < 0;
    ties = random.nextInt(3) == 0;
  }

  public List<Node> nodes() {
    return IntStream.range(0, size).mapToObj(i -> Node.named("n" + i)).toList();
  }

  public Matrix lengths() {
    boolean diagonal = random.nextInt(3) == 0;
    // Users write a missing link as a huge length.
    double missing = extreme ? 0.15 : 0;
    return Matrix.of(
        size,
        (i, j) ->
            i == j
                ? (diagonal ? value(0, 5) : 0)
                : missing > 0 && random.nextDouble() < missing ? 1e9 : value(1, 20));
  }

  public Matrix flows() {
    double zeros = pick(0, 0, 0.3, 0.8);
    double unit = extreme ? pick(1e-9, 1, 1e9) : 1;
    return Matrix.of(size, (i, j) -> random.nextDouble() < zeros ? 0 : unit * value(1, 10));
  }

  public Vector values(double least, double most) {
    return Vector.of(size, i -> value(least, most));
  }

  public double pick(double... options) {
    return options[random.nextInt(options.length)];
  }

  public double value(double least, double most) {
    return ties
        ? Math.rint(least + (most - least) * random.nextInt(3) / 2)
        : least + (most - least) * random.nextDouble();
  }

  /** Returns whether an allocation keeps an instance's site rules. */
  public static boolean keepsRules(Instance instance, int[] hubOf) {
    SiteRules rules = instance.siteRules();
    List<String> names = instance.nodes().stream().map(Node::name).toList();
    List<String> hubs = Arrays.stream(hubOf).distinct().mapToObj(names::get).toList();
    for (int i = 0; i < hubOf.length; i++) {
      if (hubOf[i] != i
          && !rules.allowedHubs().getOrDefault(names.get(i), names).contains(names.get(hubOf[i]))) {
        return false;
      }
    }
    for (HubGroup group : rules.hubGroups()) {
      long count = hubs.stream().filter(group.nodes()::contains).count();
      if (count < group.min().orElse(0) || count > group.max().orElse(hubOf.length)) {
        return false;
      }
    }
    return rules.hubCandidates().orElse(names).containsAll(hubs)
        && hubs.containsAll(rules.requiredHubs());
  }

  /** Moves digits on to their next combination. Returns false after the last. */
  public static boolean count(int[] digits, int base) {
    for (int at = 0; at < digits.length; at++) {
      if (++digits[at] < base) {
        return true;
      }
      digits[at] = 0;
    }
    return false;
  }

  /** Returns every allocation of nodes to this many hubs. */
  public static List<int[]> allocations(int nodes, int hubs) {
    Stream.Builder<int[]> all = Stream.builder();
    for (int set = 0; set < 1 << nodes; set++) {
      int mask = set;
      int[] open = IntStream.range(0, nodes).filter(i -> Bits.has(mask, i)).toArray();
      int[] digits = new int[Math.max(0, nodes - hubs)];
      for (boolean more = open.length == hubs; more; more = count(digits, hubs)) {
        int[] hubOf = new int[nodes];
        int next = 0;
        for (int i = 0; i < nodes; i++) {
          hubOf[i] = Bits.has(mask, i) ? i : open[digits[next++]];
        }
        all.add(hubOf);
      }
    }
    return all.build().toList();
  }
}
