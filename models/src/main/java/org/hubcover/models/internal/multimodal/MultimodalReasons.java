package org.hubcover.models.internal.multimodal;

import static org.hubcover.instances.spi.Words.readable;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.models.Limits;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.Shortage;

/** Single reasons why an instance has no design. Each is a proof. */
final class MultimodalReasons {
  /** The most times of paths that a search for a reason works out, to stay well under a second. */
  private static final double MOST_STEPS = 1e8;

  private final MultimodalInstance instance;
  private final MultimodalTasks tasks;
  private final ModeCosts costs;
  private final double limit;
  private final AllocationTask task;
  private final Domains all;

  MultimodalReasons(MultimodalInstance instance, double timeLimit) {
    this.instance = instance;
    tasks = new MultimodalTasks(instance);
    costs = tasks.costs(timeLimit);
    limit = Math.min(timeLimit, Limits.hard(instance.timeBound()));
    task = tasks.at(timeLimit);
    all = Domains.of(task);
  }

  Optional<String> find() {
    if (task.sitesConflict()) {
      return Optional.empty();
    }
    return latePair()
        .or(() -> Shortage.of(tasks.capacity(), instance.capacity(), task, all, instance.nodes()))
        .or(this::tooFewHubsForTime);
  }

  /** Names the pair whose fastest path, over any hubs that its ends may use, is slowest. */
  private Optional<String> latePair() {
    double slowest = limit;
    double stepsForEach = 2.0 * instance.modes().size() * all.count();
    Optional<String> reason = Optional.empty();
    for (int from = 0; from < instance.size() && from * stepsForEach < MOST_STEPS; from++) {
      double[] fastest = costs.fastestFrom(from, all);
      for (int to = 0; to < fastest.length; to++) {
        if (to != from && fastest[to] > slowest) {
          slowest = fastest[to];
          reason =
              Optional.of(
                  "no mode serves the pair from %s to %s in time: its fastest path takes %s, and the bound is %s"
                      .formatted(name(from), name(to), readable(slowest), bound()));
        }
      }
    }
    return reason;
  }

  /** A node can take a hub only if each other node then has some hub that keeps both in time. */
  private Optional<String> tooFewHubsForTime() {
    if (2 * instance.modes().size() * Math.pow((double) all.count(), 2) > 3 * MOST_STEPS) {
      return Optional.empty();
    }
    Domains inTime = all.copy();
    for (int each = 0; each < instance.size(); each++) {
      int node = each;
      inTime.retain(node, hub -> latePartner(node, hub).isEmpty());
      if (inTime.of(node).length == 0) {
        int hub = all.allows(node, node) ? node : all.of(node)[0];
        return Optional.of(
            "with any hub for node %s, no mode serves one of its pairs within %s. %s, it is late with %s"
                .formatted(
                    name(node),
                    bound(),
                    hub == node ? "As a hub itself" : "At hub " + name(hub),
                    name(latePartner(node, hub).orElseThrow())));
      }
    }
    List<Integer> apart = inTime.apart();
    if (apart.size() <= instance.hubs()) {
      return Optional.empty();
    }
    String nodes =
        apart.stream()
            .limit(instance.hubs() + 1L)
            .map(this::name)
            .collect(Collectors.joining(", "));
    return Optional.of(
        "if two of the nodes %s share a hub, %sno mode serves some pair within the time bound of %s. It takes at least %d hubs, not %d"
            .formatted(
                nodes,
                task.sites().isFree() ? "" : "a site rule is broken or ",
                bound(),
                apart.size(),
                instance.hubs()));
  }

  private OptionalInt latePartner(int node, int hub) {
    return IntStream.range(0, instance.size())
        .filter(other -> other != node && isLate(node, hub, other))
        .findFirst();
  }

  /** The other node is tried as its own hub first, which is most often in time. */
  private boolean isLate(int node, int hub, int other) {
    int[] hubs = all.of(other);
    int first = Math.max(0, all.position(other, other));
    for (int step = 0; step < hubs.length; step++) {
      if (Double.isFinite(costs.cost(node, hub, other, hubs[(first + step) % hubs.length]))) {
        return false;
      }
    }
    return true;
  }

  private String bound() {
    return readable(limit / Limits.hard(1));
  }

  private String name(int node) {
    return instance.nodes().get(node).name();
  }
}
