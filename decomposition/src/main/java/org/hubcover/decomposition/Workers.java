package org.hubcover.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.hubcover.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/** Evaluates the subproblems, on several threads if asked to. Results keep their order. */
final class Workers implements AutoCloseable {
  private final List<Subproblem> subproblems;
  private final int threads;
  private final @Nullable ExecutorService pool;

  Workers(List<Subproblem> subproblems, int threads) {
    this.subproblems = subproblems;
    this.threads = Math.min(threads, subproblems.size());
    pool = this.threads > 1 ? Executors.newFixedThreadPool(this.threads) : null;
  }

  /** Evaluates at a point; a subproblem that is passed over counts as stopped. */
  List<SubproblemResult> evaluate(MasterPoint point, boolean convexOnly, SolveOptions options) {
    SubproblemResult[] results = new SubproblemResult[subproblems.size()];
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          for (int s = next.getAndIncrement(); s < results.length; s = next.getAndIncrement()) {
            Subproblem subproblem = subproblems.get(s);
            boolean skip = (convexOnly && !subproblem.isConvex()) || options.deadline().isReached();
            results[s] = skip ? SubproblemResult.stopped() : subproblem.evaluate(point, options);
          }
        };
    if (pool == null) {
      work.run();
    } else {
      runOnAllThreads(work, pool);
    }
    return List.of(results);
  }

  boolean anyConvex() {
    return subproblems.stream().anyMatch(Subproblem::isConvex);
  }

  /** Waits for every thread even if one fails, so that none is in a solver when that is freed. */
  private void runOnAllThreads(Runnable work, ExecutorService executor) {
    CompletableFuture<?>[] tasks = new CompletableFuture<?>[threads];
    Arrays.setAll(tasks, thread -> CompletableFuture.runAsync(work, executor));
    try {
      CompletableFuture.allOf(tasks).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }
}
