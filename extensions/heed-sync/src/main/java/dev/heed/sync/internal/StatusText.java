package dev.heed.sync.internal;

import dev.heed.sync.SyncStatus;

/** Prints a status under the names by which users know it. */
public final class StatusText {
  private StatusText() {}

  public static String of(SyncStatus status) {
    return ("SyncStatus[loadedLocally=%s, loadedRemotely=%s, syncing=%s, pending=%s, putAside=%s,"
            + " lastSync=%s, error=%s, fromRemote=%s]")
        .formatted(
            status.loadedLocally(),
            status.loadedRemotely(),
            status.syncing(),
            status.pending(),
            status.putAside(),
            status.lastSync(),
            status.error(),
            status.fromRemote());
  }
}
