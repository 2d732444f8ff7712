package dev.heed.sync;

import dev.heed.Scheduler;
import dev.heed.spi.Commits;
import dev.heed.sync.remote.RemoteException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One read, with all its pages, or one write, which another thread may abandon at any time. */
final class Call {
  private final Scheduler scheduler;
  private volatile boolean abandoned;
  private volatile @Nullable CompletableFuture<?> future;

  Call(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** Hands the outcome over on the scheduler, so that listeners never run on a remote's thread. */
  @SuppressWarnings("FutureReturnValueIgnored")
  void make(
      Supplier<CompletableFuture<?>> request,
      Consumer<@Nullable Object> onAnswer,
      Consumer<RemoteException> onFailure) {
    if (abandoned) {
      return;
    }
    CompletableFuture<?> made;
    try {
      made = Objects.requireNonNull(request.get(), "The remote returned no future.");
    } catch (RuntimeException | Error failure) {
      made = CompletableFuture.failedFuture(failure);
    }
    future = made;
    if (abandoned) {
      cancel();
    }
    made.whenComplete(
        (answer, failure) -> {
          Runnable next =
              failure == null
                  ? () -> onAnswer.accept(answer)
                  : () -> onFailure.accept(classify(failure));
          if (!abandoned) {
            scheduler.schedule(Duration.ZERO, () -> Commits.outside(next));
          }
        });
  }

  void abandon() {
    abandoned = true;
    Commits.outside(this::cancel);
  }

  private void cancel() {
    CompletableFuture<?> made = future;
    if (made != null) {
      made.cancel(true);
    }
  }

  private static RemoteException classify(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null
        && (failure instanceof CompletionException || failure instanceof ExecutionException)) {
      return classify(cause);
    }
    return failure instanceof RemoteException known
        ? known
        : RemoteException.unknown(failure.toString(), failure);
  }
}
