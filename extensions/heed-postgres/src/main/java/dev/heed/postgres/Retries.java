package dev.heed.postgres;

import dev.heed.Scheduler;
import dev.heed.Subscription;
import dev.heed.sync.internal.Backoff;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A wait that grows with each failure. Guarded by Heed's write lock, which {@code step} takes. */
final class Retries {
  private final PostgresOptions.Values options;
  private final Consumer<Runnable> step;
  private @Nullable Subscription timer;
  private int failures;

  Retries(PostgresOptions.Values options, Consumer<Runnable> step) {
    this.options = options;
    this.step = step;
  }

  boolean isWaiting() {
    return timer != null;
  }

  void later(Runnable retry) {
    after(
        Backoff.delay(
            ++failures, options.firstRetry, options.longestRetry, ThreadLocalRandom.current()),
        retry);
  }

  void after(Duration delay, Runnable retry) {
    hurry();
    Runnable ring =
        () -> {
          hurry();
          retry.run();
        };
    timer = Scheduler.system().schedule(delay, () -> step.accept(ring));
  }

  /** Ends the wait, without its retry. */
  void hurry() {
    if (timer != null) {
      timer.close();
      timer = null;
    }
  }

  void reset() {
    failures = 0;
  }
}
