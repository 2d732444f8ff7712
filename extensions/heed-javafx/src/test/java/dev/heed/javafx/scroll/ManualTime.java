package dev.heed.javafx.scroll;

import dev.heed.Scheduler;
import dev.heed.Subscription;
import dev.heed.javafx.testing.Headless;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A scheduler and a clock that a test steps by hand. */
final class ManualTime implements Scheduler, InstantSource {
  private record Timer(Instant due, Runnable task) {}

  private final List<Timer> timers = new CopyOnWriteArrayList<>();
  private volatile Instant now = Instant.EPOCH;

  @Override
  public Subscription schedule(Duration delay, Runnable task) {
    Timer timer = new Timer(now.plus(delay), task);
    timers.add(timer);
    return () -> timers.remove(timer);
  }

  @Override
  public Instant instant() {
    return now;
  }

  /** Runs the timers that come due, on the calling thread, and lets the toolkit settle. */
  void pass(long millis) {
    now = now.plusMillis(millis);
    List.copyOf(timers).stream()
        .filter(timer -> !timer.due.isAfter(now))
        .sorted(Comparator.comparing(Timer::due))
        .filter(timers::remove)
        .forEach(timer -> timer.task.run());
    Headless.settle();
  }

  int waiting() {
    return timers.size();
  }
}
