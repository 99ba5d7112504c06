package org.hubcover.models;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.solver.LinearModel;

/**
 * One instance under its model: how designs are judged, named and found.
 *
 * <p>To solve one, hand it to the engine's {@code Hubcover}. To add a model, see {@link
 * org.hubcover.models.spi.ModelProvider}.
 *
 * @param <D> the model's type of design
 */
public interface Problem<D> {
  /**
   * Returns the problem that an instance poses.
   *
   * @deprecated The engine's {@code Hubcover.of} checks the settings and audits the result, which
   *     calling a problem's methods does not. For the problem alone, use {@link Problems}.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  static Problem<?> of(Instance instance) {
    return Problems.of(instance);
  }

  /** Returns the model's name, such as {@code multi-period}. */
  String model();

  /** Returns the instance, which a user's own MILP does not have. */
  Optional<Instance> instance();

  /** Returns the objective that is optimised. */
  Objective first();

  /** Returns the objective that is limited. */
  Objective second();

  /**
   * Returns false if this instance has one objective. Its points then have zero as their second.
   */
  default boolean hasSecond() {
    return true;
  }

  /** Recomputes a design from the instance alone, by code that no method shares. */
  Evaluation evaluate(D design);

  /** Returns a design as it stands in a result: maps, lists, numbers and the names of nodes. */
  Map<String, Object> describe(D design);

  /**
   * Returns the design that {@link #describe} gave. It need not be feasible.
   *
   * @throws InputException if the description is malformed; the message names the field
   */
  D restore(Map<String, ?> description);

  /** Returns a design as networks to print or draw: one, or one for each period or product. */
  List<Network> networks(D design);

  /** Returns what a design spends and carries: one for each of its {@link #networks}, or none. */
  default List<Usage> usage(D design) {
    return List.of();
  }

  /** Returns the model's exact methods. Making this list is cheap, and loads no solver. */
  List<Method<D>> methods();

  /** Returns the fastest exact method or, if a solver was chosen, the fastest that uses one. */
  Method<D> auto(boolean solverChosen);

  /**
   * Returns exact methods on a solver whose models are smaller than those of {@link #auto}. They
   * are tried in turn if a chosen solver's licence refuses a model for its size.
   */
  default List<Method<D>> leanerMethods() {
    return List.of();
  }

  /**
   * Returns the MILP that optimises the first objective, in its own sense, within a hard limit on
   * the second.
   *
   * @param settings values of the {@code milp} method's settings
   * @throws InputException if the model is not linear, or too large; the message says why
   */
  LinearModel export(double limit, Settings settings);

  /**
   * Returns why no design exists within a hard limit on the second objective, where one quick
   * reason shows it. A reason is a proof. Its absence proves nothing.
   */
  Optional<String> whyInfeasible(double limit);

  /**
   * Returns which site rules or planning fields contradict each other at sight, under any limit.
   * That is a proof that no design exists, which also spares a heuristic its run.
   */
  default Optional<String> contradiction() {
    return Optional.empty();
  }

  /**
   * Names a small set of rules that are proven to conflict, and says so if it was not narrowed
   * fully by the deadline.
   *
   * @param run has a choice of solver, and a ceiling under which a method has proven that no design
   *     exists
   */
  default Optional<String> conflict(Run<D> run) {
    return Optional.empty();
  }

  /**
   * Returns the hard limit for a user's limit on the second objective, both as ones to minimise.
   */
  default double hardLimit(double limit) {
    return Limits.hard(limit);
  }

  /** Returns what a limit on the second objective is called: {@code budget} or {@code max-time}. */
  default String limitName() {
    return second().equals(Objective.TIME) ? "max-time" : "budget";
  }

  /** Returns all the flow there is, if the first objective is the part of it that is covered. */
  default OptionalDouble coverableFlow() {
    return OptionalDouble.empty();
  }

  /** Returns whether a pair may use any open hubs, and not only those that its network shows. */
  default boolean hasMultipleAllocation() {
    return false;
  }

  /** Returns what the user should know about how the problem's file was read. */
  default List<String> warnings() {
    return List.of();
  }

  /** Returns the methods that a comparison runs unless it is told which. */
  default List<String> comparedMethods() {
    return methods().stream().map(Method::name).toList();
  }

  /** Returns the exact method of this name. */
  default Method<D> method(String name) {
    List<String> names = methods().stream().map(Method::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          ("The " + model() + " model has no method '" + name + "'. Its exact methods are ")
              + (String.join(", ", names) + ". " + Spelling.suggest(name, names)).strip());
    }
    return methods().get(names.indexOf(name));
  }
}
