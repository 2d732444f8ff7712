package dev.heed;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** One thread keeps time and hands each task to a pool, since a listener is allowed to block. */
final class SystemScheduler implements Scheduler {
  static final Scheduler INSTANCE = new SystemScheduler();

  private SystemScheduler() {}

  @Override
  public Subscription schedule(Duration delay, Runnable task) {
    if (!delay.isZero()) {
      return Threads.TIMER.schedule(delay, () -> Threads.POOL.execute(task));
    }
    // Waking the timer's thread first would double the wait.
    AtomicBoolean closed = new AtomicBoolean();
    Threads.POOL.execute(
        () -> {
          if (!closed.get()) {
            task.run();
          }
        });
    return () -> closed.set(true);
  }

  /** A holder, so that a program that never waits loads none of this. */
  private static final class Threads {
    static final Executor POOL = Executors.newCachedThreadPool(task -> daemon(task, "heed-task"));
    static final Scheduler TIMER = timer();

    private static Scheduler timer() {
      ScheduledThreadPoolExecutor timer =
          new ScheduledThreadPoolExecutor(1, task -> daemon(task, "heed-timer"));
      timer.setRemoveOnCancelPolicy(true);
      timer.setKeepAliveTime(1, TimeUnit.MINUTES);
      timer.allowCoreThreadTimeOut(true);
      return Scheduler.of(timer);
    }

    private static Thread daemon(Runnable task, String name) {
      Thread thread = new Thread(null, task, name, 0, false);
      thread.setDaemon(true);
      return thread;
    }
  }
}
