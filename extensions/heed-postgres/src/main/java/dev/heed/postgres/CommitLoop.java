package dev.heed.postgres;

import dev.heed.Change;
import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ReadonlyObservable;
import dev.heed.Scheduler;
import dev.heed.Subscription;
import dev.heed.spi.Commits;
import dev.heed.spi.Interceptor;
import dev.heed.spi.Observation;
import dev.heed.sync.SyncStatus;
import dev.heed.sync.remote.RemoteException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a document talks to the server. Guarded by Heed's write lock.
 *
 * <p>A turn lets go of the loop in the same commit that its listeners hear, and the next turn gets
 * a thread of its own. So a listener may wait for an action's future.
 */
final class CommitLoop<T> {
  /** Each of two documents would refuse the other's actions. Guarded by Heed's write lock. */
  private static final Map<Observable<?>, String> SHARED = new HashMap<>();

  private final String name;
  private final PostgresOptions.Values options;
  private final Deliveries deliveries = new Deliveries();
  private final ActionQueue<T> queue;
  private final Committer<T> committer;
  private final Hints hints;
  private final Retries retries;
  private final CountDownLatch drained = new CountDownLatch(1);
  private final Observable<SyncStatus> status =
      Heed.observable(new Standing(false, 0, null, null, false));

  private Subscription guard = () -> {};
  private boolean wantsRead;
  private boolean working;
  private boolean busy;
  private boolean closing;
  private boolean closed;
  private @Nullable Throwable error;
  private @Nullable Instant lastSync;

  private CommitLoop(
      Observable<T> observable,
      DocumentJson<T> json,
      DocumentStore store,
      PostgresOptions.Values options) {
    this.options = options;
    name = store.name;
    queue = new ActionQueue<>(observable, deliveries::add);
    committer = new Committer<>(queue, json, store, this::whileOpen);
    retries = new Retries(options, this::step);
    hints = new Hints(store, new Retries(options, this::step), this::step, this::hinted);
  }

  static <T> CommitLoop<T> start(
      Observable<T> observable,
      DocumentJson<T> json,
      DocumentStore store,
      PostgresOptions.Values options) {
    refuseInsideBatch("open \"" + store.name + "\"");
    CommitLoop<T> loop = new CommitLoop<>(observable, json, store, options);
    Heed.batch(() -> refuseShared(observable, store.name));
    store.setUp();
    Runnable load = loop.committer.exchange(loop.queue.states());
    store.prune();
    loop.step(
        () -> {
          refuseShared(observable, store.name);
          load.run();
          loop.lastSync = Instant.now();
          Subscription installed = Interceptor.install(observable, loop.new Guard());
          SHARED.put(observable, store.name);
          loop.guard =
              () -> {
                SHARED.remove(observable);
                installed.close();
              };
          loop.hints.start();
        });
    return loop;
  }

  ReadonlyObservable<SyncStatus> status() {
    return status.asReadonly();
  }

  void submit(Action<?> action) {
    refuseInsideBatch("run an action on \"" + name + "\"");
    locked(
        () -> {
          if (closing) {
            throw new IllegalStateException("\"" + name + "\" is closed. Open it again.");
          }
          queue.add(action);
          plan();
        });
  }

  void close() {
    step(
        () -> {
          closing = true;
          retries.hurry();
        });
    try {
      if (!drained.await(options.timeout.toMillis(), TimeUnit.MILLISECONDS)) {
        Failures.LOG.log(System.Logger.Level.WARNING, "Closing \"{0}\" with actions left", name);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    step(this::stop);
    deliveries.deliver();
  }

  private void stop() {
    closed = true;
    busy = false;
    guard.close();
    hints.stop();
    retries.hurry();
    int inDoubt = committer.inDoubt();
    String why = "\"" + name + "\" was closed before the action ";
    queue.drop(
        index ->
            index < inDoubt
                ? RemoteException.unknown(why + "was confirmed. It may have been applied.", error)
                : new CancellationException(why + "was applied."));
  }

  private void hinted() {
    wantsRead = true;
    retries.hurry();
  }

  private void turn() {
    List<T> states = new ArrayList<>();
    Runnable outcome;
    try {
      whileOpen(
          () -> {
            // A commit that succeeds proves as much as a read.
            wantsRead = false;
            states.addAll(queue.states());
          });
      outcome = committer.exchange(states);
    } catch (RuntimeException | Error failure) {
      step(() -> failed(failure, states.size() > 1));
      return;
    }
    step(() -> apply(outcome, states.size() > 1));
  }

  private void apply(Runnable outcome, boolean hadActions) {
    try {
      outcome.run();
    } catch (RuntimeException failure) {
      failed(failure, hadActions);
      return;
    }
    busy = false;
    error = null;
    lastSync = Instant.now();
    retries.reset();
    if (queue.size() > 0 && !wantsRead && !committer.claimed().isZero()) {
      retries.after(committer.claimed(), () -> {});
    }
  }

  private void failed(Throwable failure, boolean hadActions) {
    busy = false;
    error = failure;
    if (committer.inDoubt() > 0
        || (failure instanceof RemoteException known && Failures.passes(known))) {
      wantsRead = true;
      retries.later(() -> {});
    } else {
      // A role that may not write must still read.
      wantsRead |= hadActions;
      RemoteException refusal = RemoteException.refused("" + failure.getMessage(), failure);
      queue.drop(index -> refusal);
    }
  }

  private void plan() {
    if (!busy && !closed && !retries.isWaiting() && (wantsRead || queue.size() > 0)) {
      busy = true;
      Scheduler.system().schedule(Duration.ZERO, this::turn);
    }
    if (closing && queue.size() == 0) {
      drained.countDown();
    }
    deliveries.schedule();
    Throwable shown = error != null ? error : hints.error;
    status.set(new Standing(busy, queue.size(), lastSync, shown, !queue.isLocal));
  }

  /** Does {@code work}, and then whatever is due. */
  private void step(Runnable work) {
    locked(
        () -> {
          if (!closed) {
            work.run();
            plan();
          }
        });
  }

  private void whileOpen(Runnable work) {
    locked(
        () -> {
          if (closed) {
            throw new CancellationException();
          }
          work.run();
        });
  }

  private void locked(Runnable work) {
    Runnable marked =
        () -> {
          working = true;
          try {
            work.run();
          } finally {
            working = false;
          }
        };
    Observation.detached(() -> Commits.batch(this, marked));
  }

  private static void refuseShared(Observable<?> observable, String name) {
    String other = SHARED.get(observable);
    if (other != null) {
      throw new IllegalStateException(
          "Cannot open \"%s\": its observable is shared as \"%s\". Close that first."
              .formatted(name, other));
    }
  }

  private static void refuseInsideBatch(String call) {
    AtomicBoolean outside = new AtomicBoolean();
    Commits.outside(() -> outside.set(true));
    if (!outside.get()) {
      throw new IllegalStateException(
          "Cannot "
              + call
              + " inside a batch, a computed or an action. Do it after that has ended.");
    }
  }

  /** A write that is no action could be neither committed nor run again. */
  private final class Guard implements Interceptor<T> {
    @Override
    public void write(Change<T> change) {
      if (!working) {
        String path = change.edits().isEmpty() ? "" : change.edits().get(0).path().toString();
        throw new IllegalStateException(
            "Cannot write %s\"%s\" outside an action. Use run or call."
                .formatted(path.isEmpty() ? "" : path + " of ", name));
      }
    }
  }
}
