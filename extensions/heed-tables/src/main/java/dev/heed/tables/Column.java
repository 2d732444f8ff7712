package dev.heed.tables;

import dev.heed.ReadonlyObservable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One path into every row of a table.
 *
 * @param place the path on the template row, which is equal for two that lead the same way
 */
record Column(ReadonlyObservable<?> place, UnaryOperator<@Nullable Object> reader) {
  /** The value in {@code row}; null if it, or anything on the way to it, is missing. */
  @Nullable Object in(Object row) {
    return reader.apply(row);
  }

  /** The natural order of the values of a column that has one, with null last. */
  @SuppressWarnings("unchecked")
  static int compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a == null, b == null);
    }
    return ((Comparable<Object>) a).compareTo(b);
  }
}
