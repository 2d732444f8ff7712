package dev.heed.persist;

import dev.heed.Change;
import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.persist.internal.backend.ExitHook;
import dev.heed.spi.Commit;
import dev.heed.spi.Commits;
import dev.heed.spi.Observation;
import dev.heed.tools.Undo;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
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
  private final ExitHook hook = new ExitHook("heed-persist-exit", this::exit);
  private final Observable<PersistStatus> status =
      Heed.observable(new Standing(false, false, false, false, null));

  private final T initial;

  /** The newest snapshot that is not stored. */
  private final AtomicReference<@Nullable Snapshot<T>> pending = new AtomicReference<>();

  /** The unsaved commits that deleted something which may have had unknown fields. */
  private final Queue<Deletion<T>> deletions = new ConcurrentLinkedQueue<>();

  /** Guarded by Heed's write lock. */
  private long commitsHeard;

  private volatile Subscription commits = () -> {};
  private volatile boolean loaded;
  private volatile boolean stored;
  private volatile boolean fromStorage;
  private volatile @Nullable PersistenceException error;

  /** The state that was last loaded or saved; null after a clear. Guarded by the turn. */
  private @Nullable Snapshot<T> settled;

  /** Whether storage lacks all or a part of that state. Guarded by the turn. */
  private boolean incomplete;

  private boolean closed;

  /** The value after so many commits. Lazy, since a bean is copied when it is read. */
  private record Snapshot<T extends @Nullable Object>(Supplier<T> value, long commits) {}

  private record Deletion<T extends @Nullable Object>(Change<T> change, long commit) {}

  private Keeper(Observable<T> observable, Archive<T> archive, PersistOptions.Values options) {
    this.observable = observable;
    this.archive = archive;
    initial = observable.peek();
    setsAside = options.setAside;
    timer = new SaveTimer(options, () -> Commits.outside(this::saveInBackground));
  }

  static <T extends @Nullable Object> Keeper<T> start(
      Observable<T> observable, Archive<T> archive, PersistOptions.Values options) {
    Keeper<T> keeper = new Keeper<>(observable, archive, options);
    try {
      // First, since a listener may write and exit as soon as it hears of the load.
      keeper.hook.add();
      Observation.detached(() -> keeper.commits = Commits.observe(observable, keeper::heard));
      keeper.onRequest("open", () -> keeper.load(false));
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

  ReadonlyObservable<PersistStatus> status() {
    return status.asReadonly();
  }

  void flush() {
    onRequest("flush", this::saveOrRetry);
  }

  void clear() {
    onRequest(
        "clear",
        () -> {
          Snapshot<T> dropped = pending.get();
          archive.clear();
          pending.compareAndSet(dropped, null);
          settled = null;
          settle(false, null);
        });
  }

  void reload() {
    onRequest("reload", () -> load(true));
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
    commitsHeard++;
    if (loaded && archive.minds(change)) {
      deletions.add(new Deletion<>(change, commitsHeard));
    }
    boolean news =
        pending.getAndSet(new Snapshot<>(change::value, commitsHeard)) == null || fromStorage;
    fromStorage = false;
    if (news) {
      publish();
    }
    if (hook.isExiting()) {
      // The hook may have run already, and the JVM does not wait for a timer.
      Commits.outside(this::saveInBackground);
    } else {
      timer.changed();
    }
  }

  private void load(boolean again) {
    try {
      try {
        apply(archive.read(), again, null);
      } catch (UnreadableDataException unreadable) {
        if (!setsAside) {
          throw unreadable;
        }
        apply(null, false, archive.setAside(unreadable));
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
   *
   * @param resets whether to go back to the initial state if there is no reading
   */
  private void apply(
      Archive.@Nullable Reading reading, boolean resets, @Nullable PersistenceException notice) {
    Commits.batch(
        this,
        () -> {
          if (reading != null) {
            archive.apply(reading);
          } else if (resets) {
            archive.show(initial);
          }
          T value = observable.peek();
          Snapshot<T> snapshot = new Snapshot<>(() -> value, commitsHeard);
          if (reading != null || resets) {
            pending.set(reading != null && reading.outdated() ? snapshot : null);
            fromStorage = true;
            Undo.clearAll(observable);
          }
          boolean staysCleared = reading == null && resets && settled == null;
          settled = staysCleared ? null : snapshot;
          incomplete = reading == null || archive.hasDefaultsToStore(reading);
          deletions.clear();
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
    Snapshot<T> changed = pending.get();
    Snapshot<T> snapshot = changed != null ? changed : settled;
    if (snapshot == null || (changed == null && !incomplete && !loaded)) {
      return;
    }
    if (!loaded) {
      throw new PersistenceException(
          "Cannot save %s: it failed to load and would be overwritten. Reload or clear it first."
              .formatted(archive.place()),
          error);
    }
    try {
      if (changed == null && !incomplete && !archive.wasDeleted()) {
        return;
      }
      archive.write(snapshot.value().get(), takeDeletions(snapshot));
    } catch (RuntimeException | Error failure) {
      PersistenceException explained = archive.failure("save", failure);
      error = explained;
      pending.compareAndSet(null, snapshot);
      throw explained;
    }
    settled = snapshot;
    incomplete = false;
    pending.compareAndSet(snapshot, null);
    settle(true, null);
  }

  /** Leaves those of later commits, whose rows {@code snapshot} still has. */
  private List<Change<T>> takeDeletions(Snapshot<T> snapshot) {
    List<Change<T>> taken = new ArrayList<>();
    while (!deletions.isEmpty() && deletions.element().commit() <= snapshot.commits()) {
      taken.add(deletions.remove().change());
    }
    return taken;
  }

  private void settle(boolean holdsValue, @Nullable PersistenceException notice) {
    loaded = true;
    stored = holdsValue;
    error = notice;
    timer.succeeded();
  }

  private void release() {
    closed = true;
    timer.cancel();
    hook.remove();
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
    status.update(old -> new Standing(loaded, stored, pending.get() != null, fromStorage, error));
  }
}
