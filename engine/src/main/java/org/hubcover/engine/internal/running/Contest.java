package org.hubcover.engine.internal.running;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hubcover.engine.internal.results.Account;
import org.hubcover.engine.internal.results.Answer;
import org.hubcover.engine.internal.results.Heading;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Outcome;
import org.hubcover.instances.InputException;
import org.hubcover.models.Method;
import org.hubcover.models.Problem;
import org.hubcover.models.Run;
import org.hubcover.solver.Deadline;

/**
 * Runs several methods on one problem, one after the other, each on a fair share of the time.
 *
 * @param <D> the model's type of design
 */
public final class Contest<D> {
  private static final List<String> FRONT_HEURISTICS = List.of("moica", "mopsa", "nsga2", "paes");

  private final OpenedProblem<D> subject;
  private final RunOptions options;

  /**
   * One run.
   *
   * @param place of its method in the user's list
   * @param round of seeds, from 0. An exact method runs once, and stands for all rounds
   */
  public record Entry<D>(int place, int round, boolean exact, Answer<D> answer) {}

  /** All runs, or none and the reason why none was needed. */
  public record Standings<D>(
      Problem<D> problem, Heading heading, List<Entry<D>> entries, Optional<String> quickReason) {
    public Optional<String> solver() {
      return Account.joined(
          entries.stream().flatMap(entry -> entry.answer().account().solver().stream()));
    }

    public Optional<String> whyInfeasible() {
      return quickReason.or(
          () ->
              entries.stream()
                  .flatMap(entry -> entry.answer().whyInfeasible().stream())
                  .findFirst());
    }
  }

  private interface Task<D> {
    Front<D> run(WatchedRun<D> attempt, Method<D> method, Run<D> run);
  }

  public Contest(OpenedProblem<D> subject, RunOptions options) {
    if (options.method.isPresent() || options.checkpoint.isPresent()) {
      throw new InputException(
          "A comparison runs the methods that it is given, each from the start. Leave out the method and the checkpoint.");
    }
    options.requireNoBaseline("A comparison");
    options.requireNoGap("A comparison");
    this.subject = subject;
    this.options = options;
  }

  /** Each entry's front holds its one design, and its one bound. */
  public Standings<D> optima(List<String> names) {
    return hold(names.isEmpty() ? subject.problem().comparedMethods() : names, 1, this::optimum);
  }

  public Standings<D> fronts(List<String> names, int rounds) {
    return hold(
        names.isEmpty() ? FRONT_HEURISTICS : names,
        rounds,
        (attempt, method, run) ->
            inTime(attempt, run, method::pareto).orElseGet(() -> attempt.salvage(run, List::of)));
  }

  private Standings<D> hold(List<String> names, int rounds, Task<D> task) {
    Job<D> job = new Job<>(subject, options, names, false);
    Optional<String> reason =
        subject.posed().conflict().or(job::whyInfeasible).map(job.heading.whatIf()::qualify);
    long exact = job.methods.stream().filter(Method::isExact).count();
    long runs = exact + (job.methods.size() - exact) * rounds;
    List<Entry<D>> entries = new ArrayList<>();
    // Seed by seed, so that no method has all its runs before Java has warmed up.
    for (int round = 0; round < rounds && reason.isEmpty(); round++) {
      for (int place = 0; place < job.methods.size(); place++) {
        Method<D> method = job.methods.get(place);
        if (round == 0 || !method.isExact()) {
          Run<D> run =
              job.run
                  .withSeed(job.run.seed() + round)
                  .withDeadline(share(job.run.deadline(), runs - entries.size()));
          Answer<D> answer = job.withMethod(place, taken -> enter(job, taken, run, task));
          entries.add(new Entry<>(place, round, method.isExact(), answer));
        }
      }
    }
    return new Standings<>(job.problem, job.heading, List.copyOf(entries), reason);
  }

  private Answer<D> enter(Job<D> job, Method<D> method, Run<D> run, Task<D> task) {
    if (method.usesSolver()) {
      job.solvers.warmUp();
    }
    try (WatchedRun<D> attempt = new WatchedRun<>(job, method, step -> {})) {
      return attempt.answer(
          run, task.run(attempt, method, run), Optional.empty(), Optional.empty());
    }
  }

  private Front<D> optimum(WatchedRun<D> attempt, Method<D> method, Run<D> run) {
    attempt.keepIterations();
    Outcome<D> outcome =
        inTime(attempt, run, method::optimize)
            .orElseGet(
                () ->
                    Outcome.stopped(
                        attempt.salvage(run, List::of).points().stream().findFirst().orElse(null),
                        Double.NEGATIVE_INFINITY));
    Front.Ending finished = outcome.best().isEmpty() ? Front.Ending.COMPLETE : Front.Ending.PARTIAL;
    return new Front<>(
        outcome.best().map(point -> point.withProven(outcome.finished())).stream().toList(),
        outcome.finished() ? finished : Front.Ending.STOPPED,
        List.of(new Bound(run.window().ceiling(), outcome.bound())));
  }

  private <T> Optional<T> inTime(WatchedRun<D> attempt, Run<D> run, Function<Run<D>, T> work) {
    return run.deadline().isReached() ? Optional.empty() : attempt.watch(run, work);
  }

  /** Returns an equal share of the time that is left, so that a slow method starves no other. */
  static Deadline share(Deadline deadline, long runsLeft) {
    double seconds = deadline.remainingSeconds() / runsLeft;
    return Double.isInfinite(seconds)
        ? deadline
        : deadline.within(Duration.ofMillis((long) (seconds * 1000)));
  }
}
