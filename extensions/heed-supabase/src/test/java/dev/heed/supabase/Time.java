package dev.heed.supabase;

import dev.heed.Scheduler;
import dev.heed.Subscription;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;

/** A scheduler and a clock that one thread steps by hand, and any may use. */
final class Time implements Scheduler, InstantSource {
  private final ConcurrentSkipListMap<Slot, Runnable> due =
      new ConcurrentSkipListMap<>(
          Comparator.comparingLong(Slot::at).thenComparingLong(Slot::serial));
  private final AtomicLong serial = new AtomicLong();
  private volatile long now;

  private record Slot(long at, long serial) {}

  @Override
  public Subscription schedule(Duration delay, Runnable task) {
    Slot slot = new Slot(now + delay.toMillis(), serial.incrementAndGet());
    due.put(slot, task);
    return () -> due.remove(slot);
  }

  @Override
  public Instant instant() {
    return Instant.ofEpochMilli(now);
  }

  void advance(Duration time) {
    long end = now + time.toMillis();
    var next = due.firstEntry();
    for (; next != null && next.getKey().at() <= end; next = due.firstEntry()) {
      now = next.getKey().at();
      if (due.remove(next.getKey()) != null) {
        next.getValue().run();
      }
    }
    now = end;
  }

  boolean isIdle() {
    return due.isEmpty();
  }
}
