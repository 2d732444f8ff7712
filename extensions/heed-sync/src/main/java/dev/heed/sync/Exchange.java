package dev.heed.sync;

import dev.heed.sync.Book.Hold;
import dev.heed.sync.Book.Notice;
import dev.heed.sync.Book.Pending;
import dev.heed.sync.remote.RemoteException;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The calls to the remote and to storage, and what their ends lead to. Guarded by Heed's write
 * lock, but for the calls themselves and the user's transforms.
 *
 * <p>There is one call at a time. A read therefore shows every write that has been answered, and
 * the engine never has to tell which of two answers is the newer.
 */
final class Exchange<K, T> {
  private final Mirror<K, T> mirror;
  private final Ledger<K, T> ledger;
  private final Link<K, T, ?> link;
  private final Outbox<K, T> outbox;
  private final Pace pace;
  private final SyncOptions.Values<T, ?> options;
  private final Consumer<Runnable> step;
  private @Nullable Call call;

  /** Whether the last call was a read, so that a write is next. */
  boolean hasJustRead;

  boolean loadedRemotely;
  @Nullable Instant lastSync;
  @Nullable Throwable readError;
  @Nullable Throwable writeError;

  /** What has failed for good since the engine last took it. */
  @Nullable Throwable setback;

  boolean gaveUp;

  /** The failures in a row that count towards {@link RemoteException#mostAttempts()}. */
  private int readStrikes;

  private int writeStrikes;

  Exchange(
      Mirror<K, T> mirror,
      Link<K, T, ?> link,
      Outbox<K, T> outbox,
      Pace pace,
      SyncOptions.Values<T, ?> options,
      Consumer<Runnable> step) {
    this.mirror = mirror;
    this.link = link;
    this.outbox = outbox;
    this.pace = pace;
    this.options = options;
    this.step = step;
    ledger = mirror.ledger;
  }

  boolean isBusy() {
    return call != null;
  }

  /** Drops the call that is under way. A write then stays in doubt. */
  void abandon() {
    if (call != null) {
      call.abandon();
      call = null;
    }
    outbox.disarm();
    hasJustRead = false;
  }

  /**
   * A step has thrown and was undone. What the book has in doubt stays so, which is always safe.
   */
  void recover(Throwable failure) {
    outbox.forget();
    abandon();
    writeError = failure;
    pace.wantsRead = true;
    pace.pause(++pace.writeFailures);
  }

  /** Makes a write that was given up without a failed call count as a failure too. */
  void note(Notice<K, T> report) {
    if (report.kind() != Report.Kind.CONFLICT && setback == null) {
      setback = RemoteException.refused(report.message(), null);
      writeError = setback;
    }
  }

  /** Like the next two, it returns the call, which is to be made under no lock. */
  Runnable read(String target) {
    pace.wantsRead = false;
    String since = ledger.head().cursor();
    if (ledger.rows.blank() != null) {
      K key = ledger.rows.keys().iterator().next();
      Pending<T> entry = ledger.pending(key);
      boolean stale = !ledger.head().loaded() || (entry != null && entry.hold() == Hold.STALE);
      since = stale ? null : ledger.version(key);
    }
    Reading<K, T> reading = new Reading<>(target, since);
    Call read = begin();
    return () -> readPage(read, reading);
  }

  /** Waits until the armed requests are stored. */
  Runnable flush() {
    Call flush = begin();
    return () -> {
      try {
        mirror.persistence.flush();
        end(flush, () -> {});
      } catch (RuntimeException failure) {
        end(flush, () -> retryWrite(failure));
      }
    };
  }

  Runnable write(String target) {
    Outbox.Attempt<K, T> attempt = outbox.take();
    Call write = begin();
    hasJustRead = false;
    return () ->
        write.make(
            () -> link.write(target, attempt),
            answer -> end(write, accepted(attempt, answer)),
            failure -> end(write, failed(attempt, failure)));
  }

  private void readPage(Call read, Reading<K, T> reading) {
    read.make(
        () -> link.read(reading),
        answer -> {
          try {
            link.gather(answer, reading);
          } catch (RuntimeException failure) {
            end(read, () -> readEnded(failure));
            return;
          }
          if (reading.next != null) {
            readPage(read, reading);
          } else {
            end(read, () -> apply(reading));
          }
        },
        failure -> end(read, () -> readFailed(failure)));
  }

  private void apply(Reading<K, T> reading) {
    try {
      mirror.change(() -> reading.applyTo(mirror.replica, ledger, outbox));
    } catch (RuntimeException theModelRefusesIt) {
      readEnded(theModelRefusesIt);
      return;
    }
    loadedRemotely = true;
    lastSync = options.clock.instant();
    readEnded(
        reading.clash == null
            ? null
            : new IllegalStateException(
                "The server's row %s is left out, since a row that was made here has that key."
                        .formatted(reading.clash)
                    + " Give new rows keys that the server never assigns, such as negative ones."));
  }

