package dev.heed.internal.state;

import dev.heed.internal.graph.Transaction;
import dev.heed.internal.shape.ContainerShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The watch of which keys a container has, and the parent of the watches of its entries. */
final class KeysWatch extends Watch {
  /** Up to this many watched entries, looking each one up is cheaper than a diff. */
  private static final int LOOK_UP_LIMIT = 2;

  /** A HashMap never shrinks, so it is copied once it is this many times too large. */
  private static final int SHRINK_RATIO = 8;

  final ContainerShape shape;
  private Map<@Nullable Object, EntryWatch> entries = new HashMap<>();
  private int largestSize;

  KeysWatch(Watch parent, ContainerShape shape) {
    super(parent, null);
    this.shape = shape;
  }

  Watch entry(@Nullable Object key) {
    Watch watch = entries.computeIfAbsent(key, absent -> new EntryWatch(this, absent));
    largestSize = Math.max(largestSize, entries.size());
    return watch;
  }

  /** Goes by the changed keys or by the watched ones, whichever are fewer. */
  @Override
  void markChanges(@Nullable Object before, @Nullable Object after, Transaction transaction) {
    if (isObserved() && !shape.sameStructure(before, after)) {
      mark(transaction, null);
    }
    // The collections are other ones if a constructor replaced them, or a batch wrote twice.
    if (transaction.hint instanceof Replacement only
        && only.before == before
        && only.after == after) {
      transaction.hint = only.inner;
      EntryWatch watch = entries.get(only.key);
      if (watch != null) {
        watch.markChanges(only.oldValue, only.newValue, transaction);
      }
      return;
    }
    int watched = entries.size();
    if (watched > LOOK_UP_LIMIT && before != null && after != null) {
      List<@Nullable Object> changed = new ArrayList<>();
      if (shape.forEachChangedKey(
          before, after, k -> changed.add(k) && changed.size() <= watched)) {
        for (Object key : changed) {
          EntryWatch watch = entries.get(key);
          if (watch != null) {
            markEntry(watch, before, after, transaction);
          }
        }
        return;
      }
    }
    for (EntryWatch watch : entries.values()) {
      markEntry(watch, before, after, transaction);
    }
  }

  @Override
  boolean isUnused() {
    return !isObserved() && entries.isEmpty();
  }

  @Override
  void drop(Watch child) {
    entries.remove(((EntryWatch) child).key);
    if (entries.size() < largestSize / SHRINK_RATIO) {
      entries = new HashMap<>(entries);
      largestSize = entries.size();
    }
  }

  private void markEntry(
      EntryWatch watch, @Nullable Object before, @Nullable Object after, Transaction transaction) {
    Object left = before == null ? null : shape.get(before, watch.key);
    Object right = after == null ? null : shape.get(after, watch.key);
    if (left != right || (left == null && has(before, watch.key) != has(after, watch.key))) {
      watch.markChanges(left, right, transaction);
    }
  }

  private boolean has(@Nullable Object container, @Nullable Object key) {
    return container != null && shape.has(container, key);
  }

  private static final class EntryWatch extends Watch {
    final @Nullable Object key;

    EntryWatch(KeysWatch parent, @Nullable Object key) {
      super(parent, null);
      this.key = key;
    }
  }
}
