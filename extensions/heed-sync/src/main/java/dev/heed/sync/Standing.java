package dev.heed.sync;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The status of a sync. */
record Standing(
    boolean loadedRemotely,
    boolean syncing,
    int pending,
    int putAside,
    @Nullable Instant lastSync,
    @Nullable Throwable error,
    boolean fromRemote)
    implements SyncStatus {
  @Override
  public boolean loadedLocally() {
    return true;
  }

  @Override
  public String toString() {
    return ("SyncStatus[loadedLocally=true, loadedRemotely=%s, syncing=%s, pending=%s, putAside=%s,"
            + " lastSync=%s, error=%s, fromRemote=%s]")
        .formatted(loadedRemotely, syncing, pending, putAside, lastSync, error, fromRemote);
  }

  /** This status, with the error of local storage if there is one. */
  SyncStatus or(@Nullable Throwable local) {
    return local == null
        ? this
        : new Standing(loadedRemotely, syncing, pending, putAside, lastSync, local, fromRemote);
  }
}
