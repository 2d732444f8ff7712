package dev.heed.sync.kit;

import dev.heed.Scheduler;
import dev.heed.Subscription;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.TreeMap;

/** A scheduler and a clock that a test steps by hand. */
public final class Time implements Scheduler, InstantSource {
  private final TreeMap<Slot, Runnable> due =
      new TreeMap<>(Comparator.comparingLong(Slot::at).thenComparingLong(Slot::serial));
  private long now;
  private long serial;

  private record Slot(long at, long serial) {}

  @Override
  public Subscription schedule(Duration delay, Runnable task) {
    Slot slot = new Slot(now + delay.toMillis(), serial++);
    due.put(slot, task);
    return () -> due.remove(slot);
  }

  @Override
  public Instant instant() {
    return Instant.ofEpochMilli(now);
  }

  public void advance(long millis) {
    long end = now + millis;
    for (int tasks = 0; !due.isEmpty() && due.firstKey().at() <= end; tasks++) {
      if (tasks == 1_000_000) {
        throw new AssertionError("The tasks never end.");
      }
      var next = due.pollFirstEntry();
      now = next.getKey().at();
      next.getValue().run();
    }
    now = end;
  }

  public boolean isIdle() {
    return due.isEmpty();
  }
}
