package org.hubcover.engine.internal.running;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hubcover.engine.internal.results.Heading;
import org.hubcover.engine.internal.results.WhatIf;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.spi.Checks;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;
import org.hubcover.models.spi.Pinned;

/**
 * The problem that a what-if makes of another.
 *
 * @param problem what is solved and checked
 * @param shown what results carry. For evaluated hubs that is the user's own problem, so that a
 *     report can hold them against its candidates and budgets
 * @param whatIf the question, with the rules that its hubs break
 * @param conflict why no design can answer it, if that is seen at once
 * @param <D> the model's type of design
 */
public record PosedProblem<D>(
    Problem<D> problem, Problem<D> shown, WhatIf whatIf, Optional<String> conflict) {
  /** Throws {@link InputException} if the question does not suit the problem. */
  public static <D> PosedProblem<D> of(Problem<D> own, WhatIf asked) {
    if (asked.isNone()) {
      return new PosedProblem<>(own, own, WhatIf.NONE, Optional.empty());
    }
    if (asked.evaluates() && asked.addsRules()) {
      throw new InputException(
          "Hubs that are given leave nothing to require or forbid. Change their list instead.");
    }
    Instance instance =
        own.instance().orElseThrow(() -> new InputException("A model of your own has no hubs."));
    Checks checks = new Checks(instance.nodes());
    checks.anyNodeNames("require", asked.required());
    checks.anyNodeNames("forbid", asked.forbidden());
    asked.hubs().forEach(hubs -> checks.nodeNames("evaluatedHubs", hubs));
    return asked.evaluates() ? pinned(own, instance, asked.hubs()) : narrowed(own, instance, asked);
  }

  private static <D> PosedProblem<D> pinned(
      Problem<D> own, Instance instance, List<List<String>> hubs) {
    int periods = instance.siteRulesByPeriod().size();
    if (hubs.size() != periods) {
      throw new InputException(
          "evaluatedHubs has %s, but the instance has %s."
              .formatted(Words.count(hubs.size(), "list"), Words.count(periods, "period")));
    }
    Pinned pinned =
        Heading.provider(own.model())
            .pin(instance, hubs)
            .orElseThrow(
                () -> new InputException("The " + own.model() + " model cannot evaluate hubs."));
    return new PosedProblem<>(
        like(own, pinned.instance()),
        own,
        new WhatIf(List.of(), List.of(), hubs, pinned.brokenRules()),
        inSomePeriod(instance, (t, rules) -> unserved(rules, hubs.get(t))));
  }

  private static <D> PosedProblem<D> narrowed(Problem<D> own, Instance instance, WhatIf asked) {
    List<String> nodes = instance.nodes().stream().map(Node::name).toList();
    Optional<String> conflict =
        firstOf(asked.required(), asked.forbidden(), " is both required and forbidden")
            .or(() -> inSomePeriod(instance, (t, rules) -> contradiction(rules, asked, nodes)));
    if (conflict.isPresent()) {
      return new PosedProblem<>(own, own, asked, conflict);
    }
    List<SiteRules> narrower = new ArrayList<>();
    for (SiteRules rules : instance.siteRulesByPeriod()) {
      SiteRules more =
          rules.withRequiredHubs(
              Stream.concat(rules.requiredHubs().stream(), asked.required().stream())
                  .distinct()
                  .toList());
      narrower.add(
          asked.forbidden().isEmpty() ? more : more.withHubCandidates(left(rules, asked, nodes)));
    }
    Problem<D> problem = like(own, Heading.provider(own.model()).withSites(instance, narrower));
    return new PosedProblem<>(problem, problem, asked, Optional.empty());
  }

  private static Optional<String> contradiction(SiteRules rules, WhatIf asked, List<String> nodes) {
    List<String> others = new ArrayList<>(nodes);
    others.removeAll(rules.hubCandidates().orElse(nodes));
    return firstOf(asked.forbidden(), rules.requiredHubs(), " is forbidden, but is a required hub")
        .or(() -> firstOf(asked.required(), others, " is required, but is not a hub candidate"))
        .or(
            () ->
                Optional.of("no node is left that may be a hub")
                    .filter(why -> left(rules, asked, nodes).isEmpty()));
  }

  private static Optional<String> unserved(SiteRules rules, List<String> hubs) {
    return rules.allowedHubs().entrySet().stream()
        .filter(node -> !hubs.contains(node.getKey()))
        .filter(node -> node.getValue().stream().noneMatch(hubs::contains))
        .findFirst()
        .map(node -> "none of the allowedHubs of " + node.getKey() + " is open");
  }

  /** Names the period, unless all have the same fault. */
  private static Optional<String> inSomePeriod(
      Instance instance, BiFunction<Integer, SiteRules, Optional<String>> fault) {
    List<Optional<String>> faults = new ArrayList<>();
    instance.siteRulesByPeriod().forEach(rules -> faults.add(fault.apply(faults.size(), rules)));
    boolean alike = faults.stream().distinct().count() == 1;
    return faults.stream()
        .flatMap(Optional::stream)
        .findFirst()
        .map(why -> alike ? why : why + " in period " + (faults.indexOf(Optional.of(why)) + 1));
  }

  private static Optional<String> firstOf(List<String> names, List<String> among, String fault) {
    return names.stream().filter(among::contains).findFirst().map(name -> name + fault);
  }

  private static List<String> left(SiteRules rules, WhatIf asked, List<String> nodes) {
    return rules.hubCandidates().orElse(nodes).stream()
        .filter(name -> !asked.forbidden().contains(name))
        .toList();
  }

  /** Problems of one class have one type of design. */
  @SuppressWarnings("unchecked")
  private static <D> Problem<D> like(Problem<D> own, Instance changed) {
    Problem<?> problem = Problems.of(changed);
    if (problem.getClass() != own.getClass()) {
      throw new InputException(
          "This problem is not its model's own, so its rules cannot be changed. Use Problems.of.");
    }
    return (Problem<D>) problem;
  }
}
