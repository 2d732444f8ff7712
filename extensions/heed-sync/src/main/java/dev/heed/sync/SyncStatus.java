package dev.heed.sync;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link Sync} stands at one moment. Other ways to share state implement it too, so a method
 * that is added later will have a default.
 */
public interface SyncStatus {
  /** Whether local storage has been read, as it has once {@code open} returns. */
  boolean loadedLocally();

  /** Whether the current target has been read since {@code open}. */
  boolean loadedRemotely();

  /** Whether a read or a write is under way. */
  boolean syncing();

  /**
   * How many rows have edits that the server has not confirmed, held ones included. A document
   * counts as one row.
   */
  int pending();

  /**
   * How many pending rows are put aside until their target returns. They are not in {@link
   * #pending}.
   */
  default int putAside() {
    return 0;
  }

  /** When a read or a write last succeeded; null if none has since {@code open}. */
  @Nullable Instant lastSync();

  /**
   * Why the last write, read, subscription or local save failed; null once one of the same sort has
   * succeeded.
   */
  @Nullable Throwable error();

  /** Whether the sync made the latest change of the value, and not the program. */
  boolean fromRemote();
}
