package org.hubcover.engine.internal.running;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcover.engine.internal.results.Heading;
import org.hubcover.heuristics.Heuristics;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Method;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;
import org.hubcover.models.Run;
import org.hubcover.models.Setting;

/** Finds methods by name, and checks that the settings suit them. */
public final class MethodChoice {
  static final String AUTO = "auto";

  private MethodChoice() {}

  /** Returns the settings of all methods, exact or not. */
  public static List<Setting> allSettings() {
    return Stream.concat(
            Problems.models().stream().flatMap(model -> model.settings().stream()),
            Heuristics.settings().stream())
        .distinct()
        .toList();
  }

  public static <D> List<Method<D>> all(Problem<D> problem) {
    return Stream.concat(problem.methods().stream(), Heuristics.methodsFor(problem).stream())
        .toList();
  }

  /** Returns the method of a name, in any letter case. */
  public static <D> Method<D> named(Problem<D> problem, String typed, boolean solverChosen) {
    String name = normal(typed);
    if (name.equals(AUTO)) {
      return Heuristics.backing(problem.auto(solverChosen), problem);
    }
    try {
      return problem.method(name);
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

  /** Returns what may take over from the method of a name. Only {@code auto} leaves that open. */
  static <D> List<Method<D>> standIns(Problem<D> problem, String typed, Run<D> run) {
    Collection<String> settings = run.settings().values().keySet();
    return normal(typed).equals(AUTO)
        ? problem.leanerMethods().stream()
            .filter(method -> settings.stream().allMatch(setting -> reads(method, setting)))
            .filter(method -> run.gap() == 0 || method.takesGap())
            .map(method -> Heuristics.backing(method, problem))
            .toList()
        : List.of();
  }

  /** Refuses a setting that no method has, and a switch that is neither on nor off. */
  public static void requireValid(Problem<?> problem, String name, String value) {
    List<Setting> known = new ArrayList<>(allSettings());
    problem.methods().forEach(method -> known.addAll(method.settings()));
    List<String> names = known.stream().map(Setting::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          "There is no setting "
              + Words.quote(name)
              + ". "
              + Spelling.suggestOr(name, names, "Hubcover.settings() lists them."));
    }
    if (known.get(names.indexOf(name)).argument().isEmpty()
        && !List.of("true", "false").contains(value)) {
      throw new InputException(
          name + " is " + Words.quote(value) + ", but it is a switch. Give true or false.");
    }
  }

  public static void requireExportReads(Problem<?> problem, Collection<String> settings) {
    for (String given : settings) {
      if (Heading.provider(problem.model()).exportSettings().stream()
          .noneMatch(own -> own.name().equals(given))) {
        throw new InputException(
            "--" + given + " does not change this model's MILP. Leave it out.");
      }
    }
  }

  static <D> void requireSomeMethodReads(
      Problem<D> problem, List<Method<D>> methods, Collection<String> settings) {
    for (String given : settings) {
      if (methods.stream().noneMatch(method -> reads(method, given))) {
        List<Method<D>> readers =
            all(problem).stream().filter(method -> reads(method, given)).toList();
        throw new InputException(
            ("--" + given + " does not apply to " + names(methods) + ". ") + advice(readers));
      }
    }
  }

  static <D> void requireTakes(Problem<D> problem, Method<D> method, double gap) {
    if (gap > 0 && !method.takesGap()) {
      List<Method<D>> takers = all(problem).stream().filter(Method::takesGap).toList();
      throw new InputException(
          ("--gap does not apply to " + method.name() + ". ") + advice(takers));
    }
  }

  private static <D> String advice(List<Method<D>> takers) {
    return takers.isEmpty()
        ? "No method of this model takes it, so leave it out."
        : "Leave it out, or choose one of these methods: " + names(takers) + ".";
  }

  static <D> String names(List<Method<D>> methods) {
    return methods.stream().map(Method::name).collect(Collectors.joining(", "));
  }

  private static String normal(String typed) {
    return typed.strip().toLowerCase(Locale.ROOT);
  }

  private static boolean reads(Method<?> method, String setting) {
    return method.settings().stream().anyMatch(own -> own.name().equals(setting));
  }
}
