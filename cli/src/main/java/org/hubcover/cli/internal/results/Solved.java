package org.hubcover.cli.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Instance;
import org.hubcover.models.Network;
import org.hubcover.models.Problem;

/**
 * A result with its problem, where that is at hand, for the outputs that show networks.
 *
 * @param result the result
 * @param problem absent after a merge, which reads no instance
 */
public record Solved(Result result, Optional<Problem<?>> problem) {
  public Optional<Instance> instance() {
    return problem.flatMap(Problem::instance);
  }

  /** Returns a point's networks, or none without an instance. */
  public List<Network> networks(Point<Map<String, Object>> point) {
    return problem.map(known -> networks(known, point.design())).orElse(List.of());
  }

  private static <D> List<Network> networks(Problem<D> problem, Map<String, Object> design) {
    return problem.networks(problem.restore(design));
  }
}
