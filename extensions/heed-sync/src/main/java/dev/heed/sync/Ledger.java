package dev.heed.sync;

import dev.heed.Observable;
import dev.heed.ObservableArray;
import dev.heed.ObservableMap;
import dev.heed.sync.Book.Head;
import dev.heed.sync.Book.Notice;
import dev.heed.sync.Book.Parked;
import dev.heed.sync.Book.Pending;
import dev.heed.sync.Book.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the {@link Book}, and keeps two indexes of it. Both may name more than is true,
 * as after a rollback, so each use checks with the book. Guarded by Heed's write lock.
 */
final class Ledger<K, T> {
  final Rows<K, T> rows;
  final Object initial;
  private final Observable<Head> head;
  private final ObservableMap<K, Pending<T>, Observable<Pending<T>>> pending;
  private final ObservableMap<K, Tag<K>, Observable<Tag<K>>> tags;
  private final ObservableMap<String, Parked<K, T>, ?> parked;
  private final ObservableArray<Notice<K, T>, ?> reports;

  /** The rows to send, in order. */
  private final Set<K> queue = new LinkedHashSet<>();

  /** From the keys that the server assigned to those that the rows have here. */
  private final Map<K, K> localKeys = new HashMap<>();

  Ledger(RecordModel.Root book, Rows<K, T> rows, Object initial) {
    this.rows = rows;
    this.initial = initial;
    head = book.part(0);
    pending = book.part(2);
    tags = book.part(3);
    parked = book.part(4);
    reports = book.part(5);
    queue.addAll(pendingKeys());
    tags.peek().forEach(this::index);
  }

  Head head() {
    return head.peek();
  }

  void setLoaded(@Nullable String cursor) {
    head.set(new Head(Book.FORMAT, head().target(), cursor, true));
  }

  /** Makes the next read a full one. */
  void forgetCursor() {
    head.set(new Head(Book.FORMAT, head().target(), null, head().loaded()));
  }

  /** Makes the next read a full one, and lets nothing be sent before it. */
  void forgetLoad() {
    head.set(new Head(Book.FORMAT, head().target(), null, false));
  }

  /** Gives all that belongs to the target {@code from}, put aside or not, to {@code to}. */
  void rename(String from, String to) {
    if (from.equals(head().target())) {
      head.set(new Head(Book.FORMAT, to, null, false));
    }
    parked
        .peek()
        .forEach(
            (name, row) -> {
              if (row.target().equals(from)) {
                parked.put(
                    name, new Parked<>(to, row.key(), row.value(), row.pending(), row.tag()));
              }
            });
  }

  boolean hasParked(@Nullable String target) {
    return parked.peek().values().stream().anyMatch(row -> row.target().equals(target));
  }

  int parkedCount() {
    return parked.size();
  }

  /** Tracked, as the next three are. */
  @Nullable Pending<T> pending(K key) {
    return pending.at(key).get();
  }

  boolean isPending(K key) {
    return pending.containsKey(key);
  }

  Set<K> pendingKeys() {
    return pending.keys();
  }

  K remoteKey(K key) {
    Tag<K> tag = tags.at(key).get();
    return tag != null && tag.key() != null ? tag.key() : key;
  }

  int pendingCount() {
    return pending.size();
  }

  void setPending(K key, Pending<T> entry) {
    pending.put(key, entry);
    if (entry.hold() == null) {
      queue.add(key);
    }
  }

  /** Notes that the row is as on the server, where it has no tag unless it {@code exists}. */
  void setClean(K key, boolean exists) {
    pending.remove(key);
    if (!exists) {
      tags.remove(key);
    }
  }

  /** Up to {@code most} rows that are to be sent, the longest waiting first. */
  List<K> due(int most) {
    List<K> due = new ArrayList<>();
    for (Iterator<K> keys = queue.iterator(); keys.hasNext() && due.size() < most; ) {
      K key = keys.next();
      Pending<T> entry = pending(key);
      if (entry == null || entry.hold() != null) {
        keys.remove();
      } else {
        due.add(key);
      }
    }
    return due;
  }

