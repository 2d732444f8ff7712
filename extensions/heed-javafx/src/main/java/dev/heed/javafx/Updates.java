package dev.heed.javafx;

import dev.heed.Heed;
import dev.heed.Subscription;
import dev.heed.spi.Observation;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;

/**
 * The queue of work for the JavaFX thread. All that is waiting runs in one go, so that no frame is
 * drawn between the updates of one commit.
 */
final class Updates {
  /**
   * How many times in one go the queue is emptied. An update may lead to another, but a thread that
   * never stops writing must not keep JavaFX from drawing.
   */
  private static final int ROUNDS = 4;

  private static final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
  private static final AtomicBoolean scheduled = new AtomicBoolean();

  private Updates() {}

  static void later(Runnable task) {
    waiting.add(Objects.requireNonNull(task, "task"));
    if (scheduled.compareAndSet(false, true)) {
      try {
        Platform.runLater(Updates::takeTurn);
      } catch (IllegalStateException notStarted) {
        scheduled.set(false);
        waiting.remove(task);
        throw notStarted;
      }
    }
  }

  /** Runs {@code task} now if this is the JavaFX thread, else later. */
  static void onThread(Runnable task) {
    if (Platform.isFxApplicationThread()) {
      task.run();
    } else {
      later(task);
    }
  }

  static void flush() {
    for (int round = 0; round < ROUNDS; round++) {
      for (int left = waiting.size(); left > 0; left--) {
        Runnable task = waiting.poll();
        if (task == null) {
          return;
        }
        try {
          task.run();
        } catch (Throwable error) {
          Observation.report(error);
        }
      }
    }
  }

  /** Starts an effect whose first run is at once, if this is the JavaFX thread. */
  static Subscription observe(Runnable effect) {
    AtomicBoolean starting = new AtomicBoolean(Platform.isFxApplicationThread());
    Subscription subscription =
        Heed.observe(
            task -> {
              if (Platform.isFxApplicationThread() && starting.getAndSet(false)) {
                task.run();
              } else {
                later(task);
              }
            },
            effect);
    starting.set(false);
    return subscription;
  }

  static void requireThread() {
    if (!Platform.isFxApplicationThread()) {
      throw new IllegalStateException(
          "Cannot use JavaFX on thread \""
              + Thread.currentThread().getName()
              + "\". Make this call on the JavaFX thread, as with Platform.runLater.");
    }
  }

  private static void takeTurn() {
    scheduled.set(false);
    flush();
  }
}
