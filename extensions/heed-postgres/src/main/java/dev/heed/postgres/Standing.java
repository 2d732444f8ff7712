package dev.heed.postgres;

import dev.heed.sync.SyncStatus;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The status of a shared document, which is loaded once it is open. */
record Standing(
    boolean syncing,
    int pending,
    @Nullable Instant lastSync,
    @Nullable Throwable error,
    boolean fromRemote)
    implements SyncStatus {
  @Override
  public boolean loadedLocally() {
    return true;
  }

  @Override
  public boolean loadedRemotely() {
    return true;
  }

  @Override
  public String toString() {
    return "SyncStatus[syncing=%s, pending=%s, lastSync=%s, error=%s, fromRemote=%s]"
        .formatted(syncing, pending, lastSync, error, fromRemote);
  }
}
