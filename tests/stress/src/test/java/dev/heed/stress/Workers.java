package dev.heed.stress;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** A pool for work that a test hands off. */
final class Workers {
  static final Executor POOL =
      Executors.newFixedThreadPool(
          3,
          task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
          });

  private Workers() {}
}
