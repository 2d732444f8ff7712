package dev.heed.sync.internal.http;

import dev.heed.Scheduler;
import dev.heed.Subscription;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs one token refresh at a time, since a refresh token is often good for one use. */
public final class Refresher {
  private final Supplier<? extends CompletionStage<?>> refresh;
  private @Nullable CompletableFuture<Boolean> running;

  public Refresher(Supplier<? extends CompletionStage<?>> refresh) {
    this.refresh = refresh;
  }

  /**
   * Joins the refresh that is under way, or starts one.
   *
   * @param needed whether the credentials are still those that were turned down
   * @param limit after this, a refresh that hangs no longer keeps another from starting
   */
  public CompletableFuture<?> run(BooleanSupplier needed, Scheduler scheduler, Duration limit) {
    CompletableFuture<Boolean> mine = new CompletableFuture<>();
    synchronized (this) {
      if (running != null && !running.isDone()) {
        return running;
      }
      running = mine;
    }
    try {
      if (!needed.getAsBoolean()) {
        mine.complete(false);
        return mine;
      }
      Subscription timer =
          scheduler.schedule(limit, () -> mine.completeExceptionally(new TimeoutException()));
      var unused = mine.whenComplete((done, failure) -> timer.close());
      refresh
          .get()
          .handle(
              (done, failure) ->
                  failure == null ? mine.complete(true) : mine.completeExceptionally(failure));
    } catch (RuntimeException e) {
      mine.completeExceptionally(e);
    }
    return mine;
  }
}
