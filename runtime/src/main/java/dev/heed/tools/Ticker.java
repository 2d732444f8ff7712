package dev.heed.tools;

import dev.heed.Scheduler;
import dev.heed.Subscription;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A clock that moves in whole periods. Each tick is aimed anew, so that delays do not add up. */
final class Ticker {
  private final long periodMillis;
  private final InstantSource clock;
  private final Scheduler scheduler;

  Ticker(Duration period, InstantSource clock, Scheduler scheduler) {
    periodMillis = period.toMillis();
    if (periodMillis < 1 || !period.equals(Duration.ofMillis(periodMillis))) {
      throw new IllegalArgumentException(
          "Cannot tick every " + period + ". Pass a whole, positive number of milliseconds.");
    }
    this.clock = Objects.requireNonNull(clock, "clock");
    this.scheduler = Objects.requireNonNull(scheduler, "scheduler");
  }

  Instant now() {
    long millis = clock.millis();
    return Instant.ofEpochMilli(millis - Math.floorMod(millis, periodMillis));
  }

  Subscription start(Runnable tick) {
    Ticking ticking = new Ticking(tick);
    ticking.aim();
    return ticking;
  }

  private final class Ticking implements Subscription {
    private final Runnable tick;
    private @Nullable Subscription timer;
    private boolean closed;

    Ticking(Runnable tick) {
      this.tick = tick;
    }

    synchronized void aim() {
      if (!closed) {
        long wait = periodMillis - Math.floorMod(clock.millis(), periodMillis);
        timer =
            scheduler.schedule(
                Duration.ofMillis(wait),
                () -> {
                  aim();
                  tick.run();
                });
      }
    }

    @Override
    public synchronized void close() {
      closed = true;
      if (timer != null) {
        timer.close();
      }
    }
  }
}
