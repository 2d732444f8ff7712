package dev.heed.persist;

import dev.heed.Subscription;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Decides when a save is due: after a quiet time, at a deadline, or as a retry. */
final class SaveTimer {
  private static final Duration FIRST_RETRY = Duration.ofSeconds(1);
  private static final Duration LONGEST_RETRY = Duration.ofSeconds(30);

  private final PersistOptions.Values options;
  private final Runnable save;
  private @Nullable Subscription quiet;
  private @Nullable Subscription deadline;

  /** The wait before the last retry; null while saves succeed. */
  private @Nullable Duration backoff;

  SaveTimer(PersistOptions.Values options, Runnable save) {
    this.options = options;
    this.save = save;
  }

  synchronized void changed() {
    if (deadline != null && (backoff != null || options.quiet.isZero())) {
      return;
    }
    if (deadline == null) {
      deadline = after(options.quiet.isZero() ? Duration.ZERO : options.longest);
    }
    if (!options.quiet.isZero()) {
      close(quiet);
      quiet = after(options.quiet);
    }
  }

  /** Call it before taking the snapshot to save, so that any later change starts a new wait. */
  synchronized void cancel() {
    close(quiet);
    close(deadline);
    quiet = null;
    deadline = null;
  }

  synchronized void succeeded() {
    backoff = null;
  }

  synchronized void retry() {
    cancel();
    Duration wait = backoff == null ? FIRST_RETRY : backoff.multipliedBy(2);
    backoff = wait.compareTo(LONGEST_RETRY) < 0 ? wait : LONGEST_RETRY;
    deadline = after(backoff);
  }

  private Subscription after(Duration delay) {
    return options.scheduler.schedule(delay, save);
  }

  private static void close(@Nullable Subscription timer) {
    if (timer != null) {
      timer.close();
    }
  }
}
