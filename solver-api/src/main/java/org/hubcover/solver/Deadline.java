package org.hubcover.solver;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A time limit and a cancellation token in one. Any thread may read or cancel it. */
public final class Deadline {
  /** Longer limits count as none, which keeps the arithmetic in nanoseconds from overflowing. */
  private static final Duration LONGEST = Duration.ofDays(365L * 100);

  private final @Nullable Deadline parent;
  private final boolean limited;
  private final long endNanos;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile boolean cancelled;

  private Deadline(@Nullable Deadline parent, boolean limited, long endNanos) {
    this.parent = parent;
    this.limited = limited;
    this.endNanos = endNanos;
  }

  /** Returns a new deadline that is reached only if it is cancelled. */
  public static Deadline none() {
    return new Deadline(null, false, 0);
  }

  /** Returns a deadline that is reached once {@code limit} has passed from now. */
  public static Deadline after(Duration limit) {
    return none().within(limit);
  }

  /** Returns a child that ends after {@code limit} or with this one, whichever comes first. */
  public Deadline within(Duration limit) {
    if (limit.compareTo(LONGEST) > 0) {
      return new Deadline(this, limited, endNanos);
    }
    long end = System.nanoTime() + (limit.isNegative() ? 0 : limit.toNanos());
    return new Deadline(this, true, limited && endNanos - end < 0 ? endNanos : end);
  }

  /** Returns whether the time is up or the work was cancelled. Cheap enough for outer loops. */
  public boolean isReached() {
    return isCancelled() || (limited && System.nanoTime() - endNanos >= 0);
  }

  /** Returns the seconds left: infinity without a limit, and 0 once reached. */
  public double remainingSeconds() {
    if (isCancelled()) {
      return 0;
    }
    return limited ? Math.max(0, (endNanos - System.nanoTime()) / 1e9) : Double.POSITIVE_INFINITY;
  }

  /** Ends this deadline and its children now. Its parent goes on. */
  public void cancel() {
    cancelled = true;
    listeners.forEach(Runnable::run);
  }

  /** Returns whether this deadline or one of its ancestors was cancelled. */
  public boolean isCancelled() {
    return cancelled || (parent != null && parent.isCancelled());
  }

  /**
   * Runs {@code action} on cancellation, until the registration is closed; at once if this deadline
   * is cancelled already. The action runs on the cancelling thread, and may run more than once.
   */
  public Registration onCancel(Runnable action) {
    for (Deadline each = this; each != null; each = each.parent) {
      each.listeners.add(action);
    }
    if (isCancelled()) {
      action.run();
    }
    return () -> {
      for (Deadline each = this; each != null; each = each.parent) {
        each.listeners.remove(action);
      }
    };
  }

  /** An action that waits for cancellation. Closing withdraws it. */
  public interface Registration extends AutoCloseable {
    @Override
    void close();
  }
}
