package dev.heed.testing;

import dev.heed.Scheduler;
import dev.heed.Subscription;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A clock and a scheduler that move only when told to. */
public final class ManualTime implements InstantSource, Scheduler {
  private final List<Timer> timers = new ArrayList<>();
  private Instant now = Instant.EPOCH;

  @Override
  public Instant instant() {
    return now;
  }

  @Override
  public Subscription schedule(Duration delay, Runnable task) {
    Timer timer = new Timer(now.plus(delay), task);
    timers.add(timer);
    timers.sort(Comparator.comparing(Timer::due));
    return () -> timers.remove(timer);
  }

  /** Moves on, running each timer at its time. */
  public void advance(long millis) {
    Instant end = now.plusMillis(millis);
    while (!timers.isEmpty() && !timers.get(0).due().isAfter(end)) {
      Timer next = timers.remove(0);
      now = next.due().isAfter(now) ? next.due() : now;
      next.task().run();
    }
    now = end;
  }

  /** Sets the clock off by {@code millis}, and runs no timer. */
  public void jump(long millis) {
    now = now.plusMillis(millis);
  }

  public int timers() {
    return timers.size();
  }

  private record Timer(Instant due, Runnable task) {}
}
