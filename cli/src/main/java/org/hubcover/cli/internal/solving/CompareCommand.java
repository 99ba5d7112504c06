package org.hubcover.cli.internal.solving;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Command;
import org.hubcover.cli.internal.Destination;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.FlagGroup;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.engine.Comparison;
import org.hubcover.engine.FrontComparison;
import org.hubcover.engine.Hubcover;
import org.hubcover.engine.Provenance;
import org.hubcover.engine.Result;
import org.hubcover.engine.StopCause;
import org.hubcover.engine.Trial;
import org.hubcover.instances.InputException;
import org.hubcover.reports.Format;
import org.hubcover.reports.Report;

/** {@code compare}: one problem by each of several methods. */
public final class CompareCommand implements Command {
  private static final Option METHODS =
      Flags.valued(
          "methods",
          "A,B",
          "the default is classical and improved Benders, or a model's exact methods");
  private static final Option TRACE =
      Flags.valued("trace", "FILE.csv", "also write the bounds of each iteration");
  private static final Option FRONT =
      Flags.toggle("front", "compare whole fronts by their metrics; by default, the heuristics'");
  private static final Option REPEATS =
      Flags.valued("repeats", "N", "with --front, run each heuristic on N seeds from --seed on");
  private static final Option ASSISTED =
      Flags.toggle("assisted", "let methods lean on others, as they do in pareto and solve");
  private static final int MOST_REPEATS = 1000;

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public String operands() {
    return "INSTANCE";
  }

  @Override
  public String summary() {
    return "Solve one problem by several methods, side by side.";
  }

  @Override
  public List<String> examples() {
    return List.of("plan.json --report convergence.html", "plan.json --front --repeats 5");
  }

  @Override
  public List<Option> flags() {
    return FlagGroup.flatten(groups(List.of()));
  }

  @Override
  public List<FlagGroup> groups(List<String> operands) {
    return Request.groups(
        List.of(METHODS, TRACE, FRONT), List.of(Flags.REQUIRE, Flags.FORBID), REPEATS, ASSISTED);
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) {
    Verdict verdict =
        new Verdict(arguments, terminal, Destination.of(arguments, Destination.TEXT_FORMATS));
    if (!arguments.has(FRONT) && arguments.has(REPEATS)) {
      throw new InputException("--repeats is for comparing fronts. Add --front, or leave it out.");
    }
    for (Option flag : List.of(TRACE, Flags.REPORT)) {
      if (arguments.has(FRONT) && arguments.has(flag)) {
        throw new InputException(
            "--" + flag.getLongOpt() + " does not apply to compare --front. Leave it out.");
      }
    }
    int repeats = (int) arguments.whole(REPEATS, 1, MOST_REPEATS).orElse(1);
    String[] methods =
        arguments.text(METHODS).map(text -> text.split(",", -1)).orElse(new String[0]);
    Hubcover<?> hubcover =
        Request.open(arguments, terminal, Flags.OUTPUT, Flags.REPORT, TRACE)
            .assisted(arguments.has(ASSISTED));
    verdict.destination().warnOfBackground(terminal, hubcover.problem());
    return arguments.has(FRONT)
        ? deliver(verdict, hubcover.compareFronts(repeats, methods))
        : deliver(verdict, hubcover.compare(methods));
  }

  private static ExitCode deliver(Verdict verdict, Comparison<?> comparison) {
    Report report = Report.of(comparison);
    if (comparison.contradiction().isPresent()) {
      verdict.terminal().say(report.text(Format.TABLE));
      return disagreement(verdict, comparison.contradiction().get());
    }
    if (comparison.whyInfeasible().isPresent()) {
      return verdict.infeasible(comparison.question(), comparison.whyInfeasible().get());
    }
    verdict.destination().write(verdict.terminal(), report);
    verdict
        .arguments()
        .path(Flags.REPORT)
        .ifPresent(file -> verdict.destination().drawn(report).write(file, Format.HTML));
    verdict
        .arguments()
        .path(TRACE)
        .ifPresent(file -> Report.traceOf(comparison).write(file, Format.CSV));
    return sumUp(
        verdict,
        "stopped before the end: ",
        comparison.trials().stream()
            .filter(trial -> trial.provenance().stopCause().isPresent() || trial.best().isEmpty())
            .map(Trial::provenance)
            .toList());
  }

  private static ExitCode deliver(Verdict verdict, FrontComparison<?> comparison) {
    if (comparison.contradiction().isPresent()) {
      return disagreement(verdict, comparison.contradiction().get());
    }
    if (comparison.whyInfeasible().isPresent()) {
      return verdict.infeasible(comparison.question(), comparison.whyInfeasible().get());
    }
    verdict.destination().write(verdict.terminal(), Report.of(comparison));
    return sumUp(
        verdict,
        "stopped before the end, or found no feasible design: ",
        comparison.byMethod().stream()
            .flatMap(List::stream)
            .map(FrontComparison.Score::result)
            .filter(result -> result.stopped() || result.rows().isEmpty())
            .map(Result::provenance)
            .toList());
  }

  private static ExitCode sumUp(Verdict verdict, String shortfall, List<Provenance> unfinished) {
    if (unfinished.isEmpty()) {
      return ExitCode.DONE;
    }
    List<Provenance> starved =
        unfinished.stream()
            .filter(ran -> ran.stopCause().equals(Optional.of(StopCause.OUT_OF_MEMORY)))
            .toList();
    ExitCode code = verdict.end(ExitCode.STOPPED, shortfall + names(unfinished) + ".");
    return starved.isEmpty() ? code : verdict.outOfMemory("That stopped " + names(starved) + ".");
  }

  private static String names(List<Provenance> runs) {
    return runs.stream().map(Provenance::method).distinct().collect(Collectors.joining(", "));
  }

  private static ExitCode disagreement(Verdict verdict, String how) {
    return verdict.end(
        ExitCode.FAULT,
        "THE METHODS DISAGREE: " + how + ". Trust neither, and please report this fault.");
  }
}
