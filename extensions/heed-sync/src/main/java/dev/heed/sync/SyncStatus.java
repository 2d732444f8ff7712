package dev.heed.sync;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link Sync} stands.
 *
 * @param loadedLocally whether local storage has been read, as it has once {@code open} returns
 * @param loadedRemotely whether the current target has been read since {@code open}
 * @param syncing whether a read or a write is under way
 * @param pending how many rows have edits that the server has not confirmed, held ones included; a
 *     document counts as one row
 * @param lastSync when a read or a write last succeeded; null if none has since {@code open}
 * @param error why the last write, read, subscription or local save failed; null once one of the
 *     same sort has succeeded
 * @param fromRemote whether the sync made the latest change of the value, and not the program
 */
public record SyncStatus(
    boolean loadedLocally,
    boolean loadedRemotely,
    boolean syncing,
    int pending,
    @Nullable Instant lastSync,
    @Nullable Throwable error,
    boolean fromRemote) {
  /** This status, with the error of local storage if there is one. */
  SyncStatus or(@Nullable Throwable local) {
    return local == null
        ? this
        : new SyncStatus(
            loadedLocally, loadedRemotely, syncing, pending, lastSync, local, fromRemote);
  }
}
