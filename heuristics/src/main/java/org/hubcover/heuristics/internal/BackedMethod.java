package org.hubcover.heuristics.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.InputException;
import org.hubcover.models.Method;
import org.hubcover.models.Run;
import org.hubcover.models.Setting;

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
    implements Method<D> {
  /** More than this gains a heuristic little, and takes a core from the proof. */
  private static final double MOST_SECONDS = 120;

  /** The heuristic's share of the time when it runs beside the proof, and when it must follow. */
  private static final double SHARE_BESIDE = 0.5;

  private static final double SHARE_AFTER = 0.2;

  @Override
  public String name() {
    return exact.name();
  }

  @Override
  public boolean usesSolver() {
    return exact.usesSolver();
  }

  @Override
  public boolean takesGap() {
    return exact.takesGap();
  }

  @Override
  public Optional<String> splitsWork() {
    return exact.splitsWork();
  }

  @Override
  public List<Setting> settings() {
    return exact.settings();
  }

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
    if (Double.isInfinite(seconds) || !run.assisted()) {
      return task.apply(exact, run);
    }
    boolean beside = run.threads() > 1;
    double reserved = Math.min(MOST_SECONDS, seconds * (beside ? SHARE_BESIDE : SHARE_AFTER));
    Run<D> exactRun =
        beside ? run : run.withDeadline(run.deadline().within(duration(seconds - reserved)));
    try (Reserve<D> reserve =
        new Reserve<>(run, duration(MOST_SECONDS), its -> task.apply(heuristic, its))) {
      if (beside) {
        reserve.startAfter(duration(seconds - reserved));
      }
      Front<D> proof;
      try {
        proof = attempt(task, exactRun);
      } catch (OutOfMemoryError e) {
        // Said at once, in case the caller cannot wait for the heuristic.
        run.listener().onOutOfMemory(List.of());
        List<Point<D>> rescued = reserve.finish();
        run.listener().onOutOfMemory(rescued);
        if (!rescued.isEmpty()) {
          run.listener().onAssistance(heuristic.name() + " (reserve)");
        }
        throw e;
      }
      List<Point<D>> more = proof.ending() == Ending.STOPPED ? reserve.finish() : List.of();
      if (more.isEmpty()) {
        return proof;
      }
      List<Point<D>> found = new ArrayList<>(proof.points());
      found.addAll(more);
      Front<D> joined =
          Front.of(found, Ending.STOPPED)
              .within(run.window())
              .withBounds(proof.bounds())
              .spread(points);
      if (joined.points().stream().anyMatch(point -> !proof.points().contains(point))) {
        run.listener().onAssistance(heuristic.name() + " (reserve)");
      }
      return joined;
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
