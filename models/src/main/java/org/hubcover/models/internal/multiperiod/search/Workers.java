package org.hubcover.models.internal.multiperiod.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Shares numbered tasks among threads, each with its own appraiser. */
final class Workers implements AutoCloseable {
  private final int threads;
  private final Supplier<Appraiser> newAppraiser;
  private final List<Appraiser> appraisers = new ArrayList<>();
  private final ExecutorService helpers =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "hubcover-search");
            thread.setDaemon(true);
            return thread;
          });

  Workers(int threads, Supplier<Appraiser> newAppraiser) {
    this.threads = threads;
    this.newAppraiser = newAppraiser;
  }

  /** Runs every task. A failure is thrown once all threads have ended. */
  void run(int tasks, ObjIntConsumer<Appraiser> task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int worker = Math.min(threads, tasks) - 1; worker >= 0; worker--) {
      while (appraisers.size() <= worker) {
        appraisers.add(newAppraiser.get());
      }
      Appraiser appraiser = appraisers.get(worker);
      Runnable work =
          () -> {
            try {
              for (int at = next.getAndIncrement(); at < tasks; at = next.getAndIncrement()) {
                task.accept(appraiser, at);
              }
            } catch (RuntimeException | Error e) {
              next.set(tasks);
              failure.accumulateAndGet(
                  e, (old, now) -> old == null || old instanceof Stop ? now : old);
            }
          };
      running.add(CompletableFuture.runAsync(work, worker == 0 ? Runnable::run : helpers));
    }
    running.forEach(CompletableFuture::join);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  @Override
  public void close() {
    helpers.shutdown();
  }
}
