package org.hubcover.engine.internal.running;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hubcover.engine.RunListener;
import org.hubcover.engine.internal.results.Account;
import org.hubcover.engine.internal.results.Answer;
import org.hubcover.engine.internal.results.WhatIf;
import org.hubcover.epsilon.Front;
import org.hubcover.instances.InputException;

/** Answers a question with its what-if, and evaluates its baseline within the same time. */
public final class WhatIfRunner {
  private WhatIfRunner() {}

  /**
   * Does some work on a question, after its baseline.
   *
   * @param points how many the work finds at most. The baseline gets no more, but both its ends
   */
  public static <D> Answer<D> run(
      OpenedProblem<D> opened,
      OpenedProblem<D> asked,
      RunOptions options,
      OptionalInt points,
      Function<FrontRunner<D>, Answer<D>> work) {
    if (options.baseline.isEmpty()) {
      return prepared(asked, options, work).get();
    }
    if (options.whatIf.evaluates()) {
      throw new InputException(
          "A baseline is compared with designs whose hubs are free. Evaluate each network alone.");
    }
    RunOptions timed = options.copy();
    timed.until = options.until.within(options.timeLimit);
    // Prepared first, so that a bad option is refused before any work.
    Supplier<Answer<D>> main = prepared(asked, timed, work);
    Answer<D> baseline = baseline(opened, timed, points);
    return main.get().withBaseline(Optional.of(baseline));
  }

  /** A yardstick must be exact, so the fastest exact method finds it, in half the time at most. */
  private static <D> Answer<D> baseline(
      OpenedProblem<D> opened, RunOptions options, OptionalInt points) {
    OpenedProblem<D> network = opened.asking(WhatIf.NONE.withHubs(options.baseline));
    for (String rule : network.posed().whatIf().brokenRules()) {
      options.listener.onWarning("The baseline breaks a rule: " + rule + ".");
    }
    RunOptions plain = options.copy();
    plain.method = Optional.empty();
    plain.settings.clear();
    plain.limit = OptionalDouble.empty();
    plain.gap = 0;
    plain.checkpoint = Optional.empty();
    plain.until = Contest.share(options.until, 2);
    plain.listener = new Aside(options.listener);
    if (!network.problem().auto(false).usesSolver()) {
      plain.solver = Optional.empty();
      plain.solverParameters.clear();
    }
    OptionalInt count = points.stream().map(most -> Math.max(2, most)).findAny();
    Answer<D> baseline = prepared(network, plain, runner -> runner.pareto(count)).get();
    baseline
        .whyInfeasible()
        .ifPresent(why -> options.listener.onWarning("The baseline is infeasible: " + why + "."));
    return baseline;
  }

  private static <D> Supplier<Answer<D>> prepared(
      OpenedProblem<D> asked, RunOptions options, Function<FrontRunner<D>, Answer<D>> work) {
    PosedProblem<D> posed = asked.posed();
    if (posed.conflict().isEmpty()) {
      FrontRunner<D> runner = new FrontRunner<>(asked, options);
      return () -> work.apply(runner).withProblem(posed.shown());
    }
    Job<D> job = new Job<>(asked, options, List.of(options.method.orElse(MethodChoice.AUTO)), true);
    String method = job.methods.get(0).name();
    Account.Effort effort =
        new Account.Effort(
            options.seed, 0, Optional.empty(), posed.conflict(), List.of(), job.notices());
    return () ->
        Answer.of(
            posed.shown(),
            job.heading,
            new Account(
                "A result of " + method, method, Optional.empty(), List.of(), effort, List.of()),
            Front.of(List.of(), Front.Ending.COMPLETE),
            Optional.empty());
  }

  /** Shows that the baseline is at work. Its points are not the front's, and are not passed on. */
  private record Aside(RunListener listener) implements RunListener {
    @Override
    public void onStart(String method) {
      listener.onStart(method + " on the baseline");
    }

    @Override
    public void onProgress(String activity, double fraction) {
      listener.onProgress("baseline: " + activity, fraction);
    }

    @Override
    public void onEnd() {
      listener.onEnd();
    }

    @Override
    public void onNotice(String message) {
      listener.onNotice("For the baseline: " + message);
    }
  }
}
