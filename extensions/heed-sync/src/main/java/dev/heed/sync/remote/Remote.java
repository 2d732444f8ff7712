package dev.heed.sync.remote;

import dev.heed.Subscription;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a {@link RemoteDocument} and a {@link RemoteCollection} have in common.
 *
 * <p><b>Calls.</b> One sync has at most one read or write under way. It calls on a thread of its
 * scheduler and under no lock, so a call may block, though that also holds up the sync's other
 * work. Every future must complete in the end: the deadline is the remote's to set. The engine
 * cancels a future whose answer it no longer wants.
 *
 * <p><b>Failures.</b> Throw a {@link RemoteException}, or fail the future with one. Anything else
 * counts as {@link RemoteException#unknown}. Retrying and backing off are the engine's work.
 *
 * <p><b>Reads</b> must show every write that was answered before they began.
 */
public sealed interface Remote permits RemoteDocument, RemoteCollection {
  /**
   * Whose data this is, and where: say, the URL and the id of the signed-in user. It must not hold
   * what changes while the data stays the same, such as a token. Only a hash of it is stored.
   *
   * <p>It runs as a computed, so it may read observables, and must not block. When the result
   * changes, the engine drops answers that are under way, puts pending edits aside until their
   * target returns, and loads afresh. Null means that there is no target for now, as when nobody is
   * signed in: the state stays, and nothing is sent or loaded.
   *
   * <p>The target can change just after the engine has made a request, so each request names the
   * one that it is for. A remote that reads observables must read its target, address and
   * credentials <em>in one computed or batch</em>, again before any resend of its own, and fail
   * with {@link RemoteException#retry} if that target is not the request's.
   */
  default @Nullable String target() {
    return "";
  }

  /** False for a write-only remote, which is never read or subscribed to. Must not change. */
  default boolean canRead() {
    return true;
  }

  /** False for a read-only remote, to which local edits are never sent. Must not change. */
  default boolean canWrite() {
    return true;
  }

  /**
   * Whether the server applies a write once for each {@link Write#idempotencyKey()}, and answers a
   * repeat as it did the first. Must not change.
   */
  default boolean honoursIdempotencyKeys() {
    return false;
  }

  /** The mapper that makes {@link Write#changes()}; null for that of the sync's local storage. */
  default @Nullable JsonMapper mapper() {
    return null;
  }

  /**
   * Starts to watch {@code target}, until the result is closed. The default never tells of
   * anything.
   *
   * <p>Events carry no data, since their order among the answers to reads and writes is unknown:
   * the engine reads after each. A remote that is pushed whole values may answer that read from
   * memory, provided that it keeps the rule on reads above.
   */
  default Subscription subscribe(String target, Watcher watcher) {
    return () -> {};
  }

  /** Hears of changes on the server. Any thread may call it, and no call waits for a read. */
  interface Watcher {
    /**
     * Something may have changed. Call it too whenever the subscription has become live, so that
     * the engine catches up on what came before. Calls that come quickly are merged.
     */
    void changed();

    /** The subscription is dead. The engine closes it, backs off and subscribes again. */
    void failed(Throwable cause);
  }
}
