package org.hubcover.models.internal.allocation;

import static org.hubcover.instances.spi.Words.readable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcover.instances.Node;
import org.hubcover.instances.Vector;
import org.hubcover.models.Limits;
import org.hubcover.models.spi.Sites;

/** Finds a capacity that is too small for any design, and says by how much. */
public final class Shortage {
  private Shortage() {}

  /**
   * Returns a reason why no design fits, if a simple one exists.
   *
   * @param all the limits as the user gave them
   * @param reach the hubs that each node may take, capacity aside
   */
  public static Optional<String> of(
      Capacity limits, Vector all, AllocationTask task, Domains reach, List<Node> nodes) {
    Sites sites = task.sites();
    Capacity capacity = limits.atCandidates(sites);
    Vector given = Vector.of(all.size(), hub -> sites.isCandidate(hub) ? all.get(hub) : 0);
    int mostHubs = Math.min(task.mostHubs(), sites.candidates().length);
    return inTotal(
            capacity, given, mostHubs, sites.candidates().length < all.size() ? "candidate" : "hub")
        .or(() -> forOneNode(capacity, given, reach, nodes, sites.isFree()))
        .or(() -> ofHubs(capacity, mostHubs, given));
  }

  private static Optional<String> inTotal(
      Capacity capacity, Vector given, int mostHubs, String site) {
    int fewest = capacity.fewestHubs();
    if (fewest <= mostHubs) {
      return Optional.empty();
    }
    double best = Arrays.stream(given.toArray()).sorted().skip(given.size() - mostHubs).sum();
    String hubs =
        mostHubs == 1
            ? "the largest " + site + " holds"
            : "the " + mostHubs + " largest " + site + "s hold";
    return Optional.of(
        "capacity is short by %s: the flow is %s, and %s %s. %s"
            .formatted(
                readable(capacity.total() - best),
                readable(capacity.total()),
                hubs,
                readable(best),
                fewest <= given.size()
                    ? "It takes at least " + fewest + " hubs"
                    : "No number of hubs is enough, so raise the capacities"));
  }

  private static Optional<String> forOneNode(
      Capacity capacity, Vector given, Domains reach, List<Node> nodes, boolean free) {
    for (int node = 0; node < nodes.size(); node++) {
      double weight = capacity.weight()[node];
      boolean fits = false;
      double most = Double.NEGATIVE_INFINITY;
      for (int hub : reach.of(node)) {
        double own = hub == node ? 0 : capacity.weight()[hub];
        fits |= own + weight <= capacity.room(hub);
        most = Math.max(most, given.get(hub) - own);
      }
      if (!fits && Double.isFinite(most)) {
        most = Math.max(0, most);
        return Optional.of(
            "capacity is short by %s for node %s: its flow is %s, and no hub%s has room for more than %s"
                .formatted(
                    readable(weight - most),
                    nodes.get(node).name(),
                    readable(weight),
                    free ? "" : " that it may use",
                    readable(most)));
      }
    }
    return Optional.empty();
  }

  /** A node whose own flow is over its capacity is no hub, so that capacity helps nobody. */
  private static Optional<String> ofHubs(Capacity capacity, int mostHubs, Vector given) {
    int[] able =
        IntStream.range(0, given.size())
            .filter(hub -> capacity.weight()[hub] <= capacity.room(hub))
            .toArray();
    double best =
        Arrays.stream(able)
            .mapToDouble(given::get)
            .sorted()
            .skip(Math.max(0, able.length - mostHubs))
            .sum();
    if (capacity.total() <= Limits.hard(best) * Capacity.ROUNDING) {
      return Optional.empty();
    }
    return Optional.of(
        "capacity is short by %s: the flow is %s, and the hubs that can carry their own flow hold %s"
            .formatted(
                readable(capacity.total() - best), readable(capacity.total()), readable(best)));
  }
}
