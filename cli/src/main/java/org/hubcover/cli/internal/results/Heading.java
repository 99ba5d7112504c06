package org.hubcover.cli.internal.results;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.hubcover.instances.Instance;
import org.hubcover.models.Objective;
import org.hubcover.models.Problem;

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
 */
public record Heading(
    String model,
    String instance,
    String fingerprint,
    Objective first,
    Objective second,
    boolean hasSecond,
    OptionalDouble limit) {

  public static Heading of(Problem<?> problem, Path file, OptionalDouble limit) {
    return new Heading(
        problem.model(),
        problem.instance().map(Instance::name).orElse(String.valueOf(file.getFileName())),
        Fingerprints.of(file),
        problem.first(),
        problem.second(),
        problem.hasSecond(),
        limit);
  }
}
