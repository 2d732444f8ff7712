package dev.heed.postgres;

import dev.heed.Heed;
import dev.heed.spi.Observation;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A user's action, and how its last run ended. Guarded by Heed's write lock until it is settled.
 */
final class Action<V extends @Nullable Object> {
  final CompletableFuture<V> future = new CompletableFuture<>();
  private final Supplier<V> body;
  private final Runnable onRevert;
  private Runnable outcome = () -> {};
  private boolean applied;

  Action(Supplier<V> body, Runnable onRevert) {
    this.body = body;
    this.onRevert = onRevert;
  }

  /** Returns false, with its writes undone, if it throws or {@code check} does after it. */
  boolean run(Runnable check) {
    try {
      Heed.batch(
          () -> {
            V result = body.get();
            check.run();
            outcome = () -> future.complete(result);
          });
      applied = true;
    } catch (Throwable thrown) {
      fail(thrown);
    }
    return applied;
  }

  /** Calls the hook, unless the last run wrote nothing because it threw. */
  void reverted(Runnable check) {
    if (applied) {
      applied = false;
      try {
        Heed.batch(
            () -> {
              onRevert.run();
              check.run();
            });
      } catch (Throwable thrown) {
        Observation.report(thrown);
      }
    }
  }

  void fail(Throwable why) {
    outcome = () -> future.completeExceptionally(why);
  }

  /** Call it under no lock. A second call does nothing. */
  void deliver() {
    outcome.run();
  }
}
