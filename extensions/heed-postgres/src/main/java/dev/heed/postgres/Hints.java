package dev.heed.postgres;

import dev.heed.Scheduler;
import dev.heed.Subscription;
import dev.heed.sync.remote.Remote;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a document subscribed. Guarded by Heed's write lock, which {@code step} takes. */
final class Hints implements Remote.Watcher {
  private final DocumentStore store;
  private final Retries retries;
  private final Consumer<Runnable> step;
  private final Runnable onHint;
  private final AtomicBoolean hinted = new AtomicBoolean();
  private Subscription subscription = () -> {};

  /** Why the last subscription died; null once one is live. */
  @Nullable Throwable error;

  Hints(DocumentStore store, Retries retries, Consumer<Runnable> step, Runnable onHint) {
    this.store = store;
    this.retries = retries;
    this.step = step;
    this.onHint = onHint;
  }

  void start() {
    subscription.close();
    subscription = store.subscribe(this);
  }

  void stop() {
    retries.hurry();
    subscription.close();
  }

  @Override
  public void changed() {
    if (!hinted.getAndSet(true)) {
      later(
          () -> {
            hinted.set(false);
            if (!retries.isWaiting()) {
              error = null;
              retries.reset();
            }
            onHint.run();
          });
    }
  }

  @Override
  public void failed(Throwable cause) {
    later(
        () -> {
          error = cause;
          retries.later(this::start);
        });
  }

  /** The listening thread serves other documents too, so no user's listener may run on it. */
  private void later(Runnable work) {
    Scheduler.system().schedule(Duration.ZERO, () -> step.accept(work));
  }
}
