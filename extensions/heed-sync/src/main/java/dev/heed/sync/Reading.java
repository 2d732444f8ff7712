package dev.heed.sync;

import dev.heed.sync.Book.Hold;
import dev.heed.sync.Book.Pending;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pages of one read, gathered under no lock and then applied in one step. */
final class Reading<K, T> {
  final String target;
  final @Nullable String since;

  /** By the server's keys. */
  Map<K, Seen<T>> rows = new LinkedHashMap<>();

  final Set<String> pages = new HashSet<>();
  boolean full;
  @Nullable String cursor;
  @Nullable String next;

  /** The key of a row that was left out, because a row that was made here has that key. */
  @Nullable K clash;

  Reading(String target, @Nullable String since) {
    this.target = target;
    this.since = since;
  }

  /** Makes room for a page. Most reads have only one, so the map then never grows. */
  void expect(int count) {
    if (rows.isEmpty()) {
      rows = new LinkedHashMap<>(count + count / 3 + 1);
    }
  }

  /**
   * A row whose request is in doubt is left alone, since nobody can tell whether the row includes
   * it. The cursor then stays, so that the row comes again once the request has been answered.
   */
  void applyTo(Replica<K, T> replica, Ledger<K, T> ledger, Outbox<K, T> outbox) {
    if (ledger.isEmpty()) {
      ledger.addAll(rows);
      ledger.setLoaded(cursor);
      return;
    }
    boolean complete = true;
    boolean mayBeOurs = outbox.awaitsKey();
    Map<K, Seen<T>> added = new LinkedHashMap<>();
    for (Map.Entry<K, Seen<T>> news : byLocalKey(ledger, outbox).entrySet()) {
      K key = news.getKey();
      Seen<T> seen = news.getValue();
      Pending<T> entry = ledger.pending(key);
      if (entry == null && ledger.rows.get(key) == null) {
        if (seen.value() != null && mayBeOurs) {
          complete = false;
        } else if (seen.value() != null) {
          added.put(key, seen);
        }
      } else if (entry != null && entry.hold() == Hold.STALE) {
        replica.conflicted(key, seen);
      } else if (!replica.isKnown(key, seen)) {
        if (entry != null && entry.hold() == null && entry.inDoubt() != null) {
          complete = false;
        } else {
          replica.rebase(key, seen);
        }
      }
    }
    ledger.addAll(added);
    ledger.setLoaded(complete && clash == null ? cursor : ledger.head().cursor());
  }

  private Map<K, Seen<T>> byLocalKey(Ledger<K, T> ledger, Outbox<K, T> outbox) {
    Map<K, Seen<T>> news = new LinkedHashMap<>();
    rows.forEach(
        (remoteKey, seen) -> {
          K renamed = ledger.renamedTo(remoteKey);
          if (renamed != null || !outbox.isProvisional(remoteKey)) {
            news.put(renamed != null ? renamed : remoteKey, seen);
          } else if (seen.value() != null) {
            clash = remoteKey;
          }
        });
    if (full) {
      ledger.rows.keys().forEach(key -> news.putIfAbsent(key, Seen.absent()));
      ledger.pendingKeys().forEach(key -> news.putIfAbsent(key, Seen.absent()));
    }
    return news;
  }
}
