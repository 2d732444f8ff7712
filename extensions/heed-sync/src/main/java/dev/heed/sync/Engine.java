package dev.heed.sync;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.persist.Persistence;
import dev.heed.persist.PersistenceException;
import dev.heed.persist.Storage;
import dev.heed.spi.Commit;
import dev.heed.spi.Commits;
import dev.heed.spi.Observation;
import dev.heed.spi.Schema;
import dev.heed.sync.Book.Hold;
import dev.heed.sync.remote.Remote;
import dev.heed.sync.remote.RemoteDocument;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides what happens next.
 *
 * <p>All state, observable or not, is guarded by Heed's write lock, so a user's edit can never fall
 * inside a step. A step makes one commit. What may block, which is the remote, storage and the
 * report handler, runs after it, on a thread of the scheduler.
 */
final class Engine<K, T> {
  final Mirror<K, T> mirror;
  private final Link<K, T, ?> link;
  private final SyncOptions.Values<T, ?> options;
  private final Outbox<K, T> outbox;
  private final Pace pace;
  private final Watch watch;
  private final Exchange<K, T> exchange;
  private final Alarm wake;
  private final Gate gate;
  private final Target<K, T> target;
  private final Reporter<K, T> reporter;
  private final List<Subscription> observers = new ArrayList<>();
  private final List<CompletableFuture<@Nullable Void>> rounds = new ArrayList<>();
  private final Observable<Standing> status =
      Heed.observable(new Standing(false, false, 0, 0, null, null, false));

  private Subscription firstUse = () -> {};
  private boolean started;
  private boolean wasOpen;
  private volatile boolean closed;

  private Engine(Mirror<K, T> mirror, Link<K, T, ?> link, SyncOptions.Values<T, ?> options) {
    this.mirror = mirror;
    this.link = link;
    this.options = options;
    Supplier<Alarm> alarms = () -> new Alarm(options.scheduler, this::step);
    outbox = new Outbox<>(mirror, link, options);
    pace = new Pace(options, alarms);
    watch = new Watch(link.remote, options, pace, alarms.get(), this::later);
    exchange = new Exchange<>(mirror, link, outbox, pace, options, this::step);
    wake = alarms.get();
    gate = new Gate(link.remote, options.former, options.condition);
    target = new Target<>(gate, mirror, this::leaveTarget);
    reporter = new Reporter<>(mirror.ledger, options.onReport, this::thenWake);
    started = !options.lazy;
  }

  static <K, T> Engine<K, T> start(
      Observable<?> observable,
      Remote remote,
      Storage storage,
      String name,
      SyncOptions.Values<T, ?> options) {
    Objects.requireNonNull(observable, "observable");
    Objects.requireNonNull(remote, "remote");
    boolean isDocument = remote instanceof RemoteDocument<?>;
    if (isDocument && options.markDeleted != null) {
      throw new IllegalArgumentException(
          "Cannot sync \"%s\": a document has no soft deletes. Leave them out.".formatted(name));
    }
    Schema schema = Schema.of(observable);
    if (options.lazy && schema != null && schema.isComputed()) {
      throw new IllegalArgumentException(
          "Cannot start \"%s\" on first use: it is a link. Use onlyWhile.".formatted(name));
    }
    AtomicReference<Engine<K, T>> made = new AtomicReference<>();
    Observation.detached(
        () -> {
          Mirror<K, T> mirror = Mirror.open(observable, isDocument, storage, name, options);
          Link<K, T, ?> link = new Link<>(remote, mirror.layout.rowType(), options);
          Engine<K, T> engine = new Engine<>(mirror, link, options);
          made.set(engine);
          try {
            Heed.batch(engine::attach);
          } catch (RuntimeException refusal) {
            engine.close();
            throw new PersistenceException("Cannot load \"" + name + "\": " + refusal, refusal);
          }
        });
    return Objects.requireNonNull(made.get());
  }

  private void attach() {
    mirror.showStored();
    target.follow();
    for (K key : mirror.ledger.pendingKeys()) {
      if (mirror.replica.entry(key).hold() == Hold.FAILED) {
        mirror.replica.release(key);
      }
    }
    observers.add(Commits.observe(mirror.observable, this::heard));
    observers.add(Commits.observe(gate.target, commit -> locked(() -> absorb(commit))));
    observers.add(Commits.observe(gate.allowed, commit -> locked(this::wake)));
    if (!started) {
      firstUse = FirstUse.of(mirror.observable, () -> later(() -> started = true));
    }
    wake();
    publish();
  }

  ReadonlyObservable<SyncStatus> status() {
    return Heed.computed(() -> status.get().or(mirror.persistence.status().get().error()));
  }

  CompletableFuture<@Nullable Void> sync() {
    CompletableFuture<@Nullable Void> round = new CompletableFuture<>();
    request(
        () -> {
          exchange.setback = rounds.isEmpty() ? null : exchange.setback;
          rounds.add(round);
          started = true;
          pace.hurry();
        });
    Commits.outside(
        () -> {
          if (closed) {
            round.cancel(false);
          }
        });
    return round;
  }

  void resend(Supplier<Collection<K>> keys) {
    request(
        () -> {
          keys.get().forEach(mirror.replica::release);
          pace.hinted();
        });
  }

  void discard(Supplier<Collection<K>> keys) {
    request(
        () -> {
          mirror.change(() -> keys.get().forEach(mirror.replica::discard));
          exchange.writeError = null;
        });
  }

  void forget() {
    request(
        () -> {
          leaveTarget();
          mirror.startOver(mirror.ledger::park);
          target.follow();
        });
  }

