package dev.heed.persist.contract;

import dev.heed.Scheduler;
import dev.heed.Subscription;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;

/** Time that a test steps by hand. */
public final class ManualScheduler implements Scheduler {
  private final TreeMap<Long, Runnable> due = new TreeMap<>();
  private long now;

  @Override
  public synchronized Subscription schedule(Duration delay, Runnable task) {
    long at = now + delay.toNanos();
    while (due.containsKey(at)) {
      at++;
    }
    long slot = at;
    due.put(slot, task);
    return () -> {
      synchronized (this) {
        due.remove(slot, task);
      }
    };
  }

  public void advance(long millis) {
    long end = now + Duration.ofMillis(millis).toNanos();
    while (!due.isEmpty() && due.firstKey() <= end) {
      Map.Entry<Long, Runnable> next = due.pollFirstEntry();
      now = next.getKey();
      next.getValue().run();
    }
    now = end;
  }

  public boolean isIdle() {
    return due.isEmpty();
  }
}
