package org.hubcover.engine.internal.running;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hubcover.engine.IterationBounds;
import org.hubcover.engine.StopCause;
import org.hubcover.engine.internal.results.Account;
import org.hubcover.engine.internal.results.Answer;
import org.hubcover.engine.internal.results.Audit;
import org.hubcover.engine.internal.results.GapAudit;
import org.hubcover.engine.internal.results.RunAim;
import org.hubcover.engine.internal.results.Stretch;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.heuristics.Heuristics;
import org.hubcover.instances.spi.Heap;
import org.hubcover.models.Listener;
import org.hubcover.models.Method;
import org.hubcover.models.Objective;
import org.hubcover.models.Run;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * One method at work, under watch. It passes on what it hears in the user's own sense, and keeps
 * enough to answer for a method that overruns its deadline or the heap.
 *
 * @param <D> the model's type of design
 */
final class WatchedRun<D> implements Listener<D>, AutoCloseable {
  private final Job<D> job;
  private final Method<D> method;
  private final Consumer<Step<D>> keeper;
  private final long started = System.nanoTime();
  private final List<Point<D>> heard = new ArrayList<>();
  private final List<IterationBounds> iterations = new ArrayList<>();
  private final SolverLedger solvers = new SolverLedger();
  private final Set<String> helpers = new ConcurrentSkipListSet<>();
  private Consumer<String> bookmarks = text -> {};
  private boolean keepsIterations;
  private boolean keepsSteps = true;
  private boolean outOfMemory;
  private boolean closed;

  /** Starts an attempt whose proven steps go to a keeper. */
  WatchedRun(Job<D> job, Method<D> method, Consumer<Step<D>> keeper) {
    this.job = job;
    this.method = method;
    this.keeper = keeper;

    job.listener.onStart(method.name());
  }

  Method<D> method() {
    return method;
  }

  /** Keeps the iterations from now on. A sweep has too many to keep. */
  synchronized void keepIterations() {
    keepsIterations = true;
  }

  /** Sends the method's bookmarks somewhere from now on. */
  synchronized void sendBookmarksTo(Consumer<String> receiver) {
    bookmarks = receiver;
  }

  /** Passes on no more steps, as those of a part of the work need not hold for the whole. */
  synchronized void withholdSteps() {
    keepsSteps = false;
  }

  /** Returns the work's answer, or nothing if it overran the run's deadline or the heap. */
  <T> Optional<T> watch(Run<D> run, Function<Run<D>, T> work) {
    Run<D> wired =
        run.withListener(this)
            .withSolverChoice(model -> job.solvers.forModel(model, solvers, this::onNotice));
    Run<D> ready = run.assisted() ? wired.withStarts(new Starts(wired)) : wired;
    try {
      return OverrunGuard.await(run.deadline(), () -> work.apply(ready));
    } catch (RuntimeException | Error e) {
      Heap.rethrowUnlessRanOut(e);
      onOutOfMemory(List.of());
      return Optional.empty();
    }
  }

  /** Returns all that was heard of, with some steps from before, for a method with no answer. */
  synchronized Front<D> salvage(Run<D> run, Supplier<List<Step<D>>> earlier) {
    List<Point<D>> points = new ArrayList<>(heard);
    earlier.get().forEach(step -> points.add(step.point()));
    return Front.of(points, Front.Ending.STOPPED, job.heading.tolerance(Optional.empty()))
        .within(run.window());
  }

