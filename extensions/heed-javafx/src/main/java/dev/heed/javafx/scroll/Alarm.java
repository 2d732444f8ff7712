package dev.heed.javafx.scroll;

import dev.heed.Scheduler;
import dev.heed.Subscription;
import dev.heed.javafx.Fx;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A timer that is set, cancelled and heard on the JavaFX thread. */
final class Alarm {
  private final Scheduler scheduler;
  private final Runnable ring;
  private @Nullable Subscription timer;

  /** Tells the current timer from one that was cancelled after it had queued its task. */
  private long round;

  Alarm(Scheduler scheduler, Runnable ring) {
    this.scheduler = scheduler;
    this.ring = ring;
  }

  boolean isSet() {
    return timer != null;
  }

  void set(Duration delay) {
    cancel();
    long mine = round;
    timer = scheduler.schedule(delay, () -> Fx.executor().execute(() -> expire(mine)));
  }

  void cancel() {
    round++;
    if (timer != null) {
      timer.close();
      timer = null;
    }
  }

  private void expire(long expired) {
    if (expired == round) {
      timer = null;
      ring.run();
    }
  }
}
