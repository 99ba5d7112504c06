package org.hubcover.models.internal;

import java.util.List;
import java.util.function.Function;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.MissingShare;
import org.hubcover.epsilon.ParallelSweep;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.models.Listener;
import org.hubcover.models.Run;

/** Sets up a run's sweep on several stretches at once. */
public final class Stretches {
  private Stretches() {}

  /** Returns a sweep of at most {@code count} stretches, which share the run's threads. */
  public static <D> ParallelSweep<D> sweep(
      Run<D> run, int count, Function<Run<D>, BiObjectiveProblem<D>> stages) {

    int workers = Math.min(count, run.threads());
    Run<D> each =
        run.withListener(new InTurn<>(run.listener())).withThreads(run.threads() / workers);
    Object making = new Object();
    ParallelSweep<D> sweep =
        ParallelSweep.of(
            () -> {
              // A method's set-up may read what is not safe to share, such as an expression.
              synchronized (making) {
                return stages.apply(each);
              }
            });
    return wired(sweep, each).stretches(count).threads(workers);
  }

  /** Returns a sweep whose stretches take turns on one set of stages, which the caller closes. */
  public static <D> ParallelSweep<D> inTurn(Run<D> run, BiObjectiveProblem<D> stages) {
    return wired(ParallelSweep.of(() -> new SharedStages<>(stages)), run).threads(1);
  }

  /** Returns whether a run wants some points, and can have them without the whole front. */
  public static boolean samples(Run<?> run) {
    return run.points().isPresent() && Double.isInfinite(run.window().floor());
  }

  /** Returns as many of a whole front's points as a run wants. */
  public static <D> Front<D> thinned(Front<D> front, Run<D> run) {
    return run.points().isPresent() ? front.spread(run.points().getAsInt()) : front;
  }

  /** Tells a listener how much of a front may be missing, and how much of the work is done. */
  public static void tell(Listener<?> listener, MissingShare missing, double done) {
    listener.onProgress((int) Math.ceil(100 * missing.range()) + "% of the front is open", done);
  }

  private static <D> ParallelSweep<D> wired(ParallelSweep<D> sweep, Run<D> run) {
    return sweep
        .within(run.window())
        .until(run.deadline())
        .resuming(run.known())
        .onStep(run.listener()::onStep)
        .onProgress(missing -> tell(run.listener(), missing, 1 - missing.range()));
  }

  /** A listener is promised one call at a time. */
  private static final class InTurn<D> extends ForwardingListener<D> {
    InTurn(Listener<D> next) {
      super(next);
    }

    @Override
    public synchronized void onStep(Step<D> step) {
      super.onStep(step);
    }

    @Override
    public synchronized void onProgress(String activity, double fraction) {
      super.onProgress(activity, fraction);
    }

    @Override
    public synchronized void onIteration(
        double lower, double upper, int cuts, double masterSeconds, double subproblemSeconds) {
      super.onIteration(lower, upper, cuts, masterSeconds, subproblemSeconds);
    }

    @Override
    public synchronized void onAssistance(String helper) {
      super.onAssistance(helper);
    }

    @Override
    public synchronized void onNotice(String message) {
      super.onNotice(message);
    }

    @Override
    public synchronized void onOutOfMemory(List<Point<D>> found) {
      super.onOutOfMemory(found);
    }
  }
}
