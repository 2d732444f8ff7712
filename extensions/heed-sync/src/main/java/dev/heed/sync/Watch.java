package dev.heed.sync;

import dev.heed.Subscription;
import dev.heed.spi.Commits;
import dev.heed.sync.remote.Remote;
import dev.heed.sync.remote.RemoteException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a subscription to the remote alive while one is wanted. Guarded by Heed's write lock. */
final class Watch {
  private final Remote remote;
  private final SyncOptions.Values<?, ?> options;
  private final Pace pace;
  private final Alarm retry;
  private final Consumer<Runnable> later;
  private @Nullable Session session;
  private int failures;

  /** Why the last subscription died; null once one is live. */
  @Nullable Throwable error;

  /** {@code later} runs its argument as a step of the engine, on the scheduler. */
  Watch(
      Remote remote,
      SyncOptions.Values<?, ?> options,
      Pace pace,
      Alarm retry,
      Consumer<Runnable> later) {
    this.remote = remote;
    this.options = options;
    this.pace = pace;
    this.retry = retry;
    this.later = later;
  }

  /** Subscribes to {@code target}, unless that is done. {@code unlocked} gets the call to make. */
  void start(String target, Consumer<Runnable> unlocked) {
    if (session == null && !retry.isSet()) {
      Session started = new Session();
      session = started;
      unlocked.accept(() -> started.open(target));
    }
  }

  void stop() {
    retry.cancel();
    error = null;
    if (session != null) {
      Commits.outside(session::close);
      session = null;
    }
  }

  private final class Session implements Remote.Watcher {
    private final AtomicBoolean hinted = new AtomicBoolean();
    private final CompletableFuture<Subscription> subscription = new CompletableFuture<>();
    private volatile boolean closed;

    void open(String target) {
      try {
        if (!closed) {
          subscription.complete(remote.subscribe(target, this));
        }
      } catch (RuntimeException failure) {
        failed(failure);
      }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if closing fails.
    void close() {
      closed = true;
      subscription.thenAccept(Subscription::close);
    }

    @Override
    public void changed() {
      if (!closed && !hinted.getAndSet(true)) {
        later.accept(
            () -> {
              hinted.set(false);
              if (session == this) {
                failures = 0;
                error = null;
                pace.hinted();
              }
            });
      }
    }

    @Override
    public void failed(Throwable cause) {
      later.accept(
          () -> {
            if (session == this) {
              stop();
              error = cause;
              Duration delay = Pace.delay(++failures, options);
              Duration least = cause instanceof RemoteException known ? known.leastDelay() : delay;
              retry.set(delay.compareTo(least) < 0 ? least : delay, pace::hinted);
            }
          });
    }
  }
}
