package org.hubcover.engine.internal.running;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.hubcover.engine.Shard;
import org.hubcover.engine.internal.results.Answer;
import org.hubcover.engine.internal.results.Stretch;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Step;
import org.hubcover.instances.InputException;
import org.hubcover.models.Method;
import org.hubcover.models.Run;
import org.jspecify.annotations.Nullable;

/**
 * Runs one method for a front, a part of it or one design, with or without a checkpoint.
 *
 * @param <D> the model's type of design
 */
public final class FrontRunner<D> {
  private final Job<D> job;

  private final @Nullable Checkpoint<D> checkpoint;

  public FrontRunner(OpenedProblem<D> subject, RunOptions options) {
    job = new Job<>(subject, options, List.of(options.method.orElse(MethodChoice.AUTO)), true);
    Method<D> method = job.methods.get(0);
    if (!method.isExact() && options.checkpoint.isPresent()) {
      throw new InputException(
          "A checkpoint keeps proven points, and "
              + method.name()
              + " proves none. Leave out --checkpoint.");
    }
    checkpoint =
        options
            .checkpoint
            .map(file -> new Checkpoint<>(file, job.problem, job.heading))
            .orElse(null);
  }

  public Answer<D> solve() {
    announceCheckpoint();
    return unlessInfeasible(
        attempt -> {
          Resumption<D> resumption = resumption(attempt);
          Front<D> front =
              watch(
                  attempt,
                  "solve",
                  job.run,
                  resumption == null ? attempt.method()::solve : resumption::solve);
          return answer(attempt, job.run.withPoints(1), front.spread(1));
        });
  }

  public Answer<D> pareto(OptionalInt points) {
    Run<D> run = points.isPresent() ? job.run.withPoints(points.getAsInt()) : job.run;
    announceCheckpoint();
    return unlessInfeasible(attempt -> answer(attempt, run, sweep(attempt, run)));
  }

  /** Does a part of the method's work or, if it splits none, proves a stretch of the front. */
  public Answer<D> shard(int index, int count) {
    if (!job.methods.get(0).isExact()) {
      throw new InputException(
          "--shard splits a proof, so it needs an exact method. For a heuristic, merge runs of several seeds.");
    }
    return unlessInfeasible(
        attempt ->
            count > 1 && attempt.method().splitsWork().isPresent()
                ? WorkShard.run(
                    job,
                    attempt,
                    new Shard(index, count),
                    run -> watch(attempt, "pareto", run, attempt.method()::pareto))
                : stretch(attempt, index, count));
  }

  /** Finds both ends, as every shard does alike, and then this shard's stretch between them. */
  private Answer<D> stretch(WatchedRun<D> attempt, int index, int count) {
    announceCheckpoint();
    // One stretch is the whole front, wherever its ends lie.
    Run<D> first = count == 1 ? job.run : job.run.withPoints(2);
    Front<D> ends = sweep(attempt, first);
    if (ends.ending() == Front.Ending.STOPPED || ends.points().isEmpty()) {
      return answer(attempt, first, ends);
    }
    double high = ends.points().get(0).second();
    double low = ends.points().get(ends.points().size() - 1).second();
    Stretch stretch = Stretch.of(index, count, low, high, job.run.window().ceiling());
    return attempt.answer(
        job.run,
        count == 1 ? ends : sweep(attempt, job.run.withWindow(stretch.window())),
        Optional.of(stretch),
        Optional.empty());
  }

  private void announceCheckpoint() {
    if (!knownSteps().isEmpty()) {
      job.notice("Resuming from the checkpoint's " + knownSteps().size() + " proven steps.");
    }
  }

  private Answer<D> unlessInfeasible(Function<WatchedRun<D>, Answer<D>> work) {
    return job.withMethod(
        0,
        method -> {
          try (WatchedRun<D> attempt = new WatchedRun<>(job, method, this::keep)) {
            Optional<String> reason = job.whyInfeasible();
            return reason.isEmpty()
                ? work.apply(attempt)
                : attempt.answer(
                    job.run, Front.of(List.of(), Front.Ending.COMPLETE), Optional.empty(), reason);
          }
        });
  }

  private Answer<D> answer(WatchedRun<D> attempt, Run<D> run, Front<D> front) {
    return attempt.answer(run, front, Optional.empty(), Optional.empty());
  }

  private Front<D> sweep(WatchedRun<D> attempt, Run<D> run) {
    Resumption<D> resumption = resumption(attempt);
    Front<D> front =
        watch(
            attempt,
            "pareto",
            run,
            resumption == null ? attempt.method()::pareto : resumption::pareto);
    if (resumption != null && run.gap() == 0) {
      resumption.finish(front, run.window());
    }
    return run.points().isPresent() ? front.spread(run.points().getAsInt()) : front;
  }

  private Front<D> watch(
      WatchedRun<D> attempt, String call, Run<D> run, Function<Run<D>, Front<D>> work) {
    if (checkpoint == null) {
      return attempt.watch(run, work).orElseGet(() -> attempt.salvage(run, List::of));
    }
    Checkpoint<D> kept = checkpoint;
    String question = question(attempt.method(), call, run);
    String bookmark = kept.bookmark(question);
    if (!bookmark.isEmpty()) {
      job.notice("Resuming the checkpoint's unfinished search.");
    }
    attempt.sendBookmarksTo(text -> kept.keepBookmark(question, text));
    Front<D> front =
        attempt
            .watch(run.withBookmark(bookmark), work)
            .orElseGet(() -> attempt.salvage(run, run.parts() > 1 ? List::of : kept::steps));
    if (front.ending() != Front.Ending.STOPPED) {
      kept.keepBookmark(question, "");
    }
    return front;
  }

  /** Returns what tells a run from the others that may share a checkpoint. */
  private static String question(Method<?> method, String call, Run<?> run) {
    return String.format(
        Locale.ROOT,
        "%s %s from %s to %s, points %s, gap %s, part %d/%d",
        method.name(),
        call,
        run.window().floor(),
        run.window().ceiling(),
        run.points().isPresent() ? run.points().getAsInt() : "all",
        run.gap(),
        run.part() + 1,
        run.parts());
  }

  private @Nullable Resumption<D> resumption(WatchedRun<D> attempt) {
    return checkpoint == null ? null : new Resumption<>(checkpoint, attempt.method());
  }

  private List<Step<D>> knownSteps() {
    return checkpoint == null ? List.of() : checkpoint.steps();
  }

  private void keep(Step<D> step) {
    if (checkpoint != null && (step.point().proven() || job.run.gap() == 0)) {
      checkpoint.add(List.of(step), OptionalDouble.empty());
    }
  }
}
