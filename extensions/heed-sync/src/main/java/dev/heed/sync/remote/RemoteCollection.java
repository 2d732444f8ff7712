package dev.heed.sync.remote;

import java.util.concurrent.CompletableFuture;

/**
 * Rows on a server, each with a key. {@link Remote} has the rules for all calls.
 *
 * <p>A remote whose server deletes softly can hide that: it sets the flag in {@link #delete},
 * clears it in {@link #create}, and lists flagged rows in {@link Page#deleted()}.
 *
 * @param <K> the type of a key
 * @param <R> the type of a row as the server has it
 */
public non-sealed interface RemoteCollection<K, R> extends Remote {
  /**
   * Reads one page of all rows, or of the changes since {@link Read#cursor()}. Without a cursor the
   * answer must be {@linkplain Page#all full}; with one it may be either.
   */
  CompletableFuture<Page<K, R>> list(Read query);

  /**
   * Adds a row, and answers with the key that it has on the server. If the key is taken, as it is
   * when a create is resent, fail with {@link RemoteException#conflict}.
   *
   * @param key the client's key, which is only provisional if the server {@link #assignsKeys()}
   */
  CompletableFuture<Row<K, R>> create(K key, Write<R> write);

  /**
   * Changes a row: best only its {@link Write#changes()}, and only if it still has {@link
   * Write#version()}. Fail with {@link RemoteException#conflict} if it has another, and with {@link
   * RemoteException#gone} if there is no such row.
   */
  CompletableFuture<Versioned<R>> update(K key, Write<R> write);

  /**
   * Deletes a row, with the same failures as {@link #update}; the engine counts "gone" as done.
   * {@link Write#value()} is the row as last known, and the future's value is ignored.
   */
  CompletableFuture<?> delete(K key, Write<R> write);

  /**
   * Whether the server picks the key of a new row. If so, and it does not {@linkplain
   * #honoursIdempotencyKeys() honour idempotency keys}, the engine does not resend a create whose
   * outcome is unknown. Must not change.
   */
  default boolean assignsKeys() {
    return false;
  }
}