  /** Lets other rows go first, so that one that is edited without pause starves none. */
  void sendLast(K key) {
    queue.remove(key);
    if (pending(key) != null) {
      queue.add(key);
    }
  }

  @Nullable Tag<K> tag(K key) {
    return tags.at(key).peek();
  }

  @Nullable String version(K key) {
    Tag<K> tag = tag(key);
    return tag == null ? null : tag.version();
  }

  boolean isBuried(K key) {
    Tag<K> tag = tag(key);
    return tag != null && tag.buried();
  }

  /** A document has a tag for as long as the server has it; a row only if that says something. */
  void setTag(K key, K remoteKey, Seen<T> seen) {
    boolean renamed = !remoteKey.equals(key);
    boolean says = seen.version() != null || renamed || seen.buried() || rows.blank() != null;
    if (says && (seen.value() != null || seen.buried())) {
      putTag(key, new Tag<>(seen.version(), renamed ? remoteKey : null, seen.buried()));
    } else {
      tags.remove(key);
    }
  }

  /** Whether there is no row and no note of one, as before a first read. */
  boolean isEmpty() {
    return pending.size() == 0 && tags.size() == 0 && rows.isEmpty();
  }

  /**
   * Adds those that have a value, none of which is here yet, in one write each for rows and tags.
   */
  void addAll(Map<K, Seen<T>> news) {
    List<Map.Entry<K, T>> added = new ArrayList<>(news.size());
    List<Map.Entry<K, Tag<K>>> tagged = new ArrayList<>(news.size());
    Tag<K> tag = null;
    for (Map.Entry<K, Seen<T>> entry : news.entrySet()) {
      T row = entry.getValue().value();
      String version = entry.getValue().version();
      if (row != null) {
        added.add(Map.entry(entry.getKey(), row));
        if (version != null) {
          // Rows that were written together often have one version, and can share its tag.
          tag =
              tag != null && version.equals(tag.version()) ? tag : new Tag<>(version, null, false);
          tagged.add(Map.entry(entry.getKey(), tag));
        }
      }
    }
    Map<K, Tag<K>> versions = new ListedMap<>(tagged);
    if (tags.size() == 0) {
      tags.set(versions);
    } else {
      added.forEach(row -> tags.remove(row.getKey()));
      tags.assign(versions);
    }
    rows.addAll(added);
  }

  /** The local key of the row that the server gave {@code remoteKey}; null if it renamed none. */
  @Nullable K renamedTo(K remoteKey) {
    K key = localKeys.get(remoteKey);
    return key != null && remoteKey(key).equals(remoteKey) ? key : null;
  }

  void report(Notice<K, T> notice) {
    reports.add(notice);
  }

  List<Notice<K, T>> reports() {
    return reports.peek();
  }

  void dropReports(int count) {
    for (int i = 0; i < count; i++) {
      reports.removeAt(0);
    }
  }

  /** Puts the pending rows aside for their target, and goes back to the initial state. */
  void park() {
    String target = head().target();
    if (target != null) {
      int number = 0;
      for (Map.Entry<K, Pending<T>> entry : pending.peek().entrySet()) {
        K key = entry.getKey();
        parked.put(
            target + "-" + number++,
            new Parked<>(target, key, rows.get(key), entry.getValue(), tag(key)));
      }
      pending.set(Map.of());
      tags.set(Map.of());
      rows.state.set(initial);
      head.set(new Head(Book.FORMAT, null, null, false));
    }
  }

  /** Gives the state to {@code target}, and takes out the rows that were put aside for it. */
  List<Parked<K, T>> unpark(String target) {
    head.set(new Head(Book.FORMAT, target, null, false));
    List<Parked<K, T>> found = new ArrayList<>();
    parked
        .peek()
        .forEach(
            (name, row) -> {
              if (row.target().equals(target)) {
                found.add(row);
                parked.remove(name);
              }
            });
    return found;
  }

  void putTag(K key, Tag<K> tag) {
    tags.put(key, tag);
    index(key, tag);
  }

  private void index(K key, Tag<K> tag) {
    if (tag.key() != null) {
      localKeys.put(tag.key(), key);
    }
  }
}
