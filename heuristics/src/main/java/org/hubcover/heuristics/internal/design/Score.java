package org.hubcover.heuristics.internal.design;

/**
 * What a design is worth. Both objectives are minimised.
 *
 * @param first the objective that is optimised
 * @param second the objective that is limited
 * @param violation how far the model's constraints are broken, as a sum of shares; zero if none is
 * @param strain where the second objective is a maximum, the sum of all overruns of {@link
 *     Genome#limit}. It gives a search a slope where the maximum alone is flat
 */
public record Score(double first, double second, double violation, double strain) {
  public boolean feasible() {
    return violation == 0;
  }

  /** Returns this score with an overrun of a hard limit on the second objective as a violation. */
  public Score under(double ceiling) {
    if (second <= ceiling) {
      return this;
    }
    double share = (second - ceiling) / (Math.abs(second) + Math.abs(ceiling));
    return new Score(first, second, violation + share, strain);
  }

  /** Compares by violation, then by Pareto dominance (Deb's constrained domination). */
  public boolean dominates(Score other) {
    if (violation != other.violation) {
      return violation < other.violation;
    }
    return first <= other.first
        && second <= other.second
        && (first < other.first || second < other.second);
  }
}
