package dev.heed;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Runs a task later. Everything in Heed that waits takes one, so that a test can step time by hand.
 *
 * <pre>{@code
 * List<Runnable> timers = new ArrayList<>();
 * Scheduler manual = (delay, task) -> {
 *   timers.add(task);
 *   return () -> timers.remove(task);
 * };
 * }</pre>
 */
@FunctionalInterface
public interface Scheduler {
  /** Runs {@code task} once, after {@code delay}, unless the result is closed before that. */
  Subscription schedule(Duration delay, Runnable task);

  /** The default. Its threads are daemons and end when idle; a task that blocks delays no other. */
  static Scheduler system() {
    return SystemScheduler.INSTANCE;
  }

  /** Runs tasks on {@code executor}, which stays yours to shut down. */
  static Scheduler of(ScheduledExecutorService executor) {
    Objects.requireNonNull(executor, "executor");
    return (delay, task) -> {
      // This conversion saturates where Duration.toNanos() would throw.
      long nanos = TimeUnit.NANOSECONDS.convert(delay);
      Future<?> future = executor.schedule(task, nanos, TimeUnit.NANOSECONDS);
      return () -> future.cancel(false);
    };
  }
}
