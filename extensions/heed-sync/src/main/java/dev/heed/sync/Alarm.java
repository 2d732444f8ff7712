package dev.heed.sync;

import dev.heed.Scheduler;
import dev.heed.Subscription;
import dev.heed.spi.Commits;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A timer that can be set again. Guarded by Heed's write lock, which {@code step} takes. */
final class Alarm {
  private final Scheduler scheduler;
  private final Consumer<Runnable> step;
  private @Nullable Subscription timer;
  private long serial;

  Alarm(Scheduler scheduler, Consumer<Runnable> step) {
    this.scheduler = scheduler;
    this.step = step;
  }

  boolean isSet() {
    return timer != null;
  }

  void set(Duration delay, Runnable action) {
    cancel();
    long mine = serial;
    Runnable ring =
        () -> {
          if (serial == mine) {
            timer = null;
            action.run();
          }
        };
    timer = scheduler.schedule(delay, () -> Commits.outside(() -> step.accept(ring)));
  }

  /** Only to be waited for. */
  void set(Duration delay) {
    set(delay, () -> {});
  }

  void cancel() {
    serial++;
    if (timer != null) {
      timer.close();
      timer = null;
    }
  }
}
