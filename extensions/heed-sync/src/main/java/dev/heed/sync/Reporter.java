package dev.heed.sync;

import dev.heed.spi.Observation;
import dev.heed.sync.Book.Notice;
import java.util.List;
import java.util.function.Consumer;

/** Hands the stored reports to the user's handler, and drops them once it has returned. */
final class Reporter<K, T> {
  private final Ledger<K, T> ledger;
  private final Consumer<? super Report<T>> handler;
  private final Consumer<Runnable> locked;

  /** Guarded by Heed's write lock. */
  private boolean busy;

  /** {@code locked} runs its argument under the write lock, and has the engine go on. */
  Reporter(Ledger<K, T> ledger, Consumer<? super Report<T>> handler, Consumer<Runnable> locked) {
    this.ledger = ledger;
    this.handler = handler;
    this.locked = locked;
  }

  boolean isBusy() {
    return busy;
  }

  /** Shows the waiting reports to {@code preview}, and gives {@code unlocked} their delivery. */
  void plan(Consumer<Notice<K, T>> preview, Consumer<Runnable> unlocked) {
    List<Notice<K, T>> reports = ledger.reports();
    if (!busy && !reports.isEmpty()) {
      busy = true;
      reports.forEach(preview);
      unlocked.accept(() -> deliver(reports));
    }
  }

  private void deliver(List<Notice<K, T>> reports) {
    for (Notice<K, T> it : reports) {
      try {
        handler.accept(
            new Report<>(
                it.kind(),
                it.key(),
                it.local(),
                it.remote(),
                it.kept(),
                it.fields(),
                it.message()));
      } catch (RuntimeException | Error failure) {
        Observation.report(failure);
      }
    }
    locked.accept(
        () -> {
          busy = false;
          ledger.dropReports(reports.size());
        });
  }
}
