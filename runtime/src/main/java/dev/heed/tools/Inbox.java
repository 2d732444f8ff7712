package dev.heed.tools;

import dev.heed.Heed;
import dev.heed.spi.Commits;
import dev.heed.spi.Observation;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stores what the outside world says, until it is closed. A value that arrives inside a batch waits
 * for the end of that, and is dropped if a later one got in first.
 */
final class Inbox<T extends @Nullable Object> implements Consumer<T> {
  private final Consumer<? super T> store;
  private final AtomicLong arrivals = new AtomicLong();
  private volatile boolean closed;

  /** The last arrival that was stored. Touched only under the write lock. */
  private long stored;

  Inbox(Consumer<? super T> store) {
    this.store = store;
  }

  @Override
  public void accept(T value) {
    if (!closed) {
      long arrival = arrivals.incrementAndGet();
      Commits.outside(() -> store(value, arrival));
    }
  }

  boolean isClosed() {
    return closed;
  }

  void close() {
    closed = true;
  }

  private void store(T value, long arrival) {
    try {
      Heed.batch(
          () -> {
            if (!closed && arrival > stored) {
              store.accept(value);
              stored = arrival;
            }
          });
    } catch (RuntimeException refused) {
      Observation.report(refused);
    }
  }
}
