package dev.heed.sync;

import dev.heed.Observable;
import dev.heed.ObservableKeyedArray;
import dev.heed.ObservableMap;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.persist.Storage;
import dev.heed.spi.Commit;
import dev.heed.spi.Commits;
import dev.heed.sync.remote.RemoteCollection;
import dev.heed.sync.remote.RemoteDocument;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one observable in local storage, and in step with a remote.
 *
 * <pre>{@code
 * try (var sync = Sync.open(app.todos(), remote, FileStorage.open(dir), "todos")) {
 *   app.todos().byKey(id).done().toggle();   // with or without a network
 *   sync.flush();                            // now it reaches the server, in this run or a later one
 * }
 * }</pre>
 *
 * <p>Any thread may call any method. Those that change something take effect, inside a batch, when
 * that ends, and throw {@link IllegalStateException} after {@link #close}.
 */
public sealed class Sync implements Subscription permits CollectionSync {
  private final Engine<?, ?> engine;
  private final ReadonlyObservable<SyncStatus> status;

  Sync(Engine<?, ?> engine) {
    this.engine = engine;
    status = engine.status();
  }

  /**
   * Sets {@code document} to what is stored under {@code name}, if anything is, and then catches up
   * in the background. Its value at this moment is the <em>initial state</em>, which stands in
   * until the server has been read, and is not sent unless it is edited.
   *
   * @throws dev.heed.persist.PersistenceException if local data cannot be loaded or is open
   *     elsewhere
   * @throws IllegalArgumentException if the value is null, or its type is not known
   * @throws IllegalStateException inside a batch or a computed
   */
  public static <T> Sync open(
      Observable<T> document, RemoteDocument<T> remote, Storage storage, String name) {
    return open(document, remote, storage, name, SyncOptions.defaults());
  }

  /** The same as {@link #open(Observable, RemoteDocument, Storage, String)}, with options. */
  public static <T, R> Sync open(
      Observable<T> document,
      RemoteDocument<R> remote,
      Storage storage,
      String name,
      SyncOptions<T, R> options) {
    return new Sync(Engine.start(document, remote, storage, name, options.values));
  }

  /** The same as {@link #open(Observable, RemoteDocument, Storage, String)}, row by row. */
  public static <K, T> CollectionSync<K> open(
      ObservableKeyedArray<K, T, ?> rows,
      RemoteCollection<K, T> remote,
      Storage storage,
      String name) {
    return open(rows, remote, storage, name, SyncOptions.defaults());
  }

  /** The same for a keyed list, with options. */
  public static <K, T, R> CollectionSync<K> open(
      ObservableKeyedArray<K, T, ?> rows,
      RemoteCollection<K, R> remote,
      Storage storage,
      String name,
      SyncOptions<T, R> options) {
    return new CollectionSync<>(Engine.<K, T>start(rows, remote, storage, name, options.values));
  }

  /** The same for a map, whose entries are the rows. A null value counts as no entry. */
  public static <K, T> CollectionSync<K> open(
      ObservableMap<K, T, ?> rows, RemoteCollection<K, T> remote, Storage storage, String name) {
    return open(rows, remote, storage, name, SyncOptions.defaults());
  }

  /** The same for a map, with options. */
  public static <K, T, R> CollectionSync<K> open(
      ObservableMap<K, T, ?> rows,
      RemoteCollection<K, R> remote,
      Storage storage,
      String name,
      SyncOptions<T, R> options) {
    return new CollectionSync<>(Engine.<K, T>start(rows, remote, storage, name, options.values));
  }

  /**
   * Whether a sync made {@code commit}: by a read, an answer, a rollback or a new target. An
   * ordinary listener can ask {@link SyncStatus#fromRemote()}.
   */
  public static boolean cameFromRemote(Commit<?> commit) {
    return commit.origin() instanceof Mirror<?, ?>;
  }

  /** What is loaded and pending, and the last error. */
  public final ReadonlyObservable<SyncStatus> status() {
    return status;
  }

  /**
   * Reads, and sends all that is pending and not held, without waiting out a debounce or a backoff.
   * The future completes when nothing is left to do, so it waits through retries, and for a target
   * or a condition. It fails if meanwhile a read or a write fails for good or the attempts run out,
   * and is cancelled by {@link #close}.
   */
  public final CompletableFuture<@Nullable Void> sync() {
    return engine.sync();
  }

  /**
   * Returns once local storage durably holds every edit that returned before this call.
   *
   * @throws dev.heed.persist.PersistenceException if saving fails; it is then retried in the
   *     background
   * @throws IllegalStateException inside a batch or a computed
   */
  public final void flush() {
    engine.mirror.persistence.flush();
  }

  /** Sends all held edits again. A create of unknown outcome may then make a second row. */
  public final void resendAll() {
    resendAll(engine);
  }

  /** Takes back all pending edits, held or not. */
  public final void discardAll() {
    discardAll(engine);
  }

  /**
   * Goes back to the initial state without deleting anything on the server, as at a sign-out.
   * Pending edits are put aside until their target is current again.
   */
  public final void forget() {
    engine.forget();
  }

  /**
   * Stops, cancels the call that is under way, and flushes to local storage. It does not wait for
   * the server: pending edits are sent after the next {@code open}.
   *
   * @throws dev.heed.persist.PersistenceException if the flush fails; this is closed all the same
   */
  @Override
  public final void close() {
    Commits.outside(engine::close);
  }

  private static <K> void resendAll(Engine<K, ?> engine) {
    engine.resend(engine.mirror.ledger::pendingKeys);
  }

  private static <K> void discardAll(Engine<K, ?> engine) {
    engine.discard(engine.mirror.ledger::pendingKeys);
  }
}
