package org.hubcover.models;

import java.util.List;
import org.hubcover.epsilon.Point;

/**
 * What a model's plain evaluator makes of a design. The values mean nothing unless it is feasible.
 *
 * @param first the first objective, as one to minimise
 * @param second the second objective, as one to minimise, or zero if there is none
 * @param violations each rule that the design breaks, in words that name the nodes
 */
public record Evaluation(double first, double second, List<String> violations) {
  /** Copies the list. */
  public Evaluation {
    violations = List.copyOf(violations);
  }

  /** Returns whether the design breaks no rule. */
  public boolean isFeasible() {
    return violations.isEmpty();
  }

  /**
   * Returns the design as an unproven point with these values.
   *
   * @throws IllegalStateException if the design is infeasible
   */
  public <D> Point<D> point(D design) {
    if (!isFeasible()) {
      throw new IllegalStateException("An infeasible design: " + String.join("; ", violations));
    }
    return Point.of(first, second, design);
  }
}
