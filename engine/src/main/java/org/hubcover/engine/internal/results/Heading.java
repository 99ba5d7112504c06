package org.hubcover.engine.internal.results;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.epsilon.Resolution;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.instances.Instance;
import org.hubcover.models.Objective;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;
import org.hubcover.models.spi.ModelProvider;

/**
 * The question that a result answers.
 *
 * @param model the model's name
 * @param instance the instance's name
 * @param fingerprint of the instance's file, or empty if unknown
 * @param first the objective that was optimised
 * @param second the objective that was limited
 * @param hasSecond false if the instance has one objective
 * @param limit the user's budget or time bound
 * @param whatIf the rules that the user added, or the hubs that are evaluated
 */
public record Heading(
    String model,
    String instance,
    String fingerprint,
    Objective first,
    Objective second,
    boolean hasSecond,
    OptionalDouble limit,
    WhatIf whatIf) {
  /**
   * Returns what is known of the model without an instance: the defaults, if it is not installed.
   */
  public ModelProvider provider() {
    return provider(model);
  }

  public static ModelProvider provider(String model) {
    return Problems.models().stream()
        .filter(known -> known.model().equals(model))
        .findFirst()
        .orElseGet(() -> new Uninstalled(model));
  }

  /** Returns when two values of a front count as one. */
  public Tolerance tolerance(Optional<Resolution> resolution) {
    return provider().hasExactValues() && resolution.isEmpty()
        ? Tolerance.LAST_DIGITS
        : Tolerance.ROUNDING;
  }

  /** Returns the hard limit on the second objective, as one to minimise. */
  public double ceiling(Problem<?> problem) {
    return ceiling(problem, second, limit);
  }

  public static double ceiling(Problem<?> problem, Objective second, OptionalDouble limit) {
    return limit.isPresent()
        ? problem.hardLimit(second.signed(limit.getAsDouble()))
        : Double.POSITIVE_INFINITY;
  }

  /** Returns this heading with no objective named as a column of a front with segments is. */
  Heading besideSegments() {
    return new Heading(
        model,
        instance,
        fingerprint,
        renamed(first, second),
        renamed(second, first),
        hasSecond,
        limit,
        whatIf);
  }

  Heading withSecond(boolean has) {
    return new Heading(model, instance, fingerprint, first, second, has, limit, whatIf);
  }

  /** Returns the heading of this question's baseline, which no limit or added rule binds. */
  Heading ofBaseline(WhatIf network) {
    return new Heading(
        model, instance, "", first, second, hasSecond, OptionalDouble.empty(), network);
  }

  private static Objective renamed(Objective objective, Objective other) {
    String name = objective.name();
    while (name.equals("joined") || name.equals("open") || name.equals(other.name())) {
      name += "_";
    }
    return new Objective(name, objective.maximised());
  }

  private record Uninstalled(String model) implements ModelProvider {
    @Override
    public Optional<Problem<?>> problemOf(Instance instance) {
      return Optional.empty();
    }
  }
}
