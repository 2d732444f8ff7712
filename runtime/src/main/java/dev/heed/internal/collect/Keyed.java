package dev.heed.internal.collect;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An ordered collection whose entries are found by key, with {@code equals} and {@code hashCode}.
 */
public interface Keyed {
  int size();

  boolean containsKey(@Nullable Object key);

  /** Returns the position of the key, or -1. */
  int indexOfKey(@Nullable Object key);

  @Nullable Object keyAt(int index);

  /** Returns the row, the map's value or the set's stored element; null if the key is missing. */
  @Nullable Object valueOf(@Nullable Object key);

  /**
   * Tells whether {@code other}, of the same class, has the same keys in the same order. Takes
   * constant time if only values were replaced, and otherwise skips what the two share.
   */
  boolean hasSameKeys(Keyed other);

  /**
   * Visits every key that only one of the two has, whose values are different references, or that
   * was moved, skipping what the two share. A key may be visited twice, or needlessly; but the keys
   * that are not visited are in both, with identical values and in the same relative order.
   *
   * @param other a collection of the same class
   * @return false as soon as the visitor does, else true
   */
  boolean forEachDifference(Keyed other, Predicate<@Nullable Object> visitor);
}
