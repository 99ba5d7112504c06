package org.hubcover.cli.internal.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hubcover.cli.internal.Flags;
import org.hubcover.heuristics.Heuristics;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.Spelling;
import org.hubcover.models.Method;
import org.hubcover.models.Problem;
import org.hubcover.models.Setting;
import org.hubcover.models.internal.ModelCatalog;

/** Finds methods by name, and checks that the flags and the solver suit them. */
public final class MethodChoice {
  static final String AUTO = "auto";

  private MethodChoice() {}

  /** Returns the settings of all methods, exact or not. */
  static List<Setting> settings() {
    List<Setting> settings = new ArrayList<>(ModelCatalog.settings());
    settings.addAll(Heuristics.settings());
    return settings;
  }

  /** Returns the named methods, ready to run. */
  public static <D> List<Method<D>> of(Job<D> job, List<String> names) {
    boolean solverChosen = job.solvers().chosen().isPresent();
    List<Method<D>> methods = new ArrayList<>();
    for (String typed : names) {
      String name = typed.strip().toLowerCase(Locale.ROOT);
      methods.add(
          name.equals(AUTO) ? auto(job.problem(), solverChosen) : named(job.problem(), name));
    }
    requireSettingsApply(job, methods);
    if (methods.stream().anyMatch(Method::usesSolver)) {
      job.solvers().requireUsable();
    } else if (job.arguments().has(Flags.PARAM)) {
      throw new InputException(
          "--param is for a solver, and " + names(methods) + " uses none. Add --solver.");
    } else if (solverChosen) {
      String solver = job.solvers().chosen().orElseThrow().name();
      job.terminal()
          .say("Note: " + names(methods) + " uses no solver, so " + solver + " is not run.");
    }
    return methods;
  }

  private static <D> Method<D> auto(Problem<D> problem, boolean solverChosen) {
    return Heuristics.backing(new WarmStarted<>(problem.auto(solverChosen), problem), problem);
  }

  private static <D> List<Method<D>> all(Problem<D> problem) {
    List<Method<D>> methods = new ArrayList<>(problem.methods());
    methods.addAll(Heuristics.methodsFor(problem));
    return methods;
  }

  private static <D> Method<D> named(Problem<D> problem, String name) {
    try {
      return new WarmStarted<>(problem.method(name), problem);
    } catch (InputException notExact) {
      List<String> others = new ArrayList<>(List.of(AUTO));
      for (Method<D> heuristic : Heuristics.methodsFor(problem)) {
        if (heuristic.name().equals(name)) {
          return heuristic;
        }
        others.add(heuristic.name());
      }
      String more = " You can also choose " + String.join(", ", others) + ". ";
      throw new InputException(
          (notExact.getMessage() + more + Spelling.suggest(name, others)).strip(), notExact);
    }
  }

  private static <D> void requireSettingsApply(Job<D> job, List<Method<D>> methods) {
    for (String given : job.run().settings().values().keySet().stream().sorted().toList()) {
      if (methods.stream().noneMatch(method -> reads(method, given))) {
        List<Method<D>> readers =
            all(job.problem()).stream().filter(method -> reads(method, given)).toList();
        throw new InputException(
            ("--" + given + " does not apply to " + names(methods) + ". ")
                + (readers.isEmpty()
                    ? "No method of this model takes it, so leave it out."
                    : "Leave it out, or choose one of these methods: " + names(readers) + "."));
      }
    }
  }

  private static boolean reads(Method<?> method, String setting) {
    return method.settings().stream().anyMatch(own -> own.name().equals(setting));
  }

  private static <D> String names(List<Method<D>> methods) {
    return methods.stream().map(Method::name).collect(Collectors.joining(", "));
  }
}
