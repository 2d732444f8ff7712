package dev.heed.sync;

import dev.heed.spi.Observation;
import dev.heed.sync.Book.Hold;
import dev.heed.sync.Book.Notice;
import dev.heed.sync.Book.Parked;
import dev.heed.sync.Book.Pending;
import dev.heed.sync.Book.Request;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What edits and the server's answers do to each row. Guarded by Heed's write lock.
 *
 * <p>A row is clean, or else has a <em>base</em>, which is the last state seen on the server, and
 * at most one frozen request. What is left to send is always the difference between the base and
 * the local row, so there is no log of edits to replay or to compact. News from the server moves
 * the base and carries that difference along, by a three-way merge.
 */
final class Replica<K, T> {
  private static final int MOST_FRUITLESS_CONFLICTS = 3;

  private final Ledger<K, T> ledger;
  private final Rows<K, T> rows;
  private final SyncOptions.Values<T, ?> options;
  private final Map<K, Strikes> strikes = new HashMap<>();

  /** The conflicts of one row since its last write, and how many of them brought no news. */
  private record Strikes(int all, int fruitless, String message) {}

  Replica(Ledger<K, T> ledger, SyncOptions.Values<T, ?> options) {
    this.ledger = ledger;
    this.options = options;
    rows = ledger.rows;
  }

  boolean same(@Nullable T a, @Nullable T b) {
    return Merge.same(rows.schema, a, b);
  }

  /** What the server is thought to hold. */
  @Nullable T base(K key) {
    Pending<T> entry = ledger.pending(key);
    if (entry != null) {
      return entry.base();
    }
    return rows.blank() != null && ledger.tag(key) == null ? null : rows.get(key);
  }

  /** Takes in the user's new value of the whole, and tells whether any row has changed. */
  boolean absorb(Object value) {
    Set<K> keys = rows.changedIn(value);
    for (K key : keys) {
      if (ledger.pending(key) == null) {
        ledger.setPending(key, new Pending<>(base(key), null, null));
      }
    }
    rows.state.set(value);
    keys.forEach(this::edited);
    return !keys.isEmpty();
  }

  /** Takes each row of the state for one that was made here, and that the server lacks. */
  void adopt() {
    for (K key : rows.keys()) {
      if (!same(rows.blank(), rows.get(key))) {
        ledger.setPending(key, new Pending<>(null, null, null));
      }
    }
  }

  /** Leaves the state as it is, and reports each row in which {@code value} differs from it. */
  void reject(Object value, String why) {
    Object state = rows.state.peek();
    Set<K> keys = rows.changedIn(value);
    Map<K, @Nullable T> wanted = new LinkedHashMap<>();
    rows.state.set(value);
    keys.forEach(key -> wanted.put(key, rows.get(key)));
    rows.state.set(state);
    wanted.forEach(
        (key, row) -> report(Report.Kind.REFUSED, key, row, base(key), rows.get(key), why));
  }

  private void edited(K key) {
    Pending<T> entry = entry(key);
    if (entry.hold() == Hold.UNKNOWN && rows.get(key) == null) {
      ledger.setClean(key, false);
    } else if (entry.hold() == Hold.REFUSED || entry.hold() == Hold.FAILED) {
      release(key);
    } else {
      tidy(key, entry);
    }
  }

  /** Stores {@code entry}, or clears the row if nothing is left to send or to find out. */
  void tidy(K key, Pending<T> entry) {
    if (entry.inDoubt() == null && same(entry.base(), rows.get(key))) {
      ledger.setClean(key, entry.base() != null);
      strikes.remove(key);
    } else {
      ledger.setPending(key, entry);
    }
  }

  /** Lets a held row be sent. A create of unknown outcome is then sent as a new one. */
  void release(K key) {
    Pending<T> entry = ledger.pending(key);
    if (entry != null && entry.hold() != null && entry.hold() != Hold.STALE) {
      if (entry.inDoubt() != null) {
        // Reads went past it while it was held, so a repeated answer could be behind the cursor.
        ledger.forgetCursor();
      }
      tidy(key, entry.with(entry.hold() == Hold.UNKNOWN ? null : entry.request(), null));
    }
  }