  /** Returns a front as an audited answer, with the account of this attempt. */
  synchronized Answer<D> answer(
      Run<D> run, Front<D> front, Optional<Stretch> stretch, Optional<String> whyInfeasible) {
    // The gap of a sample's points does not tell whether it has them all.
    boolean mayFinish = !outOfMemory && run.points().orElse(1) == 1;
    RunAim aim = RunAim.of(run);
    Front<D> audited = Audit.recomputed(job.problem, job.heading, front);
    Front<D> settled =
        new GapAudit(job.heading, aim, run.window().ceiling()).settled(audited, mayFinish);
    boolean infeasible = front.complete() && front.points().isEmpty() && stretch.isEmpty();
    Account.Effort effort =
        new Account.Effort(
            run.seed(),
            (System.nanoTime() - started) / 1e9,
            stopCause(run.deadline(), settled),
            infeasible ? whyInfeasible.or(() -> job.conflict(run.deadline())) : whyInfeasible,
            List.copyOf(iterations),
            job.notices());
    Account account =
        new Account(
            "A result of " + method.name(),
            method.name(),
            Account.joined(solvers.names().stream()),
            List.copyOf(helpers),
            effort,
            List.of());
    return Answer.of(job.problem, job.heading, account, settled, stretch).withAim(aim);
  }

  @Override
  public synchronized void onStep(Step<D> step) {
    if (!closed) {
      heard.add(step.point().withProven(keepsSteps && step.point().proven()));
      if (!keepsSteps) {
        return;
      }
      keeper.accept(step);
      if (step.sloped()) {
        return;
      }
      job.listener.onPoint(
          job.heading.first().signed(step.point().first()),
          job.heading.hasSecond()
              ? job.heading.second().signed(step.point().second())
              : Double.NaN);
    }
  }

  @Override
  public synchronized void onProgress(String activity, double fraction) {
    if (!closed) {
      job.listener.onProgress(activity, fraction);
    }
  }

  @Override
  public synchronized void onIteration(
      double lower, double upper, int cuts, double masterSeconds, double subproblemSeconds) {
    // The bounds of a maximised objective swap places when their sign is turned back.
    Objective first = job.heading.first();
    IterationBounds iteration =
        new IterationBounds(
            first.signed(first.maximised() ? upper : lower),
            first.signed(first.maximised() ? lower : upper),
            cuts,
            masterSeconds,
            subproblemSeconds);
    if (!closed) {
      if (keepsIterations) {
        iterations.add(iteration);
      }
      job.listener.onIteration(iteration);
    }
  }

  @Override
  public synchronized void onBookmark(String text) {
    if (!closed) {
      bookmarks.accept(text);
    }
  }

  @Override
  public void onAssistance(String helper) {
    helpers.add(helper);
  }

  @Override
  public synchronized void onNotice(String message) {
    if (!closed) {
      job.notice(message);
    }
  }

  @Override
  public synchronized void onOutOfMemory(List<Point<D>> found) {
    outOfMemory = true;
    heard.addAll(found);
  }

  @Override
  public synchronized void close() {
    closed = true;
    job.listener.onEnd();
  }

  private Optional<StopCause> stopCause(Deadline deadline, Front<D> front) {
    if (outOfMemory) {
      return Optional.of(StopCause.OUT_OF_MEMORY);
    }
    if (front.ending() != Front.Ending.STOPPED || !method.isExact()) {
      return Optional.empty();
    }
    if (deadline.isCancelled()) {
      return Optional.of(StopCause.CANCELLED);
    }
    return Optional.of(deadline.isReached() ? StopCause.TIME_LIMIT : StopCause.NO_PROOF);
  }

  /** A heuristic's designs for an exact method to start from, found once, and only if it asks. */
  private final class Starts implements Supplier<List<D>> {
    private final Run<D> run;
    private @Nullable List<D> found;

    Starts(Run<D> run) {
      this.run = run;
    }

    @Override
    public synchronized List<D> get() {
      if (found == null) {
        found = Heuristics.starts(job.problem, run);
        List<Point<D>> points =
            found.stream().map(design -> job.problem.evaluate(design).point(design)).toList();
        synchronized (WatchedRun.this) {
          heard.addAll(points);
        }
        if (!points.isEmpty()) {
          onAssistance("moica (starting designs)");
        }
      }
      return found;
    }
  }
}
