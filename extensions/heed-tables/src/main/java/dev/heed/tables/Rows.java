package dev.heed.tables;

import dev.heed.spi.KeyedLists;
import dev.heed.spi.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Immutable rows under distinct keys, in an order. Each lookup or edit takes logarithmic time. It
 * has no {@code equals}, so that a computed never compares two of them row by row.
 */
final class Rows<E> {
  /** If more than one row in this many has changed, starting afresh is the faster way. */
  private static final int EDIT_RATIO = 8;

  /** So many changes are always followed one by one. */
  private static final int FEW = 16;

  private static final Rows<?> EMPTY = of(new Object[0], new Object[0]);

  final List<E> list;

  Rows(List<E> list) {
    this.list = list;
  }

  @SuppressWarnings("unchecked")
  static <E> Rows<E> empty() {
    return (Rows<E>) EMPTY;
  }

  static <E> Rows<E> of(@Nullable Object[] keys, @Nullable Object[] rows) {
    return new Rows<>(KeyedLists.of(keys, rows));
  }

  /** How many changes to {@code size} rows are worth following one by one. */
  static int worthFollowing(int size) {
    return FEW + size / EDIT_RATIO;
  }

  int size() {
    return list.size();
  }

  E at(int index) {
    return list.get(index);
  }

  @Nullable Object keyAt(int index) {
    return Schema.keyAt(list, index);
  }

  int indexOf(@Nullable Object key) {
    return Schema.indexOfKey(list, key);
  }

  @Nullable E get(@Nullable Object key) {
    int index = indexOf(key);
    return index < 0 ? null : at(index);
  }

  Rows<E> with(int index, @Nullable Object key, E row) {
    return new Rows<>(KeyedLists.with(list, index, key, row));
  }

  @SuppressWarnings("ReferenceEquality")
  Rows<E> without(@Nullable Object key) {
    List<E> rest = KeyedLists.without(list, key);
    return rest == list ? this : new Rows<>(rest);
  }

  /** The first position that {@code reached} holds for, as it must for all after that one. */
  int search(IntPredicate reached) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (reached.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /**
   * The keys of the rows that may differ from {@code earlier}; null if they are over {@code limit}.
   * All other rows are in both, in the same order.
   */
  @Nullable Set<@Nullable Object> changedSince(Rows<?> earlier, int limit) {
    Set<@Nullable Object> keys = new HashSet<>();
    boolean few =
        KeyedLists.forEachDifference(earlier.list, list, k -> !keys.add(k) || keys.size() <= limit);
    return few ? keys : null;
  }
}
