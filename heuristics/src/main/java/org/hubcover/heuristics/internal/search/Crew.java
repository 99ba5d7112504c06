package org.hubcover.heuristics.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hubcover.heuristics.internal.design.Encoding;
import org.hubcover.heuristics.internal.design.State;

/** The threads of a search, the caller's included, each with a state of its own. */
final class Crew implements AutoCloseable {
  private final Encoding<?> encoding;
  private final int threads;
  private final List<State> states = new ArrayList<>();
  private final ExecutorService helpers = Executors.newCachedThreadPool(Crew::daemon);

  Crew(Encoding<?> encoding, int threads) {
    this.encoding = encoding;
    this.threads = threads;
  }

  /** Runs the jobs that may still start when their turn comes, and returns results in order. */
  <R> List<R> run(int count, IntPredicate mayStart, BiFunction<Integer, State, R> job) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    Consumer<State> work =
        state -> {
          for (int index = next.getAndIncrement();
              index < count && mayStart.test(index);
              index = next.getAndIncrement()) {
            results.set(index, job.apply(index, state));
          }
        };
    int used = Math.max(1, Math.min(threads, count));
    while (states.size() < used) {
      states.add(encoding.newState());
    }
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (State state : states.subList(1, used)) {
      running.add(CompletableFuture.runAsync(() -> work.accept(state), helpers));
    }
    work.accept(states.get(0));
    running.forEach(Crew::await);
    return IntStream.range(0, count).mapToObj(results::get).filter(Objects::nonNull).toList();
  }

  @Override
  public void close() {
    helpers.shutdownNow();
  }

  private static void await(CompletableFuture<Void> helper) {
    try {
      helper.join();
    } catch (CompletionException failure) {
      // Running out of memory must reach the caller as itself, whichever thread met it.
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure;
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "hubcover-heuristic");
    thread.setDaemon(true);
    return thread;
  }
}