  void close() {
    locked(
        () -> {
          observers.forEach(Subscription::close);
          firstUse.close();
          exchange.abandon();
          watch.stop();
          pace.reset();
          wake.cancel();
          endRounds(new CancellationException("The sync was closed."), Commits::outside);
          closed = true;
        });
    mirror.persistence.close();
  }

  /** Runs under the write lock, just after the commit, so nothing is stored in between. */
  private void heard(Commit<Object> commit) {
    if (commit.origin() != mirror) {
      locked(
          () -> {
            gate.lookAgain();
            absorb(commit);
          });
    }
  }

  /** Either observer may be the first to hear of a commit that changes the value and the target. */
  private void absorb(Commit<?> commit) {
    if (mirror.absorb(objectionTo(commit))) {
      started = true;
      pace.wantsRead |= exchange.readError != null;
      pace.edited();
    }
    if (target.hasChanged()) {
      target.follow();
    }
    wake();
  }

  private @Nullable String objectionTo(Commit<?> commit) {
    if (target.isLeavingItsOwner()) {
      return "It came with a new target. Write it in a commit of its own.";
    }
    return Persistence.cameFromStorage(commit)
        ? "Persistence loaded it, but the sync stores it. Persist only what is beside it."
        : null;
  }

  private void leaveTarget() {
    exchange.abandon();
    exchange.readError = null;
    exchange.writeError = null;
    exchange.loadedRemotely = false;
    watch.stop();
    pace.reset();
  }

  /** Does what a user has asked for, once any batch of theirs has ended. */
  private void request(Runnable work) {
    if (closed) {
      throw new IllegalStateException("This sync is closed. Open it again.");
    }
    Commits.outside(() -> thenWake(work));
  }

  private void thenWake(Runnable work) {
    locked(
        () -> {
          work.run();
          wake();
        });
  }

  private void wake() {
    if (!wake.isSet()) {
      wake.set(Duration.ZERO);
    }
  }

  private void later(Runnable work) {
    if (!closed) {
      options.scheduler.schedule(Duration.ZERO, () -> Commits.outside(() -> step(work)));
    }
  }

  /** Does {@code work}, then whatever is due. Only on a thread of the scheduler. */
  private void step(Runnable work) {
    List<Runnable> unlocked = new ArrayList<>();
    try {
      locked(
          () -> {
            work.run();
            gate.lookAgain();
            if (target.hasChanged()) {
              target.follow();
              // Or a target that differs at each look would make the engine spin.
              pace.pause(1);
            }
            plan(unlocked::add);
          });
    } catch (RuntimeException | Error failure) {
      unlocked.clear();
      Observation.report(failure);
      locked(
          () -> {
            watch.stop();
            exchange.recover(failure);
          });
    }
    unlocked.forEach(Runnable::run);
  }

  private void locked(Runnable work) {
    Observation.detached(
        () ->
            Commits.batch(
                mirror,
                () -> {
                  if (!closed) {
                    work.run();
                    publish();
                  }
                }));
  }

  private void plan(Consumer<Runnable> unlocked) {
    if (started) {
      firstUse.close();
      firstUse = () -> {};
    }
    String to = target.name();
    boolean open = started && to != null && gate.allowed.peek() && mirror.observable.peek() != null;
    pace.wantsRead = link.canRead && (pace.wantsRead || (open && !wasOpen));
    wasOpen = open;
    if (open && to != null && link.canRead && !options.manual) {
      watch.start(to, unlocked);
    } else {
      watch.stop();
    }
    Runnable call = null;
    if (!exchange.isBusy()) {
      if (open && to != null && pace.mayCall() && !(options.manual && rounds.isEmpty())) {
        call = next(to);
      } else if (!open) {
        outbox.disarm();
      }
    }
    reporter.plan(exchange::note, unlocked);
    boolean done =
        open && !reporter.isBusy() && !exchange.isBusy() && !pace.wantsRead && !hasWrites();
    if (done || exchange.gaveUp) {
      exchange.gaveUp = false;
      endRounds(exchange.setback, unlocked);
    }
    if (call != null) {
      unlocked.accept(call);
    }
  }

  /** Reads and runs of writes take turns, so that neither can starve the other. */
  private @Nullable Runnable next(String to) {
    if (outbox.isArmed()) {
      return exchange.write(to);
    }
    boolean mayWrite = hasWrites() && !(pace.isDebouncing() && rounds.isEmpty());
    if (pace.wantsRead && !(mayWrite && exchange.hasJustRead)) {
      return exchange.read(to);
    } else if (mayWrite) {
      outbox.arm();
      if (outbox.isArmed()) {
        return exchange.flush();
      }
      wake();
    }
    return null;
  }

  /** Nothing is sent to a target that was never read, since it would be overwritten unseen. */
  private boolean hasWrites() {
    return outbox.hasWork() && (mirror.ledger.head().loaded() || !link.canRead);
  }

  private void endRounds(@Nullable Throwable failure, Consumer<Runnable> unlocked) {
    for (CompletableFuture<@Nullable Void> round : rounds) {
      unlocked.accept(
          failure == null
              ? () -> round.complete(null)
              : () -> round.completeExceptionally(failure));
    }
    rounds.clear();
  }

  private void publish() {
    Throwable error = exchange.writeError != null ? exchange.writeError : exchange.readError;
    status.set(
        new Standing(
            exchange.loadedRemotely,
            exchange.isBusy(),
            mirror.ledger.pendingCount(),
            mirror.ledger.parkedCount(),
            exchange.lastSync,
            error != null ? error : watch.error,
            mirror.fromRemote));
  }
}
