package dev.heed.persist;

import dev.heed.Change;
import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.spi.Commit;
import dev.heed.spi.Commits;
import dev.heed.spi.Observation;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one {@link Persistence}.
 *
 * <p>A writer only leaves its snapshot in {@code pending}. Whoever holds {@code turn}, be it the
 * timer, a flush or the shutdown hook, stores that snapshot and then takes it out, unless a newer
 * one has come. Nobody waits for the turn under Heed's write lock, and no listener runs during a
 * turn, so a listener may flush, close or exit the JVM.
 */
final class Keeper<T extends @Nullable Object> {
  private final Observable<T> observable;
  private final Archive<T> archive;
  private final boolean setsAside;
  private final SaveTimer timer;
  private final ReentrantLock turn = new ReentrantLock();
  private final Thread hook = new Thread(null, this::exit, "heed-persist-exit", 0, false);
  private final Observable<Status> status =
      Heed.observable(new Status(false, false, false, false, null));

  /** The newest snapshot that is not stored. Lazy, since a bean is copied when it is read. */
  private final AtomicReference<@Nullable Supplier<T>> pending = new AtomicReference<>();

  private volatile Subscription commits = () -> {};
  private volatile boolean loaded;
  private volatile boolean stored;
  private volatile boolean fromStorage;
  private volatile @Nullable PersistenceException error;
  private volatile boolean exiting;

  /** The state for a flush to store although nothing has changed. Guarded by the turn. */
  private @Nullable Supplier<T> neverStored;

  private boolean closed;

  private Keeper(Observable<T> observable, Archive<T> archive, PersistOptions.Values options) {
    this.observable = observable;
    this.archive = archive;
    setsAside = options.setAside;
    timer = new SaveTimer(options, () -> Commits.outside(this::saveInBackground));
  }

  static <T extends @Nullable Object> Keeper<T> start(
      Observable<T> observable, Archive<T> archive, PersistOptions.Values options) {
    Keeper<T> keeper = new Keeper<>(observable, archive, options);
    try {
      // First, since a listener may write and exit as soon as it hears of the load.
      keeper.hookIntoExit();
      Observation.detached(() -> keeper.commits = Commits.observe(observable, keeper::heard));
      keeper.reload();
      return keeper;
    } catch (RuntimeException | Error failure) {
      keeper.commits.close();
      try {
        keeper.inTurn(keeper::release);
      } catch (RuntimeException second) {
        failure.addSuppressed(second);
      }
      throw failure;
    }
  }

  static void refuseInsideBatch(String call) {
    AtomicBoolean outside = new AtomicBoolean();
    Commits.outside(() -> outside.set(true));
    if (!outside.get()) {
      throw new IllegalStateException(
          "Cannot " + call + " inside a batch or a computed. Call it after that has ended.");
    }
  }

  ReadonlyObservable<Status> status() {
    return status.asReadonly();
  }

  void flush() {
    onRequest("flush", this::saveOrRetry);
  }

  void clear() {
    onRequest(
        "clear",
        () -> {
          Supplier<T> dropped = pending.get();
          archive.clear();
          pending.compareAndSet(dropped, null);
          neverStored = null;
          settle(false, null);
        });
  }

  void reload() {
    onRequest("reload", this::load);
  }

  void close() {
    commits.close();
    inTurnThenPublish(
        () -> {
          if (!closed) {
            try {
              save();
            } finally {
              release();
            }
          }
        });
  }

  /** Runs under Heed's write lock. */
  private void heard(Commit<T> commit) {
    if (commit.origin() == this) {
      return;
    }
    Change<T> change = commit.change();
    boolean news = pending.getAndSet(change::value) == null || fromStorage;
    fromStorage = false;
    if (news) {
      publish();
    }
    if (exiting) {
      // The hook may have run already, and the JVM does not wait for a timer.
      Commits.outside(this::saveInBackground);
    } else {
      timer.changed();
    }
  }

