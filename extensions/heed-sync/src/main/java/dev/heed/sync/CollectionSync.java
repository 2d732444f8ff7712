package dev.heed.sync;

import dev.heed.sync.Book.Hold;
import dev.heed.sync.Book.Pending;
import java.util.List;
import java.util.Set;

/**
 * The {@link Sync} of a keyed list or a map. Its reads are tracked, as an observable's are.
 *
 * @param <K> the type of a key
 */
public final class CollectionSync<K> extends Sync {
  private final Engine<K, ?> rows;

  CollectionSync(Engine<K, ?> engine) {
    super(engine);
    rows = engine;
  }

  /** Whether the row has an edit that the server has not confirmed, which may be its deletion. */
  public boolean isPending(K key) {
    return rows.mirror.ledger.isPending(key);
  }

  /** Whether the row is pending, but is not being sent, for a reason that has been reported. */
  public boolean isHeld(K key) {
    Pending<?> entry = rows.mirror.ledger.pending(key);
    return entry != null && entry.hold() != null && entry.hold() != Hold.STALE;
  }

  /** The keys of all pending rows. */
  public Set<K> pendingKeys() {
    return rows.mirror.ledger.pendingKeys();
  }

  /**
   * The key that the server has given the row; {@code key} itself if it has given no other. A row
   * keeps its local key for good, so that wrappers and selections stay with it.
   */
  public K remoteKey(K key) {
    return rows.mirror.ledger.remoteKey(key);
  }

  /** Sends a held row again. A create of unknown outcome may then make a second row. */
  public void resend(K key) {
    List<K> keys = List.of(key);
    rows.resend(() -> keys);
  }

  /** Sets a pending row back to what was last seen on the server. */
  public void discard(K key) {
    List<K> keys = List.of(key);
    rows.discard(() -> keys);
  }
}
