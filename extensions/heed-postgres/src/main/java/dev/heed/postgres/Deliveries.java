package dev.heed.postgres;

import dev.heed.Heed;
import dev.heed.Scheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Completes the futures of settled actions: in order, under no lock, and off the loop's thread. */
final class Deliveries {
  /** Guarded by Heed's write lock, so nothing leaves it before its commit is visible. */
  private final List<Action<?>> settled = new ArrayList<>();

  private final Queue<Action<?>> due = new ConcurrentLinkedQueue<>();

  void add(Action<?> action) {
    settled.add(action);
  }

  void schedule() {
    if (!settled.isEmpty()) {
      Scheduler.system().schedule(Duration.ZERO, this::deliver);
    }
  }

  /** An action stays queued while its callbacks run, so another call gets past one that blocks. */
  void deliver() {
    Heed.batch(
        () -> {
          due.addAll(settled);
          settled.clear();
        });
    for (Action<?> next = due.peek(); next != null; next = due.peek()) {
      next.deliver();
      due.remove(next);
    }
  }
}
