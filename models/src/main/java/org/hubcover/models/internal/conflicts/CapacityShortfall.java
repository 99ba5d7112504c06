package org.hubcover.models.internal.conflicts;

import static org.hubcover.instances.spi.Words.readable;
import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Limits;
import org.hubcover.models.spi.Sites;

/** Finds flow that the hubs which may open cannot carry. */
final class CapacityShortfall {
  private final HubLimits limits;
  private final Sites sites;
  private final Vector capacity;

  /** By node: all its flow, and the largest part that must go through one hub. */
  private final double[] own;

  private final double[] lump;

  /** Takes the flow that counts against capacity, for each product. */
  CapacityShortfall(HubLimits limits, List<Matrix> flows, Vector capacity) {
    this.limits = limits;
    this.capacity = capacity;
    sites = limits.sites();
    own = new double[capacity.size()];
    lump = new double[capacity.size()];
    for (Matrix flow : flows) {
      for (int i = 0; i < own.length; i++) {
        double sent = 0;
        for (int j = 0; j < own.length; j++) {
          sent += flow.get(i, j);
        }
        own[i] += sent;
        lump[i] = Math.max(lump[i], sent);
      }
    }
  }

  Optional<String> find() {
    return ofRequiredHub().or(this::inTotal).or(this::ofOneNode);
  }

  private Optional<String> ofRequiredHub() {
    return Arrays.stream(sites.required())
        .filter(hub -> exceeds(own[hub], capacity.get(hub)))
        .mapToObj(
            hub ->
                "%s cannot carry its own flow of %s: its capacity is %s"
                    .formatted(
                        Phrases.requiredHubs(List.of(limits.name(hub))),
                        readable(own[hub]),
                        readable(capacity.get(hub))))
        .findFirst();
  }

  private Optional<String> inTotal() {
    int[] required = sites.required();
    double[] others =
        Arrays.stream(sites.candidates())
            .filter(hub -> !sites.isRequired(hub) && !exceeds(own[hub], capacity.get(hub)))
            .mapToDouble(capacity::get)
            .sorted()
            .toArray();
    int more = Math.min(others.length, limits.most() - required.length);
    double room =
        Arrays.stream(required).mapToDouble(capacity::get).reduce(0, Double::sum)
            + Arrays.stream(others, others.length - more, others.length).reduce(0, Double::sum);
    double flow = Arrays.stream(own).sum();
    if (!exceeds(flow, room)) {
      return Optional.empty();
    }
    List<String> names = Arrays.stream(required).mapToObj(limits::name).toList();
    return Optional.of(
        "capacity is short by %s: the flow is %s, and the best choice of up to %s%s carries %s"
            .formatted(
                readable(flow - room),
                readable(flow),
                Words.count(
                    limits.most(),
                    limits.rules().hubCandidates().isPresent() ? "candidate" : "hub"),
                names.isEmpty() ? "" : ", with " + Phrases.requiredHubs(names) + ",",
                readable(room)));
  }

  private Optional<String> ofOneNode() {
    int[] candidates = sites.candidates();
    for (int node = 0; node < own.length; node++) {
      boolean fits = false;
      for (int hub : candidates) {
        double load = own[hub] + (hub == node ? 0 : lump[node]);
        fits |= sites.allows(node, hub) && !exceeds(load, capacity.get(hub));
      }
      if (!fits) {
        return Optional.of(
            "no hub that %s may use has the capacity for its flow of %s beside the hub's own"
                .formatted(limits.name(node), readable(own[node])));
      }
    }
    return Optional.empty();
  }

  private static boolean exceeds(double flow, double room) {
    return !Limits.meets(flow * (1 - TOTAL_ROUNDING), room);
  }
}
