package org.hubcover.cli.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Command;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.cli.internal.solving.Request;
import org.hubcover.engine.Hubcover;
import org.hubcover.engine.Question;
import org.hubcover.engine.Result;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;

/** {@code check}: validates an instance, and recomputes a result from the instance alone. */
public final class CheckCommand implements Command {
  @Override
  public String name() {
    return "check";
  }

  @Override
  public String operands() {
    return "INSTANCE [RESULT]";
  }

  @Override
  public String summary() {
    return "Validate an instance, and recompute every design of a JSON result.";
  }

  @Override
  public List<String> examples() {
    return List.of("plan.json front.json");
  }

  @Override
  public List<Option> flags() {
    return List.of(Flags.OBJECTIVES);
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) {
    List<Path> files = arguments.operands(1, 2).stream().map(Arguments::path).toList();
    Optional<Result<?>> saved = files.stream().skip(1).findFirst().map(Result::read);
    Hubcover<?> hubcover =
        saved.isEmpty() || arguments.has(Flags.OBJECTIVES)
            ? Request.withObjectives(files.get(0), arguments)
            : Hubcover.openFor(files.get(0), saved.get());
    Problem<?> problem = hubcover.problem();
    problem.warnings().forEach(terminal::warn);
    if (saved.isEmpty()) {
      String size =
          problem.instance().map(own -> " of " + Words.count(own.size(), "node")).orElse("");
      terminal
          .out()
          .println(files.get(0) + " is a valid " + problem.model() + " instance" + size + ".");
      problem
          .contradiction()
          .ifPresent(why -> terminal.warn(files.get(0) + " has no design: " + why + "."));
      planningFields(problem).forEach(line -> terminal.out().println("  " + Words.printable(line)));
      return ExitCode.DONE;
    }
    Result<?> result = saved.get();
    List<String> faults = hubcover.check(result);
    for (String fault : faults) {
      terminal.say(files.get(1) + ": " + fault + ".");
    }
    if (!faults.isEmpty()) {
      terminal.say("hubcover: " + files.get(1) + " fails the check against " + files.get(0) + ".");
      return ExitCode.FAULT;
    }
    String count =
        Words.count(result.rows().size(), "design")
            + (result.segments() > 0 ? " and " + Words.count(result.segments(), "segment") : "");
    terminal
        .out()
        .println(
            files.get(1)
                + " passes: "
                + count
                + " recomputed, feasible and mutually non-dominated.");
    result
        .gap()
        .ifPresent(
            gap ->
                terminal
                    .out()
                    .println(
                        "  by its bounds, which are not proven again: "
                            + Words.printable(result.question().inWords(gap))));
    whatIf(result).forEach(line -> terminal.out().println("  " + Words.printable(line)));
    return ExitCode.DONE;
  }

  private static List<String> planningFields(Problem<?> problem) {
    return Problems.models().stream()
        .filter(model -> model.model().equals(problem.model()))
        .flatMap(model -> problem.instance().map(model::planningFields).stream())
        .findFirst()
        .orElse(List.of());
  }

  /** A result that passes may answer another question than its instance, and that must show. */
  private static List<String> whatIf(Result<?> result) {
    Question question = result.question();
    List<String> lines = new ArrayList<>();
    add(lines, "required", List.of(question.requiredHubs()));
    add(lines, "forbidden", List.of(question.forbiddenHubs()));
    add(lines, "evaluated hubs", question.evaluatedHubs());
    question.brokenRules().forEach(rule -> lines.add("a rule that they break: " + rule));
    result.baseline().ifPresent(baseline -> add(lines, "baseline, recomputed", baseline.hubs()));
    return lines;
  }

  private static void add(List<String> lines, String title, List<List<String>> periods) {
    if (periods.stream().anyMatch(names -> !names.isEmpty())) {
      lines.add(
          periods.stream()
              .map(names -> String.join("; ", names))
              .collect(Collectors.joining(" | ", title + ": ", "")));
    }
  }
}
