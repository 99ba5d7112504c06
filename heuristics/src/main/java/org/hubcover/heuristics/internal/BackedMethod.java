package org.hubcover.heuristics.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.InputException;
import org.hubcover.models.Listener;
import org.hubcover.models.Method;
import org.hubcover.models.Run;
import org.hubcover.models.internal.MethodWrapper;
import org.hubcover.solver.Deadline;

/**
 * An exact method with heuristics in reserve, which fill its front if a time limit stops it. A
 * proof that ends in time is returned as it is.
 *
 * @param exact the method that tries to prove the answer
 * @param forFront the heuristic behind {@link #pareto}
 * @param forDesign the heuristic behind {@link #solve}
 * @param <D> the model's type of design
 */
public record BackedMethod<D>(Method<D> exact, Method<D> forFront, Method<D> forDesign)
    implements MethodWrapper<D> {
  /** More than this gains a heuristic little, and takes a core from the proof. */
  private static final double MOST_SECONDS = 120;

  /** The heuristic's share of the time when it runs beside the proof, and when it must follow. */
  private static final double SHARE_BESIDE = 0.5;

  private static final double SHARE_AFTER = 0.2;

  @Override
  public Front<D> pareto(Run<D> run) {
    return back(run, Method::pareto, forFront, run.points().orElse(Integer.MAX_VALUE));
  }

  @Override
  public Front<D> solve(Run<D> run) {
    return back(run, Method::solve, forDesign, 1);
  }

  @Override
  public Outcome<D> optimize(Run<D> run) {
    return exact.optimize(run);
  }

  private Front<D> back(
      Run<D> run, BiFunction<Method<D>, Run<D>, Front<D>> task, Method<D> heuristic, int points) {
    double seconds = run.deadline().remainingSeconds();
    if (Double.isInfinite(seconds)) {
      return task.apply(exact, run);
    }
    boolean beside = run.threads() > 1;
    double reserved = Math.min(MOST_SECONDS, seconds * (beside ? SHARE_BESIDE : SHARE_AFTER));
    Deadline helperEnd = run.deadline().within(duration(seconds));
    Run<D> helperRun = run.withListener(new Listener<>() {});
    // The helper waits for its number of threads: one at half time, or all once the proof stops.
    CompletableFuture<Integer> threads = new CompletableFuture<>();
    CompletableFuture<Front<D>> helper =
        threads.thenApplyAsync(
            count ->
                task.apply(
                    heuristic,
                    helperRun
                        .withThreads(count)
                        .withDeadline(helperEnd.within(duration(MOST_SECONDS)))));
    Run<D> exactRun = run;
    if (beside) {
      threads.completeOnTimeout(1, duration(seconds - reserved).toNanos(), TimeUnit.NANOSECONDS);
    } else {
      exactRun = run.withDeadline(run.deadline().within(duration(seconds - reserved)));
    }
    try {
      Front<D> proof = attempt(task, exactRun);
      boolean tooLateToStart = !threads.isDone() && run.deadline().isReached();
      if (proof.ending() != Ending.STOPPED || tooLateToStart) {
        return proof;
      }
      threads.complete(run.threads());
      List<Point<D>> found = new ArrayList<>(proof.points());
      found.addAll(helper.join().points());
      return Front.of(found, Ending.STOPPED).withBounds(proof.bounds()).spread(points);
    } finally {
      threads.cancel(false);
      helperEnd.cancel();
    }
  }

  private Front<D> attempt(BiFunction<Method<D>, Run<D>, Front<D>> task, Run<D> run) {
    try {
      return task.apply(exact, run);
    } catch (InputException refusal) {
      // With settings given, the fault may lie in one of them and not in the problem's size.
      if (!run.settings().values().isEmpty() || !run.solveOptions().parameters().isEmpty()) {
        throw refusal;
      }
      run.listener()
          .onNotice(refusal.getMessage() + " A heuristic runs instead, and proves nothing.");
      return Front.of(List.of(), Ending.STOPPED);
    }
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos((long) (seconds * 1e9));
  }
}