  private void load() {
    try {
      try {
        apply(archive.read(), null);
      } catch (UnreadableDataException unreadable) {
        if (!setsAside) {
          throw unreadable;
        }
        apply(null, archive.setAside(unreadable));
      }
    } catch (RuntimeException | Error failure) {
      if (turn.isHeldByCurrentThread()) {
        loaded = false;
        error = archive.failure("load", failure);
      }
      throw failure;
    }
  }

  /**
   * Ends the turn inside the batch, so that no commit slips in before and no listener runs in it.
   */
  private void apply(Archive.@Nullable Reading reading, @Nullable PersistenceException notice) {
    Commits.batch(
        this,
        () -> {
          if (reading == null) {
            T initial = observable.peek();
            neverStored = () -> initial;
          } else {
            archive.apply(reading);
            T value = observable.peek();
            neverStored = null;
            pending.set(reading.migrated() ? () -> value : null);
            fromStorage = true;
          }
          settle(reading != null, notice);
          publish();
          turn.unlock();
        });
    if (pending.get() != null) {
      timer.changed();
    }
  }

  private void saveInBackground() {
    inTurnThenPublish(
        () -> {
          boolean wasFailing = error != null && !(error instanceof UnreadableDataException);
          try {
            timer.cancel();
            if (!closed && loaded && pending.get() != null) {
              saveOrRetry();
            }
          } catch (PersistenceException failure) {
            if (!wasFailing) {
              reportAfterTurn(failure);
            }
          }
        });
  }

  /** Takes no lock of Heed's, which the thread that called System.exit may hold for good. */
  private void exit() {
    exiting = true;
    inTurn(
        () -> {
          if (!closed) {
            save();
          }
        });
  }

  private void saveOrRetry() {
    try {
      save();
    } catch (PersistenceException failure) {
      if (loaded) {
        timer.retry();
      }
      throw failure;
    }
  }

  private void save() {
    timer.cancel();
    Supplier<T> changed = pending.get();
    Supplier<T> snapshot = changed != null ? changed : neverStored;
    if (snapshot == null) {
      return;
    }
    if (!loaded) {
      throw new PersistenceException(
          "Cannot save %s: it failed to load and would be overwritten. Reload or clear it first."
              .formatted(archive.place()),
          error);
    }
    try {
      archive.write(snapshot.get());
    } catch (RuntimeException | Error failure) {
      PersistenceException explained = archive.failure("save", failure);
      error = explained;
      pending.compareAndSet(null, snapshot);
      throw explained;
    }
    neverStored = null;
    pending.compareAndSet(snapshot, null);
    settle(true, null);
  }

  private void settle(boolean holdsValue, @Nullable PersistenceException notice) {
    loaded = true;
    stored = holdsValue;
    error = notice;
    timer.succeeded();
  }

  private void hookIntoExit() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      exiting = true;
    }
  }

  private void release() {
    closed = true;
    timer.cancel();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      exiting = true;
    }
    archive.close();
  }

  private void reportAfterTurn(PersistenceException failure) {
    turn.unlock();
    Observation.report(failure);
  }

  private void onRequest(String call, Runnable work) {
    refuseInsideBatch(call);
    inTurnThenPublish(
        () -> {
          if (closed) {
            throw new IllegalStateException(
                "Cannot %s %s: it is closed. Open it again.".formatted(call, archive.place()));
          }
          work.run();
        });
  }

  private void inTurnThenPublish(Runnable work) {
    try {
      inTurn(work);
    } finally {
      publish();
    }
  }

  /** Runs {@code work}, which may end the turn early. */
  private void inTurn(Runnable work) {
    // A file channel refuses an interrupted thread, and a task that is told to stop must still
    // save.
    boolean interrupted = Thread.interrupted();
    turn.lock();
    try {
      interrupted |= Thread.interrupted();
      work.run();
    } finally {
      if (turn.isHeldByCurrentThread()) {
        turn.unlock();
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Reads the fields under the write lock, so that of two racing calls the later one wins. */
  private void publish() {
    status.update(old -> new Status(loaded, stored, pending.get() != null, fromStorage, error));
  }
}