  /** Sets a row back to its base. A write that may be under way is undone by a further one. */
  void discard(K key) {
    Pending<T> entry = ledger.pending(key);
    if (entry != null) {
      if (entry.hold() == null && entry.inDoubt() != null) {
        rows.set(key, entry.base());
      } else {
        settle(key, entry.base(), entry.base(), null);
      }
    }
  }

  /** The server has applied the request, and now holds {@code answer} under {@code remoteKey}. */
  void accepted(K key, K remoteKey, Seen<T> answer) {
    T sent = request(key).value();
    T stored = answer.value() == null ? null : rows.keyed(key, answer.value());
    strikes.remove(key);
    if (sent != null && stored == null) {
      ledger.setPending(key, entry(key).with(null, null));
      rebase(key, answer);
      return;
    }
    ledger.setTag(key, remoteKey, answer);
    // Edits made since are newer than anything in the answer.
    settle(key, stored, new Merge(true).of(rows.schema, sent, rows.get(key), stored), null);
  }

  /** The request created a row that a read has brought meanwhile, under the server's key. */
  void superseded(K key, K twin) {
    T local = rows.get(key);
    if (!same(local, request(key).value())) {
      String why = "The server has this row as " + twin + ", without its later edits.";
      report(Report.Kind.CONFLICT, key, local, rows.get(twin), null, why);
    }
    settle(key, null, null, null);
  }

  /** Counts a conflict, and returns how many the row has had in a row. */
  int strike(K key, String message) {
    Strikes old = strikes.getOrDefault(key, new Strikes(0, 0, message));
    strikes.put(key, new Strikes(old.all() + 1, old.fruitless(), message));
    return old.all() + 1;
  }

  /** After a conflict, the server turns out to hold {@code seen}. */
  void conflicted(K key, Seen<T> seen) {
    Strikes old = strikes.get(key);
    if (old != null && isKnown(key, seen)) {
      if (old.fruitless() + 1 >= MOST_FRUITLESS_CONFLICTS) {
        refused(key, old.message(), options.keepsRefused);
        return;
      }
      strikes.put(key, new Strikes(old.all(), old.fruitless() + 1, old.message()));
    }
    rebase(key, seen);
  }

  /** Whether {@code seen} is no news. A list may leave out a version that a write gave. */
  boolean isKnown(K key, Seen<T> seen) {
    T base = base(key);
    return same(base, seen.value() == null ? null : rows.keyed(key, seen.value()))
        && (seen.version() == null || seen.version().equals(ledger.version(key)))
        && seen.buried() == ledger.isBuried(key);
  }

  /** Makes {@code seen} the base, and carries the local edits over to it. */
  void rebase(K key, Seen<T> seen) {
    T remote = seen.value() == null ? null : rows.keyed(key, seen.value());
    Pending<T> entry = ledger.pending(key);
    T merged = remote;
    Hold hold = null;
    if (entry != null) {
      Request<T> doubt = entry.inDoubt();
      hold = entry.hold() == Hold.STALE ? null : entry.hold();
      // In two steps, or a field that was sent and then changed back would count as untouched.
      merged =
          doubt == null
              ? resolve(key, entry.base(), rows.get(key), remote)
              : resolve(key, doubt.value(), rows.get(key), afterDoubt(key, doubt, seen, remote));
    }
    ledger.setTag(key, ledger.remoteKey(key), seen);
    settle(key, remote, merged, hold);
  }

