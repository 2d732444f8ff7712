package dev.heed.spi;

import dev.heed.internal.collect.Keyed;
import dev.heed.internal.collect.KeyedList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes and compares the immutable lists that snapshots hold. Each row has a key, which need not be
 * a part of it; {@link Schema#indexOfKey} and {@link Schema#keyAt} read those. An edit takes
 * logarithmic time, and its result shares all else with the list before.
 *
 * <p>The lists passed in must come from here or from {@link Schema#rows}. {@link
 * Observation#computedList} makes them observable.
 */
public final class KeyedLists {
  private KeyedLists() {}

  /** A list of {@code rows}, under distinct {@code keys} in the same order. */
  public static <E extends @Nullable Object> List<E> of(
      @Nullable Object[] keys, @Nullable Object[] rows) {
    return KeyedList.ofArrays(keys, rows);
  }

  /** {@code list} with a row inserted, under a key that it lacks. */
  public static <E extends @Nullable Object> List<E> with(
      List<E> list, int index, @Nullable Object key, E row) {
    return ((KeyedList<E>) list).inserting(index, key, row);
  }

  /** {@code list} without the row of {@code key}; itself if it has none. */
  public static <E extends @Nullable Object> List<E> without(List<E> list, @Nullable Object key) {
    return ((KeyedList<E>) list).removingKey(key);
  }

  /**
   * Visits the keys whose rows were added, removed, replaced or moved, skipping what the lists
   * share. A key may be visited twice, or needlessly. The other rows are identical in both lists,
   * and in the same order.
   *
   * @return false as soon as the visitor does, else true
   */
  public static boolean forEachDifference(
      List<?> a, List<?> b, Predicate<@Nullable Object> visitor) {
    return ((Keyed) a).forEachDifference((Keyed) b, visitor);
  }
}
