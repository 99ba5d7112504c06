package org.hubcover.models.internal.congestion;

import static org.hubcover.instances.spi.Words.readable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.congestion.TimeMeasure;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Capacity;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.Shortage;

/** Single reasons why an instance has no design. Each is a proof. */
final class CongestionReasons {
  private final CongestionInstance instance;
  private final CongestionTasks tasks;
  private final AllocationTask task;
  private final Domains reach;

  CongestionReasons(CongestionInstance instance) {
    this.instance = instance;
    tasks = new CongestionTasks(instance);
    task = tasks.at(Double.POSITIVE_INFINITY);
    reach = Domains.of(task);
    for (int node = 0; node < instance.size(); node++) {
      reach.retain(node, hub -> tasks.reaches(hub, hub));
    }
  }

  Optional<String> within(double timeLimit) {
    if (task.sitesConflict()) {
      return Optional.empty();
    }
    return unreached()
        .or(this::tooFewCandidates)
        .or(this::tooScattered)
        .or(() -> tasks.capacity().flatMap(this::shortage))
        .or(() -> tooSlow(timeLimit));
  }

  private Optional<String> unreached() {
    return IntStream.range(0, instance.size())
        .filter(node -> reach.of(node).length == 0)
        .mapToObj(node -> noHub() + " reaches node " + name(node) + " within its radius")
        .findFirst();
  }

  private Optional<String> tooFewCandidates() {
    int able = reach.candidates().length;
    return able >= task.fewestHubs()
        ? Optional.empty()
        : Optional.of(
            "%d hubs are asked for, but only %d of the %s lie within their own radius"
                .formatted(
                    task.fewestHubs(), able, task.sites().isFree() ? "nodes" : "candidates"));
  }

  private Optional<String> tooScattered() {
    List<String> apart = reach.apart().stream().map(this::name).toList();
    if (apart.size() <= task.mostHubs()) {
      return Optional.empty();
    }
    return Optional.of(
        "%s reaches two of the nodes %s within its radius. It takes at least %d hubs, not %d"
            .formatted(
                noHub(),
                String.join(", ", apart.subList(0, task.mostHubs() + 1)),
                apart.size(),
                task.mostHubs()));
  }

  private Optional<String> shortage(Capacity capacity) {
    return Shortage.of(capacity, instance.capacity().orElseThrow(), task, reach, instance.nodes());
  }

  private Optional<String> tooSlow(double timeLimit) {
    if (instance.serviceTime().isEmpty() || timeLimit == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    Capacity within = tasks.loadWithin(timeLimit).atCandidates(task.sites());
    double total = 0;
    for (int node = 0; node < instance.size(); node++) {
      double load = within.weight()[node];
      double service =
          Arrays.stream(reach.of(node))
              .mapToDouble(instance.serviceTime().orElseThrow()::get)
              .min()
              .orElse(0);
      double alone = service * load * (load + 1) / 2;
      if (alone > timeLimit * Capacity.ROUNDING) {
        return Optional.of(
            "the flow of node %s alone takes %s at its fastest hub, which is over the limit on time"
                .formatted(name(node), readable(alone)));
      }
      total += alone;
    }
    if (instance.time().orElseThrow() == TimeMeasure.TOTAL
        && total > timeLimit * Capacity.ROUNDING) {
      return Optional.of(
          "every design takes at least " + readable(total) + ", which is over the limit on time");
    }
    return within.fewestHubs() <= task.mostHubs()
        ? Optional.empty()
        : Optional.of(
            "the hubs cannot serve all flow within the limit on time, however it is shared");
  }

  private String noHub() {
    return task.sites().isFree() ? "no hub" : "no hub that the site rules allow";
  }

  private String name(int node) {
    return instance.nodes().get(node).name();
  }
}
