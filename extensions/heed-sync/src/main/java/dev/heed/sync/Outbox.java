package dev.heed.sync;

import dev.heed.sync.Book.Hold;
import dev.heed.sync.Book.Pending;
import dev.heed.sync.Book.Request;
import dev.heed.sync.remote.RemoteException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Which request goes next, and what its outcome means. Guarded by Heed's write lock.
 *
 * <p>A request is <em>armed</em>, that is stored as "may have been sent", before it leaves. Waiting
 * for storage each time would be slow, and quadratic where it writes the whole state, so requests
 * are armed in runs that double while the server keeps answering.
 */
final class Outbox<K, T> {
  private final Mirror<K, T> mirror;
  private final Ledger<K, T> ledger;
  private final Replica<K, T> replica;
  private final Link<K, T, ?> link;
  private final SyncOptions.Values<T, ?> options;

  /** Those that have not left yet, each with whether it was in doubt before. */
  private final Map<K, Boolean> armed = new LinkedHashMap<>();

  private int answered;

  /** All that one attempt needs, so that it can be made under no lock. */
  record Attempt<K, T>(
      K key,
      K remoteKey,
      Request<T> request,
      @Nullable T base,
      @Nullable String version,
      boolean buried,
      boolean resent) {}

  Outbox(Mirror<K, T> mirror, Link<K, T, ?> link, SyncOptions.Values<T, ?> options) {
    this.mirror = mirror;
    ledger = mirror.ledger;
    replica = mirror.replica;
    this.link = link;
    this.options = options;
  }

  boolean isArmed() {
    return !armed.isEmpty();
  }

  boolean hasWork() {
    boolean work = !ledger.due(1).isEmpty();
    answered = work ? answered : 0;
    return work;
  }

  void arm() {
    for (K key : ledger.due(answered + 1)) {
      Pending<T> entry = replica.entry(key);
      boolean inDoubt = entry.inDoubt() != null;
      if (!isOnceOnly(key)) {
        arm(key, entry, inDoubt);
      } else if (inDoubt) {
        replica.hold(key, Hold.UNKNOWN, "The create was interrupted.");
      } else {
        // Alone, so that a crash leaves one outcome unknown at most.
        if (armed.isEmpty()) {
          arm(key, entry, false);
        }
        answered = 0;
        return;
      }
    }
  }

  private void arm(K key, Pending<T> entry, boolean inDoubt) {
    T local = ledger.rows.get(key);
    Request<T> request = entry.request();
    if (request == null || (!inDoubt && !replica.same(request.value(), local))) {
      String id = newId();
      try {
        request = new Request<>(id, local, link.freeze(local, entry.base()), false);
      } catch (RuntimeException failure) {
        ledger.setPending(key, entry.with(null, null));
        refuse(key, "The transform threw " + failure);
        return;
      }
    }
    ledger.setPending(key, entry.with(request.withSent(true), null));
    armed.put(key, inDoubt);
  }

  /** Takes back the requests that have not left. */
  void disarm() {
    armed.forEach(this::restoreDoubt);
    armed.clear();
    answered = 0;
  }

  void forget() {
    armed.clear();
  }

  Attempt<K, T> take() {
    K key = armed.keySet().iterator().next();
    boolean resent = Objects.requireNonNull(armed.remove(key));
    return new Attempt<>(
        key,
        ledger.remoteKey(key),
        replica.request(key),
        replica.base(key),
        ledger.version(key),
        ledger.isBuried(key),
        resent);
  }

  void accepted(Attempt<K, T> attempt, K remoteKey, Seen<T> answer) {
    K key = attempt.key();
    boolean known = ledger.rows.get(remoteKey) != null || ledger.pending(remoteKey) != null;
    if (!remoteKey.equals(attempt.remoteKey()) && known && !isProvisional(remoteKey)) {
      replica.superseded(key, remoteKey);
    } else {
      replica.accepted(key, remoteKey, answer);
    }
    done(key);
  }

  /** The server holds {@code current}, or if that is null, something that a read must tell. */
  void conflicted(Attempt<K, T> attempt, @Nullable Seen<T> current) {
    K key = attempt.key();
    Request<T> request = attempt.request().withSent(attempt.resent());
    ledger.setPending(key, replica.entry(key).with(request, Hold.STALE));
    if (current != null) {
      replica.conflicted(key, current);
    } else {
      ledger.forgetCursor();
    }
    done(key);
  }

  void refused(Attempt<K, T> attempt, String message) {
    refuse(attempt.key(), message);
    done(attempt.key());
  }

  private void refuse(K key, String message) {
    try {
      mirror.change(() -> replica.refused(key, message, options.keepsRefused));
    } catch (RuntimeException theModelRefusesTheOldRow) {
      replica.refused(key, message, true);
    }
  }

  /** Notes an attempt without an answer, and tells whether the row is now held. */
  boolean unanswered(Attempt<K, T> attempt, RemoteException failure, boolean last) {
    K key = attempt.key();
    boolean inDoubt = attempt.resent() || failure.kind() == RemoteException.Kind.UNKNOWN;
    boolean unknown = inDoubt && isOnceOnly(key);
    restoreDoubt(key, inDoubt);
    if (ledger.pending(key) == null || !(unknown || last)) {
      return false;
    }
    replica.hold(key, unknown ? Hold.UNKNOWN : Hold.FAILED, String.valueOf(failure.getMessage()));
    return true;
  }

  /** Whether the server may have made a row whose key it has yet to tell. */
  boolean awaitsKey() {
    return link.assignsKeys
        && ledger.due(Integer.MAX_VALUE).stream()
            .anyMatch(
                key -> isNew(key) && !isOnceOnly(key) && replica.entry(key).inDoubt() != null);
  }

  /** Whether {@code key} is that of a local row, but means another or none on the server. */
  boolean isProvisional(K key) {
    return link.assignsKeys && (isNew(key) || !ledger.remoteKey(key).equals(key));
  }

  /** Whether sending the row twice would create it twice. */
  private boolean isOnceOnly(K key) {
    return link.assignsKeys && !link.honoursKeys && isNew(key);
  }

  private boolean isNew(K key) {
    Pending<T> entry = ledger.pending(key);
    return entry != null && entry.base() == null && !ledger.isBuried(key);
  }

  private void restoreDoubt(K key, boolean inDoubt) {
    replica.tidy(key, replica.entry(key).with(replica.request(key).withSent(inDoubt), null));
  }

  private void done(K key) {
    answered++;
    ledger.sendLast(key);
  }

  private String newId() {
    long high = (options.random.nextLong() & ~0xf000L) | 0x4000L;
    long low = (options.random.nextLong() >>> 2) | Long.MIN_VALUE;
    return new UUID(high, low).toString();
  }
}
