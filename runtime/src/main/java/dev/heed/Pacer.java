package dev.heed;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Tells a debounced or throttled listener when it may hear. It holds no value: the listener merges
 * what it is not ready for, as it does when it is busy.
 */
final class Pacer {
  /** A quiet time before each delivery if {@code debounce}, and else a pause after each. */
  static final class Pace {
    final boolean debounce;
    final Duration time;

    Pace(boolean debounce, Duration time) {
      this.debounce = debounce;
      this.time = time;
    }
  }

  private final Pace pace;
  private final Scheduler scheduler;
  private final Runnable wake;
  private final AtomicLong commits = new AtomicLong();
  private final AtomicReference<@Nullable Subscription> timer = new AtomicReference<>();
  private volatile boolean stopped;
  private @Nullable Object latest;

  /** The last wait that was started. Only the listener's turns touch it, one at a time. */
  private @Nullable Wait wait;

  Pacer(Pace pace, Scheduler scheduler, Runnable wake) {
    this.pace = pace;
    this.scheduler = scheduler;
    this.wake = wake;
  }

  /** Under the lock. */
  void committed(@Nullable Object value) {
    // A primitive component is boxed afresh for each read.
    if (latest != value && !(value instanceof Number && value.equals(latest))) {
      commits.incrementAndGet();
    }
    latest = value;
  }

  boolean isReady() {
    if (pace.debounce && (wait == null || wait.afterCommit != commits.get())) {
      startWaiting();
    }
    return wait == null || wait.over;
  }

  void delivering() {
    if (!pace.debounce) {
      startWaiting();
    }
  }

  void stop() {
    stopped = true;
    replaceTimer(null);
  }

  private void startWaiting() {
    Wait next = new Wait(commits.get());
    replaceTimer(
        scheduler.schedule(
            pace.time,
            () -> {
              next.over = true;
              wake.run();
            }));
    wait = next;
    if (stopped) {
      replaceTimer(null);
    }
  }

  private void replaceTimer(@Nullable Subscription next) {
    Subscription old = timer.getAndSet(next);
    if (old != null) {
      old.close();
    }
  }

  private static final class Wait {
    final long afterCommit;
    volatile boolean over;

    Wait(long afterCommit) {
      this.afterCommit = afterCommit;
    }
  }
}
