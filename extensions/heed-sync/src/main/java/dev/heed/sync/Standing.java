package dev.heed.sync;

import dev.heed.sync.internal.StatusText;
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
    return StatusText.of(this);
  }

  /** This status, with the error of local storage if there is one. */
  SyncStatus or(@Nullable Throwable local) {
    return local == null
        ? this
        : new Standing(loadedRemotely, syncing, pending, putAside, lastSync, local, fromRemote);
  }
}