  private void readEnded(@Nullable Throwable failure) {
    readError = failure;
    setback = failure != null ? failure : setback;
    hasJustRead = true;
    readStrikes = 0;
    pace.readFailures = 0;
    if (pace.writeFailures > 0 && !outbox.hasWork()) {
      // The edit that failed has been taken back.
      writeEnded(null);
    }
    pace.pollLater();
  }

  private void readFailed(RemoteException failure) {
    pace.obey(failure);
    if (!isPassing(failure) || (isBounded(failure) && ++readStrikes >= failure.mostAttempts())) {
      readEnded(failure);
    } else {
      readError = failure;
      pace.wantsRead = true;
      backOff(++pace.readFailures, failure);
    }
  }

  /** Runs the user's transform now, and returns the rest. */
  private Runnable accepted(Outbox.Attempt<K, T> attempt, @Nullable Object answer) {
    K key = link.keyIn(answer, attempt);
    Consumer<Seen<T>> accept = row -> mirror.change(() -> outbox.accepted(attempt, key, row));
    Supplier<Seen<T>> row = now(() -> link.rowIn(answer, attempt, true));
    return () -> {
      lastSync = options.clock.instant();
      answered(attempt, null);
      try {
        accept.accept(row.get());
      } catch (RuntimeException unusable) {
        // The write is done all the same. A read will say again what is wrong with the row.
        writeError = unusable;
        accept.accept(link.rowIn(answer, attempt, false));
      }
    };
  }

  private Runnable failed(Outbox.Attempt<K, T> attempt, RemoteException failure) {
    Supplier<@Nullable Seen<T>> current = now(() -> link.rowIn(failure));
    boolean creates = attempt.base() == null && !attempt.buried();
    return () -> {
      pace.obey(failure);
      if (isPassing(failure)) {
        unanswered(attempt, failure);
      } else if (failure.kind() == RemoteException.Kind.REFUSED
          || (failure.kind() == RemoteException.Kind.GONE && creates)) {
        refused(attempt, failure);
      } else {
        conflicted(attempt, failure, current);
      }
    };
  }

  private void refused(Outbox.Attempt<K, T> attempt, RemoteException failure) {
    answered(attempt, failure);
    outbox.refused(attempt, String.valueOf(failure.getMessage()));
  }

  private void conflicted(
      Outbox.Attempt<K, T> attempt, RemoteException failure, Supplier<@Nullable Seen<T>> current) {
    answered(attempt, null);
    int strikes = mirror.replica.strike(attempt.key(), String.valueOf(failure.getMessage()));
    if (strikes > 1) {
      pace.pause(strikes - 1);
    }
    try {
      Seen<T> seen = current.get();
      if (seen != null) {
        mirror.change(() -> outbox.conflicted(attempt, seen));
        return;
      }
    } catch (RuntimeException unusable) {
      writeError = unusable;
    }
    if (link.canRead) {
      outbox.conflicted(attempt, null);
      pace.wantsRead = true;
    } else {
      refused(attempt, failure);
    }
  }

  private void unanswered(Outbox.Attempt<K, T> attempt, RemoteException failure) {
    boolean last = isBounded(failure) && ++writeStrikes >= failure.mostAttempts();
    if (outbox.unanswered(attempt, failure, last)) {
      answered(attempt, failure);
      outbox.disarm();
      pace.wantsRead = true;
      pace.pause(1);
    } else {
      // A read finds out when the network is back, and puts no further write in doubt meanwhile.
      pace.wantsRead |= !isBounded(failure);
      retryWrite(failure);
    }
  }

  private void retryWrite(Throwable failure) {
    writeError = failure;
    hasJustRead = false;
    outbox.disarm();
    backOff(++pace.writeFailures, failure);
  }

  private void backOff(int failures, Throwable failure) {
    if (!pace.backOff(failures)) {
      setback = failure;
      gaveUp = true;
      pace.pollLater();
    }
  }

  private void answered(Outbox.Attempt<K, T> attempt, @Nullable Throwable failure) {
    writeEnded(failure);
    // Reads have left the row alone, and a repeated answer may be old.
    pace.wantsRead |= attempt.resent();
  }

  private void writeEnded(@Nullable Throwable failure) {
    writeError = failure;
    setback = failure != null ? failure : setback;
    writeStrikes = 0;
    pace.writeFailures = 0;
  }

  private Call begin() {
    Call begun = new Call(options.scheduler);
    call = begun;
    return begun;
  }

  private void end(Call ended, Runnable outcome) {
    step.accept(
        () -> {
          if (call == ended) {
            call = null;
            outcome.run();
          }
        });
  }

  private static boolean isBounded(RemoteException failure) {
    return failure.mostAttempts() < Integer.MAX_VALUE;
  }

  private static boolean isPassing(RemoteException failure) {
    return failure.kind() == RemoteException.Kind.RETRY
        || failure.kind() == RemoteException.Kind.UNKNOWN;
  }

  /** Calls {@code work} at once, and keeps its result or its exception for later. */
  private static <V extends @Nullable Object> Supplier<V> now(Supplier<V> work) {
    try {
      V result = work.get();
      return () -> result;
    } catch (RuntimeException failure) {
      return () -> {
        throw failure;
      };
    }
  }
}
