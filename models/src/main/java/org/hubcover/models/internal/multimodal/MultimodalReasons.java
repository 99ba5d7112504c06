package org.hubcover.models.internal.multimodal;

import static org.hubcover.models.internal.Numbers.readable;

import java.util.Optional;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.models.Limits;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.Shortage;

/** Single reasons why an instance has no design. Each is a proof. */
final class MultimodalReasons {
  /** The search for a late pair is cubic in the nodes, and has to stay well under a second. */
  private static final double MOST_STEPS = 1e8;

  private MultimodalReasons() {}

  static Optional<String> within(MultimodalInstance instance, double timeLimit) {
    MultimodalTasks tasks = new MultimodalTasks(instance);
    return latePair(instance, tasks.costs(timeLimit), timeLimit)
        .or(
            () ->
                Shortage.of(
                    tasks.capacity(),
                    instance.capacity(),
                    Domains.of(tasks.at(timeLimit)),
                    instance.hubs(),
                    instance.nodes()));
  }

  /** Names the pair whose fastest path, over any hubs, is slowest. */
  private static Optional<String> latePair(
      MultimodalInstance instance, ModeCosts costs, double limit) {
    double slowest = Math.min(limit, Limits.hard(instance.timeBound()));
    double stepsForEach = 2.0 * instance.modes().size() * instance.size() * instance.size();
    Optional<String> reason = Optional.empty();
    for (int from = 0; from < instance.size() && from * stepsForEach < MOST_STEPS; from++) {
      double[] fastest = costs.fastestFrom(from);
      for (int to = 0; to < fastest.length; to++) {
        if (to != from && fastest[to] > slowest) {
          slowest = fastest[to];
          reason =
              Optional.of(
                  "no mode serves the pair from %s to %s in time: its fastest path takes %s, and the bound is %s"
                      .formatted(
                          instance.nodes().get(from).name(),
                          instance.nodes().get(to).name(),
                          readable(slowest),
                          readable(Math.min(limit / Limits.hard(1), instance.timeBound()))));
        }
      }
    }
    return reason;
  }
}