  /** What the row is to be with the request in it, whether or not the server applied that. */
  private @Nullable T afterDoubt(K key, Request<T> doubt, Seen<T> seen, @Nullable T remote) {
    T base = base(key);
    boolean appeared = remote != null || (seen.buried() && !isKnown(key, seen));
    if (base != null || rows.blank() != null || !appeared) {
      return resolve(key, base, doubt.value(), remote);
    }
    // The row is there, so the create is taken to have worked, and any difference to be later.
    if (!same(doubt.value(), remote)) {
      String why = "A create was resent, and the server already had the row, with other content.";
      report(Report.Kind.CONFLICT, key, doubt.value(), remote, remote, why);
    }
    return remote;
  }

  /** Merges by the user's rule, and reports a conflict. */
  @Nullable T resolve(K key, @Nullable T base, @Nullable T local, @Nullable T remote) {
    T common = base == null && remote != null ? rows.blank() : base;
    Merge merge = new Merge(true);
    T mine = merge.of(rows.schema, common, local, remote);
    List<String> fields = merge.conflicts();
    if (fields.isEmpty()) {
      return mine;
    }
    T theirs = new Merge(false).of(rows.schema, common, local, remote);
    T kept = mine;
    try {
      T chosen =
          options.onConflict.apply(
              new Conflict<>(key, common, local, remote, fields, mine, theirs));
      kept = chosen == null ? null : rows.keyed(key, chosen);
    } catch (RuntimeException failure) {
      Observation.report(failure);
    }
    String why =
        local == null || remote == null
            ? "It was edited on one side and deleted on the other."
            : "It was changed in different ways here and on the server.";
    ledger.report(new Notice<>(Report.Kind.CONFLICT, key, local, remote, kept, fields, why));
    return kept;
  }

  /** The server will never take the request. Edits made since are tried without it. */
  void refused(K key, String message, boolean keep) {
    Pending<T> entry = entry(key);
    T local = rows.get(key);
    T sent = entry.request() == null ? local : entry.request().value();
    T kept = keep ? local : new Merge(true).of(rows.schema, sent, local, entry.base());
    strikes.remove(key);
    report(Report.Kind.REFUSED, key, sent, entry.base(), kept, message);
    settle(key, entry.base(), kept, keep && same(sent, local) ? Hold.REFUSED : null);
  }

  /** Stops sending a row, which stays pending. */
  void hold(K key, Hold hold, String message) {
    Pending<T> entry = entry(key);
    T local = rows.get(key);
    T sent = entry.request() == null ? local : entry.request().value();
    boolean unknown = hold == Hold.UNKNOWN;
    Report.Kind kind = unknown ? Report.Kind.UNKNOWN_OUTCOME : Report.Kind.FAILED;
    report(kind, key, /* local= */ sent, entry.base(), /* kept= */ local, message);
    if (unknown && local == null) {
      ledger.setClean(key, false);
    } else {
      tidy(key, entry.with(entry.request(), hold));
    }
  }

  /** Gives the state to the target with this hash, with the edits that were put aside for it. */
  void moveTo(String target) {
    ledger.park();
    strikes.clear();
    for (Parked<K, T> row : ledger.unpark(target)) {
      K key = row.key();
      boolean editedMeanwhile = ledger.pending(key) != null;
      rows.set(
          key, editedMeanwhile ? resolve(key, base(key), rows.get(key), row.value()) : row.value());
      ledger.setPending(key, row.pending());
      if (row.tag() != null) {
        ledger.putTag(key, row.tag());
      }
    }
  }

  Pending<T> entry(K key) {
    return Objects.requireNonNull(ledger.pending(key));
  }

  Request<T> request(K key) {
    return Objects.requireNonNull(entry(key).request());
  }

  private void settle(K key, @Nullable T base, @Nullable T local, @Nullable Hold hold) {
    rows.set(key, local);
    if (same(base, local)) {
      ledger.setClean(key, base != null);
      strikes.remove(key);
    } else {
      ledger.setPending(key, new Pending<>(base, null, hold));
    }
  }

  private void report(
      Report.Kind kind,
      K key,
      @Nullable T local,
      @Nullable T remote,
      @Nullable T kept,
      String message) {
    ledger.report(new Notice<>(kind, key, local, remote, kept, List.of(), message));
  }
}
