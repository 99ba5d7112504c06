package org.hubcover.decomposition;

import java.util.Map;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Variable;

/** The core point of Pareto-optimal cuts, and the centre of in-out stabilisation. */
final class InteriorPoints {
  private final Map<Variable, Double> given;
  private Values core;
  private Values centre;
  private int seen = 1;

  InteriorPoints(LinearModel model, Map<Variable, Double> given) {
    this.given = given;
    core = Values.of(model, v -> given.getOrDefault(v, middle(model.lower(v), model.upper(v))));
    centre = core;
  }

  Values core() {
    return core;
  }

  /** Moves the centre halfway to the master's point, and returns it. */
  Values stepTowards(Values point) {
    centre = centre.towards(point, 0.5);
    return centre;
  }

  /** Counts a master's point towards the mean that stands in for a core point. */
  void record(Values point) {
    Values mean = core.towards(point, 1.0 / ++seen);
    given.forEach((variable, value) -> mean.byIndex()[variable.index()] = value);
    core = mean;
  }

  private static double middle(double lower, double upper) {
    if (Double.isFinite(upper - lower)) {
      return (lower + upper) / 2;
    }
    return Double.isFinite(lower) ? lower + 1 : Double.isFinite(upper) ? upper - 1 : 0;
  }
}
