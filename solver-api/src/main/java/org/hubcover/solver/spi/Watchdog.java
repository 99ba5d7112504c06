package org.hubcover.solver.spi;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.hubcover.solver.Deadline;

/**
 * Interrupts native code at a deadline. It keeps interrupting until the code returns, because
 * solvers forget an interrupt that arrives while they are starting.
 */
public final class Watchdog {
  private static final long PERIOD_MILLIS = 20;
  private static final ScheduledThreadPoolExecutor TIMER = newTimer();

  private boolean finished;

  private Watchdog() {}

  /** Runs {@code work}. The interrupt runs on another thread, and never after this returns. */
  public static <T> T guard(Deadline deadline, Runnable interrupt, Supplier<T> work) {
    Watchdog watchdog = new Watchdog();
    Future<?> ticks =
        TIMER.scheduleWithFixedDelay(
            () -> watchdog.tick(deadline, interrupt),
            PERIOD_MILLIS,
            PERIOD_MILLIS,
            TimeUnit.MILLISECONDS);
    try {
      return work.get();
    } finally {
      watchdog.finish();
      ticks.cancel(false);
    }
  }

  private synchronized void tick(Deadline deadline, Runnable interrupt) {
    if (!finished && deadline.isReached()) {
      interrupt.run();
    }
  }

  private synchronized void finish() {
    finished = true;
  }

  private static ScheduledThreadPoolExecutor newTimer() {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "solver-watchdog");
              thread.setDaemon(true);
              return thread;
            });
    timer.setRemoveOnCancelPolicy(true);
    return timer;
  }
}
