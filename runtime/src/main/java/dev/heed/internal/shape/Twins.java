package dev.heed.internal.shape;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Remembers, for an array or a list that a constructor made, a persistent list of the same rows.
 * Without it each look-up by key in such a list would be a scan.
 *
 * <p>A weak identity table, written by hand because a look-up must neither lock nor allocate.
 * Chains change only in ways that a reader in the middle of one survives; at worst it misses, and
 * builds a twin again.
 */
final class Twins {
  private static final int INITIAL_CAPACITY = 16;
  private static final ReferenceQueue<Object> DEAD = new ReferenceQueue<>();

  private static volatile AtomicReferenceArray<@Nullable Entry> table =
      new AtomicReferenceArray<>(INITIAL_CAPACITY);

  private static int count;

  private Twins() {}

  /** The twin of {@code original} as a list of {@code rows}, if it has one. */
  static @Nullable List<@Nullable Object> get(Object original, Shape rows) {
    AtomicReferenceArray<@Nullable Entry> slots = table;
    Entry entry = slots.get(System.identityHashCode(original) & (slots.length() - 1));
    while (entry != null && !(entry.rows == rows && entry.refersTo(original))) {
      entry = entry.next;
    }
    return entry == null ? null : entry.twin;
  }

  static synchronized void put(Object original, Shape rows, List<@Nullable Object> twin) {
    for (Reference<?> dead = DEAD.poll(); dead != null; dead = DEAD.poll()) {
      remove((Entry) dead);
    }
    if (++count > table.length()) {
      grow();
    }
    insert(table, new Entry(original, rows, twin));
  }

  /** Drops the twin of an array whose rows have been changed in place. */
  static synchronized void forget(Object original) {
    Entry entry = table.get(System.identityHashCode(original) & (table.length() - 1));
    for (; entry != null; entry = entry.next) {
      if (entry.refersTo(original)) {
        entry.enqueue();
      }
    }
  }

  private static void insert(AtomicReferenceArray<@Nullable Entry> slots, Entry entry) {
    int slot = entry.hash & (slots.length() - 1);
    entry.next = slots.get(slot);
    slots.set(slot, entry);
  }

  private static void remove(Entry dead) {
    int slot = dead.hash & (table.length() - 1);
    Entry before = null;
    for (Entry entry = table.get(slot); entry != null && entry != dead; entry = entry.next) {
      before = entry;
    }
    if (before == null) {
      table.set(slot, dead.next);
    } else {
      before.next = dead.next;
    }
    count--;
  }

  private static void grow() {
    AtomicReferenceArray<@Nullable Entry> larger = new AtomicReferenceArray<>(table.length() * 2);
    for (int slot = 0; slot < table.length(); slot++) {
      Entry entry = table.get(slot);
      while (entry != null) {
        Entry next = entry.next;
        insert(larger, entry);
        entry = next;
      }
    }
    table = larger;
  }

  private static final class Entry extends WeakReference<Object> {
    final int hash;
    final Shape rows;
    final List<@Nullable Object> twin;
    volatile @Nullable Entry next;

    Entry(Object original, Shape rows, List<@Nullable Object> twin) {
      super(original, DEAD);
      this.hash = System.identityHashCode(original);
      this.rows = rows;
      this.twin = twin;
    }
  }
}
